import { decompile, type Path } from './express-mounts.js'
import { type Found, isOtherMethod, nameIn, nothingFound, notOnGet, unnamedRegExp } from './found.js'
import { markOf, marksOf } from './mark.js'
import { expandChoices, expandGroups, toPatterns } from './patterns.js'

// The parts of Express 4 and 5 that the walk reads.
interface Route {
  path: Path
  methods: Record<string, boolean>
  stack: { method?: string; handle: (...args: never[]) => unknown }[]
}

interface Layer {
  name: string
  handle: Mountable
  route?: Route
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
  mountpath?: Path
}

type Named = Readonly<Record<string, object>>

// Express 4 throws when `app.router` is read.
const stackOf = (app: Mountable): Layer[] | undefined =>
  app.stack ?? (app.lazyrouter ? (app._router?.stack ?? []) : app.router?.stack)

const flatten = (path: Path): (string | RegExp)[] => (Array.isArray(path) ? path.flatMap(flatten) : [path])

const mountPathOf = (layer: Layer): Path | undefined =>
  layer.rawPath ?? (layer.slash ? '/' : layer.regexp && decompile(layer.regexp, layer.keys))

const spelled = (path: Path): string =>
  flatten(path)
    .flatMap((one) => (typeof one === 'string' ? toPatterns(one) : String(one)))
    .join(', ')

const routesIn = (owner: Mountable): Route[] =>
  (stackOf(owner) ?? []).flatMap(({ route, handle }) => route ?? routesIn(handle))

const hasPage = (route: Route): boolean => route.stack.some(({ handle }) => markOf(handle))

// A router has no name, so it is told by its routes.
function describe(router: Mountable, under: string): string {
  const paths = [...new Set(routesIn(router).map(({ path }) => String(path)))]
  const some = `${paths.slice(0, 3).join(', ')}${paths.length > 3 ? ', …' : ''}`
  return `the router under "${under}" that has ${some || 'no routes of its own'}`
}

// Such as `app.all('/admin/*', signIn)`, which would pass for the route of every page below it.
function isMiddleware({ path, methods, stack }: Route): boolean {
  const isForAll = methods._all || (methods.get && methods.trace)
  const isWildcard = flatten(path).every((one) => typeof one === 'string' && one.includes('*'))
  return (
    Boolean(isForAll) && isWildcard && stack.every(({ handle }) => handle.length === 3 && !markOf(handle))
  )
}

/** Finds the routes of an Express app or router, and their pages. */
export function walkExpress(app: object, named: Named = {}): Found {
  const found = nothingFound()

  function fullPaths(prefix: string, path: Path, layer: Layer, onRegExp: (regexp: RegExp) => void): string[] {
    const expand = 'regexp' in layer ? expandChoices : expandGroups
    return flatten(path).flatMap((one) => {
      if (typeof one === 'string') return expand(one).map((tail) => `${prefix}/${tail}`.replace(/\/+/g, '/'))
      const name = nameIn(named, one)
      if (name === undefined) onRegExp(one)
      return name ?? []
    })
  }

  function readRoute(route: Route, layer: Layer, prefix: string): void {
    const forGet = route.stack.filter(({ method = 'get' }) => method === 'get')
    const marks = marksOf(forGet.map(({ handle }) => handle))
    const stray = route.stack.find(({ handle }) => marksOf([handle]).some((mark) => !marks.includes(mark)))
    if (stray) found.misplaced.push(notOnGet(`${stray.method?.toUpperCase()} ${route.path}`))
    if (isMiddleware(route)) return
    if (!(route.methods.get || route.methods._all)) {
      if (Object.keys(route.methods).some(isOtherMethod))
        found.others.push(...fullPaths(prefix, route.path, layer, () => {}))
      return
    }
    const paths = fullPaths(prefix, route.path, layer, (regexp) =>
      found.unseen.push({ message: unnamedRegExp(regexp), hasPage: marks.length > 0 }),
    )
    found.routes.push({ paths, marks, own: route })
  }

  function readRouter(layer: Layer, prefix: string): void {
    const { handle } = layer
    const name = nameIn(named, handle)
    const path = mountPathOf(layer)
    const unseen = (message: string): void =>
      void found.unseen.push({ message, hasPage: routesIn(handle).some(hasPage) })
    const which = (): string => describe(handle, spelled(prefix))
    if (name !== undefined && (path === undefined || path instanceof RegExp)) walk(handle, name)
    else if (path === undefined)
      unseen(
        `This Express does not keep the mount path of ${which()}. Update its "router" package to 2.3 (npm update router), or name it: { named: { '/its/path': router } }.`,
      )
    else {
      const mounts = fullPaths(prefix, path, layer, (regexp) =>
        unseen(`${unnamedRegExp(regexp)} It mounts ${which()}.`),
      )
      for (const mount of mounts) walk(handle, mount)
    }
  }

  function walk(owner: Mountable, prefix: string): void {
    const stack = stackOf(owner) ?? []
    const subApps = Object.entries(named).filter(([, thing]) => (thing as Mountable).parent === owner)
    let hidden = stack.filter(({ name }) => name === 'mounted_app').length

    function readSubApp(layer: Layer): void {
      const path = mountPathOf(layer)
      const own = path === undefined ? undefined : spelled(path)
      const at = subApps.findIndex(([, thing]) => spelled((thing as Mountable).mountpath ?? '/') === own)
      // Where the paths do not tell which is which, the order does.
      const isByOrder = subApps.length >= hidden-- || own === undefined
      const [[name, subApp] = []] = at >= 0 || isByOrder ? subApps.splice(Math.max(at, 0), 1) : []
      if (name !== undefined && subApp) walk(subApp, name)
      else reportSubApp(path && spelled(fullPaths(prefix, path, layer, () => {})))
    }

    function reportSubApp(path: string | undefined): void {
      const where = path ? `at "${path}"` : `under "${spelled(prefix)}"`
      const message = `The sub-app ${where} hides its routes. Name it: { named: { '${path || '/its/path'}': subApp } }.`
      found.unseen.push({ message, hasPage: undefined })
    }

    for (const layer of stack) {
      if (layer.route) readRoute(layer.route, layer, prefix)
      else if (layer.name === 'mounted_app') readSubApp(layer)
      else if (stackOf(layer.handle)) readRouter(layer, prefix)
      else if (markOf(layer.handle)) found.misplaced.push(notOnGet(`use("${mountPathOf(layer) || '/'}")`))
    }
  }

  if (!stackOf(app))
    found.unseen.push({ message: 'This is no Express app or router. Pass one.', hasPage: true })
  walk(app, '')
  return found
}
