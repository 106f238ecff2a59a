import express, { type Express } from 'express'
import { createRegistry } from 'linkweave'
import { HttpError } from 'linkweave/controls'
import { errorHandler, navigation, routesOf } from 'linkweave/express'
import { USERS } from './admin/data.js'
import { admin } from './admin/routes.js'
import { assets } from './assets.js'
import { components } from './components/routes.js'
import { home } from './home/routes.js'
import { logistics } from './logistics/routes.js'
import { security } from './security.js'
import { renderTemplate, useTemplates } from './templates.js'
import { switches } from './visitor/routes.js'
import { prefixOf, type Site, translate, type Visitor, visitorOf } from './visitor/visitor.js'

/** What the environment decides. */
export interface Settings {
  readonly origin: string
  readonly htmx: '2' | '4'
}

// Routes that answer htmx with a piece of a page, and so are no page themselves.
const FRAGMENTS = ['/components/try/*', '/report-issue/*']

/** Builds the demo, and refuses to if its graph and its routes disagree. */
export function createDemo(settings: Settings): { app: Express; site: Site } {
  const site = createRegistry<Visitor>({ translate })
  const app = express().disable('x-powered-by')
  useTemplates(app, settings)

  app.use(assets(settings.htmx), switches(), security)
  const entries = USERS.map((user) => site.href('/admin/users/:id', user))
  const sitemap = { origin: settings.origin, entries, languages: { en: '', de: '/de' } }
  app.use(navigation(site, { context: visitorOf, basePath: prefixOf, sitemap }))
  app.use(express.urlencoded({ limit: '100kb' }))

  app.use(components(site), admin(site), logistics(site), home(site))

  app.use(() => {
    throw new HttpError({ statusCode: 404, message: 'There is no such page.' })
  })
  app.use(errorHandler({ page: (page, res) => renderTemplate(res, 'error', page) }))

  const issues = [
    ...site.validateGraph(),
    ...site.validateAgainstRoutes(routesOf(app), { ignore: [...FRAGMENTS, '/assets/*'] }),
  ]
  if (issues.length > 0) throw new Error(issues.map((issue) => issue.message).join('\n'))
  return { app, site }
}
