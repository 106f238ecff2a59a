import { Router } from 'express'
import type { Registry } from 'linkweave'

/** The home page and the sitemap. */
export function home(site: Registry): Router {
  site.page('/sitemap', { title: 'Sitemap' })
  return Router()
    .get('/', (_req, res) => res.render('home/home'))
    .get('/sitemap', (_req, res) => res.render('home/sitemap', { tree: site.menu('/') }))
}
