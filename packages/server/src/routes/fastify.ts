import { LinkweaveError, type Registry } from '@linkweave/core'
import type { FastifyInstance } from 'fastify'
import { SITEMAP_PARAM } from '../adapters/fastify-sitemap.js'
import { createDeclarer } from './declare.js'
import { printedPaths, type StoredRoute, storedRoutes } from './fastify-table.js'
import { isOtherMethod, listRoutes, nothingFound, notOnGet } from './found.js'
import { markFor } from './mark.js'
import type { RoutesOptions } from './patterns.js'
import type { RoutePage } from './setting.js'

export { page } from './setting.js'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Declares the route's page. */
    page?: RoutePage
  }
}

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const

// One app may hold several sites, each with the routes of the plugin that registered its navigation.
const scopes = /* @__PURE__ */ new WeakSet<object>()

// A plugin's instance inherits from the one that registered it.
const lineOf = (instance: object | null | undefined): object[] =>
  instance ? [instance, ...lineOf(Object.getPrototypeOf(instance))] : []

const readingOf = (url: string): string => url.replaceAll('::', '\\:')

const pathsOf = (routes: readonly StoredRoute[]): string[] =>
  routes.map(({ config }) => readingOf(config.url)).filter((path) => !path.includes(`:${SITEMAP_PARAM}`))

function isReady(app: FastifyInstance): boolean {
  const key = Object.getOwnPropertySymbols(app).find((symbol) => symbol.description === 'fastify.state')
  const state = key && (Reflect.get(app, key) as { ready?: boolean; started?: boolean })
  return !state || state.ready === true || state.started === true
}

/** Lists a Fastify app's GET routes as linkweave patterns. Call it after `await app.ready()`. */
export function routesOf(app: Pick<FastifyInstance, 'printRoutes'>, options: RoutesOptions = {}): string[] {
  const found = nothingFound()
  if (!isReady(app as FastifyInstance)) {
    const message =
      'Plugins may not have added their routes yet. Call routesOf(app) after "await app.ready()".'
    found.unseen.push({ message, hasPage: undefined })
  }
  const stored = storedRoutes(app, 'GET')
  for (const route of stored ?? [])
    found.routes.push({ paths: pathsOf([route]), marks: [], own: route.config })
  if (!stored)
    found.routes.push({
      paths: printedPaths(app).filter((path) => !path.includes(`:${SITEMAP_PARAM}`)),
      marks: [],
    })
  found.others.push(
    ...pathsOf(METHODS.filter(isOtherMethod).flatMap((method) => storedRoutes(app, method) ?? [])),
  )
  return listRoutes(found, options)
}

/** Declares the page of each route with `config.page`, whether it is there already or comes later. */
export function declareRoutePages<Context>(site: Registry<Context>, app: FastifyInstance): void {
  const declare = createDeclarer(site)
  const seen = new Map<unknown, Set<string>>()
  // Reported and not thrown, since an app may have a `config.page` that means something else.
  const report = (message: string): void => site.report(new LinkweaveError('invalid_option', message))

  function read({ url, method, page }: StoredRoute['config'], isCovered = true): void {
    const key = `${method} ${url}`
    if (page === undefined || method === 'HEAD' || seen.get(page)?.has(key)) return
    seen.set(page, (seen.get(page) ?? new Set<string>()).add(key))
    if (![method].flat().includes('GET')) report(notOnGet(key))
    else if (!isCovered)
      report(
        `The page on ${key} is outside the plugin that registered navigation(). Register that further out.`,
      )
    else
      try {
        declare([{ paths: [readingOf(url)], marks: [markFor(page)] }])
      } catch (error) {
        if (!(error instanceof LinkweaveError)) throw error
        site.report(error)
      }
  }

  const isOwn = ({ server }: StoredRoute): boolean => !server || lineOf(server).includes(app)

  scopes.add(app)
  const early = storedRoutes(app, 'GET')
  if (!early)
    report(
      'This Fastify hides the config of routes added before navigation(). Register it first, with "await".',
    )
  for (const route of early ?? []) if (isOwn(route)) read(route.config)
  app.addHook('onRoute', ({ url, method, config }) => read({ url, method, page: config?.page }))
  // A plugin that was loaded earlier does not get the hook, and may still add routes.
  app.addHook('onReady', (done) => {
    const routes = METHODS.flatMap((method) => storedRoutes(app, method) ?? [])
    for (const route of routes)
      if (isOwn(route)) read(route.config)
      else if (!lineOf(route.server).some((instance) => scopes.has(instance))) read(route.config, false)
    declare([{ paths: pathsOf(routes.filter(({ config }) => config.page === undefined)), marks: [] }])
    done()
  })
}
