import { decodeParams, NO_PARAMS } from '@linkweave/url'
import type { ResultStore } from '../cache/store.js'
import { type Declaration, type Guard, guardsOf, type Node } from '../graph/graph.js'
import type { Entry } from '../lists/types.js'
import type { MenuLinkHref } from '../page-types.js'
import type { Params } from '../types.js'
import type { Templates } from '../urls/href.js'
import type { Site } from '../urls/match.js'
import type { Reading } from '../urls/read.js'
import type { Aliases } from './aliases.js'

/** The pages of one snapshot of the graph. Every query is a function of this. */
export interface Pages extends Site {
  /** How the graph's own links are read. They belong to no request. */
  readonly reading: Reading
  /** By the path of each parent, its listed children in menu order. Made on first use. */
  listedChildren: ReadonlyMap<string, readonly Page[]> | undefined
  /** The literal and listed pages that were looked up. No other is held, so strangers' URLs cannot grow it. */
  readonly literals: Map<string, Page>
  /** For each pattern whose only param is its last segment, the page above all its pages. */
  readonly abovePatterns: Map<Node, Page>
  /** Registered texts, by language and text. */
  readonly translations: Map<string, Map<string, string>>
  readonly results: ResultStore
  readonly templates: Templates
  /** The latest pages that only a wildcard reaches, since a deep URL meets each page above it many times. */
  readonly deepPages: Map<string, Page>
  /** Worked out when first asked for. */
  readonly aliases: () => Aliases
  /** By the case-folded key of a path or pattern, the nodes that hold a menu link to it. Made on first use. */
  menuLinksTo: Map<string, Set<Node>> | undefined
}

/** A page's children in menu order, whoever is asking. */
export interface ChildList {
  readonly members: readonly Page[]
  /** What a menu shows: those, and the entries that are no pages. */
  readonly rows: readonly (Page | MenuEntry)[]
  /** The position of a child in `members`, by its path. */
  positionOf(path: string): number | undefined
}

/** What a function is called for: a page, or an entry of a menu. */
export interface Subject {
  /** Tells its results from all others in a view. */
  readonly id: string
  /** Names it in errors. */
  readonly path: string
  readonly params: Params
  readonly options: Declaration | undefined
  readonly guards: readonly Guard[]
  readonly entry?: Entry | undefined
}

/**
 * The question whether one page is visible. A page gets its own when it has a guard, or inherits guards from
 * more than one page. Any other guarded page shares the check of the page that it inherits from.
 */
export interface GuardCheck {
  readonly subject: Subject
  /** The guarded pages that it inherits from. */
  readonly above: readonly Page[]
}

/** An entry of one menu that is no page. */
export interface MenuEntry extends Subject {
  readonly options: Declaration
  /** The path that it leads to; undefined on another site, where `suffix` is its whole URL. */
  readonly target: string | undefined
  readonly suffix: string
  /** The page at `target`, if there is one. */
  readonly page: Page | undefined
  /** Set where a function gives the target for each visitor. */
  readonly hrefOf: MenuLinkHref | undefined
  guardCheck: GuardCheck | undefined
  /** The page whose place it takes, and whose children it shows. */
  standsFor: Page | undefined
}

/** A page at one URL: a literal node, a pattern with its params, or both for an instance of a pattern. */
export class Page implements Subject {
  id: string
  /** The node that declares it: its pattern, or else its own. */
  readonly node: Node | undefined
  options: Declaration | undefined
  guards: readonly Guard[]
  readonly params: Params
  /** Set for a page that a list names. */
  entry: Entry | undefined = undefined
  /** Set where its pattern's list does not name it, and no `load` could find it. Its guards still hold. */
  isAbsent = false
  /** Whether the snapshot holds it, so that every request meets the same object. */
  isLiteral = false
  isHome = false
  /** Set when the page is a pattern as such, without params. */
  isTemplate = false
  /** Set where this is a wider pattern's reading of a URL that belongs to that page. */
  shadowedBy: Page | undefined = undefined
  /** How many `up` links on the way here made a param's value longer. */
  growth = 0
  // What the graph says of it, each worked out when first asked for.
  parent: Page | undefined = undefined
  children: ChildList | undefined = undefined
  /** Where a listed page stands among its parent's children. */
  position = -1
  /** `null` for every language. */
  languages: readonly string[] | null | undefined = undefined
  guardParents: readonly Page[] | undefined = undefined
  isGuarded: boolean | undefined = undefined
  guardCheck: GuardCheck | undefined = undefined

  constructor(
    readonly path: string,
    readonly pattern: Node | undefined,
    /** The node at its path, then those of the other spellings that links have used for it. */
    readonly literals: readonly Node[],
    /** `params` as they stand in the path, ready to fill other patterns. */
    readonly encodedParams: Params = NO_PARAMS,
  ) {
    this.id = path
    this.node = pattern ?? (literals[0]?.address.path === path ? literals[0] : undefined)
    this.options = this.node?.page
    this.guards = guardsOf(this.node)
    this.params = pattern && path.includes('%') ? decodeParams(encodedParams) : encodedParams
  }

  /** Every node that may hold its links, the pattern first. */
  get nodes(): readonly Node[] {
    return this.pattern ? [this.pattern, ...this.literals] : this.literals
  }
}
