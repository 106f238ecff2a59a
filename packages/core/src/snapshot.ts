import type { GraphJson } from './graph/json-types.js'
import { foundRoutesOf, graphToJson } from './graph/to-json.js'
import { INTERNALS, type Internals, REQUEST } from './internal.js'
import { pagesNow, type Source, untilListed, wholePages } from './lists/source.js'
import type { Pages } from './pages/types.js'
import type { GivenParams } from './paths/params.js'
import { allLinks, linksFor, relatedLinksFor } from './query/links.js'
import { hubs, sitemap } from './query/sitemap.js'
import { breadcrumbsFromLinks, resolveFromMask, resolveFromMaskWithPath } from './query/trail.js'
import { optionsToJson } from './settings.js'
import type {
  Breadcrumb,
  HrefBuilder,
  HubEntry,
  LinkIssue,
  LinkRelation,
  MenuOptions,
  NavItem,
  Query,
  Rel,
  SitemapEntry,
  View,
  ViewOptions,
} from './types.js'
import { hasMoves } from './urls/moves.js'
import { validateGraph } from './validate/graph.js'
import { type RouteCheckOptions, validateAgainstRoutes } from './validate/routes.js'
import { mayHaveMoved } from './view/moved.js'
import { firstChildLinks } from './view/neighbours.js'
import { menuOf, viewOf } from './view/resolve.js'
import { stateOf } from './view/view-object.js'
import { scopeOf, type VisitOptions } from './visitor/request.js'
import { staticVisitor } from './visitor/visitor.js'

/** Everything that can be asked of a graph. A registry answers for now, a snapshot for its moment. */
export interface Snapshot<Context = unknown> {
  /** The view of a URL. Throws if a title or guard that it needs gives a promise. */
  at(url: string, options?: ViewOptions<Context>): View
  /**
   * The view of a URL, once its lists, records, titles and guards have answered.
   * @example
   * const nav = await site.resolve('/orders/7', { context: user })
   */
  resolve(url: string, options?: ViewOptions<Context>): Promise<View>
  /** Like `resolve`, but a promise only when a function gave one. For writing adapters. */
  atOrResolve(url: string, options?: ViewOptions<Context>): View | Promise<View>
  /** The tree of pages under `root`, active along the URL's trail. */
  menu(url: string, options?: ViewOptions<Context> & MenuOptions): readonly NavItem[]
  /** `menu`, once its titles and guards have answered. */
  resolveMenu(url: string, options?: ViewOptions<Context> & MenuOptions): Promise<readonly NavItem[]>
  /** Builds an escaped URL from a pattern, under the base path. */
  readonly href: HrefBuilder
  /** A path's links, of the given relations if any; without links, those of the nearest path above. Prefer `at(url).links`. */
  linksFor(path: string, ...rels: Rel[]): readonly LinkRelation[]
  /** A path's `related` links, less any to itself. Prefer `at(url).related`. */
  relatedLinksFor(path: string): readonly LinkRelation[]
  /** Every link by source path, guarded pages included. */
  allLinks(): Readonly<Record<string, readonly LinkRelation[]>>
  /** Every hub by path, with its spokes by title. For a menu, prefer `menu(url)`. */
  hubs(): readonly HubEntry[]
  /** Home, the chain of first `up` links, and the page; empty when no `up` link applies. Prefer `at(url).breadcrumbs`. */
  breadcrumbsFromLinks(path: string): readonly Breadcrumb[]
  /** Every local page, by path. */
  sitemap(): readonly SitemapEntry[]
  /** The pages of `sitemap()` that have no parent. Prefer `menu('/')`. */
  sitemapRoots(): readonly SitemapEntry[]
  /** Home, then the crumbs of the mask's registered bits, lowest first. Prefer `viaParam`, with `at(url).breadcrumbs`. */
  resolveFromMask(mask: bigint): readonly Breadcrumb[]
  /** Those crumbs, then the rest of the way to `path`, with `from` on the added hrefs. Prefer `viaParam` too. */
  resolveFromMaskWithPath(mask: bigint, path: string, from: string): readonly Breadcrumb[]
  /** Finds orphans, broken `up` links, dead spokes and `up` cycles. */
  validateGraph(): readonly LinkIssue[]
  /** Finds pages that no route serves, and routes that serve no page. */
  validateAgainstRoutes(routes: Iterable<string>, options?: RouteCheckOptions): readonly LinkIssue[]
  /** The static graph, for `load` and the command line. */
  toJSON(): GraphJson
}

const SOURCE = Symbol('site')

/** Where a registry or a snapshot gets its pages, for the free functions that take one. */
export function sourceOf<Context>(snapshot: Snapshot<Context>): Source {
  return (snapshot as unknown as { [SOURCE]: Source })[SOURCE]
}

/** The pages of a registry or a snapshot, as they are now. */
export const pagesOf = <Context>(snapshot: Snapshot<Context>): Pages => sourceOf(snapshot).pages()

// Answers once the first listings have come, or the request's deadline has. A snapshot without lists needs no promise.
function whenListed<Options extends VisitOptions, Result>(
  source: Source,
  answer: (
    pages: Pages,
    url: string,
    options: Options | undefined,
    onPromise: 'await',
  ) => Result | Promise<Result>,
): (url: string, options?: Options) => Result | Promise<Result> {
  return (url, options) => {
    const pages = source.pages()
    const firstListings = pages.graph.lists.length > 0 ? source.poll() : undefined
    // An adapter has waited already by the time that it asks for the view that suits anyone.
    if (
      !firstListings ||
      pages.listings.missing.length === 0 ||
      (options?.run === 'none' && options[REQUEST])
    )
      return answer(pages, url, options, 'await')
    const own = { ...options, [REQUEST]: options?.[REQUEST] ?? { isUnidentified: false } } as Options
    const listed = untilListed(source, firstListings, scopeOf(pages.settings, own))
    return listed.then((whole) => answer(whole, url, own, 'await'))
  }
}

function siteHref(source: Source): HrefBuilder {
  let writer = staticVisitor(source.pages()).hrefWriter()
  const { languages, trailingSlash, strict } = writer.site.settings
  // Most hrefs do not depend on the graph, and reading it would end a run of writes.
  const alwaysReads = languages.length > 0 || trailingSlash || strict
  return (pattern: string, params?: GivenParams, query?: Query) => {
    if ((alwaysReads || hasMoves(writer.site) || source.mayHaveMoves()) && writer.site !== source.pages())
      writer = staticVisitor(source.pages()).hrefWriter()
    return writer.write(pattern, params, query)
  }
}

/** Binds every query to whichever pages `source` gives at the time of the call. */
export function bindQueries(source: Source): Snapshot {
  const pages = (): Pages => pagesNow(source)
  const internals: Internals = {
    options: optionsToJson(source.pages().settings),
    version() {
      source.poll()
      return source.pages()
    },
    firstChildren(view) {
      const { visitor, fields } = stateOf('respond', view)
      return firstChildLinks(visitor, fields.page)
    },
    foundRoutes: () => foundRoutesOf(source.pages().graph),
    mayHaveMoves: () => source.mayHaveMoves(),
    mayHaveMoved: (view) => mayHaveMoved(stateOf('navigation', view).visitor),
    async listed() {
      const { listings } = await wholePages(source)
      return [...listings.byKey.values()].flatMap(({ problems }) => problems)
    },
  }
  const atOrResolve = whenListed(source, viewOf)
  const menuOrResolve = whenListed(source, menuOf)
  return {
    at: (url, options) => viewOf(pages(), url, options, 'throw') as View,
    resolve: async (url, options) => atOrResolve(url, options),
    atOrResolve,
    menu: (url, options) => menuOf(pages(), url, options, 'throw') as readonly NavItem[],
    resolveMenu: async (url, options) => menuOrResolve(url, options),
    href: siteHref(source),
    linksFor: (path, ...rels) => linksFor(pages(), path, rels),
    relatedLinksFor: (path) => relatedLinksFor(pages(), path),
    allLinks: () => allLinks(pages()),
    hubs: () => hubs(pages()),
    breadcrumbsFromLinks: (path) => breadcrumbsFromLinks(pages(), path),
    sitemap: () => sitemap(pages()),
    sitemapRoots: () => Object.freeze(sitemap(pages()).filter((entry) => entry.parent === undefined)),
    resolveFromMask: (mask) => resolveFromMask(pages(), mask),
    resolveFromMaskWithPath: (mask, path, from) => resolveFromMaskWithPath(pages(), mask, path, from),
    validateGraph: () => validateGraph(pages()),
    validateAgainstRoutes: (routes, options) => validateAgainstRoutes(pages(), routes, options),
    toJSON() {
      const { graph, listings } = pages()
      return graphToJson(graph, listings, internals.options) as GraphJson
    },
    ...{ [SOURCE]: source, [INTERNALS]: internals },
  }
}
