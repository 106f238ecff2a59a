import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Registry } from '@linkweave/core'
import { declareFound } from './declare.js'
import { walkExpress } from './express-walk.js'
import { listRoutes } from './found.js'
import { checkDeclared, marked, type PageMaker } from './mark.js'
import type { RoutesOptions } from './patterns.js'

/** What `routesOf` and `declarePages` take for Express. */
export interface ExpressRoutesOptions extends RoutesOptions {
  /** What Express hides, by the path that it serves: `{ '/blog': blogApp, '/year/:y': /^\/year\/(\d+)$/ }`. */
  readonly named?: Readonly<Record<string, object>>
}

// Not Express's `RequestHandler`, which would cost the route's other handlers the types of their params.
type Middleware = (req: IncomingMessage, res: ServerResponse, next: () => void) => void

/** Lists an Express app's or router's GET routes as linkweave patterns. */
export function routesOf(app: object, options: ExpressRoutesOptions = {}): string[] {
  return listRoutes(walkExpress(app, options.named), options)
}

/** Marks a route as a page: `app.get('/books', page({ title: 'Books' }), list)`. Then call `declarePages`. */
export const page: PageMaker<Middleware> = (options?: unknown) =>
  marked(
    options,
    (mark): Middleware =>
      function linkweavePage(req: IncomingMessage & { baseUrl?: string; path?: string }, _res, next) {
        checkDeclared(mark, `${req.baseUrl ?? ''}${req.path ?? ''}`)
        next()
      },
  )

/** Declares each `page()` of an app at the full path of its route. Call it once every router is mounted. */
export function declarePages<Context>(
  site: Registry<Context>,
  app: object,
  options: ExpressRoutesOptions = {},
): void {
  declareFound(site, walkExpress(app, options.named), options)
}
