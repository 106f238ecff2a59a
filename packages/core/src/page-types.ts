// What an app declares of a page.
import type { Params } from '@linkweave/url'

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
  /** `false` keeps it out of `children`, menus and reading order. @default true */
  readonly inMenu?: boolean
  /** @default true */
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

/** Gives a menu link's href for one visitor, or nothing to leave the link out. */
export type MenuLinkHref<Context = unknown, Pattern extends string = string> = Text<
  PageRequest<Context, Pattern>
>

/** What `site.menuLink()` declares. `Pattern` is its parent's. */
export type MenuLinkOptions<Context = unknown, Pattern extends string = string> = Pick<
  PageOptions<Context, Pattern>,
  'title' | 'visible' | 'icon' | 'order' | 'meta'
>
