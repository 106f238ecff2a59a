import { edgesOf, spokesOf } from '../graph/edges.js'
import type { Edge, Node } from '../graph/graph.js'
import { get, valuesOf } from '../graph/table.js'
import { followLink } from '../pages/follow.js'
import {
  edgesAt,
  hasLinks,
  isHeading,
  listedPages,
  nextAbove,
  pageAbove,
  pageAt,
  pageOfNode,
} from '../pages/pages.js'
import type { Page, Pages } from '../pages/types.js'
import type { LinkRelation } from '../types.js'
import { readUrl } from '../urls/read.js'
import { titleOf } from '../visitor/titles.js'
import { staticVisitor, type Visitor } from '../visitor/visitor.js'

/** The one empty list, shared by every result that has nothing to show. */
export const NOTHING: readonly never[] = Object.freeze([])

/** Orders paths the same on every machine. */
export const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

function relation(visitor: Visitor, edge: Edge, target: Page | undefined): LinkRelation {
  const { rel, suffix, group } = edge
  const href = target ? visitor.href(target.path) + suffix : suffix
  const title = edge.title ? visitor.text(edge.title) : target ? titleOf(visitor, target) : suffix
  return Object.freeze(group ? { rel, href, title, group: visitor.text(group) } : { rel, href, title })
}

/** Edges as links, less those that `from` cannot fill, that are hidden or headings, or that lead to the path `except`. */
export function visibleLinks(
  visitor: Visitor,
  from: Page,
  edges: readonly Edge[],
  except?: string,
): LinkRelation[] {
  const links: LinkRelation[] = []
  let respelled: Set<string> | undefined
  for (const edge of edges) {
    const target = followLink(visitor.pages, from, edge)
    if (edge.address && (!target || target.path === except || isHeading(target))) continue
    if (
      !(target
        ? edge.title
          ? visitor.offers(target)
          : visitor.shows(target)
        : visitor.canLeaveFor(edge.suffix))
    )
      continue
    // Two spellings of one link are one link.
    if (target && !edge.address?.parts && target.literals.length + (target.pattern ? 1 : 0) > 1) {
      const id = `${edge.rel} ${target.path}${edge.suffix}`
      if (respelled?.has(id)) continue
      respelled = (respelled ?? new Set<string>()).add(id)
    }
    links.push(relation(visitor, edge, target))
  }
  return links
}

/** The page whose links a path shows: its own, or the nearest above that has some. */
export function linkOwner(visitor: Visitor, path: string, page: Page | undefined): Page | undefined {
  if (page && hasLinks(page)) return page
  const isOwner = (above: Page): boolean => hasLinks(above) && !above.isAbsent && visitor.canSee(above)
  const nearest = page && nextAbove(visitor.pages, page)
  if (nearest?.isHome) return undefined
  return nearest && isOwner(nearest) ? nearest : pageAbove(visitor.pages, nearest?.path ?? path, isOwner)
}

function queryLinks(
  pages: Pages,
  url: string,
  rels: readonly string[],
  exceptSelf: boolean,
): readonly LinkRelation[] {
  const visitor = staticVisitor(pages)
  const { path } = readUrl(pages, url, visitor)
  if (path === undefined || !visitor.canReach(path)) return NOTHING
  const page = pageAt(pages, path)
  const owner = linkOwner(visitor, page?.path ?? path, page)
  if (!owner) return NOTHING
  const wanted = rels.map((rel) => rel.toLowerCase())
  const edges = edgesAt(owner).filter(
    (edge) => wanted.length === 0 || wanted.includes(edge.rel.toLowerCase()),
  )
  return Object.freeze(visibleLinks(visitor, owner, edges, exceptSelf ? page?.path : undefined))
}

/** A path's links, of the given relations if any. */
export const linksFor = (pages: Pages, url: string, rels: readonly string[]): readonly LinkRelation[] =>
  queryLinks(pages, url, rels, false)

/** A path's `related` links, less any to itself. */
export const relatedLinksFor = (pages: Pages, url: string): readonly LinkRelation[] =>
  queryLinks(pages, url, ['related'], true)

/** Every node, by path. */
export function sortedNodes(pages: Pages): Node[] {
  return valuesOf(pages.graph.nodes).sort((a, b) => byCodeUnit(a.address.path, b.address.path))
}

/** Every page and pattern once, by path. */
export function sortedPages(pages: Pages): Page[] {
  const all = new Set(valuesOf(pages.graph.nodes).map((node) => pageOfNode(pages, node)))
  for (const page of listedPages(pages)) all.add(page)
  return [...all].sort((a, b) => byCodeUnit(a.path, b.path))
}

/** The page that an edge names, with a pattern left unfilled; undefined for an external one. */
function namedPage(pages: Pages, { address }: Edge): Page | undefined {
  const node = address && get(pages.graph.nodes, address.key)
  return node && pageOfNode(pages, node)
}

/** Every link, guarded or not, by source path. */
export function allLinks(pages: Pages): Readonly<Record<string, readonly LinkRelation[]>> {
  const visitor = staticVisitor(pages)
  // A ring's members share its edges, so each link is made once however many pages show it.
  const made = new Map<Edge, LinkRelation>()
  const linkOf = (edge: Edge): LinkRelation =>
    made.get(edge) ??
    (made.set(edge, relation(visitor, edge, namedPage(pages, edge))).get(edge) as LinkRelation)
  const all: Record<string, readonly LinkRelation[]> = {}
  for (const node of sortedNodes(pages)) {
    const edges = edgesOf(node)
    if (edges.length > 0) all[node.address.path] = Object.freeze(edges.map(linkOf))
  }
  return Object.freeze(all)
}

let collator: Intl.Collator | undefined

/** A hub's unguarded spokes, by title as people read them. */
export function sortedSpokes(visitor: Visitor, node: Node): { page: Page | undefined; link: LinkRelation }[] {
  const spokes = spokesOf(node).flatMap((edge) => {
    const page = namedPage(visitor.pages, edge)
    const isShown = page
      ? !isHeading(page) && !page.isAbsent && visitor.canSee(page)
      : visitor.canLeaveFor(edge.suffix)
    return isShown ? [{ page, link: relation(visitor, edge, page) }] : []
  })
  return spokes.sort(({ link: a }, { link: b }) => {
    collator ??= new Intl.Collator('en', { numeric: true })
    return collator.compare(a.title, b.title) || byCodeUnit(a.href, b.href)
  })
}
