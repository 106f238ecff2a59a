import { depthOf, foldCase, PARAM, segmentsOf, WILDCARD } from '@linkweave/url'
import type { LinkweaveError } from '../errors.js'
import type { AnyPageOptions, MenuLinkHref } from '../page-types.js'
import { type Address, keySegments, type Target } from '../paths/address.js'
import type { Language } from '../urls/languages.js'
import { add, get, remove, type Sequenced, type Table } from './table.js'
import { addToTree, type Branch, emptyBranch, removeFromTree } from './tree.js'

/** What was declared of a page, or of an entry of a menu. */
export type Declaration = AnyPageOptions

/** A `visible` function. */
export type Guard = NonNullable<Declaration['visible']>

/** Where a link leads, and from where. */
export interface LinkEnds extends Target {
  /** The pattern that it starts at, as the link spelled it; its param names may differ from the page's. */
  readonly source: Address | undefined
}

/** An entry of a menu that is no page, kept at the page that it stands under. */
export interface MenuLink extends LinkEnds, Sequenced {
  /** Set where it stands next to that page instead, under whatever its parent turns out to be. */
  readonly isBeside: boolean
  readonly options: Declaration
  /** Set where a function gives the href for each visitor. It then has no address and no suffix. */
  readonly hrefOf?: MenuLinkHref | undefined
}

/** One link, kept at its source. */
export interface Edge extends LinkEnds, Sequenced {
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
  /** Whether `page()` declared it by its plain path, which makes it a page of its own. */
  isOwnPage: boolean
  page: Declaration | undefined
  /** The guards of its saved filters, by query and fragment. They add to the guard in `page`. */
  filterGuards?: Readonly<Record<string, Guard>> | undefined
  /** The `parent` that `page()` last gave as a path, and the id of its `up` link. A function leaves it in place. */
  declaredParent?: { readonly href: string; readonly id: string } | undefined
  /** The `parent` that `page()` last gave, where that is on another site. Only trails follow it. */
  outsideParent?: string | undefined
  /** Set where graph JSON says that the page had a `load`. */
  hadLoad?: boolean | undefined
  menuLinks?: Table<MenuLink> | undefined
  hubTitle: string | undefined
  spokeTitle: string | undefined
  givenTitles: Table<GivenTitle> | undefined
  /** Apart from `links`, so that finding a parent never reads a hub's spokes. */
  ups: Table<Edge> | undefined
  links: Table<Edge> | undefined
  rings: Table<Ring> | undefined
  /** Ring links that were removed, by edge id, with the time of removal. */
  removedRingLinks?: Table<Edge> | undefined
  /** The pages with an `up` link to this one. */
  below: Table<Address> | undefined
}

/** The crumb of one `from` bit. */
export interface FromCrumb extends Target {
  readonly label: string
}

/** A URL that a page used to have. */
export interface Former {
  readonly address: Address
  /** The key of the page. */
  readonly target: string
}

/** A route of the app that is no page. */
export interface KnownRoute extends Sequenced {
  readonly address: Address
  /** Set where an adapter read it from a router, rather than the app naming it. */
  readonly isFound: boolean
}

/** The whole state of a registry. */
export interface Graph {
  nodes: Table<Node> | undefined
  /** How many nodes there are. */
  size: number
  /** The most segments that a node has ever had. Past them, only a wildcard can match. */
  depth: number
  /** Patterns and declared pages. */
  tree: Branch
  /** Patterns, and paths with capitals, in lower case. */
  foldedTree: Branch
  /** The literal paths that only links mention. Each may be another spelling of a declared page. */
  mentioned: Table<string> | undefined
  /** Both by their key in lower case, and both filed in `otherUrls`. */
  formers: Table<Former> | undefined
  routes: Table<KnownRoute> | undefined
  otherUrls: Branch
  /** Changes with each write that may make a URL lead to another page. */
  urlVersion: number
  /** By bit number. */
  from: (FromCrumb | undefined)[]
  hasPatterns: boolean
  /** Whether letter case could make a difference to any path or pattern. */
  hasCapitals: boolean
  hasGuards: boolean
  hasSlugs: boolean
  hasMenuLinks: boolean
  /** The pages that hold a menu link. */
  menuParents: Table<Address> | undefined
  /** Whether any page is left out of the sitemap by an option. */
  hasUnlisted: boolean
  /** Whether any page names its `languages`. */
  hasPageLanguages: boolean
  /** The keys of the patterns that have a `list`. */
  lists: string[]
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
  /** Reports a doubtful declaration. A strict registry throws here, so call it before anything is changed. */
  warn(error: LinkweaveError): void
}

/** The graph of a new registry. */
export function emptyGraph(): Graph {
  return {
    nodes: undefined,
    size: 0,
    depth: 0,
    tree: emptyBranch(),
    foldedTree: emptyBranch(),
    from: [],
    mentioned: undefined,
    formers: undefined,
    routes: undefined,
    otherUrls: emptyBranch(),
    urlVersion: 0,
    hasPatterns: false,
    hasCapitals: false,
    hasGuards: false,
    hasSlugs: false,
    hasMenuLinks: false,
    menuParents: undefined,
    hasUnlisted: false,
    hasPageLanguages: false,
    lists: [],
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

/** An address's key, spelled so that letter case makes no difference. */
export function foldedKey(address: Address): string {
  const segments = foldedSegments(address)
  return segments ? `/${segments.join('/')}` : address.key
}

function createNode(writer: Writer, address: Address): Node {
  const { graph } = writer
  const { nodes } = graph
  const node: Node = {
    address,
    declared: 0,
    refs: 0,
    spelling: undefined,
    isOwnPage: false,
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
  const depth = depthOf(address.key)
  if (depth > graph.depth) graph.depth = depth
  const folded = foldedSegments(address)
  if (folded) {
    addToTree(graph.foldedTree, folded, address.key)
    graph.hasCapitals ||= `/${folded.join('/')}` !== address.key
  }
  if (address.parts) {
    graph.hasPatterns = true
    graph.urlVersion = writer.tick()
    addToTree(graph.tree, keySegments(address), address.key)
  }
  return node
}

/** The node of an address that a link mentions, made if it is new. */
export function ensureNode(writer: Writer, address: Address): Node {
  const { graph } = writer
  const existing = get(graph.nodes, address.key)
  if (existing) return existing
  if (!address.parts) graph.mentioned = add(graph.mentioned, address.key, address.path)
  return createNode(writer, address)
}

/** The node of an address, marked as a page in its own right. */
export function declareNode(writer: Writer, address: Address): Node {
  const { graph } = writer
  const existing = get(graph.nodes, address.key)
  if (existing?.declared) return existing
  if (existing) remove(graph.mentioned, address.key)
  const node = existing ?? createNode(writer, address)
  node.declared = writer.tick()
  graph.urlVersion = node.declared
  if (address.parts) node.address = address
  addToTree(graph.tree, keySegments(address), address.key)
  writer.touch(address.path)
  return node
}

/** Notes that one edge of `node` is gone, and forgets a node that nothing mentions any more. */
export function releaseNode(writer: Writer, node: Node): void {
  const { graph } = writer
  if (--node.refs > 0 || node.declared > 0) return
  const { address } = node
  const folded = foldedSegments(address)
  if (folded) removeFromTree(graph.foldedTree, folded, address.key)
  if (address.parts) {
    removeFromTree(graph.tree, keySegments(address), address.key)
    graph.urlVersion = writer.tick()
  } else remove(graph.mentioned, address.key)
  remove(graph.nodes, address.key)
  graph.size--
}

const NO_GUARDS: readonly Guard[] = []

/** The guards that were declared at a node: its own, and those of its saved filters. */
export function guardsOf(node: Node | undefined): readonly Guard[] {
  const own = node?.page?.visible ? [node.page.visible] : NO_GUARDS
  return node?.filterGuards ? [...own, ...Object.values(node.filterGuards)] : own
}
