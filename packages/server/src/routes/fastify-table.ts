// Fastify has no list of its routes but the one that it prints; an onRoute hook misses those added before it.
import type { FastifyInstance, HTTPMethods } from 'fastify'

/** What Fastify keeps of a route. */
export interface StoredRoute {
  readonly config: { readonly url: string; readonly method: string | string[]; readonly page?: unknown }
  /** The plugin's instance that added it. */
  readonly server?: object
}

type Printer = Pick<FastifyInstance, 'printRoutes'>

const TREE_LINE = /^((?:[│ ] {3})*)[├└]── (.*?)( \(GET\)(?: \{.*\})?)?$/

/** The routes of one method, or undefined if this Fastify prints them without showing them. */
export function storedRoutes(app: Printer, method: HTTPMethods): StoredRoute[] | undefined {
  const stored = new Set<StoredRoute>()
  function collect({ store }: { store?: StoredRoute }): object {
    if (store?.config?.url !== undefined) stored.add(store)
    return {}
  }
  // The router puts its own `buildPrettyMeta` on these options, and then calls that with each route.
  const options = Object.defineProperty({ method, includeMeta: true }, 'buildPrettyMeta', {
    enumerable: true,
    get: () => collect,
    set() {},
  })
  const isEmpty = !app.printRoutes(options).includes(`(${method})`)
  return stored.size > 0 || isEmpty ? [...stored] : undefined
}

/** The GET paths as printed, where `::` is `:` and routes that name one param differently share a name. */
export function printedPaths(app: Printer): string[] {
  const paths: string[] = []
  const prefixes: string[] = []
  for (const line of app.printRoutes({ method: 'GET' }).split('\n')) {
    const [, indent, text, isRoute] = TREE_LINE.exec(line) ?? []
    if (indent === undefined || text === undefined) continue
    prefixes.length = indent.length / 4
    prefixes.push(
      text === '(empty root node)' ? '' : text.startsWith(':') ? (text.split('|:')[0] as string) : text,
    )
    if (isRoute) paths.push(prefixes.join(''))
  }
  return paths
}
