import type { LinkweaveError } from './errors.js'
import { createEvents, type RegistryEvents } from './events.js'
import { page } from './graph/declare.js'
import { loadGraph } from './graph/from-json.js'
import { hub, ring } from './graph/groups.js'
import type { AnyGraphJson, LatestGraphJson } from './graph/json-types.js'
import { menuLink } from './graph/menu-links.js'
import { addRoutes } from './graph/moves.js'
import { createState } from './graph/state.js'
import { link, loadStoredLink, registerFrom, removeLink, removeStoredLink } from './graph/writes.js'
import { internalsOf } from './internal.js'
import { ListKeeper } from './lists/keeper.js'
import type {
  AnyPageOptions,
  MenuLinkHref,
  MenuLinkOptions,
  PageOptions,
  PageWithListOptions,
  PageWithParentOptions,
  PageWithRecordOptions,
} from './page-types.js'
import { readSettings } from './settings.js'
import { bindQueries, type Snapshot } from './snapshot.js'
import type {
  Breadcrumb,
  HrefHandle,
  LinkInit,
  ListHandle,
  Member,
  PageHandle,
  RegistryOptions,
  Rel,
  View,
} from './types.js'
import { dataOf } from './view/records.js'

// Without this, the compiler would type the functions of a listed page by an overload that then does not fit.
type Unlisted = { readonly list?: undefined }

// These calls once gave nothing, and a function that is declared to give nothing may still return them.
// biome-ignore lint/suspicious/noConfusingVoidType: see above.
type OrNothing<Result> = Result & void

/** How a site's pages relate. A write that is refused throws a `LinkweaveError` and changes nothing. */
export interface Registry<Context = unknown> extends Snapshot<Context> {
  /** Adds one link. `related` also adds the inverse. */
  link(source: string, rel: Rel, target: string, title?: string): void
  /** Relates each member to every other. */
  ring(name: string, members: readonly Member[]): void
  /** Relates the centre to each spoke, and gives each spoke an `up` link to it. */
  hub(center: string, title: string, spokes: readonly Member[]): void
  /** Declares a pattern whose pages are listed for menus, and whose own page shows the fresh record. */
  page<Pattern extends string, Loaded, Data = never>(
    pattern: Pattern,
    options: PageWithListOptions<Context, Pattern, Data, Loaded> &
      Pick<PageWithRecordOptions<Context, Pattern, Loaded>, 'load'>,
  ): ListHandle<Loaded> & HrefHandle<Pattern>
  /** Declares a pattern whose pages are listed, so that they are in menus and the sitemap at no query for a request. */
  page<Pattern extends string, Data = undefined>(
    pattern: Pattern,
    options: PageWithListOptions<Context, Pattern, Data>,
  ): ListHandle<Data> & HrefHandle<Pattern>
  /** Declares a page that shows a record. The handle gives the handler that record, without a second query. */
  page<Pattern extends string, Data>(
    pattern: Pattern,
    options: PageWithRecordOptions<Context, Pattern, Data> & Unlisted,
  ): PageHandle<Data> & HrefHandle<Pattern>
  /** Declares a page whose parent a function names. */
  page<Pattern extends string>(
    pattern: Pattern,
    options: PageWithParentOptions<Context, Pattern> & Unlisted,
  ): OrNothing<HrefHandle<Pattern>>
  /**
   * Declares a page. A second call on one path merges its options.
   * @example
   * site.page('/admin', { title: 'Admin', visible: ({ context }) => context?.isAdmin })
   */
  page<Pattern extends string>(
    pattern: Pattern,
    options?: PageOptions<Context, Pattern> & Unlisted,
  ): OrNothing<HrefHandle<Pattern>>
  /**
   * Adds an entry to the menu under `parent` whose href depends on the visitor.
   * @example
   * site.menuLink('/', ({ context }) => context?.user && `/people/${context.user.id}`, { title: 'My profile' })
   */
  menuLink<Pattern extends string>(
    parent: Pattern,
    href: MenuLinkHref<Context, Pattern>,
    options?: MenuLinkOptions<Context, Pattern>,
  ): void
  /** Adds an entry that is no page to the menu under `parent`: a saved filter, a section, another site. */
  menuLink<Pattern extends string>(
    parent: Pattern,
    href: string,
    options?: MenuLinkOptions<Context, Pattern>,
  ): void
  /**
   * Names routes that are no pages. A strict `href` may lead to them, they win over former URLs, and `check` wants no page for them.
   * @example
   * site.routes(['/logout', '/api/*'])
   */
  routes(patterns: readonly string[]): void
  /** Adds exactly that link: no inverse, and its paths are never patterns. */
  loadStoredLink(source: string, link: LinkInit): void
  /** Undoes `loadStoredLink`, and says whether the link was there. The same link in code stays. */
  removeStoredLink(source: string, href: string, rel: Rel): boolean
  /** Removes one direction of a link, and says whether it was there. */
  removeLink(source: string, href: string, rel: Rel): boolean
  /** Sets or replaces the crumb of one bit of the `from` mask. Prefer the registry's `viaParam`. */
  registerFrom(bit: bigint, crumb: Required<Breadcrumb>): void
  /** Forgets the translations that `i18n.translate` gave, at once, and asks every `list` again. It never rejects. */
  refresh(): OrNothing<Promise<void>>
  /** Empties the graph. Listeners stay. */
  reset(): void
  /** Replaces the graph with one from `toJSON()`, as an object or as text. */
  load(json: LatestGraphJson | string): void
  /** The same, for the type of versions 1 and 2. */
  load(json: AnyGraphJson | string): void
  /** Runs synchronous writes as one: all or nothing, with one `change` event. */
  batch<Result>(writes: () => Result): Result
  /** The graph as it is now, unmoved by later writes. */
  snapshot(): Snapshot<Context>
  /** Listens for an event, and returns the function that stops listening. */
  on<Name extends keyof RegistryEvents>(
    name: Name,
    handler: (event: RegistryEvents[Name]) => void,
  ): () => void
  /** Raises the `error` event. For writing adapters and stores. */
  report(error: LinkweaveError): void
}

/** A member of a ring or a spoke of a hub. */
export function rel(path: string, title?: string): Member {
  return Object.freeze(title === undefined ? { path } : { path, title })
}

/**
 * Makes an empty registry. `Context` is what each request hands to title functions and guards.
 * @example
 * export const site = createRegistry<User>({ strict: true })
 */
export function createRegistry<Context = unknown>(options: RegistryOptions<Context> = {}): Registry<Context> {
  const events = createEvents()
  const settings = readSettings(options as RegistryOptions, events.report)
  const state = createState(settings, events.changed)
  const lists = new ListKeeper(settings, state, events.changed)
  const queries = bindQueries(lists)
  internalsOf(queries).addFoundRoutes = (routes) => state.write((writer) => addRoutes(writer, routes, true))

  function declare(pattern: string, declared?: AnyPageOptions): HrefHandle & Partial<ListHandle> {
    const { key } = state.write((writer) => page(writer, pattern, declared))
    const href: HrefHandle['href'] = (params, query) => queries.href(pattern, params, query)
    if (!declared?.load && !declared?.list) return Object.freeze({ href })
    const handle = { href, dataOf: (view: View) => dataOf(key, view) }
    return Object.freeze(declared.list ? { ...handle, refresh: () => lists.refresh(key) } : handle)
  }

  return {
    ...queries,
    routes: (routes) => state.write((writer) => addRoutes(writer, routes, false)),
    link: (source, relation, target, title) =>
      state.write((writer) => link(writer, source, relation, target, title)),
    ring: (name, members) => state.write((writer) => ring(writer, name, members)),
    hub: (center, title, spokes) => state.write((writer) => hub(writer, center, title, spokes)),
    page: declare as Registry<Context>['page'],
    menuLink: (parent: string, href: unknown, entry?: object) =>
      state.write((writer) => menuLink(writer, parent, href as string | MenuLinkHref, entry)),
    loadStoredLink: (source, stored) => state.write((writer) => loadStoredLink(writer, source, stored)),
    removeStoredLink: (source, href, relation) =>
      state.write((writer) => removeStoredLink(writer, source, href, relation)),
    removeLink: (source, href, relation) =>
      state.write((writer) => removeLink(writer, source, href, relation)),
    registerFrom: (bit, crumb) => state.write((writer) => registerFrom(writer, bit, crumb)),
    refresh() {
      lists.forget()
      return lists.refresh() as OrNothing<Promise<void>>
    },
    reset: state.clear,
    load: (json: LatestGraphJson | string) =>
      state.batch(() => {
        state.clear()
        state.write((writer) => loadGraph(writer, json))
      }),
    batch: state.batch,
    snapshot: () => Object.freeze(bindQueries(lists.fixed())),
    on: events.on,
    report: events.report,
  }
}
