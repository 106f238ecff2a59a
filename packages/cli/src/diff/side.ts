// One side of a diff: what its URLs do.
import { createRegistry, type LatestGraphJson, type Registry, type View } from '@linkweave/core'
import {
  escapeLiteral,
  foldedSegments,
  isAt,
  normalizePrefix,
  originOf,
  type Part,
  partsOf,
  withoutPrefix,
} from '@linkweave/url'
import { copyOf, type Mark } from './copies.js'
import { isSample, tellingRoutesIn } from './subjects.js'

/** Where the URLs of one language start. A site without languages has one place. */
export interface Place {
  readonly tag: string | undefined
  readonly origin: string
  /** The base path, and then the language's prefix. */
  readonly prefix: string
}

/** The page that a URL leads to. */
export interface Destination {
  /** Its own path, with the URL's params. */
  readonly path: string
  readonly title: string
  /** Undefined for a page that only links name. */
  readonly mark: Mark | undefined
  readonly isMoved: boolean
  readonly isGuarded: boolean
}

function placesOf({ basePath, i18n }: LatestGraphJson['options']): Place[] {
  const base = normalizePrefix(basePath)
  if (!i18n) return [{ tag: undefined, origin: '', prefix: base }]
  const { languages } = i18n
  const pairs = Array.isArray(languages) ? languages.map((tag) => [tag, '']) : Object.entries(languages)
  return pairs.map(([tag, at]) => {
    const origin = originOf(at) ?? ''
    return { tag, origin, prefix: base + normalizePrefix(at.slice(origin.length)) }
  })
}

const isUnder = (path: string, prefix: string): boolean => !prefix || withoutPrefix(path, prefix) !== path

// An open list has a page at any URL until `load` says otherwise, so only an href shows that a row has moved from there.
function movedRow({ meta, path, canonical, href }: View): string | undefined {
  if (!(meta as Mark | undefined)?.list || isSample(path)) return undefined
  const target = href(escapeLiteral(path))
  return target === canonical ? undefined : target
}

/** A page's path below a prefix. */
export const below = (prefix: string, path: string): string => (path === '/' ? prefix || '/' : prefix + path)

/** A graph, ready for questions about URLs. */
export class Side {
  readonly places: readonly Place[]
  readonly basePath: string
  private readonly open: Registry
  private readonly guarded: Registry | undefined
  private readonly routes: readonly Part[][]
  private readonly router = createRegistry({ strict: true })

  constructor(readonly graph: LatestGraphJson) {
    this.places = placesOf(graph.options)
    this.basePath = normalizePrefix(graph.options.basePath)
    this.open = copyOf(graph, false)
    const hasGuards = graph.entries.some((entry) => entry.type === 'page' && entry.guarded)
    this.guarded = hasGuards ? copyOf(graph, true) : undefined
    const routes = tellingRoutesIn(graph)
    this.routes = routes.map(partsOf)
    this.router.load({ version: 3, options: {}, entries: routes.map((path) => ({ type: 'route', path })) })
  }

  /** The URL that links to a page have in one language, without its origin. Undefined if it has none there. */
  spell({ tag, origin, prefix }: Place, path: string): string | undefined {
    const url = below(prefix, path)
    if (tag === undefined) return url
    const canonical = this.open.at(origin + url, { run: 'none', language: tag }).canonical
    return canonical?.slice(originOf(canonical)?.length)
  }

  /** The page that a URL leads to, after any redirect. `from` is the place, of either side, that has this URL. */
  pageAt(from: Place, url: string): Destination | undefined {
    // A registry also reads a URL that lacks its prefix, but no request for one reaches the app's routes.
    const place = this.places.find((one) => this.sharesHost(one, from) && isUnder(url, one.prefix))
    if (!place) return undefined
    const view = (site: Registry, at: string): View =>
      site.at(originOf(at) ? at : place.origin + at, { run: 'none' })
    const first = view(this.open, url)
    const movedTo = first.movedTo ?? movedRow(first)
    const { known, path, title, meta } = movedTo === undefined ? first : view(this.open, movedTo)
    const home = this.graph.options.home?.path ?? '/'
    const mark = (meta as Mark | undefined) ?? (escapeLiteral(path) === home ? { path: home } : undefined)
    if (!known || mark?.isHeading) return undefined
    const isGuarded = this.guarded !== undefined && !view(this.guarded, movedTo ?? url).known
    return { path, title, mark, isMoved: movedTo !== undefined, isGuarded }
  }

  /** Whether a named route serves a URL, as it is or below a language's prefix. */
  hasRoute(url: string): boolean {
    return [this.basePath, ...this.places.map(({ prefix }) => prefix)].some(
      (prefix) => isUnder(url, prefix) && this.routesTo(withoutPrefix(url, prefix)),
    )
  }

  // The site's own host has no name, so it is taken for that of the same language, or else of the first.
  private sharesHost(own: Place, other: Place): boolean {
    if (own.origin === other.origin) return true
    if (own.origin && other.origin) return false
    return own.tag === other.tag || !own.tag || (!other.tag && own === this.places[0])
  }

  // Only the registry minds the text round a param, but its refusal is slow, so the rough test comes first.
  private routesTo(path: string): boolean {
    const segments = this.routes.length > 0 ? foldedSegments(path) : []
    if (!this.routes.some((parts) => isAt(segments, parts))) return false
    try {
      return Boolean(this.router.href(escapeLiteral(path)))
    } catch {
      return false
    }
  }
}
