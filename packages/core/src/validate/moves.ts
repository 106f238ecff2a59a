import { foldCase, keyOfPart, PARAM, segmentsOf } from '@linkweave/url'
import { get, valuesOf } from '../graph/table.js'
import { findInTree } from '../graph/tree.js'
import type { Pages } from '../pages/types.js'
import type { LinkIssue } from '../types.js'
import { matchPath } from '../urls/match.js'
import type { Route } from './route-tree.js'

// The keys of the former URLs and known routes that cover a route, best first.
function keysCovering({ graph }: Pages, { segments }: Route): string[] {
  const found: string[] = []
  const folded = segments.map((segment) => (segment.includes('{') ? segment : foldCase(segment)))
  findInTree(graph.otherUrls, folded, ({ keys = [] }) => void found.push(...keys))
  return found
}

/** Whether the app has named a route as one that is no page. */
export const isNamedRoute = (pages: Pages, route: Route): boolean =>
  keysCovering(pages, route).some((key) => get(pages.graph.routes, key)?.isFound === false)

/** The issue of a route whose requests a former URL would redirect before they reach it. */
export function swallowedRoute(pages: Pages, route: Route): LinkIssue | undefined {
  const { graph, listings } = pages
  const [best = ''] = keysCovering(pages, route)
  if (isNamedRoute(pages, route) || get(graph.routes, best)) return undefined
  const former = get(graph.formers, best)
  const entry = listings.withFormers.map(({ byFormer }) => byFormer.get(foldCase(route.path))).find(Boolean)
  const page = entry?.path ?? (former && get(graph.nodes, former.target)?.address.path)
  if (page === undefined) return undefined
  const problem = `The route ${route.path} gets no request, since it is covered by a former URL of ${page}.`
  return {
    kind: 'missing_route',
    path: route.path,
    message: `${problem} Remove the route, or name it in site.routes().`,
  }
}

/** Former URLs that never redirect, because a page that is always there has taken them. */
export function takenFormers(pages: Pages): LinkIssue[] {
  const { formers, nodes } = pages.graph
  return valuesOf(formers).flatMap(({ address, target }) => {
    const sample = `/${(address.parts?.map(keyOfPart) ?? segmentsOf(address.path)).join('/')}`
    const match = matchPath(pages, sample.replaceAll(PARAM, '%00').replace('{*}', '%00/%00'))
    const node = match && (match.pattern ?? get(nodes, match.path))
    if (!node?.declared || node.page?.load || node.hadLoad || node.page?.list) return []
    const problem = `${address.path} is a former URL of ${get(nodes, target)?.address.path}, but the page ${node.address.path} is there.`
    return [
      {
        kind: 'orphan',
        path: address.path,
        message: `${problem} Remove one of them, or give that page a "load" or a "list".`,
      },
    ]
  })
}
