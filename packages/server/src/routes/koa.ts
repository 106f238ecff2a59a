import type { Registry } from '@linkweave/core'
import { declareFound } from './declare.js'
import {
  type Found,
  isOtherMethod,
  listRoutes,
  nameIn,
  nothingFound,
  notOnGet,
  unnamedRegExp,
} from './found.js'
import { checkDeclared, marked, markOf, marksOf, type PageMaker } from './mark.js'
import { expandGroups, type RoutesOptions } from './patterns.js'

/** What `routesOf` and `declarePages` take for Koa. */
export interface KoaRoutesOptions extends RoutesOptions {
  /** Each RegExp route, by the path that it serves: `{ '/year/:y': /^\/year\/(\d+)$/ }`. */
  readonly named?: Readonly<Record<string, RegExp>>
}

// The parts of @koa/router that the walk reads. It copies a nested router's layers, with their full paths.
interface Layer {
  path: string | RegExp
  methods: string[]
  stack: ((...args: never[]) => unknown)[]
}

/** A router, what its `routes()` gave, or an app. */
interface Holder {
  stack?: Layer[]
  router?: Holder
  middleware?: unknown
}

type Middleware = (ctx: { path: string }, next: () => Promise<unknown>) => Promise<unknown>

function routersIn(holder: Holder | Holder[]): Layer[][] {
  if (Array.isArray(holder)) return holder.flatMap(routersIn)
  if (Array.isArray(holder.stack)) return [holder.stack]
  if (Array.isArray(holder.middleware)) return routersIn(holder.middleware)
  return holder.router ? routersIn(holder.router) : []
}

// Such as `router.all('/admin/*rest', signIn)`, which would pass for the route of every page below it.
const isMiddleware = ({ path, methods, stack }: Layer): boolean =>
  methods.includes('TRACE') &&
  String(path).includes('*') &&
  stack.every((one) => one.length === 2 && !markOf(one))

function walk(app: Holder, named: KoaRoutesOptions['named']): Found {
  const found = nothingFound()
  const routers = routersIn(app)
  if (routers.length === 0)
    found.unseen.push({
      message: 'No @koa/router is in sight. Pass the router itself, or a list of routers.',
      hasPage: true,
    })
  if (Array.isArray(app.middleware) && marksOf(app.middleware).length > 0)
    found.misplaced.push(notOnGet('app.use()'))
  for (const layer of routers.flat()) {
    const { path, methods } = layer
    const marks = marksOf(layer.stack)
    if (!methods.includes('GET')) {
      const paths = typeof path === 'string' ? expandGroups(path) : (nameIn(named, path) ?? [])
      if (methods.some(isOtherMethod)) found.others.push(...[paths].flat())
      if (marks.length > 0)
        found.misplaced.push(notOnGet(methods.length > 0 ? `${methods.join(', ')} ${path}` : 'router.use()'))
    } else if (typeof path !== 'string') {
      const name = nameIn(named, path)
      if (name === undefined) found.unseen.push({ message: unnamedRegExp(path), hasPage: marks.length > 0 })
      else found.routes.push({ paths: [name], marks, own: layer })
    } else if (!isMiddleware(layer)) found.routes.push({ paths: expandGroups(path), marks, own: layer })
  }
  return found
}

/** Lists the GET routes of a router, a list of routers or a Koa app as linkweave patterns. */
export function routesOf(router: object, options: KoaRoutesOptions = {}): string[] {
  return listRoutes(walk(router, options.named), options)
}

/** Marks a route as a page: `router.get('/books', page({ title: 'Books' }), list)`. Then call `declarePages`. */
export const page: PageMaker<Middleware> = (options?: unknown) =>
  marked(
    options,
    (mark): Middleware =>
      function linkweavePage(ctx: { path: string; mountPath?: string }, next) {
        // koa-mount takes its prefix out of `path`.
        checkDeclared(mark, (ctx.mountPath ?? '').replace(/\/$/, '') + ctx.path)
        return next()
      },
  )

/** Declares each `page()` of a router, a list of routers or an app at the full path of its route. */
export function declarePages<Context>(
  site: Registry<Context>,
  router: object,
  options: KoaRoutesOptions = {},
): void {
  declareFound(site, walk(router, options.named), options)
}
