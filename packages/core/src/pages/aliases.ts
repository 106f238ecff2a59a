// A link may spell a declared page in another way: in capitals, by a former URL, with a base path, or with a language's prefix
// and slugs. The graph keeps what was written, since the page may be declared later. These say what it means now.
import type { Node } from '../graph/graph.js'
import { type Collected, collect, get } from '../graph/table.js'
import { matchPath, type Site } from '../urls/match.js'
import { hasMoves } from '../urls/moves.js'
import { type Reading, readOwnPath } from '../urls/read.js'

/** The nodes that are only other spellings of a page. */
export interface Aliases {
  /** By each one's path, the path of its page. */
  readonly targets: ReadonlyMap<string, string>
  /** By the path of a page, its other spellings. */
  readonly nodes: ReadonlyMap<string, readonly Node[]>
}

type Alias = { readonly path: string; readonly target: string }

// A stored link changes one branch of the table of mentions, so the next snapshot reads only that one again.
const latest = new WeakMap<
  Site['settings'],
  { version: number; listings: readonly object[]; found: Collected<Alias> }
>()

/** Finds the aliases of a snapshot. */
export function findAliases(site: Site, reading: Reading): Aliases {
  const { graph, settings } = site
  let known = latest.get(settings)
  // Which listings exist decides where a former URL leads.
  const listings = hasMoves(site) ? [...site.listings.byKey.values()] : site.listings.withSlugs
  const isSame =
    known?.listings.length === listings.length &&
    known.listings.every((one, index) => one === listings[index])
  if (known?.version !== graph.urlVersion || !isSame) {
    known = { version: graph.urlVersion, listings, found: new WeakMap() }
    latest.set(settings, known)
  }
  const aliases = collect(graph.mentioned, known.found, (path) => {
    const target = matchPath(site, readOwnPath(site, path, reading))?.path ?? path
    return target === path ? undefined : { path, target }
  })
  const nodes = new Map<string, Node[]>()
  for (const { path, target } of aliases) {
    if (!nodes.has(target)) nodes.set(target, [])
    nodes.get(target)?.push(get(graph.nodes, path) as Node)
  }
  return { targets: new Map(aliases.map(({ path, target }) => [path, target])), nodes }
}
