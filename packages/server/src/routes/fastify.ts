import type { Registry } from 'linkweave'
import { declareAll } from './declare.js'
import type { FastifyInstance } from 'fastify'
import { SITEMAP_PARAM } from '../fastify-sitemap.js'
import { type Found, finish, type RoutesOptions } from './patterns.js'

const TREE_LINE = /^((?:[│ ] {3})*)[├└]── (.*?)( \(GET\)(?: \{.*\})?)?$/

function isReady(app: FastifyInstance): boolean {
  const key = Object.getOwnPropertySymbols(app).find((symbol) => symbol.description === 'fastify.state')
  const state = key && (Reflect.get(app, key) as { ready?: boolean; started?: boolean })
  return !state || state.ready === true || state.started === true
}

/** Lists a Fastify app's GET routes as linkweave patterns. Call it after `await app.ready()`. */
export function routesOf(app: Pick<FastifyInstance, 'printRoutes'>, options: RoutesOptions = {}): string[] {
  const found: Found = { routes: [], unseen: [] }
  if (!isReady(app as FastifyInstance)) {
    found.unseen.push(
      'Plugins may not have added their routes yet. Call routesOf(app) after "await app.ready()".',
    )
  }
  // The printed tree is the one list that has every route; an onRoute hook misses those added before it.
  const prefixes: string[] = []
  for (const line of app.printRoutes({ method: 'GET' }).split('\n')) {
    const [, indent, text, isRoute] = TREE_LINE.exec(line) ?? []
    if (indent === undefined || text === undefined) continue
    prefixes.length = indent.length / 4
    // Routes that name one param differently share a node, printed as ":id|:uid".
    prefixes.push(
      text === '(empty root node)' ? '' : text.startsWith(':') ? (text.split('|:')[0] as string) : text,
    )
    if (isRoute && !text.includes(`:${SITEMAP_PARAM}`)) found.routes.push(prefixes.join(''))
  }
  return finish(found, options)
}

/** Declares the page of each route with `config.page`. */
export function declareRoutePages<Context>(site: Registry<Context>, app: FastifyInstance): void {
  app.addHook('onRoute', ({ url, config }) => declareAll(site, [[url, Object(config).page]]))
}
