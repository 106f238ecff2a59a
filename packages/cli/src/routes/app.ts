import { Server } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { entriesOf, routeList } from '@linkweave/url'
import { describeError } from '../failure.js'
import { listOf } from '../load.js'
import { createLocator, originOf } from './origin.js'
import type { Framework, RouteDetail, RouteSource } from './types.js'
import type { Sightings } from './watch.js'

type Bag = Readonly<Record<string, unknown>>

const bagOf = (value: unknown): Bag => Object(value ?? {})

function frameworkOf(value: unknown): Framework | undefined {
  const app = bagOf(value)
  const has = (...methods: string[]): boolean => methods.every((name) => typeof app[name] === 'function')
  if (has('printRoutes', 'ready')) return 'fastify'
  if (has('table', 'ext')) return 'hapi'
  if (has('fetch', 'basePath')) return 'hono'
  if (has('callback', 'createContext') || has('routes', 'allowedMethods')) return 'koa'
  return has('handle', 'use', 'route') ? 'express' : undefined
}

async function findApp(exported: Bag): Promise<unknown> {
  const main = bagOf(exported.default)
  const candidates = [
    exported.app,
    main.app,
    main,
    exported.server,
    main.server,
    exported.router,
    exported.routes,
  ]
  for (const candidate of candidates) {
    const value = await candidate
    // What Express's listen() returns has the app as its handler.
    const app = value instanceof Server ? value.listeners('request')[0] : value
    if (frameworkOf(app)) return app
  }
  return undefined
}

const FACTORY =
  /^(?:(?:create|build|make|get|setup|init)_?(?:express|fastify|hono|koa|hapi)?(?:app|application|server)|build|app|init)$/i
const LISTEN_SECONDS = 5

async function appFromFactory(exported: Bag): Promise<{ app: unknown; doubts: string[] } | undefined> {
  const named = Object.entries({ ...bagOf(exported.default), ...exported }).filter(([name]) =>
    FACTORY.test(name),
  )
  for (const [name, factory] of [...named, ['default', exported.default] as const]) {
    // Middleware and plugins take more.
    if (typeof factory !== 'function' || factory.length > 1) continue
    try {
      const made = await factory()
      const app = await findApp({ ...bagOf(made), default: made })
      const doubt = `The export "${name}" was called without its argument, so routes that depend on that are missing.`
      if (app) return { app, doubts: factory.length > 0 ? [doubt] : [] }
    } catch (error) {
      throw new Error(
        `its export "${name}" failed when called without arguments (${describeError(error)}). Name the module that calls it.`,
      )
    }
  }
  return undefined
}

// A module often listens only once its database has answered.
async function appThatListens(sightings: Sightings, seconds: number): Promise<unknown> {
  const deadline = Date.now() + seconds * 1000
  do await setTimeout(20)
  while (!sightings.listening() && sightings.hasFramework && Date.now() < deadline)
  return sightings.listening()
}

// A Koa app has no routes of its own. A router's middleware names its router.
function routersOf(app: unknown): unknown[] {
  const { middleware } = bagOf(app)
  return Array.isArray(middleware) ? middleware.flatMap((one) => bagOf(one).router ?? []) : [app]
}

async function routesOfApp(app: unknown, framework: Framework): Promise<RouteSource> {
  if (framework === 'fastify') await (app as { ready(): PromiseLike<unknown> }).ready()
  const { routesOf }: { routesOf(app: unknown, options: object): string[] } = await import(
    `linkweave/${framework}`
  )
  const others: string[] = []
  const details: RouteDetail[] = []
  const locate = createLocator()
  const options = {
    [Symbol.for('linkweave.onOtherRoutes')]: (found: string[]) => others.push(...found),
    [Symbol.for('linkweave.onRoute')](patterns: string[], isExact: boolean, route: unknown) {
      // hapi shows its listeners only the public side of a route.
      const origin = originOf(bagOf(route).public ?? route)
      if (origin) details.push({ patterns, isExact, origin, handlers: origin.handlers, ...locate(origin) })
    },
  }
  try {
    const owners = framework === 'koa' ? routersOf(app) : [app]
    const routes = routeList(owners.flatMap((owner) => entriesOf(routesOf(owner, options))))
    const engine = bagOf(bagOf(app).settings)['view engine']
    return { routes, others, details, framework, engine: typeof engine === 'string' ? engine : undefined }
  } catch (error) {
    throw new Error(
      `${(error as Error).message} Export "routes" as routesOf(app, options), from linkweave/${framework}.`,
    )
  }
}

/** The routes of a module: its `routes` export, or else those of the app that it exports, starts or makes. */
export async function routesOfExports(exports: unknown, sightings: Sightings): Promise<RouteSource> {
  // A copy, since jiti looks a missing export up on the default one and binds it, and Express's bind() adds a route.
  const exported: Bag = { ...bagOf(exports), default: bagOf(exports).default }
  const app = await findApp(exported)
  const framework = frameworkOf(app)
  const given = exported.routes ?? bagOf(exported.default).routes
  // Hono's app and Koa's router have a `routes` of their own, which is no list of patterns.
  const isAppsOwn = given === bagOf(app).routes || frameworkOf(given)
  // Nor is a function that takes the app, such as a Fastify plugin.
  const isPlugin = framework && typeof given === 'function' && given.length > 0
  const routes = isAppsOwn || isPlugin ? undefined : await listOf(given)
  if (routes) return { routes, framework }
  if (framework) return routesOfApp(app, framework)
  const started = await appThatListens(sightings, 0)
  const made = started ? undefined : await appFromFactory(exported)
  const unexported = started ?? made?.app ?? (await appThatListens(sightings, LISTEN_SECONDS))
  const itsFramework = frameworkOf(unexported)
  if (itsFramework) return { ...(await routesOfApp(unexported, itsFramework)), doubts: made?.doubts ?? [] }
  throw new Error(
    'it exports neither "routes" nor an "app" of Express, Fastify, Hono, Koa or hapi, and starts none. Export one.',
  )
}
