import { entriesOf, segmentsOf } from '@linkweave/url'
import { foldedKey } from '../graph/graph.js'
import { get, valuesOf } from '../graph/table.js'
import { ownPathOf } from '../pages/follow.js'
import { isHeading, pageAt, pageOfNode } from '../pages/pages.js'
import type { Pages } from '../pages/types.js'
import { keySegments } from '../paths/address.js'
import { createSuggester } from '../paths/near-miss.js'
import type { LinkIssue } from '../types.js'
import { checkNames } from '../view/options.js'
import { sortIssues } from './graph.js'
import { translationsOf } from './languages.js'
import { isNamedRoute, swallowedRoute } from './moves.js'
import { type Destination, ignoreTreeOf, matchesIn, type Route, readRoute, treeOf } from './route-tree.js'
import { idleIgnores, outsideBasePath, pagesWithoutOwnRoute } from './strict.js'

/** What `validateAgainstRoutes` may pass over. */
export interface RouteCheckOptions {
  /** Patterns of routes and pages that need no counterpart. `/api/*` covers `/api` too. */
  readonly ignore?: readonly string[] | undefined
  /** Adds what is probably wrong: a page without a route of its own, a route without the base path, an idle `ignore`. */
  readonly strict?: boolean | undefined
}

const OPTION_NAMES: Record<keyof RouteCheckOptions, true> = { ignore: true, strict: true }

// Every page, and every local path that a menu link leads to. A heading may have a route, and needs none.
function destinationsOf(pages: Pages): Destination[] {
  const { graph, settings } = pages
  const found = new Map<string, Destination>()
  if (settings.homePath !== '/')
    found.set(settings.homePath, {
      path: settings.homePath,
      segments: segmentsOf(settings.homePath),
      needsRoute: true,
    })
  const nodes = valuesOf(graph.nodes)
  for (const { address } of nodes.flatMap((node) => valuesOf(node.menuLinks))) {
    if (!address) continue
    const own = ownPathOf(pages, address, address.path)
    const path = address.parts ? address.path : (pageAt(pages, own)?.path ?? own)
    const key = address.parts ? address.key : path
    found.set(key, { path, segments: segmentsOf(key), needsRoute: true })
  }
  for (const node of nodes) {
    const { address } = node
    if (
      pages.aliases().targets.has(address.key) ||
      (!node.declared && get(graph.formers, foldedKey(address)))
    )
      continue
    const needsRoute = !graph.hasUnlisted || !isHeading(pageOfNode(pages, node))
    found.set(address.key, {
      path: address.path,
      segments: keySegments(address),
      needsRoute,
      declared: Boolean(node.declared),
    })
  }
  return [...found.values()]
}

function readRoutes(pages: Pages, routeList: Iterable<string>): Route[] {
  const { basePath, languages } = pages.settings
  const starts = ['', basePath].flatMap((base) => [base, ...languages.map(({ prefix }) => base + prefix)])
  return entriesOf(routeList).map(({ pattern, serves, isPaged }) => ({
    ...readRoute(pages, pattern),
    isPaged,
    serves: serves && ((path) => starts.some((start) => serves(start + path))),
  }))
}

/** Finds pages that no route serves, and routes that serve no page. */
export function validateAgainstRoutes(
  pages: Pages,
  routeList: Iterable<string>,
  options: RouteCheckOptions = {},
): readonly LinkIssue[] {
  checkNames(pages.settings, 'validateAgainstRoutes', options, OPTION_NAMES)
  const { ignore = [], strict } = options
  const routes = readRoutes(pages, routeList)
  const ignoredRoutes = ignore.map((pattern) => readRoute(pages, pattern))
  const ignored = ignoreTreeOf(ignoredRoutes)
  const isIgnored = (route: Route): boolean => matchesIn(ignored, route).length > 0

  const translated = routes.flatMap((route) => translationsOf(pages, route))
  // Where a language has no prefix, a page needs a route without one. The others only show it in their languages.
  const serving = pages.settings.languages.every(({ prefix }) => prefix) ? [...routes, ...translated] : routes
  const [tree, translatedTree] = [treeOf(serving), treeOf(translated)]
  const served = new Set([
    '/',
    ...translated.filter(({ segments }) => segments.length === 0).map(({ path }) => path),
  ])
  const isServed = (page: Route): boolean => {
    const matches = matchesIn(tree, page)
    for (const match of [...matches, ...matchesIn(translatedTree, page)]) served.add(match)
    return matches.length > 0
  }
  const registered = destinationsOf(pages)
  const unserved = registered
    .filter((page) => !isServed(page) && page.needsRoute && !isIgnored(page))
    .map((page) => page.path)
  const others = routes.filter((route) => !served.has(route.path))
  // `ignore` does not help here, since the registry would still redirect the requests.
  const swallowed = new Map(
    others.flatMap((route) => swallowedRoute(pages, route) ?? []).map((issue) => [issue.path, issue]),
  )
  const needsNoPage = (route: Route): boolean => isIgnored(route) || isNamedRoute(pages, route)
  const excused = new Set([...others, ...translated].filter(needsNoPage).map(({ path }) => path))
  const unused = new Set(
    others
      .filter((route) => !excused.has(route.path) && !swallowed.has(route.path))
      .map((route) => route.path),
  )

  const suggestRoute = createSuggester(routes.map((route) => route.path))
  const suggestPage = createSuggester(registered.map((page) => page.path))
  const doubts = strict
    ? [
        ...pagesWithoutOwnRoute(registered, serving, ignoredRoutes),
        ...outsideBasePath(
          routes.filter((route) => served.has(route.path) && !isIgnored(route)),
          pages.settings.basePath,
        ),
        ...idleIgnores(ignoredRoutes, [...routes, ...translated, ...registered]),
      ]
    : []
  return sortIssues([
    ...doubts,
    ...swallowed.values(),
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
