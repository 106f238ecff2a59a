import type { GraphJson } from './graph/json-types.js'
import { graphToJson } from './graph/to-json.js'
import { INTERNALS, type Internals } from './internal.js'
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
import { validateGraph } from './validate/graph.js'
import { type RouteCheckOptions, validateAgainstRoutes } from './validate/routes.js'
import { menuOf, viewOf } from './view/resolve.js'
import { staticVisitor } from './visitor/visitor.js'

/** Everything that can be asked of a graph. A registry answers for now, a snapshot for its moment. */
export interface Snapshot<Context = unknown> {
  /** The view of a URL. Throws if a title or guard that it needs gives a promise. */
  at(url: string, options?: ViewOptions<Context>): View
  /** The view of a URL, once its titles and guards have answered. */
  resolve(url: string, options?: ViewOptions<Context>): Promise<View>
  /** Like `resolve`, but a promise only when a function gave one. For writing adapters. */
  atOrResolve(url: string, options?: ViewOptions<Context>): View | Promise<View>
  /** The tree of pages under `root`, active along the URL's trail. */
  menu(url: string, options?: ViewOptions<Context> & MenuOptions): readonly NavItem[]
  /** `menu`, once its titles and guards have answered. */
  resolveMenu(url: string, options?: ViewOptions<Context> & MenuOptions): Promise<readonly NavItem[]>
  /** Builds an escaped URL from a pattern, under the base path. */
  readonly href: HrefBuilder
  /** A path's links, of the given relations if any; without links, those of the nearest path above. */
  linksFor(path: string, ...rels: Rel[]): readonly LinkRelation[]
  /** A path's `related` links, less any to itself. */
  relatedLinksFor(path: string): readonly LinkRelation[]
  /** Every link by source path, guarded pages included. */
  allLinks(): Readonly<Record<string, readonly LinkRelation[]>>
  /** Every hub by path, with its spokes by title. */
  hubs(): readonly HubEntry[]
  /** Home, the chain of first `up` links, and the page; empty when no `up` link applies. Prefer `at(url).breadcrumbs`. */
  breadcrumbsFromLinks(path: string): readonly Breadcrumb[]
  /** Every local page, by path. */
  sitemap(): readonly SitemapEntry[]
  /** The pages of `sitemap()` that have no parent. */
  sitemapRoots(): readonly SitemapEntry[]
  /** Home, then the crumbs of the mask's registered bits, lowest first. */
  resolveFromMask(mask: bigint): readonly Breadcrumb[]
  /** Those crumbs, then the rest of the way to `path`, with `from` on the added hrefs. */
  resolveFromMaskWithPath(mask: bigint, path: string, from: string): readonly Breadcrumb[]
  /** Finds orphans, broken `up` links, dead spokes and `up` cycles. */
  validateGraph(): readonly LinkIssue[]
  /** Finds pages that no route serves, and routes that serve no page. */
  validateAgainstRoutes(routes: Iterable<string>, options?: RouteCheckOptions): readonly LinkIssue[]
  /** The static graph, for `load` and the command line. */
  toJSON(): GraphJson
}

const PAGES = Symbol('site')

/** The graph behind a registry or a snapshot, for the free functions that take one. */
export function pagesOf<Context>(snapshot: Snapshot<Context>): Pages {
  return (snapshot as unknown as { [PAGES]: () => Pages })[PAGES]()
}

function siteHref(pages: () => Pages): HrefBuilder {
  let writer = staticVisitor(pages()).hrefWriter()
  // Only slugs and files make an href depend on the graph, and reading it would end a run of writes.
  const { languages, trailingSlash } = pages().settings
  const readsGraph = languages.length > 0 || trailingSlash
  return (pattern: string, params?: GivenParams, query?: Query) => {
    if (readsGraph && writer.site !== pages()) writer = staticVisitor(pages()).hrefWriter()
    return writer.write(pattern, params, query)
  }
}

/** Binds every query to whichever graph `pages` gives at the time of the call. */
export function bindQueries(pages: () => Pages): Snapshot {
  const internals: Internals = { options: optionsToJson(pages().settings), version: pages }
  return {
    at: (url, options) => viewOf(pages(), url, options, 'throw') as View,
    resolve: async (url, options) => viewOf(pages(), url, options, 'await'),
    atOrResolve: (url, options) => viewOf(pages(), url, options, 'await'),
    menu: (url, options) => menuOf(pages(), url, options, 'throw') as readonly NavItem[],
    resolveMenu: async (url, options) => menuOf(pages(), url, options, 'await'),
    href: siteHref(pages),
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
    toJSON: () => graphToJson(pages().graph, internals.options) as GraphJson,
    ...{ [PAGES]: pages, [INTERNALS]: internals },
  }
}
