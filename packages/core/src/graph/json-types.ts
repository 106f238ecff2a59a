import type { ListEntry, MenuLinkOptions, PageOptions } from '../page-types.js'
import type { Member, RegistryOptions } from '../types.js'
import type { EdgeDetails } from './edges.js'

/** One thing that was registered. */
export type GraphEntry =
  | {
      readonly type: 'page'
      readonly path: string
      /** What `page()` was given, less its functions. */
      readonly options?: Omit<PageOptions, 'title' | 'visible' | 'parentTitle'> & {
        readonly title?: string
        readonly parentTitle?: string
      }
      readonly guarded?: boolean
      /** Set for a page with `load`, in a graph that has former URLs, since those redirect where it has no record. */
      readonly loads?: boolean
      readonly hubTitle?: string
      readonly spokeTitle?: string
      /** Set where it was only ever declared with a query or a fragment. */
      readonly variantsOnly?: boolean
      /** Set where a ring or a hub names it, and its `options` came only from such spellings. */
      readonly filtersOnly?: boolean
    }
  | ({
      readonly type: 'link'
      readonly source: string
      readonly rel: string
      readonly href: string
    } & EdgeDetails)
  | { readonly type: 'ring'; readonly name: string; readonly members: readonly Member[] }
  | { readonly type: 'removed-ring-link'; readonly source: string; readonly href: string }
  | { readonly type: 'from'; readonly bit: number; readonly label: string; readonly href: string }

/** An entry of a menu that is no page. Version 1 has none. */
export interface MenuLinkEntry {
  readonly type: 'menu-link'
  /** The page that it stands under or, with `beside`, next to. */
  readonly parent: string
  readonly href: string
  readonly beside?: boolean
  /** Set where a function gave the href for each visitor. `href` is then empty. */
  readonly personal?: boolean
  readonly options: Omit<MenuLinkOptions, 'title' | 'visible'> & {
    readonly title?: string
    readonly inMenu?: boolean
  }
  readonly guarded?: boolean
}

/** The pages that a pattern's `list` gave, without their records. Only version 3 has them. */
export interface ListingEntry {
  readonly type: 'listing'
  readonly path: string
  readonly pages: readonly Omit<ListEntry, 'data'>[]
  /** Set where the pattern also has a `load`, so that a URL which is not listed may still be a page. */
  readonly open?: boolean
}

/** A route that `routes()` named. Only version 3 has them. */
export interface RouteEntry {
  readonly type: 'route'
  readonly path: string
}

/** The static graph as JSON, in registration order. */
export interface GraphJson {
  /** At run time it is 2 or 3 where version 1 cannot hold the graph; `LatestGraphJson` is the type of all. */
  readonly version: 1
  /** What the registry was created with. `load` leaves a registry's own options alone. */
  readonly options: Omit<RegistryOptions, 'translate' | 'timeoutMs'>
  readonly entries: readonly GraphEntry[]
}

/** Graph JSON of version 1 or 2. */
export interface AnyGraphJson {
  readonly version: 1 | 2
  readonly options: GraphJson['options']
  readonly entries: readonly (GraphEntry | MenuLinkEntry)[]
}

/** Graph JSON of any version that this release reads. */
export interface LatestGraphJson {
  readonly version: 1 | 2 | 3
  readonly options: GraphJson['options']
  readonly entries: readonly (GraphEntry | MenuLinkEntry | ListingEntry | RouteEntry)[]
}
