import { Router } from 'express'
import { rel } from 'linkweave'
import { html } from 'linkweave/html'
import { HTMX_VARY, htmxRequest } from 'linkweave/htmx'
import { sendFragment } from '../templates.js'
import type { Site } from '../visitor/visitor.js'
import { actions } from './actions.js'
import { ALL, SECTIONS } from './all.js'
import { buttons } from './buttons.js'
import { errors } from './errors.js'
import { codeOf, TRY } from './family.js'
import { filters } from './filters.js'
import { modals } from './modals.js'
import { navBar } from './nav-bar.js'
import { reportIssue } from './report-issue.js'
import { steps } from './stepper.js'
import { tables } from './tables.js'
import { tabs } from './tabs.js'
import { toasts } from './toasts.js'
import { token } from './token.js'

const FAMILIES = Object.entries({
  buttons,
  actions,
  errors,
  toasts,
  filters,
  tables,
  modals,
  tabs,
  stepper: steps,
  'nav-bar': navBar,
  token,
}).map(([slug, family]) => ({ ...family, path: `/components/${slug}` }))

/** A page for each family of controls. */
export function components(site: Site): Router {
  site.hub('/components', 'Components', [
    ...FAMILIES.map(({ path, title }) => rel(path, title)),
    rel(ALL, 'All at once'),
  ])
  const tryRoutes = Router()
  const router = Router().use(TRY, tryRoutes).use(reportIssue())
  router.get('/components', (_req, res) =>
    res.render('components/index', { families: FAMILIES }),
  )
  router.get(ALL, (_req, res) =>
    res.render('components/all', {
      sections: Object.entries(SECTIONS).map(([title, show]) => [
        title,
        html`${show()}`,
      ]),
    }),
  )
  for (const family of FAMILIES) {
    const examples = Object.entries(family.examples).map(
      ([title, show]) => ({ title, show, code: codeOf(family, show.name) }),
    )
    family.routes?.(tryRoutes)
    router.get(family.path, (req, res) => {
      res.vary(HTMX_VARY)
      if (family.fragment && htmxRequest(req.headers).wantsFragment)
        return sendFragment(res, family.fragment(req))
      res.render('components/family', {
        lead: family.lead,
        examples: examples.map((one) => ({
          ...one,
          shown: html`${one.show(req)}`,
        })),
      })
    })
  }
  return router
}
