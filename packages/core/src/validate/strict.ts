import type { LinkIssue } from '../types.js'
import { type Destination, ignoreTreeOf, matchesIn, type Route, treeOf } from './route-tree.js'

const shapeOf = ({ segments }: Route): string => segments.join('/')

/** Declared pages that only another page's route matches, as `/book/:id` does once `/book/create` has lost its own. */
export function pagesOnBorrowedRoutes(
  pages: readonly Destination[],
  routes: readonly Route[],
  isIgnored: (page: Route) => boolean,
): LinkIssue[] {
  const tree = treeOf(routes)
  const declared = pages.filter((page) => page.declared)
  const pageByShape = new Map(declared.map((page) => [shapeOf(page), page]))
  const owners = new Map(routes.map((route) => [route.path, pageByShape.get(shapeOf(route))]))
  return declared.flatMap((page) => {
    const matches = page.needsRoute && !isIgnored(page) ? matchesIn(tree, page) : []
    if (matches.length === 0 || matches.some((route) => (owners.get(route) ?? page) === page)) return []
    const message = `The page ${page.path} is served only by ${matches[0]}, the route of another page. Add its own route, or list it under "ignore".`
    return [{ kind: 'unregistered_route', path: page.path, message }]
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
