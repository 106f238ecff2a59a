import { createRegistry, type LatestGraphJson, type SitemapEntry } from '@linkweave/core'
import { hasScheme, isPattern, pathAbove, patternKey, splitSuffix } from '@linkweave/url'
import { hrefsIn } from './listed.js'

/** Every page of a graph, headings and guarded pages too. */
export interface Outline {
  readonly homePath: string
  /** Each entry has the parent that a view gives it when no function runs. */
  readonly entries: readonly SitemapEntry[]
  /** The path of the page that the JSON means by an href, whatever it calls the params. */
  pathNamed(href: string): string
  /** The path or pattern of the page that serves a view's `path`. */
  pathServing(path: string): string | undefined
}

type Entry = LatestGraphJson['entries'][number]

// A sitemap leaves out guarded pages and headings, so here they are neither.
function asPlainPage(entry: Entry): Entry {
  if (entry.type === 'listing')
    return { ...entry, pages: entry.pages.map(({ params, title, parent }) => ({ params, title, parent })) }
  return entry.type === 'page'
    ? { ...entry, guarded: false, options: entry.options && { title: entry.options.title } }
    : entry
}

/** Lists a graph's pages, and tells which of them a path means. */
export function outlineOf(graph: LatestGraphJson): Outline {
  const { home = {} } = graph.options
  const site = createRegistry({ home })
  site.load({ ...graph, entries: graph.entries.map(asPlainPage) })
  site.page(home.path ?? '/')
  const homePath = site.at(home.path ?? '/').path
  const listed = site.sitemap()
  const paths = new Set(listed.map(({ path }) => path))

  // The JSON escapes a ":" or "*" that is only text. The sitemap does not, so it cannot tell which paths are patterns.
  const keys = new Set(graph.entries.flatMap(hrefsIn).filter(isPattern).map(patternKey))
  const patterns = new Map<string, string>()
  for (const path of paths) if (keys.has(patternKey(path))) patterns.set(patternKey(path), path)
  // A view does not say which pattern it matched, but it does carry that page's `meta`.
  for (const path of patterns.values()) site.page(path, { meta: path })

  function pathServing(path: string): string | undefined {
    if (paths.has(path)) return path
    return patterns.size > 0 ? (site.at(path).meta as string | undefined) : undefined
  }

  function parentOf({ path, parent }: SitemapEntry): string {
    if (path === homePath) return '/'
    for (let above = parent ?? pathAbove(path); above !== '/'; above = pathAbove(above)) {
      const found = pathServing(above)
      if (found !== undefined && found !== path) return found
    }
    return parent === '/' && path !== '/' ? (pathServing('/') ?? homePath) : homePath
  }

  function pathNamed(href: string): string {
    if (hasScheme(href)) return splitSuffix(href)[0]
    const key = patternKey(href)
    return patterns.get(key) ?? (isPattern(href) ? splitSuffix(href)[0] : key)
  }

  return {
    homePath,
    entries: listed.map((entry) => ({ ...entry, parent: parentOf(entry) })),
    pathNamed,
    pathServing,
  }
}
