import { Router } from 'express'
import { FROM_DASHBOARD, fromNav, fromParam } from 'linkweave'
import { page } from 'linkweave/express'
import type { Site } from '../visitor/visitor.js'

/** The home page, the sitemap, and a dashboard whose links say where the visitor came from. */
export function home(site: Site): Router {
  site.registerFrom(FROM_DASHBOARD, { label: 'Dashboard', href: '/dashboard' })

  return Router()
    .get('/', (_req, res) => res.render('home/home'))
    .get('/dashboard', page({ title: 'Dashboard' }), (_req, res) => {
      const linkTo = (path: string): string => fromNav(res.locals.nav.href(path), fromParam(FROM_DASHBOARD))
      res.render('home/dashboard', { linkTo })
    })
    .get('/sitemap', page({ title: 'Sitemap' }), (_req, res) => {
      const entries = site.sitemap().filter(({ path }) => !path.includes('/:'))
      res.render('home/sitemap', { entries })
    })
}
