import { edgesOf, spokesOf } from '../graph/edges.js'
import type { Edge, Node } from '../graph/graph.js'
import { get, valuesOf } from '../graph/table.js'
import type { LinkRelation } from '../types.js'
import { edgesAt, follow, hasLinks, type Place, placeAbove, placeAt, placeOfNode } from './place.js'
import type { Site } from './site.js'
import { staticVisit, type Visit } from './visit.js'

/** The one empty list, shared by every result that has nothing to show. */
export const NOTHING: readonly never[] = Object.freeze([])

/** Orders paths the same on every machine. */
export const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

function relation(visit: Visit, edge: Edge, target: Place | undefined): LinkRelation {
  const { rel, suffix, group } = edge
  const href = target ? visit.href(target.path) + suffix : suffix
  const title = edge.title ? visit.text(edge.title) : target ? visit.title(target) : suffix
  return Object.freeze(group ? { rel, href, title, group: visit.text(group) } : { rel, href, title })
}

/** Edges as links, less those that `from` cannot fill, that are hidden, or that lead to the path `except`. */
export function visibleLinks(
  visit: Visit,
  from: Place,
  edges: readonly Edge[],
  except?: string,
): LinkRelation[] {
  const links: LinkRelation[] = []
  for (const edge of edges) {
    const target = edge.address && follow(visit.site, from, edge.address)
    if (edge.address && (!target || target.path === except || !visit.canSee(target))) continue
    links.push(relation(visit, edge, target))
  }
  return links
}

/** The page whose links a path shows: its own, or the nearest above that has some. */
export function linkOwner(visit: Visit, path: string, place: Place | undefined): Place | undefined {
  if (place && hasLinks(place)) return place
  return placeAbove(visit.site, path, (above) => hasLinks(above) && visit.canSee(above))
}

function queryLinks(
  site: Site,
  url: string,
  rels: readonly string[],
  exceptSelf: boolean,
): readonly LinkRelation[] {
  const visit = staticVisit(site)
  const path = visit.pathOf(url)
  if (path === undefined || !visit.canReach(path)) return NOTHING
  const place = placeAt(site, path)
  const owner = linkOwner(visit, path, place)
  if (!owner) return NOTHING
  const wanted = rels.map((rel) => rel.toLowerCase())
  const edges = edgesAt(owner).filter(
    (edge) => wanted.length === 0 || wanted.includes(edge.rel.toLowerCase()),
  )
  return Object.freeze(visibleLinks(visit, owner, edges, exceptSelf ? place?.path : undefined))
}

/** A path's links, of the given relations if any. */
export const linksFor = (site: Site, url: string, rels: readonly string[]): readonly LinkRelation[] =>
  queryLinks(site, url, rels, false)

/** A path's `related` links, less any to itself. */
export const relatedLinksFor = (site: Site, url: string): readonly LinkRelation[] =>
  queryLinks(site, url, ['related'], true)

/** Every node, by path. */
export function sortedNodes(site: Site): Node[] {
  return valuesOf(site.graph.nodes).sort((a, b) => byCodeUnit(a.address.path, b.address.path))
}

/** The page that an edge names, with a pattern left unfilled; undefined for an external one. */
function namedPlace(site: Site, { address }: Edge): Place | undefined {
  const node = address && get(site.graph.nodes, address.key)
  return node && placeOfNode(site, node)
}

/** Every link, guarded or not, by source path. */
export function allLinks(site: Site): Readonly<Record<string, readonly LinkRelation[]>> {
  const visit = staticVisit(site)
  // A ring's members share its edges, so each link is made once however many pages show it.
  const made = new Map<Edge, LinkRelation>()
  const linkOf = (edge: Edge): LinkRelation =>
    made.get(edge) ??
    (made.set(edge, relation(visit, edge, namedPlace(site, edge))).get(edge) as LinkRelation)
  const all: Record<string, readonly LinkRelation[]> = {}
  for (const node of sortedNodes(site)) {
    const edges = edgesOf(node)
    if (edges.length > 0) all[node.address.path] = Object.freeze(edges.map(linkOf))
  }
  return Object.freeze(all)
}

let collator: Intl.Collator | undefined

/** A hub's unguarded spokes, by title as people read them. */
export function sortedSpokes(visit: Visit, node: Node): { place: Place | undefined; link: LinkRelation }[] {
  const spokes = spokesOf(node).flatMap((edge) => {
    const place = namedPlace(visit.site, edge)
    return place && !visit.canSee(place) ? [] : [{ place, link: relation(visit, edge, place) }]
  })
  return spokes.sort(({ link: a }, { link: b }) => {
    collator ??= new Intl.Collator('en', { numeric: true })
    return collator.compare(a.title, b.title) || byCodeUnit(a.href, b.href)
  })
}
