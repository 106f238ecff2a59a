import type { PageOptions, Registry } from 'linkweave'
import { declareAll } from './declare.js'
import { expandGroups, finish, type RoutesOptions } from './patterns.js'

interface Router {
  stack: { path: unknown; methods: string[]; stack: object[] }[]
}
const gets = (router: object) => (router as Router).stack.filter((layer) => layer.methods.includes('GET'))

/** Lists a router's GET routes as linkweave patterns. */
export function routesOf(router: object, options: RoutesOptions = {}): string[] {
  return finish(
    { routes: gets(router).flatMap(({ path }) => expandGroups(String(path))), unseen: [] },
    options,
  )
}
/** Marks a route as a page. */
export const page = (options: PageOptions = {}) =>
  Object.assign((_ctx: unknown, next: () => Promise<unknown>) => next(), { options })
/** Declares the pages of a router. */
export function declarePages<Context>(site: Registry<Context>, router: object): void {
  declareAll(
    site,
    gets(router).flatMap(({ path, stack }) =>
      stack.map((one): [string, object] => [String(path), Reflect.get(one, 'options')]),
    ),
  )
}
