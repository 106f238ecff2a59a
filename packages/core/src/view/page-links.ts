import { linkOwner, NOTHING, visibleLinks } from '../query/links.js'
import { edgesAt, hasLinks, type Place } from '../query/place.js'
import type { PageLinks } from '../query/site.js'
import type { Visit } from '../query/visit.js'
import type { LinkGroup, LinkRelation } from '../types.js'

const NO_LINKS: PageLinks = { others: NOTHING, related: NOTHING, groups: NOTHING }
// More is not kept for a pattern, so that a large ring of patterns cannot fill memory with its square.
const MAX_KEPT_LINKS = 100

function groupsOf(related: readonly LinkRelation[]): readonly LinkGroup[] {
  const groups = new Map<string, LinkRelation[]>()
  for (const link of related) {
    const links = groups.get(link.group ?? '')
    if (links) links.push(link)
    else groups.set(link.group ?? '', [link])
  }
  return Object.freeze(
    [...groups].map(([name, links]) => Object.freeze({ name, links: Object.freeze(links) })),
  )
}

function relatedAt(visit: Visit, path: string, place: Place | undefined): readonly LinkRelation[] {
  const owner = linkOwner(visit, path, place)
  if (!owner) return NOTHING
  const edges = edgesAt(owner).filter((edge) => edge.rel === 'related')
  return Object.freeze(visibleLinks(visit, owner, edges, place?.path))
}

function findLinks(visit: Visit, path: string, place: Place | undefined): PageLinks {
  const related = relatedAt(visit, path, place)
  const groups = groupsOf(related)
  if (!place) return { others: NOTHING, related, groups }
  // The trail has chosen among the local `up` links; a client that follows `up` should find that one.
  const edges = edgesAt(place).filter(({ rel, address }) => rel !== 'related' && !(rel === 'up' && address))
  return { others: visibleLinks(visit, place, edges), related, groups }
}

/** The links of the page at `path`. A pattern's are worked out once, if nothing of a request goes into them. */
export function linksAt(visit: Visit, path: string | undefined, place: Place | undefined): PageLinks {
  if (path === undefined) return NO_LINKS
  const pattern = place && !place.own && visit.isPlain ? place.pattern : undefined
  if (!place || !pattern) return findLinks(visit, path, place)
  const kept = visit.site.patternLinks.get(pattern)
  if (kept) return kept
  const { varies } = visit
  visit.varies = false
  const links = findLinks(visit, path, place)
  const edges = hasLinks(place) && !visit.varies ? edgesAt(place) : undefined
  if (
    edges &&
    edges.length <= MAX_KEPT_LINKS &&
    edges.every(({ rel, address }) => rel === 'up' || !address?.parts)
  ) {
    visit.site.patternLinks.set(pattern, links)
  }
  visit.varies ||= varies
  return links
}
