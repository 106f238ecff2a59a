import { refuse, shown } from '../errors.js'
import { valuesOf } from '../graph/table.js'
import { addToTree, type Branch, emptyBranch, findInTree } from '../graph/tree.js'
import { isHeading, type Pages, pageOfNode } from '../pages/pages.js'
import { keySegments } from '../paths/address.js'
import { keyOfPart, partsOf, spellPart, WILDCARD } from '../paths/parts.js'
import { segmentsOf, withoutPrefix } from '../paths/path.js'
import type { LinkIssue } from '../types.js'
import { sortIssues } from './graph.js'
import { createSuggester } from './near-miss.js'

/** What `validateAgainstRoutes` may pass over. */
export interface RouteCheckOptions {
  /** Patterns of routes and pages that need no counterpart. `/api/*` covers `/api` too. */
  readonly ignore?: readonly string[] | undefined
}

interface Route {
  readonly path: string
  readonly segments: readonly string[]
}

// Routes come from a framework or a file, so any param name will do, and so will a bare `*`.
function readRoute(pages: Pages, route: string): Route {
  if (typeof route !== 'string' || !/^[/*]/.test(route)) {
    refuse(
      'invalid_path',
      'validateAgainstRoutes',
      `${shown(route)} is not a route. Start it with "/", as in "/users/:id".`,
    )
  }
  const path = withoutPrefix(`/${partsOf(route).map(spellPart).join('/')}`, pages.settings.basePath)
  return { path, segments: partsOf(path).map(keyOfPart) }
}

function treeOf(routes: readonly Route[]): Branch {
  const tree = emptyBranch()
  for (const { segments, path } of routes) addToTree(tree, segments, path)
  return tree
}

// Every page, and every local path that a menu link leads to. A heading may have a route, and needs none.
function destinationsOf(pages: Pages): (Route & { readonly needsRoute: boolean })[] {
  const { graph, settings } = pages
  const found = new Map<string, Route & { readonly needsRoute: boolean }>()
  if (settings.homePath !== '/')
    found.set(settings.homePath, {
      path: settings.homePath,
      segments: segmentsOf(settings.homePath),
      needsRoute: true,
    })
  const nodes = valuesOf(graph.nodes)
  for (const { address } of nodes.flatMap((node) => valuesOf(node.menuLinks)))
    if (address)
      found.set(address.key, { path: address.path, segments: keySegments(address), needsRoute: true })
  for (const node of nodes) {
    const { address } = node
    const needsRoute = !graph.hasUnlisted || !isHeading(pageOfNode(pages, node))
    found.set(address.key, { path: address.path, segments: keySegments(address), needsRoute })
  }
  return [...found.values()]
}

/** Finds pages that no route serves, and routes that serve no page. */
export function validateAgainstRoutes(
  pages: Pages,
  routeList: Iterable<string>,
  { ignore = [] }: RouteCheckOptions = {},
): readonly LinkIssue[] {
  const routes = Array.from(routeList, (route) => readRoute(pages, route))
  const ignoredRoutes = ignore.map((pattern) => readRoute(pages, pattern))
  const sections = ignoredRoutes.filter(({ segments }) => segments.at(-1) === WILDCARD)
  const ignored = treeOf([
    ...ignoredRoutes,
    ...sections.map((route) => ({ ...route, segments: route.segments.slice(0, -1) })),
  ])
  const isIgnored = ({ segments }: Route): boolean =>
    findInTree(ignored, segments, ({ keys }) => keys) !== undefined

  const tree = treeOf(routes)
  const served = new Set(['/'])
  const isServed = ({ segments }: Route): boolean => {
    const matches: string[] = []
    findInTree(tree, segments, ({ keys = [] }) => void matches.push(...keys))
    for (const match of matches) served.add(match)
    return matches.length > 0
  }
  const registered = destinationsOf(pages)
  const unserved = registered
    .filter((page) => !isServed(page) && page.needsRoute && !isIgnored(page))
    .map((page) => page.path)
  const unused = new Set(
    routes.filter((route) => !served.has(route.path) && !isIgnored(route)).map((route) => route.path),
  )

  const suggestRoute = createSuggester(routes.map((route) => route.path))
  const suggestPage = createSuggester(registered.map((page) => page.path))
  return sortIssues([
    ...unserved.map(
      (path): LinkIssue => ({
        kind: 'unregistered_route',
        path,
        message: `No route serves the page ${path}. Add the route, or remove the links to it.${suggestRoute(path)}`,
      }),
    ),
    ...[...unused].map(
      (path): LinkIssue => ({
        kind: 'missing_route',
        path,
        message: `The route ${path} has no page. Declare it with page(), or list it under "ignore".${suggestPage(path)}`,
      }),
    ),
  ])
}
