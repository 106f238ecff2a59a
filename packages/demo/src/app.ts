import { fileURLToPath } from 'node:url'
import { Eta } from 'eta'
import express, { type Express } from 'express'
import { createRegistry } from 'linkweave'
import { navigation, routesOf } from 'linkweave/express'
import { linkValues } from 'linkweave/linkheader'
import { USERS } from './admin/data.js'
import { admin } from './admin/routes.js'
import { home } from './home/routes.js'
import { logistics } from './logistics/routes.js'
import { switches } from './visitor/routes.js'
import { prefixOf, type Site, translate, type Visitor, visitorOf } from './visitor/visitor.js'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** Builds the demo, and refuses to if its graph and its routes disagree. */
export function createDemo(origin: string): { app: Express; site: Site } {
  const site = createRegistry<Visitor>({ translate })
  const app = express()
  const eta = new Eta({ views: here('.'), cache: true })
  app.engine('eta', (file, data, done) => done(null, eta.render(file.slice(here('.').length), data)))
  app.set('views', here('.')).set('view engine', 'eta')
  app.locals.linkValues = linkValues

  app.use('/assets', express.static(here('../public')))
  app.use(switches())
  const entries = USERS.map((user) => site.href('/admin/users/:id', user))
  const sitemap = { origin, entries, languages: { en: '', de: '/de' } }
  app.use(navigation(site, { context: visitorOf, basePath: prefixOf, sitemap }))
  for (const feature of [home, admin, logistics]) app.use(feature(site))

  const issues = [...site.validateGraph(), ...site.validateAgainstRoutes(routesOf(app))]
  if (issues.length > 0) throw new Error(issues.map((issue) => issue.message).join('\n'))
  return { app, site }
}
