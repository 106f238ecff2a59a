// The listed pages of graph JSON: where each one is, and which of them a picture has room for.
import { createRegistry, type LatestGraphJson } from '@linkweave/core'
import { normalizePath, pathAbove } from '@linkweave/url'

type Entry = LatestGraphJson['entries'][number]
type Listing = Extract<Entry, { type: 'listing' }>
type Row = Listing['pages'][number]

const MAX_PAGES_OF_LIST = 2000

/** The hrefs that an entry names. */
export function hrefsIn(entry: Entry): string[] {
  if (entry.type === 'page') return [entry.path]
  if (entry.type === 'ring') return entry.members.map((member) => member.path)
  if (entry.type === 'menu-link') return [entry.parent]
  return entry.type === 'link' ? [entry.source, entry.href] : []
}

/** Each listed page by its path, with the pattern that lists it. */
export function listedPagesOf({ entries }: LatestGraphJson): Map<string, { row: Row; pattern: string }> {
  const { href } = createRegistry()
  const pages = new Map<string, { row: Row; pattern: string }>()
  for (const entry of entries) {
    if (entry.type !== 'listing') continue
    for (const row of entry.pages)
      pages.set(normalizePath(href(entry.path, row.params)) as string, { row, pattern: entry.path })
  }
  return pages
}

/** A graph with only the start of each long list, and how many pages that leaves out. */
export function withShortLists(graph: LatestGraphJson): { graph: LatestGraphJson; leftOut: number } {
  const listings = graph.entries.filter((entry) => entry.type === 'listing')
  if (listings.every(({ pages }) => pages.length <= MAX_PAGES_OF_LIST)) return { graph, leftOut: 0 }
  const listed = listedPagesOf(graph)
  const kept = new Set(listings.flatMap(({ pages }) => pages.slice(0, MAX_PAGES_OF_LIST)))
  // What a kept page hangs from stays too, as does whatever is named elsewhere, or the tree would be wrong.
  const needed = new Set(graph.entries.flatMap(hrefsIn).map(normalizePath))
  for (const [path, { row }] of listed) if (kept.has(row)) needed.add(path)
  for (const path of needed) {
    if (path === undefined || path === '/') continue
    const row = listed.get(path)?.row
    if (row) kept.add(row)
    if (row?.parent) needed.add(normalizePath(row.parent))
    needed.add(pathAbove(path))
  }
  const entries = graph.entries.map((entry) =>
    entry.type === 'listing' ? { ...entry, pages: entry.pages.filter((row) => kept.has(row)) } : entry,
  )
  return { graph: { ...graph, entries }, leftOut: listed.size - kept.size }
}

/** Says how many listed pages a picture leaves out. */
export const leftOutText = (count: number): string =>
  `${count} more listed ${count === 1 ? 'page is' : 'pages are'} left out`
