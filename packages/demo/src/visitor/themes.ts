import { AsyncLocalStorage } from 'node:async_hooks'
import { parse } from 'cookie'
import { Router } from 'express'
import { returnTarget, withReturnTo } from 'linkweave'
import { bindRenderers, type Renderers } from 'linkweave/html'
import { bootstrap, daisyUi } from 'linkweave/themes'

const DEFAULT = { id: 'default', name: 'Default', classes: {}, sheets: ['linkweave'] }
const THEMES = [
  DEFAULT,
  { id: 'bootstrap', name: 'Bootstrap', classes: bootstrap, sheets: ['bootstrap-theme'] },
  { id: 'daisyui', name: 'daisyUI', classes: daisyUi, sheets: ['daisyui-theme'] },
]

const current = new AsyncLocalStorage<Renderers>()

/** The renderers in the theme of the request at hand. Templates have them as `it.ui`. */
export function ui(): Renderers {
  const renderers = current.getStore()
  if (!renderers) throw new Error('ui() needs a request. Call it in a handler, after themeSwitch().')
  return renderers
}

/** Binds the renderers to the visitor's theme, and serves the switch at the top of every page. */
export function themeSwitch(): Router {
  return Router()
    .use((req, res, next) => {
      const chosen = parse(req.get('cookie') ?? '').theme
      const theme = THEMES.find(({ id }) => id === chosen) ?? DEFAULT
      res.locals.theme = theme
      res.locals.themes = THEMES.map(({ id, name }) => ({
        id,
        name,
        url: withReturnTo(`/theme/${id}`, req.originalUrl),
      }))
      res.locals.ui = bindRenderers({ classes: theme.classes })
      current.run(res.locals.ui, next)
    })
    .post('/theme/:theme', (req, res) => {
      res.cookie('theme', req.params.theme, { httpOnly: true, sameSite: 'lax' })
      res.redirect(303, returnTarget(req.originalUrl, '/'))
    })
}
