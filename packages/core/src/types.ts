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

/** What a title function or a guard is told. `context` is undefined when the view was given none. */
export interface PageRequest<Context = unknown, Pattern extends string = string> {
  readonly params: Params<Pattern>
  readonly context: Context | undefined
  /** The view's language, where the registry has `i18n`. */
  readonly language?: string | undefined
  /**
   * Fires at the function's timeout, at the request's deadline, and when the client goes away. It is always there,
   * but is made only when it is read, and a spread leaves it out.
   * @example
   * load: ({ params, signal }) => fetch(`${api}/products/${params.id}`, { signal }).then((answer) => answer.json())
   */
  readonly signal?: AbortSignal
}

type Awaitable<Value> = Value | PromiseLike<Value>

/** What `site.page()` declares. */
export interface PageOptions<Context = unknown, Pattern extends string = string> {
  /** A function that gives nothing leaves the page its registered or derived title. */
  readonly title?: string | ((request: PageRequest<Context, Pattern>) => Awaitable<string | null | undefined>)
  /** A path or a pattern of this site, or an absolute URL at which the trail then begins. Its params are filled in. */
  readonly parent?: string
  /** The title of a `parent` on another site. */
  readonly parentTitle?:
    | string
    | ((request: PageRequest<Context, Pattern>) => Awaitable<string | null | undefined>)
  /** Anything but `true` hides the page and all below it. This is not access control. */
  readonly visible?: (request: PageRequest<Context, Pattern>) => Awaitable<boolean | undefined>
  readonly icon?: string
  readonly order?: number
  readonly inMenu?: boolean
  readonly inSitemap?: boolean
  /** `false` makes it a heading: in trails and menus, but never linked. */
  readonly linked?: boolean
  /** Any JSON of the app's, for its menu item and its view. */
  readonly meta?: unknown
  /** The last segment of the path in other languages: `{ de: 'kontakt' }`. Pages below inherit it. */
  readonly slug?: Readonly<Record<string, string | undefined>>
  /** A short label for menus, in place of the title. */
  readonly menuTitle?: string
  /**
   * Keeps the page's children out of menus. They stay in `children`, with `prev` and `next` among themselves.
   * @default false
   */
  readonly collapsed?: boolean
  /**
   * `false` writes a robots `noindex`, and leaves the page out of the sitemap.
   * @default true
   */
  readonly indexed?: boolean
  /**
   * The query names that belong to the page's one URL.
   * @example
   * site.page('/news', { canonicalQuery: ['page'] })
   */
  readonly canonicalQuery?: readonly string[]
  /** The languages in which the page exists. Without it, a page has those of its parent. */
  readonly languages?: readonly string[]
  /**
   * The URLs that the page used to have. Adapters redirect them, and links to them lead straight to the page.
   * @example
   * site.page('/people/:id', { formerly: ['/users/:id'] })
   */
  readonly formerly?: readonly string[]
}

/** The options of a page that are data, and no function. */
type PlainOptions = Omit<PageOptions, 'title' | 'visible' | 'parentTitle'> & { readonly title?: string }

/** One page that a `list` gives. Its options go on top of the pattern's, and `null` counts as not given. */
export type ListEntry<Pattern extends string = string, Data = unknown> = {
  readonly params: Params<Pattern, string | number | bigint>
  /** What the pattern's `title` and `parent` functions are told. Without a `load`, it is the page's record. */
  readonly data?: Data
  /** When the page last changed, for the sitemap. */
  readonly lastmod?: Date | string | null | undefined
} & { readonly [Name in keyof PlainOptions]?: PlainOptions[Name] | null | undefined }

/** What the `title` and `parent` functions of a page with `load` are told. */
export interface RecordRequest<Context = unknown, Pattern extends string = string, Data = unknown>
  extends PageRequest<Context, Pattern> {
  readonly data: Data
}

type Text<Request> = (request: Request) => Awaitable<string | null | undefined>

/** What `site.page()` declares of a page that shows a record. */
export interface PageWithRecordOptions<Context = unknown, Pattern extends string = string, Data = unknown>
  extends Omit<PageOptions<Context, Pattern>, 'title' | 'parent' | 'parentTitle'> {
  /** Runs once for each view, after the guards. If it gives nothing, the page is unknown. */
  readonly load: (request: PageRequest<Context, Pattern>) => Awaitable<Data | null | undefined>
  readonly title?: string | Text<RecordRequest<Context, Pattern, NoInfer<Data>>>
  /** A function gives a URL. For nothing, or a hidden or unknown page, the usual parent applies. */
  readonly parent?: string | Text<RecordRequest<Context, Pattern, NoInfer<Data>>>
  /** The title of a `parent` on another site. */
  readonly parentTitle?: string | Text<RecordRequest<Context, Pattern, NoInfer<Data>>>
}

/** What `site.page()` declares of a page whose parent depends on its params or on the visitor. */
export interface PageWithParentOptions<Context = unknown, Pattern extends string = string>
  extends Omit<PageOptions<Context, Pattern>, 'parent'> {
  /** Gives a URL. For nothing, or a hidden or unknown page, the usual parent applies. */
  readonly parent: Text<PageRequest<Context, Pattern>>
}

/** What `site.page()` declares of a pattern whose pages are listed. */
export interface PageWithListOptions<
  Context = unknown,
  Pattern extends string = string,
  Data = unknown,
  Loaded = never,
> extends Omit<PageOptions<Context, Pattern>, 'title' | 'parent' | 'parentTitle'> {
  /**
   * Gives every page of the pattern. It is asked for no visitor, and all visitors share its answer.
   * @example
   * list: async () => (await db.categories()).map((row) => ({ params: { id: row.id }, data: row }))
   */
  readonly list: () => Awaitable<
    Iterable<ListEntry<NoInfer<Pattern>, Data>> | AsyncIterable<ListEntry<NoInfer<Pattern>, Data>>
  >
  /** Past this age, the next request starts a new listing. Without it, only `refresh()` does. */
  readonly maxAgeMs?: number
  readonly title?: string | Text<RecordRequest<Context, Pattern, NoInfer<Data | Loaded>>>
  /** A function gives a local URL. For nothing, or an unknown page, the usual parent applies. */
  readonly parent?: string | Text<RecordRequest<Context, Pattern, NoInfer<Data | Loaded>>>
  /** The title of a `parent` on another site. */
  readonly parentTitle?: string | Text<RecordRequest<Context, Pattern, NoInfer<Data | Loaded>>>
}

/** Whatever `site.page()` takes, as it is stored. */
export type AnyPageOptions = Partial<PageWithRecordOptions> & {
  /** `storedRows` is set on a list that graph JSON held, and `isOpen` if its pattern also had a `load`. */
  readonly list?: (() => unknown) & { readonly storedRows?: readonly unknown[]; readonly isOpen?: boolean }
  readonly maxAgeMs?: number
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

/** Gives a menu link's href for one visitor, or nothing to leave the link out. */
export type MenuLinkHref<Context = unknown, Pattern extends string = string> = Text<
  PageRequest<Context, Pattern>
>

/** What `site.menuLink()` declares. `Pattern` is its parent's. */
export type MenuLinkOptions<Context = unknown, Pattern extends string = string> = Pick<
  PageOptions<Context, Pattern>,
  'title' | 'visible' | 'icon' | 'order' | 'meta'
>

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
  /** `false` leaves out crumbs for segments that are no pages, the last excepted. */
  readonly guessCrumbs?: boolean
  /** The query parameter in which a link may carry the local URL that it was followed from. */
  readonly viaParam?: string
  readonly basePath?: string
  readonly trailingSlash?: boolean
  readonly i18n?: I18nOptions
  /** Applied to registered titles, group names and the home label in every view. `i18n.translate` is faster. */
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
  readonly root?: string | undefined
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
