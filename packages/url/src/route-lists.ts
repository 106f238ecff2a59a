// A pattern cannot say `/assets*` or `/docs/[...slug].json`, so such a route is listed as a wider one. The list
// remembers what it truly serves, out of sight, since a list of routes is promised to be plain text.
import { decode } from './path.js'

/** A route. Where `serves` is given, the pattern is wider than the route, and it tells the paths that are served. */
export interface ListedRoute {
  readonly pattern: string
  readonly serves?: ((path: string) => boolean) | undefined
  /** Whether it serves the numbered pages of a list. */
  readonly isPaged?: boolean | undefined
}

// The symbol is registered by name, since the list and its reader may be in different bundles.
const ENTRIES = Symbol.for('linkweave.routes')

/** The distinct patterns of routes, as a list that `entriesOf` can read back. */
export function routeList(routes: readonly ListedRoute[]): string[] {
  const patterns = [...new Set(routes.map(({ pattern }) => pattern))]
  return Object.defineProperty(patterns, ENTRIES, { value: routes })
}

/** The routes of any list of patterns, with what `routeList` knew of them. */
export function entriesOf(patterns: Iterable<string>): ListedRoute[] {
  const known = new Map<string, ListedRoute[]>()
  for (const route of (Object(patterns)[ENTRIES] ?? []) as ListedRoute[])
    known.set(route.pattern, [...(known.get(route.pattern) ?? []), route])
  return Array.from(patterns).flatMap((pattern) => known.get(pattern) ?? { pattern })
}

/** Tests paths against a glob, in which `*` is any text. A `*` that is a whole segment may be no segment too. */
export function globTest(glob: string): (path: string) => boolean {
  const texts = glob.replace(/\/\*(?=\/|$)/g, '*').split('*')
  const regexp = new RegExp(`^${texts.map((text) => text.replace(/[^\w/]/g, '\\$&')).join('.*')}/?$`, 'i')
  return (path) => regexp.test(path) || regexp.test(decode(path))
}
