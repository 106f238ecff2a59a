import { valuesOf } from '../graph/table.js'
import { fromParam } from '../paths/from.js'
import { NO_PARAMS } from '../paths/params.js'
import { parentOf } from '../query/ancestry.js'
import { NOTHING } from '../query/links.js'
import { follow, type Place, placeAbove, placeAt } from '../query/place.js'
import { crumbsOf, crumbsWithMask, extendStops, lineage, type Stop, stopsOf } from '../query/trail.js'
import type { Visit } from '../query/visit.js'
import type { LinkRelation, View } from '../types.js'
import { linksAt } from './page-links.js'

/** Where a URL stands in the site, for one visitor. */
export interface Position {
  /** Undefined for an unknown URL, and for a hidden page. */
  readonly place: Place | undefined
  /** The registered pages of the trail, nearest first, without home. */
  readonly ancestry: readonly Place[]
}

/** The fields of a view that are worked out at once. */
export type Page = Omit<View, 'children' | 'prev' | 'next' | 'menu' | 'href'> & Position

function chosenParent(visit: Visit, place: Place): Place | undefined {
  const { site, options } = visit
  const path = options.via === undefined ? undefined : visit.pathOf(options.via)
  if (path === undefined) return undefined
  for (const { address } of valuesOf(place.own?.ups, valuesOf(place.pattern?.ups))) {
    const parent = address && follow(site, place, address)
    const isNamed = address?.path === path || parent?.path === (placeAt(site, path)?.path ?? path)
    if (parent && isNamed && visit.canSee(parent)) return parent
  }
  return undefined
}

/** Finds the page at a normal path and the pages above it. An undefined path is nowhere. */
export function positionOf(visit: Visit, path: string | undefined, found: Place | undefined): Position {
  const { site } = visit
  const place = found && visit.canSee(found) ? found : undefined
  const start =
    place ?? (path === undefined ? undefined : placeAbove(site, path, (above) => visit.canSee(above)))
  if (!start) return { place, ancestry: NOTHING }
  const chosen = chosenParent(visit, start)
  return { place, ancestry: lineage(start, (child) => (child === start && chosen) || parentOf(site, child)) }
}

/** Builds the eager part of a view. `found` is the page at `path`, hidden or not. */
export function buildPage(
  visit: Visit,
  path: string | undefined,
  found: Place | undefined,
  mask: bigint,
): Page {
  const { place, ancestry } = positionOf(visit, path, found)
  const registered = stopsOf(visit, ancestry)
  const stops = place || path === undefined ? registered : extendStops(visit, registered, path)
  const current = stops.at(-1) as Stop
  const breadcrumbs =
    mask === 0n ? crumbsOf(visit, stops) : crumbsWithMask(visit, stops, mask, fromParam(mask))
  const { others, related, groups } = linksAt(visit, path, place)
  const previous = breadcrumbs[breadcrumbs.length - 2]
  const links: LinkRelation[] = previous?.href
    ? [Object.freeze({ rel: 'up', href: previous.href, title: previous.label })]
    : []
  // By index, since spreading these frozen arrays showed in the profile.
  for (let index = 0; index < others.length; index++) links.push(others[index] as LinkRelation)
  for (let index = 0; index < related.length; index++) links.push(related[index] as LinkRelation)
  return {
    path: current.path as string,
    title: current.label,
    params: place?.params ?? NO_PARAMS,
    known: place !== undefined,
    breadcrumbs,
    related,
    groups,
    links: Object.freeze(links),
    place,
    ancestry,
  }
}
