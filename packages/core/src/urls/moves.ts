// Where a path leads that is no page: to one of the app's other routes, or on to the page that used to be there.
import { captureParams, fillPattern, foldCase, type Part, segmentsOf } from '@linkweave/url'
import type { Former, Node } from '../graph/graph.js'
import { get } from '../graph/table.js'
import { findInTree } from '../graph/tree.js'
import { matchPath, type Site } from './match.js'

/** Whether any page, declared or listed, has a former URL. */
export const hasMoves = ({ graph, listings }: Site): boolean =>
  graph.formers !== undefined || listings.withFormers.length > 0

// The keys of the former URLs and routes that match a path, best first.
function otherUrlsAt({ graph }: Site, path: string): string[] {
  const found: string[] = []
  findInTree(graph.otherUrls, segmentsOf(foldCase(path)), ({ keys = [] }) => void found.push(...keys))
  return found
}

/** Whether a path is served by a route that the registry knows. */
export const isRoute = (site: Site, path: string): boolean =>
  site.graph.routes !== undefined && otherUrlsAt(site, path).some((key) => get(site.graph.routes, key))

function filled({ graph }: Site, { address, target }: Former, path: string): string | undefined {
  const { parts, path: literal } = (get(graph.nodes, target) as Node).address
  return parts ? fillPattern(parts, captureParams(address.parts as Part[], segmentsOf(path))) : literal
}

function listedTarget({ listings }: Site, path: string): string | undefined {
  for (const { byFormer } of listings.withFormers) {
    const entry = byFormer.get(foldCase(path))
    if (entry) return entry.path
  }
  return undefined
}

/** Whether a declared page is at a path, as far as anyone can tell without loading a record. */
export function isTaken(site: Site, path: string): boolean {
  const match = matchPath(site, path)
  if (!match?.pattern) return match !== undefined
  const listing = site.listings.byKey.get(match.pattern.address.key)
  return match.pattern.declared > 0 && (!listing || listing.byPath.has(match.path))
}

/**
 * The path of the page that used to be at `path`, whatever is there now. A route that the app has named always wins.
 * One that an adapter found wins unless it is wider than the former URL, as a catch-all is.
 */
export function formerTarget(site: Site, path: string): string | undefined {
  if (!hasMoves(site)) return undefined
  const { formers, routes } = site.graph
  const keys = otherUrlsAt(site, path)
  if (keys.some((key) => get(routes, key)?.isFound === false)) return undefined
  const listed = listedTarget(site, path)
  if (listed !== undefined) return get(routes, foldCase(path)) ? undefined : listed
  // A page's own route says nothing of the URLs at which that page has no record.
  const isOtherRoute = (key: string): boolean =>
    get(routes, key) !== undefined && !get(site.graph.nodes, key)?.declared
  const best = keys.find((key) => get(formers, key) || isOtherRoute(key))
  const former = best === undefined || isOtherRoute(best) ? undefined : get(formers, best)
  const target = former && filled(site, former, path)
  // The pattern may have moved first, and the record later.
  return target === undefined || isTaken(site, target) ? target : (listedTarget(site, target) ?? target)
}

/** Where a link to a path leads: to the page that has moved from there, or else to the path itself. */
export function afterMoves(site: Site, path: string): string {
  const target = formerTarget(site, path)
  return target === undefined || isTaken(site, path) ? path : target
}
