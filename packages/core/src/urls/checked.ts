// A strict registry writes no href that leads nowhere.
import { refuse, shown } from '../errors.js'
import { get, valuesOf } from '../graph/table.js'
import type { Address } from '../paths/address.js'
import { createSuggester } from '../paths/near-miss.js'
import { matchPath, type Site } from './match.js'
import { formerTarget, isRoute } from './moves.js'

/** Whether a page or a known route is at a path, or a page used to be. */
export function leadsSomewhere(site: Site, path: string): boolean {
  if (path === '/' || get(site.graph.nodes, path) || matchPath(site, path)) return true
  return isRoute(site, path) || formerTarget(site, path) !== undefined
}

/** Throws the error for a pattern that leads to no page, with its near miss. */
export function refuseHref(call: string, { graph }: Site, { key, path }: Address): never {
  const known = [...valuesOf(graph.nodes), ...valuesOf(graph.routes)].map(({ address }) => address)
  // By key, so that params of other names do not hide the likeness.
  const byKey = new Map(known.map((address) => [address.key, address.path]))
  const suggestion =
    createSuggester([...byKey.values()])(path) ||
    createSuggester([...byKey.keys()])(key).replace(/\/\S*(?=\?$)/, (near) => byKey.get(near) ?? near)
  const fix = 'Declare it with page() or, if it is a route that is no page, with routes().'
  return refuse('unknown_page', call, `${shown(path)} leads to no page. ${fix}${suggestion}`)
}
