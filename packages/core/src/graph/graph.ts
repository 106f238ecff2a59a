import { foldCase, PARAM, segmentsOf, WILDCARD } from '@linkweave/url'
import type { Language } from '../languages/languages.js'
import { type Address, keySegments, type Target } from '../paths/address.js'
import type { AnyPageOptions } from '../types.js'
import { add, get, remove, type Sequenced, type Table } from './table.js'
import { addToTree, type Branch, emptyBranch, removeFromTree } from './tree.js'

/** What was declared of a page, or of an entry of a menu. */
export type Declaration = AnyPageOptions

/** Where a link leads, and from where. */
export interface Way extends Target {
  /** The pattern that it starts at, as the link spelled it; its param names may differ from the page's. */
  readonly source: Address | undefined
}

/** An entry of a menu that is no page, kept at the page that it stands under. */
export interface MenuLink extends Way, Sequenced {
  /** Set where it stands next to that page instead, under whatever its parent turns out to be. */
  readonly isBeside: boolean
  readonly options: Declaration
}

/** One link, kept at its source. */
export interface Edge extends Way, Sequenced {
  /** `rel` and target: two edges of a page with one id are one link. */
  readonly id: string
  readonly rel: string
  readonly title: string | undefined
  readonly group: string | undefined
  readonly stored: boolean
  /** Set on the link from a hub's centre to a spoke. */
  readonly spoke: boolean
}

/** A ring, kept once and shared by its members: written out, 2,000 members would be four million links. */
export class Ring {
  // A class, so that immer takes it as one value and never drafts its members.
  constructor(
    readonly seq: number,
    readonly name: string,
    /** The link to each member, by id, in member order. */
    readonly edges: ReadonlyMap<string, Edge>,
  ) {}
}

/** A title that a link or a ring gave to its target. */
export interface GivenTitle extends Sequenced {
  readonly title: string
}

/** All that is known of one path or pattern. What few pages have is optional, to keep the others small. */
export interface Node {
  /** As it was declared, or else as the first link spelled it. */
  address: Address
  /** When `page`, `hub` or `ring` declared it; 0 while only links mention it. */
  declared: number
  /** The edges that start or end here. An undeclared node goes with its last one. */
  refs: number
  /** Whether it was declared by its plain path, or only ever with a query or a fragment. */
  spelling: 'plain' | 'variants' | undefined
  page: Declaration | undefined
  /** The `parent` that `page()` last gave as a path. A function leaves it as the usual parent. */
  declaredParent?: string | undefined
  menuLinks?: Table<MenuLink> | undefined
  hubTitle: string | undefined
  spokeTitle: string | undefined
  givenTitles: Table<GivenTitle> | undefined
  /** Apart from `links`, so that finding a parent never reads a hub's spokes. */
  ups: Table<Edge> | undefined
  links: Table<Edge> | undefined
  rings: Table<Ring> | undefined
  /** Ring links that were removed, by edge id, with the time of removal. */
  cuts?: Table<Edge> | undefined
  /** The pages with an `up` link to this one. */
  below: Table<Address> | undefined
}

/** The crumb of one `from` bit. */
export interface FromCrumb extends Target {
  readonly label: string
}

/** The whole state of a registry. */
export interface Graph {
  nodes: Table<Node> | undefined
  /** How many nodes there are. */
  size: number
  /** Patterns and declared pages. */
  tree: Branch
  /** Patterns, and paths with capitals, in lower case. */
  foldedTree: Branch
  /** By bit number. */
  from: (FromCrumb | undefined)[]
  hasPatterns: boolean
  hasGuards: boolean
  hasSlugs: boolean
  hasMenuLinks: boolean
  /** By the case-folded key of a path or pattern, the pages that hold a menu link to it. */
  menuLinksTo: Table<Table<Address>> | undefined
  /** Whether any page has `inSitemap: false` or `linked: false`. */
  hasUnlisted: boolean
  /** Which pages have a function among their options. Menus mostly show literal ones. */
  functions: 'none' | 'on patterns' | 'on literals'
}

/** A graph being written. */
export interface Writer {
  readonly graph: Graph
  readonly languages: readonly Language[]
  readonly homePath: string
  /** The next position in registration order. */
  tick(): number
  /** Notes that the write changed this page. */
  touch(path: string): void
}

/** The graph of a new registry. */
export function emptyGraph(): Graph {
  return {
    nodes: undefined,
    size: 0,
    tree: emptyBranch(),
    foldedTree: emptyBranch(),
    from: [],
    hasPatterns: false,
    hasGuards: false,
    hasSlugs: false,
    hasMenuLinks: false,
    menuLinksTo: undefined,
    hasUnlisted: false,
    functions: 'none',
  }
}

const MAY_FOLD = /[A-Z%]/

function foldedSegments({ key, parts }: Address): string[] | undefined {
  if (parts)
    return segmentsOf(key).map((segment) =>
      segment === WILDCARD ? segment : segment.split(PARAM).map(foldCase).join(PARAM),
    )
  if (!MAY_FOLD.test(key)) return undefined
  const folded = foldCase(key)
  return folded === key ? undefined : segmentsOf(folded)
}

/** The node of an address, made if it is new. */
export function ensureNode({ graph }: Writer, address: Address): Node {
  const { nodes } = graph
  const existing = get(nodes, address.key)
  if (existing) return existing
  const node: Node = {
    address,
    declared: 0,
    refs: 0,
    spelling: undefined,
    page: undefined,
    hubTitle: undefined,
    spokeTitle: undefined,
    givenTitles: undefined,
    ups: undefined,
    links: undefined,
    rings: undefined,
    below: undefined,
  }
  const grown = add(nodes, address.key, node)
  if (grown !== nodes) graph.nodes = grown
  graph.size++
  const folded = foldedSegments(address)
  if (folded) addToTree(graph.foldedTree, folded, address.key)
  if (address.parts) {
    graph.hasPatterns = true
    addToTree(graph.tree, keySegments(address), address.key)
  }
  return node
}

/** The node of an address, marked as a page in its own right. */
export function declareNode(writer: Writer, address: Address): Node {
  const node = ensureNode(writer, address)
  if (node.declared === 0) {
    node.declared = writer.tick()
    if (address.parts) node.address = address
    addToTree(writer.graph.tree, keySegments(address), address.key)
    writer.touch(address.path)
  }
  return node
}

/** Notes that one edge of `node` is gone, and forgets a node that nothing mentions any more. */
export function releaseNode({ graph }: Writer, node: Node): void {
  if (--node.refs > 0 || node.declared > 0) return
  const { address } = node
  const folded = foldedSegments(address)
  if (folded) removeFromTree(graph.foldedTree, folded, address.key)
  if (address.parts) removeFromTree(graph.tree, keySegments(address), address.key)
  remove(graph.nodes, address.key)
  graph.size--
}
