// The URLs that an audit tries, spelled as the registry spells them.
import { createRegistry, type LatestGraphJson, type Registry, type SitemapEntry } from '@linkweave/core'
import {
  encodeSegment,
  escapeLiteral,
  fillPattern,
  foldedSegments,
  isAt,
  isPattern,
  keyOf,
  partsOf,
} from '@linkweave/url'
import { onOrigin } from '../crawl/urls.js'

/** A page in one language. */
export interface Target {
  /** The page's own path. */
  readonly path: string
  readonly url: string
  readonly language: string | undefined
  readonly isGuarded: boolean
  /** Set where its language is served by another origin. */
  readonly isElsewhere: boolean
}

/** What a graph gives an audit to try. */
export interface Targets {
  readonly targets: readonly Target[]
  /** The patterns for which it has no URL. */
  readonly patterns: readonly { readonly path: string; readonly isGuarded: boolean }[]
  /** The own path of the page that a URL is for, whoever may see it. */
  readonly pathAt: (url: string) => string
}

type Listing = Extract<LatestGraphJson['entries'][number], { type: 'listing' }>

// A registry names no guarded page to a query, so the pages are read from a copy without guards.
function withoutGuards(graph: LatestGraphJson): Registry {
  const copy = createRegistry({ ...graph.options, strict: false })
  const entries = graph.entries.map((entry) => ('guarded' in entry ? { ...entry, guarded: false } : entry))
  copy.load({ ...graph, entries })
  return copy
}

function ancestorsOf(path: string, pages: ReadonlyMap<string, SitemapEntry>): Set<string> {
  const found = new Set<string>()
  for (let up = pages.get(path)?.parent; up && !found.has(up); up = pages.get(up)?.parent) found.add(up)
  return found
}

/** The paths of a pattern whose params all come from a listed page above it, by path or by `parent`. */
function filledFrom(listing: Listing, pattern: string, ancestors: ReadonlySet<string>): string[] {
  const [own, above] = [partsOf(pattern), partsOf(listing.path)]
  const isBelow = keyOf(own.slice(0, above.length)) === keyOf(above)
  if (!isBelow && !ancestors.has(listing.path)) return []
  // Below it in the path, the params may have other names.
  const parts = isBelow ? [...above, ...own.slice(above.length)] : own
  return listing.pages.flatMap(({ params }) => {
    const encoded = Object.entries(params).map(([name, value]) => [name, encodeSegment(String(value))])
    return fillPattern(parts, Object.fromEntries(encoded)) ?? []
  })
}

/** Every literal and listed page of a registry without functions, in each language, as seen from `start`. */
export function targetsOf(site: Registry, start: string): Targets {
  const graph: LatestGraphJson = site.toJSON()
  const open = withoutGuards(graph)
  const pages = new Map(open.sitemap().map((entry) => [entry.path, entry]))
  const listings = graph.entries.filter((entry) => entry.type === 'listing')
  const paths = new Set([graph.options.home?.path ?? '/', ...pages.keys()].filter((path) => !isPattern(path)))
  const patterns = [...pages.keys()].filter(isPattern).filter((pattern) => {
    const own = listings.find(({ path }) => path === pattern)
    if (own) return own.pages.length === 0
    const ancestors = ancestorsOf(pattern, pages)
    const filled = listings.flatMap((listing) => filledFrom(listing, pattern, ancestors))
    for (const path of filled) paths.add(path)
    return filled.length === 0
  })

  const { host } = new URL(start)
  const given = graph.options.i18n?.languages
  const languages: (string | undefined)[] = Array.isArray(given)
    ? given
    : given
      ? Object.keys(given)
      : [undefined]
  const targets = new Map<string, Target>()
  const instances: string[][] = []
  for (const path of paths) {
    const href = open.href(escapeLiteral(path))
    for (const language of languages) {
      const { canonical, params, path: own } = open.at(href, { language, host })
      if (canonical === undefined) continue
      const url = new URL(canonical, start).href
      if (targets.has(url)) continue
      if (Object.keys(params).length > 0) instances.push(foldedSegments(path))
      const isGuarded = !site.at(url, { language, run: 'none' }).known
      targets.set(url, { path: own, url, language, isGuarded, isElsewhere: !onOrigin(url, start) })
    }
  }
  const unguarded = new Set(site.sitemap().map(({ path }) => path))
  return {
    targets: [...targets.values()],
    patterns: patterns
      .map((path) => ({ path, parts: partsOf(path) }))
      // A link may name one of a pattern's pages. What lies under a wildcard may belong to any other pattern.
      .filter(({ parts }) => parts.at(-1)?.kind === 'wildcard' || !instances.some((one) => isAt(one, parts)))
      .map(({ path }) => ({ path, isGuarded: !unguarded.has(path) })),
    pathAt: (url) => open.at(url).path,
  }
}
