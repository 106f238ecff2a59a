import type { RequestRoute, Server } from '@hapi/hapi'
import { LinkweaveError, type Registry } from '@linkweave/core'
import { createDeclarer } from './declare.js'
import { type FoundRoute, isOtherMethod, listRoutes, nothingFound, notOnGet } from './found.js'
import { markFor } from './mark.js'
import type { RoutesOptions } from './patterns.js'
import type { RoutePage } from './setting.js'

export { page } from './setting.js'

declare module '@hapi/hapi' {
  interface RouteOptionsApp {
    /** Declares the route's page. */
    page?: RoutePage
  }
}

const answersGet = ({ method }: RequestRoute): boolean => method === 'get' || method === '*'
const pageOf = ({ settings }: RequestRoute): unknown => settings.app?.page

// `{x?}` and `{x*}` also match nothing. `{x*2}` is two segments, which a page can only take as a wildcard.
function readingsOf(path: string): string[] {
  const escaped = path.replace(/(\{[^}]*\})|[:*(+]/g, (text, param) => param ?? `\\${text}`)
  const absent = /\{\w+[?*]\}/
  return [...(absent.test(escaped) ? [escaped.replace(absent, '')] : []), escaped].map((one) =>
    one.replace(/\{(\w+)\*\d*\}/, '*$1').replace(/\{(\w+)\??\}/g, ':"$1"'),
  )
}

// A list has no use for the param's name, so there `{x*2}` can be exact.
const bySegment = (path: string): string =>
  path.replace(/\{(\w+)\*(\d+)\}/g, (_, name, count) =>
    Array.from({ length: Number(count) }, (_, at) => `{${name}${at === 0 ? '' : at + 1}}`).join('/'),
  )

/** Lists a hapi server's GET routes as linkweave patterns. */
export function routesOf(server: Pick<Server, 'table'>, options: RoutesOptions = {}): string[] {
  const routes = server
    .table()
    .filter(answersGet)
    .map((route) => ({ paths: readingsOf(bySegment(route.path)), marks: [], own: route }))
  const others = server
    .table()
    .filter(({ method }) => isOtherMethod(method))
    .flatMap(({ path }) => readingsOf(bySegment(path)))
  return listRoutes({ ...nothingFound(), routes, others }, options)
}

/** Declares the page of each route with `options.app.page`, whether it is there already or comes later. */
export function declareRoutePages<Context>(site: Registry<Context>, server: Server): void {
  const declare = createDeclarer(site)
  const isPage = (route: RequestRoute): boolean => answersGet(route) && pageOf(route) !== undefined
  function read(route: RequestRoute): FoundRoute[] {
    if (isPage(route)) return [{ paths: readingsOf(route.path), marks: [markFor(pageOf(route))] }]
    const isOther = pageOf(route) === undefined && (answersGet(route) || isOtherMethod(route.method))
    return isOther ? [{ paths: readingsOf(bySegment(route.path)), marks: [] }] : []
  }
  declare(server.table().flatMap(read))
  server.events.on('route', (route) => declare(read(route)))
  // Only now, since `method: ['POST', 'GET']` makes a route of each.
  server.ext('onPreStart', () => {
    const paged = new Set(
      server
        .table()
        .filter(isPage)
        .map(({ path }) => path),
    )
    const stray = server.table().find((route) => pageOf(route) !== undefined && !paged.has(route.path))
    if (stray)
      throw new LinkweaveError('invalid_option', notOnGet(`${stray.method.toUpperCase()} ${stray.path}`))
  })
}
