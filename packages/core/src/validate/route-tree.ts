import { keyOfPart, partsOf, spellPart, WILDCARD, withoutPrefix } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import { addToTree, type Branch, emptyBranch, findInTree } from '../graph/tree.js'
import type { Pages } from '../pages/types.js'

/** A pattern in normal form, without the base path. */
export interface Route {
  readonly path: string
  readonly segments: readonly string[]
  /** Whether it was given with the base path. */
  readonly hadBasePath?: boolean
  /** Where the pattern is wider than the route, whether the route serves a page's path. */
  readonly serves?: ((path: string) => boolean) | undefined
  /** Whether it serves the numbered pages of a list. */
  readonly isPaged?: boolean | undefined
}

/** A page, or a local path that a menu link leads to. */
export interface Destination extends Route {
  readonly needsRoute: boolean
  /** Whether it is a page of its own, and no mere instance of a pattern. */
  readonly declared?: boolean | undefined
}

/** Reads a route. Routes come from a framework or a file, so any param name will do, and so will a bare `*`. */
export function readRoute(pages: Pages, route: string): Route {
  if (typeof route !== 'string' || !/^[/*]/.test(route)) {
    refuse(
      'invalid_path',
      'validateAgainstRoutes',
      `${shown(route)} is not a route. Start it with "/", as in "/users/:id".`,
    )
  }
  const given = `/${partsOf(route).map(spellPart).join('/')}`
  const path = withoutPrefix(given, pages.settings.basePath)
  return { path, segments: partsOf(path).map(keyOfPart), hadBasePath: path !== given }
}

/** The paths of routes, filed for matching. */
export function treeOf(routes: readonly Route[]): Branch {
  const tree = emptyBranch()
  for (const { segments, path } of routes) addToTree(tree, segments, path)
  return tree
}

/** As `treeOf`, but `/api/*` covers `/api` too. */
export function ignoreTreeOf(patterns: readonly Route[]): Branch {
  const sections = patterns.filter(({ segments }) => segments.at(-1) === WILDCARD)
  return treeOf([
    ...patterns,
    ...sections.map((route) => ({ ...route, segments: route.segments.slice(0, -1) })),
  ])
}

/** The paths in a tree that match a route or a page, best first. */
export function matchesIn(tree: Branch, { segments }: Route): string[] {
  const matches: string[] = []
  findInTree(tree, segments, ({ keys = [] }) => void matches.push(...keys))
  return matches
}
