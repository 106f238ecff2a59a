// Finds the page at a path.
import {
  captureParams,
  depthOf,
  leadingPath,
  type Part,
  pathAbove,
  segmentsOf,
  WILDCARD,
} from '@linkweave/url'
import { distinctEdges, edgesOf } from '../graph/edges.js'
import type { Edge, Node } from '../graph/graph.js'
import { bySeq, get, isEmpty } from '../graph/table.js'
import { literalsLike, matchPath, mayFold } from '../urls/match.js'
import { formerTarget } from '../urls/moves.js'
import { entryAt, listedPage } from './listed.js'
import { Page, type Pages } from './types.js'

const NO_NODES: readonly Node[] = []

const isAlias = (pages: Pages, node: Node): boolean =>
  node.declared === 0 && pages.aliases().targets.has(node.address.path)

function literalsAt(pages: Pages, path: string, pattern: Node | undefined): readonly Node[] {
  // A path that is declared matches no pattern, so without mentions an instance has no node.
  if (pattern && !pages.graph.mentioned) return NO_NODES
  const own = get(pages.graph.nodes, path)
  const aliases = (pages.graph.mentioned && pages.aliases().nodes.get(path)) ?? NO_NODES
  return own && !isAlias(pages, own) ? [own, ...aliases] : aliases
}

/** A pattern's page at a path that matches it. */
export function instanceOf(pattern: Node, path: string, literals = NO_NODES): Page {
  return new Page(path, pattern, literals, captureParams(pattern.address.parts as Part[], segmentsOf(path)))
}

const MAX_DEEP_PAGES = 256

function keepDeepPage({ deepPages }: Pages, page: Page): void {
  if (deepPages.size >= MAX_DEEP_PAGES) deepPages.clear()
  deepPages.set(page.path, page)
}

function isUnlisted({ listings }: Pages, { address, page }: Node): boolean {
  return listings.byKey.has(address.key) && !page?.load && !page?.list?.isOpen
}

function createPage(pages: Pages, path: string, pattern: Node | undefined): Page {
  const literals = literalsAt(pages, path, pattern)
  const listed = pages.listings.size > 0 ? entryAt(pages, { path, pattern }) : undefined
  const page = listed
    ? listedPage(...listed, literals)
    : pattern
      ? instanceOf(pattern, path, literals)
      : new Page(path, undefined, literals)
  if (pattern && !listed) {
    // A link that names a former pattern makes no pages of it.
    page.isAbsent = pattern.declared
      ? pattern.page?.list !== undefined && isUnlisted(pages, pattern)
      : formerTarget(pages, path) !== undefined
    if (literals.length === 0) {
      if (pattern.address.key.endsWith(WILDCARD)) keepDeepPage(pages, page)
      return page
    }
  }
  page.isLiteral = true
  page.isHome = path === pages.settings.homePath
  pages.literals.set(path, page)
  return page
}

// A path that only links mention is a page too, where no declared one claims it.
function mentionAt(pages: Pages, path: string): string | undefined {
  if (!pages.graph.mentioned) return undefined
  const candidates = [
    get(pages.graph.nodes, path),
    ...(mayFold(pages, path) ? literalsLike(pages, path) : []),
  ]
  return candidates.find((node) => node && !isAlias(pages, node))?.address.path
}

/** The page at a normal path, ignoring letter case if nothing matches exactly. */
export function pageAt(pages: Pages, path: string): Page | undefined {
  const known = pages.literals.get(path) ?? (pages.deepPages.size > 0 ? pages.deepPages.get(path) : undefined)
  if (known) return known
  const match = matchPath(pages, path)
  const own = match?.path ?? mentionAt(pages, path)
  if (own === undefined) return undefined
  return (own === path ? undefined : pages.literals.get(own)) ?? createPage(pages, own, match?.pattern)
}

/** The home page, which is there whether or not anyone registered it. */
export const homeOf = (pages: Pages): Page => pageAt(pages, pages.settings.homePath) as Page

/** Every listed page, each list in its menu order. */
export function* listedPages(pages: Pages): Generator<Page> {
  for (const { entries } of pages.listings.byKey.values()) {
    for (const entry of entries) {
      // A page that was declared after the listing may have taken the path.
      const page = pageAt(pages, entry.path)
      if (page?.entry === entry) yield page
    }
  }
}

/** Whether a page is only a heading, which nothing links to. */
export const isHeading = (page: Page): boolean => page.options?.linked === false

/** A node as a page; for a pattern, the pattern as such. */
export function pageOfNode(pages: Pages, node: Node): Page {
  const { path, parts } = node.address
  if (parts) return Object.assign(new Page(path, node, NO_NODES), { isTemplate: true })
  return pageAt(pages, (node.declared === 0 && pages.aliases().targets.get(path)) || path) as Page
}

/** The nearest page above a path that passes `test`, up to but without home. */
export function pageAbove(pages: Pages, path: string, test?: (page: Page) => unknown): Page | undefined {
  for (let above = pathAbove(path); above !== '/'; above = pathAbove(above)) {
    const page = pageAt(pages, above)
    if (page?.isHome) return undefined
    if (page && (!test || test(page))) return page
    // No wildcard matches here, so no page does until the path is as short as the deepest one.
    if (!page) above = leadingPath(above, Math.max(pages.graph.depth, depthOf(pages.settings.homePath)) + 1)
  }
  return undefined
}

/** The nearest page above a page in the path, or else home. */
export function nextAbove(pages: Pages, { path, pattern, isTemplate }: Page): Page {
  const known = pattern && pages.abovePatterns.get(pattern)
  if (known) return known
  const above = pageAbove(pages, path) ?? homeOf(pages)
  const parts = above.isLiteral && !isTemplate ? pattern?.address.parts : undefined
  const isSameForAll = parts?.every(
    ({ kind }, index) => kind === (index < parts.length - 1 ? 'literal' : 'param'),
  )
  if (isSameForAll) pages.abovePatterns.set(pattern as Node, above)
  return above
}

/** The page at a path, or else the nearest above it, or else home. */
export const pageNear = (pages: Pages, path: string): Page =>
  pageAt(pages, path) ?? pageAbove(pages, path) ?? homeOf(pages)

/** A page's links in registration order: its pattern's, then its own. */
export function edgesAt({ pattern, literals }: Page): readonly Edge[] {
  const own =
    literals.length > 1 ? literals.flatMap(edgesOf).sort(bySeq) : literals[0] ? edgesOf(literals[0]) : []
  if (literals.length + (pattern ? 1 : 0) < 2) return pattern ? edgesOf(pattern) : own
  return distinctEdges([...(pattern ? edgesOf(pattern) : []), ...own])
}

/** Whether a node has a link of its own. */
export function nodeHasLinks(node: Node | undefined): boolean {
  if (!node) return false
  return !isEmpty(node.ups) || !isEmpty(node.links) || (node.rings !== undefined && edgesOf(node).length > 0)
}

/** Whether a page has a link of its own. */
export const hasLinks = (page: Page): boolean =>
  nodeHasLinks(page.pattern) || page.literals.some(nodeHasLinks)
