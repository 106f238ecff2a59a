// The copies of a graph that a diff puts its questions to.
import { createRegistry, type LatestGraphJson, type Registry } from '@linkweave/core'
import { localPath } from '../declared.js'

type Entry = LatestGraphJson['entries'][number]

/** What a copy has for each declared page's `meta`, so that a view tells which declaration serves it. */
export interface Mark {
  readonly path: string
  readonly isHeading?: boolean
  /** Set on a listed pattern, and so on those of its URLs that no row names. A closed list has no `load`. */
  readonly list?: 'open' | 'closed' | undefined
}

// A view holds all of its page's links, so a large ring would cost its square. A link to itself keeps a page and its title.
function mention(href: string, title?: string): Entry[] {
  const source = localPath(href)
  return source ? [{ type: 'link', source, rel: 'related', href, title } as Entry] : []
}

/** A registry with the graph's URLs, parents and titles. Its guards, if it keeps them, hide their pages. */
export function copyOf(graph: LatestGraphJson, keepsGuards: boolean): Registry {
  const lists = new Map<string, Mark['list']>()
  for (const entry of graph.entries)
    if (entry.type === 'listing') lists.set(entry.path, entry.open ? 'open' : 'closed')

  function copy(entry: Entry): Entry | Entry[] {
    switch (entry.type) {
      case 'page': {
        const { path, options, guarded = false, filtersOnly = !options } = entry
        const meta: Mark = {
          path,
          isHeading: options?.linked === false,
          ...(lists.has(path) && { list: lists.get(path) }),
        }
        return { ...entry, filtersOnly, guarded: guarded && keepsGuards, options: { ...options, meta } }
      }
      case 'listing': {
        // It is opened so that the pattern itself can be asked about, whatever rows there are.
        const meta: Mark = { path: entry.path }
        return { ...entry, open: true, pages: entry.pages.map((row) => ({ ...row, meta })) }
      }
      case 'link':
        if (entry.rel === 'up') return entry
        return entry.stored ? [] : [...mention(entry.source), ...mention(entry.href, entry.title)]
      case 'ring':
        return entry.members.flatMap(({ path, title }) => mention(path, title))
      case 'route':
        return entry
      default:
        return []
    }
  }

  const site = createRegistry({ ...graph.options, guessCrumbs: false })
  site.load({ ...graph, entries: graph.entries.flatMap(copy) })
  return site
}
