import type { Part } from '@linkweave/url'
import {
  captureParams,
  decodeParams,
  fillPattern,
  foldCase,
  MAX_SEGMENTS,
  NO_PARAMS,
  pathAbove,
  segmentsOf,
} from '@linkweave/url'
import { distinctEdges, edgesOf } from '../graph/edges.js'
import type { Declaration, Edge, Graph, Node } from '../graph/graph.js'
import { get, isEmpty } from '../graph/table.js'
import { type Branch, findInTree } from '../graph/tree.js'
import type { Settings } from '../settings.js'
import type { Params } from '../types.js'
import { SharedResults } from '../visitor/shared.js'

/** The pages of one snapshot of the graph. Every query is a function of this. */
export interface Pages {
  readonly graph: Graph
  readonly settings: Settings
  /** The literal pages that were looked up. No other is held, so strangers' URLs cannot grow it. */
  readonly literals: Map<string, Page>
  /** The nodes that matching has led to, by key. */
  readonly matched: Map<string, Node>
  /** Registered texts, by language and text. */
  readonly translations: Map<string, Map<string, string>>
  readonly shared: SharedResults
}

/** Opens a graph for reading. Nothing is worked out until it is asked for. */
export function openPages(graph: Graph, settings: Settings): Pages {
  const shared = new SharedResults(graph.size)
  return { graph, settings, literals: new Map(), matched: new Map(), translations: new Map(), shared }
}

/** A page's children in menu order, whoever is asking. */
export interface Family {
  readonly members: readonly Page[]
  /** What a menu shows: those, and the entries that are no pages. */
  readonly rows: readonly (Page | MenuEntry)[]
  /** The position of each child, by path. */
  readonly positions: ReadonlyMap<string, number>
}

/**
 * A page at which it is decided whether it, and all that hangs on it alone, is hidden: it has a guard,
 * or guards come down to it by more than one way.
 */
export interface Gate {
  readonly page: Pick<Page, 'path' | 'params' | 'options'>
  /** The guarded pages that it inherits from. */
  readonly above: readonly Page[]
}

/** An entry of one menu that is no page. */
export interface MenuEntry {
  /** Names it, in errors and among a view's results. No page has such a path. */
  readonly path: string
  readonly params: Params
  readonly options: Declaration
  /** The path that it leads to; undefined on another site, where `suffix` is its whole URL. */
  readonly target: string | undefined
  readonly suffix: string
  /** The page at `target`, if there is one. */
  readonly page: Page | undefined
  readonly gate: Gate | undefined
  /** The page whose place it takes, and whose children it shows. */
  standsFor: Page | undefined
}

/** A page at one URL: a literal node, a pattern with its params, or both for an instance of a pattern. */
export interface Page {
  readonly path: string
  readonly own: Node | undefined
  readonly pattern: Node | undefined
  readonly options: Declaration | undefined
  readonly params: Params
  /** `params` as they stand in the path, ready to fill other patterns. */
  readonly encodedParams: Params
  /** Set when the page is a pattern as such, without params. */
  readonly isTemplate: boolean
  isHome: boolean
  // What the graph says of it, each worked out when first asked for.
  parent: Page | undefined
  family: Family | undefined
  isGuarded: boolean | undefined
  gate: Gate | undefined
}

function createPage(
  path: string,
  own?: Node,
  pattern?: Node,
  encodedParams = NO_PARAMS,
  isTemplate = false,
): Page {
  const params = pattern && path.includes('%') ? decodeParams(encodedParams) : encodedParams
  const options = (pattern ?? own)?.page
  return {
    path,
    own,
    pattern,
    options,
    params,
    encodedParams,
    isTemplate,
    isHome: false,
    parent: undefined,
    family: undefined,
    isGuarded: undefined,
    gate: undefined,
  }
}

function findNode(
  pages: Pages,
  tree: Branch,
  segments: readonly string[],
  patterns: boolean,
): Node | undefined {
  return findInTree(tree, segments, ({ keys }) => {
    // The keys of one branch are all patterns, or all literal.
    const key = keys?.[0]
    if (key === undefined || key.includes('{') !== patterns) return undefined
    return pages.matched.get(key) ?? pages.matched.set(key, get(pages.graph.nodes, key) as Node).get(key)
  })
}

function patternPage(path: string, own: Node | undefined, pattern: Node, segments: readonly string[]): Page {
  return createPage(path, own, pattern, captureParams(pattern.address.parts as Part[], segments))
}

function literalPage(pages: Pages, own: Node): Page {
  const { path } = own.address
  const { graph } = pages
  const isHome = path === pages.settings.homePath
  const pattern =
    own.declared === 0 && !isHome && graph.hasPatterns
      ? (findNode(pages, graph.tree, segmentsOf(path), true) ??
        findNode(pages, graph.foldedTree, segmentsOf(foldCase(path)), true))
      : undefined
  const page = pattern ? patternPage(path, own, pattern, segmentsOf(path)) : createPage(path, own)
  page.isHome = isHome
  pages.literals.set(path, page)
  return page
}

function exactPage(pages: Pages, path: string): Page | undefined {
  const cached = pages.literals.get(path)
  if (cached) return cached
  const own = get(pages.graph.nodes, path)
  if (own) return literalPage(pages, own)
  if (path === pages.settings.homePath)
    return pages.literals.set(path, Object.assign(createPage(path), { isHome: true })).get(path)
  if (!pages.graph.hasPatterns) return undefined
  const segments = segmentsOf(path)
  const pattern =
    segments.length > MAX_SEGMENTS ? undefined : findNode(pages, pages.graph.tree, segments, true)
  return pattern && patternPage(path, undefined, pattern, segments)
}

function foldedPage(pages: Pages, path: string): Page | undefined {
  const { nodes, foldedTree } = pages.graph
  const folded = foldCase(path)
  if (folded === foldCase(pages.settings.homePath)) return homeOf(pages)
  const segments = segmentsOf(folded)
  if (segments.length > MAX_SEGMENTS) return undefined
  const literal = get(nodes, folded) ?? findNode(pages, foldedTree, segments, false)
  // A pattern goes before a mere instance of it, so that the params keep their case.
  const parts = literal?.declared ? undefined : findNode(pages, foldedTree, segments, true)?.address.parts
  const spelled = parts ? fillPattern(parts, captureParams(parts, segmentsOf(path))) : literal?.address.path
  return spelled === undefined ? undefined : exactPage(pages, spelled)
}

/** The page at a normal path, ignoring letter case if nothing matches exactly. */
export function pageAt(pages: Pages, path: string): Page | undefined {
  return exactPage(pages, path) ?? foldedPage(pages, path)
}

/** The home page, which is there whether or not anyone registered it. */
export const homeOf = (pages: Pages): Page => exactPage(pages, pages.settings.homePath) as Page

/** Whether the snapshot holds the page: it is home, or was registered by its own path. */
export const isLiteral = ({ own, isHome }: Page): boolean => own !== undefined || isHome

/** Whether a page is only a heading, which nothing links to. */
export const isHeading = (page: Page): boolean => page.options?.linked === false

/** A node as a page; for a pattern, the pattern as such. */
export function pageOfNode(pages: Pages, node: Node): Page {
  const { path, parts } = node.address
  if (!parts) return pages.literals.get(path) ?? literalPage(pages, node)
  return createPage(path, undefined, node, NO_PARAMS, true)
}

/** The nearest page above a path that passes `test`, up to but without home. */
export function pageAbove(pages: Pages, path: string, test?: (page: Page) => unknown): Page | undefined {
  for (let above = pathAbove(path); above !== '/'; above = pathAbove(above)) {
    const page = pageAt(pages, above)
    if (page?.isHome) return undefined
    if (page && (!test || test(page))) return page
  }
  return undefined
}

/** A page's links in registration order: its pattern's, then its own. */
export function edgesAt({ own, pattern }: Page): readonly Edge[] {
  if (own && pattern) return distinctEdges([...edgesOf(pattern), ...edgesOf(own)])
  const node = own ?? pattern
  return node ? edgesOf(node) : []
}

/** Whether a node has a link of its own. */
export function nodeHasLinks(node: Node | undefined): boolean {
  if (!node) return false
  return !isEmpty(node.ups) || !isEmpty(node.links) || (node.rings !== undefined && edgesOf(node).length > 0)
}

/** Whether a page has a link of its own. */
export const hasLinks = (page: Page): boolean => nodeHasLinks(page.own) || nodeHasLinks(page.pattern)
