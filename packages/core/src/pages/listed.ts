// Which pages a list names, and what they take from their pattern.
import type { Declaration, Node } from '../graph/graph.js'
import { get } from '../graph/table.js'
import type { Entry } from '../lists/types.js'
import type { Match } from '../urls/match.js'
import { Page, type Pages } from './types.js'

/** The entry at a path, with its pattern. A ring or a link that names the path more exactly does not take it away. */
export function entryAt(
  { graph, listings, patterns }: Pages,
  { path, pattern }: Match,
): [Entry, Node] | undefined {
  if (pattern?.isOwnPage) {
    const entry = listings.byKey.get(pattern.address.key)?.byPath.get(path)
    return entry && [entry, pattern]
  }
  if (!pattern && get(graph.nodes, path)?.isOwnPage) return undefined
  for (const { key, byPath } of listings.byKey.values()) {
    const entry = byPath.get(path)
    if (entry) return [entry, patterns.get(key) ?? (get(graph.nodes, key) as Node)]
  }
  return undefined
}

const plainOptions = new WeakMap<Declaration, Declaration>()

// What a listed page shows has been worked out already, so it has no `load`, and only functions that need a visitor.
function optionsOf(own: Declaration, { options, hasPersonalTitle, hasPersonalParent }: Entry): Declaration {
  let plain = plainOptions.get(own)
  if (!plain) {
    const { load, title, parent, ...rest } = own
    plain = typeof title === 'string' ? { ...rest, title } : rest
    plainOptions.set(own, plain)
  }
  if (!options && !hasPersonalTitle && !hasPersonalParent) return plain
  const { title, parent } = own
  return {
    ...plain,
    ...options,
    ...(hasPersonalTitle && { title }),
    ...(hasPersonalParent && { parent }),
  } as Declaration
}

/** The page of an entry, as every visitor shares it. */
export function listedPage(entry: Entry, pattern: Node, literals: readonly Node[]): Page {
  const page = new Page(entry.path, pattern, literals, entry.encodedParams)
  page.entry = entry
  page.options = optionsOf(pattern.page as Declaration, entry)
  if (literals.length > 0)
    page.guards = [...page.guards, ...literals.flatMap((node) => Object.values(node.filterGuards ?? {}))]
  return page
}

/** The page that a request is for. Where a listed one has a `load`, this shows the fresh record. */
export function asAskedFor(page: Page | undefined): Page | undefined {
  const own = page?.entry && (page.pattern?.page as Declaration)
  if (!page?.entry || !own?.load) return page
  const fresh = listedPage(page.entry, page.pattern as Node, page.literals)
  const { load, title, parent } = own
  fresh.options = {
    ...page.options,
    load,
    ...(typeof title === 'function' && { title }),
    ...(typeof parent === 'function' && { parent }),
  }
  return fresh
}

/** Whether a page's list has not come. Its record is then not loaded, since the list may put it under a guard. */
export const awaitsList = ({ listings }: Pages, { node }: Page): boolean =>
  node?.page?.list !== undefined && !listings.byKey.has(node.address.key)
