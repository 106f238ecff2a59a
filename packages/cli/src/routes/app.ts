import { Server } from 'node:http'
import { entriesOf, routeList } from '@linkweave/url'
import { listOf } from '../load.js'
import type { Framework, RouteSource } from './types.js'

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
  const options = { [Symbol.for('linkweave.onOtherRoutes')]: (found: string[]) => others.push(...found) }
  try {
    const owners = framework === 'koa' ? routersOf(app) : [app]
    const routes = routeList(owners.flatMap((owner) => entriesOf(routesOf(owner, options))))
    const engine = bagOf(bagOf(app).settings)['view engine']
    return { routes, others, framework, engine: typeof engine === 'string' ? engine : undefined }
  } catch (error) {
    throw new Error(
      `${(error as Error).message} Export "routes" as routesOf(app, options), from linkweave/${framework}.`,
    )
  }
}

/** The routes of a module: its `routes` export, or else those of the app that it exports. */
export async function routesOfExports(exports: unknown): Promise<RouteSource> {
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
  throw new Error(
    'it exports neither "routes" nor an "app" of Express, Fastify, Hono, Koa or hapi. Export one.',
  )
}
