import type { ParamNames, Params, Query } from '@linkweave/url'

export type { Params, Query }

/** A relation type: any name or URI that RFC 8288 allows. */
export type Rel =
  | 'related'
  | 'up'
  | 'self'
  | 'alternate'
  | 'canonical'
  | 'first'
  | 'last'
  | 'next'
  | 'prev'
  | 'collection'
  | 'item'
  | (string & {})

/** A link from one page to another. `group` is the ring or hub that made it. */
export interface LinkRelation {
  readonly rel: Rel
  readonly href: string
  readonly title: string
  readonly group?: string
}

/** A link as it is handed in; without a title it shows its target's. */
export interface LinkInit {
  readonly rel: Rel
  readonly href: string
  readonly title?: string | undefined
  readonly group?: string | undefined
}

/** The related links of one ring or hub. `name` is `''` for links without a group. */
export interface LinkGroup {
  readonly name: string
  readonly links: readonly LinkRelation[]
}

/** One step of a trail. The current page and a heading have no `href`. */
export interface Breadcrumb {
  readonly label: string
  readonly href?: string
}

/** A member of a ring or a spoke of a hub. */
export interface Member {
  readonly path: string
  readonly title?: string | undefined
}

/** A hub's centre and its spokes. */
export interface HubEntry {
  readonly path: string
  readonly title: string
  readonly spokes: readonly LinkRelation[]
}

/** One page of `sitemap()`. */
export interface SitemapEntry {
  readonly path: string
  readonly title: string
  readonly parent?: string
  readonly children: readonly string[]
  readonly group?: string
  /** Set on the home page when it is elsewhere than at `/`. */
  readonly home?: boolean
}

/** A fault that validation found. */
export interface LinkIssue {
  readonly kind: 'orphan' | 'broken_up' | 'dead_spoke' | 'up_cycle' | 'unregistered_route' | 'missing_route'
  readonly path: string
  readonly message: string
}

/** One entry of a menu. */
export interface NavItem {
  readonly label: string
  /** `''` for a heading. */
  readonly href: string
  readonly active: boolean
  readonly children: readonly NavItem[]
  /** Set on the last active item when the visitor is on a page below it that the menu does not show. */
  readonly activeBelow?: boolean
  readonly icon?: string
  /** What `meta` was declared as. */
  readonly meta?: unknown
  readonly htmxAttrs?: Readonly<Record<string, string>>
}

/** What follows a pattern in a call. `params` may be left out only when the pattern has none. */
type HrefArguments<Pattern extends string> = [ParamNames<Pattern>] extends [never]
  ? [params?: Params<Pattern, string | number | bigint>, query?: Query]
  : [params: Params<Pattern, string | number | bigint>, query?: Query]

declare global {
  /** Every pattern of the project's registries, once `linkweave types` has written them. A value is what else its key covers. */
  interface LinkweavePatterns {}
}

type KnownPattern = keyof LinkweavePatterns | LinkweavePatterns[keyof LinkweavePatterns]
type PathIn<Pattern extends string> = Pattern extends `${infer Path}${'?' | '#'}${string}`
  ? PathIn<Path>
  : Pattern extends `/${infer Path}/`
    ? `/${Path}`
    : Pattern

/** Any pattern, or with generated types only a known one. A plain `string` always passes. */
type Checked<Pattern extends string> = [keyof LinkweavePatterns] extends [never]
  ? Pattern
  : string extends Pattern
    ? Pattern
    : PathIn<Pattern> extends KnownPattern
      ? Pattern
      : keyof LinkweavePatterns

/** Builds a URL from a pattern. `params` may be left out only when the pattern has none. */
export type HrefBuilder = <Pattern extends string>(
  pattern: Checked<Pattern>,
  ...rest: HrefArguments<Pattern>
) => string

/** What `site.page()` gives for every page. */
export interface HrefHandle<Pattern extends string = string> {
  /**
   * The page's URL, as `site.href` writes it.
   * @example
   * const order = site.page('/orders/:id')
   * order.href({ id: 7 }, { tab: 'notes' })
   */
  readonly href: (...rest: HrefArguments<Pattern>) => string
}

/** A link to a page that the visitor may see. */
export interface PageLink {
  readonly href: string
  readonly title: string
}

/** What `site.page()` gives for a page with `load`. */
export interface PageHandle<Data = unknown> {
  /** The record of the nearest such page in the view's trail. It waits for a late `load`, and rejects if that failed. */
  dataOf(view: View): Promise<Data | undefined>
}

/** What `site.page()` gives for a pattern with `list`. */
export interface ListHandle<Data = unknown> extends PageHandle<Data> {
  /** Asks the list again, as after an edit. It never rejects: a failure keeps the last listing, and raises `error`. */
  refresh(): Promise<void>
}

/** The prefix or origin of each language, or only their tags. The first is the default. */
export type Languages = Readonly<Record<string, string>> | readonly string[]

/** A site's languages. */
export interface I18nOptions {
  /** Such as `{ en: '', de: '/de', fr: 'https://example.fr' }`. A plain list has no prefixes and no alternates. */
  readonly languages: Languages
  /** Asked once for each registered text and language, until a write or `refresh()`. Give nothing to keep the text. */
  readonly translate?: ((text: string, language: string) => string | undefined) | undefined
}

/** A page in one language. */
export interface Alternate {
  readonly language: string
  readonly href: string
}

/** What `createRegistry()` takes. */
export interface RegistryOptions<Context = unknown> {
  /** `path` is `/` by default. Give another for an app whose `/` only redirects. `above` starts every trail on another site. */
  readonly home?: {
    readonly label?: string
    readonly path?: string
    readonly above?: readonly Required<Breadcrumb>[]
  }
  /** `false` leaves out crumbs for segments that are no pages, the last excepted. @default true */
  readonly guessCrumbs?: boolean
  /** The query parameter in which a link may carry the local URL that it was followed from. */
  readonly viaParam?: string
  readonly basePath?: string
  /** Ends every local href with `/`, unless it is a file's. @default false */
  readonly trailingSlash?: boolean
  readonly i18n?: I18nOptions
  /** Words registered titles by the visitor's context. For languages, use `i18n`. */
  readonly translate?: (text: string, context: Context | undefined) => string | undefined
  /**
   * The milliseconds allowed for a page's `title`, `visible`, `load` or `parent` function.
   * @default 2000
   */
  readonly timeoutMs?: number
  /**
   * The milliseconds that one request may wait for all its page functions together.
   * @default three times `timeoutMs`
   */
  readonly deadlineMs?: number
  /**
   * Makes a doubtful declaration throw, where it would otherwise raise the `error` event. So does an href to no page.
   * @default false
   */
  readonly strict?: boolean
}

/** Which part of the site a menu shows. */
export interface MenuOptions {
  /** A path or a pattern. @default home */
  readonly root?: string | undefined
  /** @default 2 in a view, and any depth in `menu()` */
  readonly depth?: number | undefined
  /** Puts Home first. */
  readonly home?: boolean | undefined
}

/** What one request adds to its view. */
export interface ViewOptions<Context = unknown> {
  readonly context?: Context | undefined
  /** Titles for this request, by path or pattern. */
  readonly labels?: Readonly<Record<string, string | undefined>> | undefined
  /** Which of the page's `up` links to follow. */
  readonly via?: string | undefined
  /** A locale or tenant prefix, after the registry's own. */
  readonly basePath?: string | undefined
  /** One of `i18n.languages`, in place of the URL's. Any other counts as not given. */
  readonly language?: string | undefined
  /** The request's host, for a URL without one. It only ever picks one of `i18n.languages`. */
  readonly host?: string | undefined
  readonly menu?: MenuOptions | undefined
  /** Makes `resolve` also await what `children`, `prev`, `next` and `menu` need. */
  readonly neighbours?: boolean | undefined
  /** An earlier view of this request, whose records are used rather than loaded again. For writing adapters. */
  readonly recordsFrom?: View | undefined
  /** Fires the `signal` of each page function that is still running. An adapter passes the client's own. */
  readonly signal?: AbortSignal | undefined
  /**
   * `'guards'` loads no title or record; `'none'` also hides every guarded page, so the view suits any visitor.
   * `'all'` loads them even for a file's URL that is no page.
   */
  readonly run?: 'all' | 'guards' | 'none' | undefined
}

/** All that a template needs to know about one URL. */
export interface View {
  readonly path: string
  readonly title: string
  readonly params: Params
  /** Whether the URL is a registered page that this visitor may see. */
  readonly known: boolean
  /** What the page's `meta` was declared as. */
  readonly meta: unknown
  /** Undefined without `i18n`. */
  readonly language: string | undefined
  /** The one URL of a known page, with only the query names in its `canonicalQuery`. */
  readonly canonical: string | undefined
  /** Where the page that used to be at this URL is now, if this visitor may see it. */
  readonly movedTo: string | undefined
  /** Whether the URL has a query name that `canonical` leaves out. */
  readonly hasOtherQuery: boolean
  /** The trail of `canonical`, whichever way the visitor came. Empty for an unknown page. */
  readonly canonicalBreadcrumbs: readonly Breadcrumb[]
  /** `false` where the page was declared so. */
  readonly indexed: boolean
  /** `canonical` in each language that has a prefix or a host and that has the page, its own included. */
  readonly alternates: readonly Alternate[]
  readonly breadcrumbs: readonly Breadcrumb[]
  readonly related: readonly LinkRelation[]
  readonly groups: readonly LinkGroup[]
  /** The links for the `Link` header. */
  readonly links: readonly LinkRelation[]
  readonly children: readonly LinkRelation[]
  readonly prev: LinkRelation | undefined
  readonly next: LinkRelation | undefined
  readonly menu: readonly NavItem[]
  /** `site.href` with this request's prefix and language. Not enumerable. */
  readonly href: HrefBuilder
  /**
   * A link to a page, or nothing if this visitor may not see it. It loads no record. Not enumerable.
   * @example
   * const refund = nav.linkTo('/orders/:id/refund', { id: order.id })
   */
  readonly linkTo: <Pattern extends string>(
    pattern: Checked<Pattern>,
    ...rest: HrefArguments<Pattern>
  ) => PageLink | undefined
  /** This URL in another language with its whole query, or else the nearest page above that exists there. Not enumerable. */
  readonly hrefIn: (language: string) => string
}
