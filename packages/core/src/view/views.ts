import { maskIn } from '../paths/from.js'
import type { OnPromise } from '../query/functions.js'
import { type Place, placeAt } from '../query/place.js'
import type { Site } from '../query/site.js'
import { Visit } from '../query/visit.js'
import type { MenuOptions, NavItem, View, ViewOptions } from '../types.js'
import { BoundedCache } from './cache.js'
import { buildMenu } from './menu.js'
import { buildPage, type Page, positionOf } from './page.js'
import { LAZY_FIELDS, PageView } from './page-view.js'

// Weights count crumbs and links, at about 100 bytes each. A long chain or a large ring would
// otherwise keep a number of them that grows with the square of its size.
const MAX_WEIGHT = 1_500_000
// A request's prefix may come from a stranger, so those pages get far less room.
const MAX_PREFIXED_WEIGHT = 50_000
const VIEW_WEIGHT = 10

const NO_OPTIONS: ViewOptions = Object.freeze({})

/** A page that looks the same to every visitor. */
interface StaticPage {
  readonly page: Page
  /** The view for requests that bring nothing a lazy field could depend on. */
  view: View | undefined
}

/** The views of one snapshot, with those that every visitor shares kept. */
export class Views {
  private readonly plain = new BoundedCache<StaticPage>(MAX_WEIGHT)
  private prefixed: BoundedCache<StaticPage> | undefined

  constructor(readonly site: Site) {}

  /** The view of a URL. It is a promise only if `onPromise` is `await` and a function gave one. */
  view(url: string, options: ViewOptions | undefined, onPromise: OnPromise): View | Promise<View> {
    const hit = options === undefined ? this.plain.get(url)?.view : undefined
    if (hit) return hit
    const visit = new Visit(this.site, options ?? NO_OPTIONS, onPromise)
    const path = visit.pathOf(url)
    const place = path === undefined ? undefined : placeAt(this.site, path)
    const mask = path === undefined ? 0n : maskIn(url)
    const { labels, via, neighbours } = visit.options
    const mayBeStatic = mask === 0n && !labels && via === undefined && !this.site.settings.translate
    const literal = mayBeStatic && place && (place.own || !place.pattern) ? place : undefined

    return visit.settle(() => {
      let kept = literal && this.cacheFor(visit).get(keyOf(visit, literal))
      const page = kept?.page ?? buildPage(visit, path, place, mask)
      if (literal && !kept && !visit.varies) kept = this.keep(visit, literal, page)
      if (kept && this.canShare(visit.options)) return this.sharedView(visit, kept)
      // Reading the lazy fields once starts their functions; the view then finds the results.
      if (neighbours && onPromise === 'await')
        for (const read of Object.values(LAZY_FIELDS)) read(visit, page)
      return new PageView(page, visit)
    })
  }

  /** The menu for a URL, to any depth unless the options say otherwise. */
  menu(
    url: string,
    options: ViewOptions & MenuOptions = {},
    onPromise: OnPromise,
  ): readonly NavItem[] | Promise<readonly NavItem[]> {
    const visit = new Visit(this.site, options, onPromise)
    const path = visit.pathOf(url)
    const place = path === undefined ? undefined : placeAt(this.site, path)
    const { root = options.menu?.root, depth = options.menu?.depth ?? Number.POSITIVE_INFINITY } = options
    return visit.settle(() => buildMenu(visit, positionOf(visit, path, place), root, depth))
  }

  private cacheFor({ requestPrefix }: Visit): BoundedCache<StaticPage> {
    if (requestPrefix === '') return this.plain
    this.prefixed ??= new BoundedCache(MAX_PREFIXED_WEIGHT)
    return this.prefixed
  }

  private keep(visit: Visit, place: Place, page: Page): StaticPage {
    const kept = { page, view: undefined }
    const items = VIEW_WEIGHT + page.breadcrumbs.length + page.links.length
    this.cacheFor(visit).set(keyOf(visit, place), kept, items * (1 + (visit.requestPrefix.length >> 6)))
    return kept
  }

  private canShare({ menu, context, neighbours, run }: ViewOptions): boolean {
    const { functions } = this.site.graph
    if (menu || functions === 'on literals') return false
    return functions === 'none' || (context === undefined && !neighbours && !run)
  }

  private sharedView(visit: Visit, kept: StaticPage): View {
    const { site } = this
    const cache = this.cacheFor(visit)
    const options = { basePath: visit.requestPrefix }
    kept.view ??= new PageView(kept.page, {
      newVisit: () => new Visit(site, options, 'fail'),
      onKeep: (weight) => cache.charge(weight),
    })
    return kept.view
  }
}

// Without a request prefix the key is the URL that requests use, so that most need no normalising.
function keyOf(visit: Visit, { path }: Place): string {
  return visit.requestPrefix === '' ? visit.href(path) : `${visit.requestPrefix} ${path}`
}
