import type { PageOptions, Registry } from 'linkweave'
import { declareAll } from './declare.js'
import { type Found, finish, type RoutesOptions } from './patterns.js'

/** What `routesOf` takes for Hono. */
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

/** Lists a Hono app's GET routes as linkweave patterns. */
export function routesOf(
  app: { readonly routes: readonly HonoRoute[] },
  options: HonoRoutesOptions = {},
): string[] {
  const found: Found = { routes: [], unseen: [] }
  for (const { method, path, handler: wrapped } of app.routes) {
    const handler = unwrap(wrapped)
    // `use()`, `all()` and `mount()` are all listed as ALL. Only `all()` takes no `next`.
    if (method === 'GET' || (method === 'ALL' && handler.length < 2)) found.routes.push(path)
    else if (method === 'ALL' && String(handler).includes('applicationHandler(')) {
      const mount = path.replace(/\/?\*$/, '') || '/'
      const routes = options.named?.[mount]
      if (routes) found.routes.push(...routes.map((route) => `${mount}/${route}`))
      else
        found.unseen.push(
          `The app mounted at ${mount} hides its routes. Name them: { named: { '${mount}': ['/its/routes'] } }.`,
        )
    }
  }
  return finish(found, options)
}

/** Marks a route as a page. */
export const page = (options: PageOptions = {}) =>
  Object.assign((...args: unknown[]) => (args.at(-1) as () => void)(), { options })
/** Declares the pages of an app. */
export function declarePages<Context>(
  site: Registry<Context>,
  app: { readonly routes: readonly HonoRoute[] },
): void {
  declareAll(
    site,
    app.routes.map(({ path, handler }) => [path, Reflect.get(unwrap(handler), 'options')]),
  )
}
