import { earliest } from '../graph/table.js'
import type { HubEntry, SitemapEntry } from '../types.js'
import { upOf } from './ancestry.js'
import { sortedNodes, sortedSpokes } from './links.js'
import { placeOfNode } from './place.js'
import type { Site } from './site.js'
import { staticVisit } from './visit.js'

/** Every unguarded hub, by path. */
export function hubs(site: Site): readonly HubEntry[] {
  const visit = staticVisit(site)
  const entries = sortedNodes(site).flatMap((node) => {
    const place = node.hubTitle === undefined ? undefined : placeOfNode(site, node)
    if (!place || !visit.canSee(place)) return []
    const spokes = Object.freeze(sortedSpokes(visit, node).map((spoke) => spoke.link))
    return [Object.freeze({ path: place.path, title: visit.title(place), spokes })]
  })
  return Object.freeze(entries)
}

/** Every unguarded local page, by path. */
export function sitemap(site: Site): readonly SitemapEntry[] {
  const visit = staticVisit(site)
  const entries = sortedNodes(site).flatMap((node) => {
    const place = placeOfNode(site, node)
    if (!visit.canSee(place)) return []
    const parent = upOf(site, place)?.path
    const group = earliest(node.rings)?.name
    const children = new Set(sortedSpokes(visit, node).flatMap((spoke) => spoke.place?.path ?? []))
    const entry = {
      path: place.path,
      title: visit.title(place),
      ...(parent && { parent }),
      children: Object.freeze([...children]),
      ...(group && { group }),
    }
    return [Object.freeze(entry)]
  })
  return Object.freeze(entries)
}
