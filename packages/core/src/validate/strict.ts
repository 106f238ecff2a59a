import { WILDCARD } from '@linkweave/url'
import type { LinkIssue } from '../types.js'
import { type Destination, ignoreTreeOf, matchesIn, type Route, treeOf } from './route-tree.js'

const shapeOf = ({ segments }: Route): string => segments.join('/')

const unserved = ({ path }: Route, problem: string): LinkIssue[] => [
  { kind: 'unregistered_route', path, message: `The page ${path} ${problem}` },
]

/**
 * Pages that only seem to be served: by a route whose pattern is wider than it is, by a wildcard in `ignore`, or by
 * another page's route, as `/book/create` is by `/book/:id` once it has lost its own.
 */
export function pagesWithoutOwnRoute(
  pages: readonly Destination[],
  routes: readonly Route[],
  ignored: readonly Route[],
): LinkIssue[] {
  const tree = treeOf(routes)
  const sections = ignoreTreeOf(ignored)
  const named = treeOf(ignored.filter(({ segments }) => segments.at(-1) !== WILDCARD))
  const ignoredShapes = new Set(ignored.map(shapeOf))
  const pageByShape = new Map(pages.filter((page) => page.declared).map((page) => [shapeOf(page), page]))
  const routesByPath = new Map<string, Route[]>()
  for (const route of routes) routesByPath.set(route.path, [...(routesByPath.get(route.path) ?? []), route])
  return pages.flatMap((page) => {
    if (!page.needsRoute || ignoredShapes.has(shapeOf(page)) || matchesIn(named, page).length > 0) return []
    const matches = matchesIn(tree, page)
    const serving = matches
      .flatMap((path) => routesByPath.get(path) ?? [])
      .filter(({ serves }) => serves?.(page.path) ?? true)
    const isNumbered = /\/\d+$/.test(page.path)
    const isOwn = (route: Route): boolean =>
      (route.isPaged && isNumbered) || (pageByShape.get(shapeOf(route)) ?? page) === page
    if (serving.some((route) => !page.declared || isOwn(route))) return []
    const fix = 'Add its own route, or list it under "ignore".'
    const [section] = matchesIn(sections, page)
    if (section)
      return unserved(
        page,
        `has no route, which ${section} under "ignore" hides. Add its route, or list the page itself there.`,
      )
    if (serving[0])
      return unserved(page, `is served only by ${serving[0].path}, the route of another page. ${fix}`)
    if (matches.length === 0) return []
    return unserved(
      page,
      `matches only ${matches[0]}, which stands for a narrower route that does not serve it. ${fix}`,
    )
  })
}

/** Routes that serve a page only without the base path, where no link leads. */
export function outsideBasePath(routes: readonly Route[], basePath: string): LinkIssue[] {
  if (basePath === '') return []
  // A route at the root commonly redirects to the base path.
  const outside = new Set(routes.map(({ path }) => path).filter((path) => path !== '/'))
  for (const { path, hadBasePath } of routes) if (hadBasePath) outside.delete(path)
  return [...outside].map((path) => ({
    kind: 'missing_route',
    path,
    message: `The route ${path} lacks the base path, and links lead to ${basePath}${path}. Mount it under ${basePath}. If a proxy strips that, add it to the routes that you check.`,
  }))
}

/** Entries of `ignore` that cover no route and no page. */
export function idleIgnores(patterns: readonly Route[], candidates: readonly Route[]): LinkIssue[] {
  const tree = ignoreTreeOf(patterns)
  const idle = new Set(patterns.map(({ path }) => path))
  for (const candidate of candidates) for (const path of matchesIn(tree, candidate)) idle.delete(path)
  return [...idle].map((path) => ({
    kind: 'missing_route',
    path,
    message: `The "ignore" entry ${path} matches no route and no page. Correct it, or remove it.`,
  }))
}
