// Watches a module make its app, to find one that it does not export, and the lines that add its routes.
import { subscribe } from 'node:diagnostics_channel'
import type { EventEmitter } from 'node:events'
import { createRequire } from 'node:module'
import { Server } from 'node:net'
import { resolve } from 'node:path'
import { noteOrigin, type Origin, originOf } from './origin.js'

type Method = (this: unknown, ...args: unknown[]) => unknown

/** What has been seen so far. */
export interface Sightings {
  /** Whether the project has a framework at all. */
  readonly hasFramework: boolean
  /** The app that has begun to listen, if any. */
  listening(): unknown
}

function after<Self, Result>(
  owner: unknown,
  name: string,
  observe: (self: Self, args: unknown[], result: Result) => void,
): void {
  const methods: Record<string, Method | undefined> = Object(owner)
  const original = methods[name]
  if (typeof original !== 'function') return
  // Not an assignment, which a module's namespace would refuse with an error.
  Reflect.set(methods, name, function (this: Self, ...args: unknown[]) {
    const result = original.apply(this, args)
    observe(this, args, result as Result)
    return result
  })
}

// A package may have one build for `require` and another for `import`.
async function buildsOf(name: string, file: string): Promise<Record<string, { prototype?: unknown }>[]> {
  const require = createRequire(file)
  const { createJiti } = await import('jiti')
  const loads = [async () => require(name), async () => import(createJiti(file).esmResolve(name))]
  const results = await Promise.allSettled(loads.map((load) => load()))
  return results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []))
}

interface HonoRoute {
  readonly method: string
  readonly path: string
  readonly handler: unknown
}

const innermost = (handler: unknown): unknown => {
  const inner = Object(handler).__COMPOSED_HANDLER
  return inner ? innermost(inner) : handler
}

// `app.route()` adds a sub-app's routes again, under a longer path.
function originInSubApp(route: HonoRoute, others: readonly HonoRoute[]): Origin | undefined {
  const isSame = ({ method, path, handler }: HonoRoute): boolean =>
    method === route.method &&
    innermost(handler) === innermost(route.handler) &&
    (path === '/' || route.path.endsWith(path))
  const [longest] = others
    .filter(isSame)
    .reverse()
    .sort((a, b) => b.path.length - a.path.length)
  return /\bat \w+\.route \(/.test(new Error().stack ?? '') ? originOf(longest) : undefined
}

interface FastifyRoute {
  readonly routePath: string
  readonly handler: unknown
  config?: object
}

/** Starts to watch the frameworks that `source` can import. */
export async function watchApps(source: string): Promise<Sightings> {
  const file = resolve(source)
  const apps: unknown[] = []
  const servers: EventEmitter[] = []
  const honoRouters = new Map<unknown, HonoRoute[]>()
  let hasFramework = false

  async function eachExport(name: string, key: string, watch: (exported: { prototype?: unknown }) => void) {
    const found = (await buildsOf(name, file)).map((build) => build[key] ?? build.default ?? build)
    hasFramework ||= found.length > 0
    for (const exported of new Set(found)) watch(exported)
  }

  await eachExport('express', 'Route', ({ prototype }) => {
    for (const method of ['get', 'all'])
      after(prototype, method, (route: { path: unknown }, handlers) =>
        noteOrigin(route, route.path, handlers),
      )
  })
  for (const name of ['@koa/router', 'koa-router'])
    await eachExport(name, 'default', ({ prototype }) =>
      after(prototype, 'register', (_, [path, , handlers], layer: object) =>
        noteOrigin(layer, path, [handlers]),
      ),
    )
  await eachExport('koa', 'default', ({ prototype }) => after(prototype, 'callback', (app) => apps.push(app)))
  await eachExport('@hapi/hapi', 'default', (hapi) => {
    for (const name of ['server', 'Server'])
      after(hapi, name, (_, __, server: { events: EventEmitter }) => {
        apps.push(server)
        server.events.on('route', (route) => noteOrigin(route, route.path, [route.settings.handler]))
      })
  })
  await eachExport('hono/router/smart-router', 'SmartRouter', ({ prototype }) =>
    after(prototype, 'add', (router, [, , entry]) => {
      const [handler, route] = entry as [unknown, HonoRoute]
      const others = [...honoRouters].flatMap(([other, routes]) => (other === router ? [] : routes))
      noteOrigin(route, route.path, [innermost(handler)], originInSubApp(route, others))
      if (!honoRouters.get(router)?.push(route)) honoRouters.set(router, [route])
    }),
  )
  subscribe('fastify.initialization', (message) => {
    const { fastify } = message as {
      fastify: { addHook(name: string, hook: (route: FastifyRoute) => void): void }
    }
    hasFramework = true
    apps.push(fastify)
    fastify.addHook('onRoute', (route) => {
      route.config = { ...route.config }
      noteOrigin(route.config, route.routePath || '/', [route.handler])
    })
  })
  // Every way to listen ends in this event, whatever has replaced `listen` itself.
  after(
    Server.prototype,
    'emit',
    (server: EventEmitter, [event]) => event === 'listening' && servers.push(server),
  )

  function listening(): unknown {
    const handlers = servers.flatMap((server) => server.listeners('request'))
    if (handlers.length === 0) return undefined
    // The outermost Hono app has the routes of all the others.
    const [routes] = [...honoRouters.values()].reverse().sort((a, b) => b.length - a.length)
    const hono = routes && { routes, fetch() {}, basePath() {} }
    return handlers.find((handler) => 'route' in handler) ?? apps[0] ?? hono
  }

  return {
    get hasFramework() {
      return hasFramework
    },
    listening,
  }
}
