import { fileURLToPath } from 'node:url'
import { Eta } from 'eta'
import express, { type Express } from 'express'
import { createRegistry, type Registry } from 'linkweave'
import { navigation, routesOf } from 'linkweave/express'
import { linkValues } from 'linkweave/linkheader'
import { admin } from './admin/routes.js'
import { home } from './home/routes.js'
import { logistics } from './logistics/routes.js'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** Builds the demo, and refuses to if its graph and its routes disagree. */
export function createDemo(): { app: Express; site: Registry } {
  const site = createRegistry()
  const app = express()
  const eta = new Eta({ views: here('.'), cache: true })
  app.engine('eta', (file, data, done) => done(null, eta.render(file.slice(here('.').length), data)))
  app.set('views', here('.')).set('view engine', 'eta')
  app.locals.linkValues = linkValues

  app.use('/assets', express.static(here('../public')))
  app.use(navigation(site))
  for (const feature of [home, admin, logistics]) app.use(feature(site))

  const issues = [...site.validateGraph(), ...site.validateAgainstRoutes(routesOf(app))]
  if (issues.length > 0) throw new Error(issues.map((issue) => issue.message).join('\n'))
  return { app, site }
}
