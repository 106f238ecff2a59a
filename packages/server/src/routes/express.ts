import type { PageOptions, Registry } from 'linkweave'
import { declareAll } from './declare.js'
import { expandGroups, type Found, finish, type RoutesOptions } from './patterns.js'

/** What `routesOf` takes for Express. */
export interface ExpressRoutesOptions extends RoutesOptions {
  /** What Express hides, by the path that it serves: `{ '/blog': blogApp, '/year/:y': /^\/year\/(\d+)$/ }`. */
  readonly named?: Readonly<Record<string, object>>
}

type Path = string | RegExp | Path[]

// The parts of Express 4 and 5 that the walk reads.
interface Layer {
  name: string
  handle: Mountable
  route?: { path: Path; methods: Record<string, boolean> }
  /** From router 2.3 on. */
  rawPath?: Path
  /** Express 5, for a mount at "/". */
  slash?: boolean
  /** Express 4. */
  regexp?: RegExp
  keys?: { name: string | number }[]
}

interface Mountable {
  stack?: Layer[]
  router?: Mountable
  _router?: Mountable
  lazyrouter?: unknown
  parent?: Mountable
}

// Express 4 throws when `app.router` is read.
const stackOf = (app: Mountable): Layer[] | undefined =>
  app.stack ?? (app.lazyrouter ? (app._router?.stack ?? []) : app.router?.stack)

const flatten = (path: Path): (string | RegExp)[] => (Array.isArray(path) ? path.flatMap(flatten) : [path])

// Express 4 keeps a mount path only as the RegExp that it compiled.
function decompile(regexp: RegExp, keys: Layer['keys'] = []): Path {
  const names = keys.map((key) => key.name)
  const paths = regexp.source.split('|^').map((source) =>
    source
      .replace(/^\^/, '')
      .replace(/\\\/\?\(\?=\\\/\|\$\)$/, '\0')
      .replace(/\(\?:\\\/\([^()]*\)\)(\?)?/g, (_, optional) => `/:${names.shift()}${optional ? '\x01' : ''}`),
  )
  const isPlain = (path: string): boolean => path.endsWith('\0') && !/(?<!\\)[()[\]|*+?$]/.test(path)
  return paths.every(isPlain)
    ? paths.map((path) => path.slice(0, -1).replaceAll('\\', '').replaceAll('\x01', '?'))
    : regexp
}

function mountPathOf(layer: Layer): Path | undefined {
  return layer.rawPath ?? (layer.slash ? '/' : layer.regexp && decompile(layer.regexp, layer.keys))
}

/** Lists an Express app's or router's GET routes as linkweave patterns. */
export function routesOf(app: object, options: ExpressRoutesOptions = {}): string[] {
  const named = Object.entries(options.named ?? {})
  const found: Found = { routes: [], unseen: [] }
  const hasGroups = !(app as Mountable).lazyrouter
  const nameOf = (thing: object): string | undefined =>
    named.find(
      ([, other]) => other === thing || (thing instanceof RegExp && String(other) === String(thing)),
    )?.[0]

  function fullPaths(prefix: string, path: Path, isExpress4: boolean): string[] {
    return flatten(path).flatMap((one) => {
      if (typeof one === 'string')
        return (hasGroups && !isExpress4 ? expandGroups(one) : [one]).map((tail) => `${prefix}/${tail}`)
      const name = nameOf(one)
      if (name === undefined)
        found.unseen.push(`The RegExp ${one} is no pattern. Name it: { named: { '/its/:path': ${one} } }.`)
      return name ?? []
    })
  }

  function walk(owner: Mountable, prefix: string): void {
    const subApps = named.filter(([, thing]) => (thing as Mountable).parent === owner)
    for (const layer of stackOf(owner) ?? []) {
      const { route, handle } = layer
      if (route) {
        if (route.methods.get || route.methods._all)
          found.routes.push(...fullPaths(prefix, route.path, 'regexp' in layer))
      } else if (layer.name === 'mounted_app') {
        const [path, subApp] = subApps.shift() ?? []
        if (path !== undefined && subApp) walk(subApp, path)
        else
          found.unseen.push(
            `A sub-app under "${prefix || '/'}" hides its routes. Name it: { named: { '/its/path': subApp } }.`,
          )
      } else if (stackOf(handle)) {
        const name = nameOf(handle)
        const path = mountPathOf(layer)
        if (name !== undefined && (path === undefined || path instanceof RegExp)) walk(handle, name)
        else if (path !== undefined)
          for (const mount of fullPaths(prefix, path, 'regexp' in layer)) walk(handle, mount)
        else
          found.unseen.push(
            `This Express does not keep where a router is mounted. Update its "router" package to 2.3, or name it: { named: { '/its/path': router } }.`,
          )
      }
    }
  }

  walk(app, '')
  return finish(found, options)
}

/** Marks a route as a page. */
export const page = (options: PageOptions = {}) =>
  Object.assign((...args: unknown[]) => (args.at(-1) as () => void)(), { options })
/** Declares the pages of an app's own routes. */
export function declarePages<Context>(site: Registry<Context>, app: object): void {
  for (const { route } of stackOf(app) ?? [])
    for (const { handle } of Object(route).stack ?? [])
      declareAll(site, [[String(route?.path), handle.options]])
}
