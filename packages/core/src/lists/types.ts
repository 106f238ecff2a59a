import type { LinkweaveError } from '../errors.js'
import type { Declaration } from '../graph/graph.js'
import type { Params } from '../types.js'

/** One page that a `list` gave, checked. */
export interface Entry {
  readonly path: string
  /** Its params, as they stand in the path. */
  readonly encodedParams: Params
  /** Its position in the list. */
  readonly index: number
  /** Its own plain options, if it has any. */
  readonly options: Declaration | undefined
  readonly data: unknown
  readonly lastmod: string | undefined
  /** What the pattern's title function gave for no visitor, in the first language. */
  title: string | undefined
  /** Set where that function read the language. The other languages are added when they are first shown. */
  titles: Map<string, string | undefined> | undefined
  /** The URL of its parent: its own option, or what the pattern's function gave for no visitor. */
  parent: string | undefined
  /** Set where the function's answer may differ by visitor, so that it is asked again for each visitor. */
  hasPersonalTitle: boolean
  hasPersonalParent: boolean
}

/** One whole answer of a pattern's `list`. It never changes once it is in use. */
export interface Listing {
  /** The key of the pattern. */
  readonly key: string
  /** The pattern's options when it was made. */
  readonly options: Declaration
  readonly byPath: ReadonlyMap<string, Entry>
  /** In menu order. */
  readonly entries: readonly Entry[]
  /** By a language and a path that ends in a slug, the entry that has that slug. */
  readonly bySlug: ReadonlyMap<string, Entry>
  /** By a former path in lower case, the entry that had it. */
  readonly byFormer: ReadonlyMap<string, Entry>
  /** By path, the parent of a row that was skipped or cut out of a loop. It places no page, but its guards still apply. */
  readonly lostParents: ReadonlyMap<string, string>
  /** Whether an entry is left out of the sitemap, or names its languages. */
  readonly hasExceptions: boolean
  /** What was reported of its rows. The command line reads it, since a module may list before it can listen. */
  readonly problems: LinkweaveError[]
}

/** The listings of one snapshot. */
export interface Listings {
  /** By the key of their pattern. */
  readonly byKey: ReadonlyMap<string, Listing>
  /** The patterns whose list has not come. */
  readonly missing: readonly string[]
  /** Those in which an entry has a slug. */
  readonly withSlugs: readonly Listing[]
  /** Those in which an entry has a former URL. */
  readonly withFormers: readonly Listing[]
  readonly hasExceptions: boolean
  /** How many entries they have in all. */
  readonly size: number
}

/** Gathers listings for a snapshot. */
export function listingsOf(all: readonly Listing[], missing: readonly string[]): Listings {
  return {
    byKey: new Map(all.map((listing) => [listing.key, listing])),
    missing,
    withSlugs: all.filter(({ bySlug }) => bySlug.size > 0),
    withFormers: all.filter(({ byFormer }) => byFormer.size > 0),
    hasExceptions: all.some(({ hasExceptions }) => hasExceptions),
    size: all.reduce((sum, { entries }) => sum + entries.length, 0),
  }
}
