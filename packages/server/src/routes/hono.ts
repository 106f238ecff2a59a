import type { Registry } from '@linkweave/core'
import type { MiddlewareHandler } from 'hono'
import { declareFound } from './declare.js'
import { type Found, isOtherMethod, listRoutes, nothingFound, notOnGet } from './found.js'
import { checkDeclared, marked, marksOf, type PageMaker } from './mark.js'
import { plainName, type RoutesOptions } from './patterns.js'

/** What `routesOf` and `declarePages` take for Hono. */
export interface HonoRoutesOptions extends RoutesOptions {
  /** The routes of each app behind `mount()`, by its path: `{ '/legacy': ['/', '/about'] }`. */
  readonly named?: Readonly<Record<string, readonly string[]>>
}

interface HonoRoute {
  readonly method: string
  readonly path: string
  readonly handler: (...args: never[]) => unknown
}

// Hono wraps the handlers of a sub-app that has its own error handler, and keeps the original here.
function unwrap(handler: HonoRoute['handler']): HonoRoute['handler'] {
  const inner = Reflect.get(handler, '__COMPOSED_HANDLER') as HonoRoute['handler'] | undefined
  return inner ? unwrap(inner) : handler
}

// `use()`, `all()` and `mount()` are all listed as ALL. Only `all()` takes no `next`.
function answersGet({ method, path, handler }: HonoRoute): boolean {
  const takesNext = unwrap(handler).length >= 2
  return method === 'GET' ? !(takesNext && path.endsWith('*')) : method === 'ALL' && !takesNext
}

// In Hono a param's name runs to the end of its segment, so `:post-id` is not `:post` and some text.
const withWholeNames = (path: string): string =>
  path.replace(/(?<=^|\/):([^/{}?]+)/g, (_, name) => `:${plainName(name)}`)

function walk(routes: readonly HonoRoute[], named: HonoRoutesOptions['named']): Found {
  const found = nothingFound()
  const answered = new Set(routes.filter(answersGet).map(({ path }) => path))
  const paged = new Set<string>()
  for (const route of routes) {
    const { method, path } = route
    const handler = unwrap(route.handler)
    const marks = marksOf([handler])
    if (marks.length > 0 && (method === 'GET' || (method === 'ALL' && answered.has(path)))) {
      found.routes.push({ paths: [withWholeNames(path)], marks })
      paged.add(path)
    } else if (answersGet(route)) found.routes.push({ paths: [withWholeNames(path)], marks: [], own: route })
    else if (method !== 'ALL' && isOtherMethod(method)) found.others.push(withWholeNames(path))
    else if (method === 'ALL' && String(handler).includes('applicationHandler(')) {
      const mount = path.replace(/\/?\*$/, '') || '/'
      const paths = named?.[mount]?.map((inner) => `${withWholeNames(mount)}/${inner}`)
      const message = `The app mounted at ${mount} hides its routes. Name them: { named: { '${mount}': ['/its/routes'] } }.`
      if (paths) found.routes.push({ paths, marks: [] })
      else found.unseen.push({ message, hasPage: undefined })
    }
  }
  // Afterwards, since `on(['POST', 'GET'], …)` lists one handler under each method.
  for (const { method, path, handler } of routes)
    if (marksOf([unwrap(handler)]).length > 0 && !paged.has(path))
      found.misplaced.push(notOnGet(method === 'ALL' ? `use("${path}")` : `${method} ${path}`))
  return found
}

/** Lists a Hono app's GET routes as linkweave patterns. */
export function routesOf(
  app: { readonly routes: readonly HonoRoute[] },
  options: HonoRoutesOptions = {},
): string[] {
  return listRoutes(walk(app.routes, options.named), options)
}

/** Marks a route as a page: `app.get('/books', page({ title: 'Books' }), list)`. Then call `declarePages`. */
export const page: PageMaker<MiddlewareHandler> = (options?: unknown) =>
  marked(
    options,
    (mark): MiddlewareHandler =>
      function linkweavePage(c, next) {
        checkDeclared(mark, c.req.path)
        return next()
      },
  )

/** Declares each `page()` of an app at the full path of its route. Call it once every sub-app is routed. */
export function declarePages<Context>(
  site: Registry<Context>,
  app: { readonly routes: readonly HonoRoute[] },
  options: HonoRoutesOptions = {},
): void {
  declareFound(site, walk(app.routes, options.named), options)
}
