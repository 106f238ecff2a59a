import { parentOf } from '../query/ancestry.js'
import { familyOf } from '../query/children.js'
import { NOTHING, visibleLinks } from '../query/links.js'
import { edgesAt, homeOf, type Place } from '../query/place.js'
import { lineage } from '../query/trail.js'
import type { Visit } from '../query/visit.js'
import type { LinkRelation } from '../types.js'

function linkTo(visit: Visit, rel: string, place: Place): LinkRelation {
  return Object.freeze({ rel, href: visit.href(place.path), title: visit.title(place) })
}

/** The children of a page that this visitor may see. */
export function visibleChildren(visit: Visit, parent: Place): Place[] {
  return familyOf(visit.site, parent).places.filter((child) => visit.canSee(child))
}

/** Links to a page's children. */
export function childLinks(visit: Visit, place: Place | undefined): readonly LinkRelation[] {
  return place
    ? Object.freeze(visibleChildren(visit, place).map((child) => linkTo(visit, 'item', child)))
    : NOTHING
}

/** A page's seat among its siblings. */
interface Seat {
  readonly parent: Place
  readonly index: number
}

// The seats from the page up to home, or undefined if the menu does not reach the page.
function seatsOf({ site }: Visit, place: Place): Seat[] | undefined {
  const line = lineage(place, (child) => parentOf(site, child))
  const seats: Seat[] = []
  for (const [depth, child] of line.entries()) {
    const parent = line[depth + 1] ?? homeOf(site)
    const index = familyOf(site, parent).positions.get(child.path)
    if (index === undefined) return undefined
    seats.push({ parent, index })
  }
  return seats.length > 0 ? seats : undefined
}

// The first visible child from `start` on, going either way; -1 starts at the last.
function scanChildren(visit: Visit, parent: Place, step: 1 | -1, start?: number): Place | undefined {
  const { places } = familyOf(visit.site, parent)
  for (let index = start ?? (step === 1 ? 0 : places.length - 1); places[index]; index += step) {
    if (visit.canSee(places[index] as Place)) return places[index]
  }
  return undefined
}

function placeAfter(visit: Visit, place: Place, seats: readonly Seat[]): Place | undefined {
  let next = scanChildren(visit, place, 1)
  for (const { parent, index } of seats) next ??= scanChildren(visit, parent, 1, index + 1)
  return next
}

function placeBefore(visit: Visit, { parent, index }: Seat): Place | undefined {
  let previous = parent
  let candidate = scanChildren(visit, parent, -1, index - 1)
  while (candidate) {
    previous = candidate
    candidate = scanChildren(visit, previous, -1)
  }
  return previous.path === '/' ? undefined : previous
}

/** A page's explicit `prev` or `next` link, or else its neighbour in the menu read depth first. */
export function neighbourLink(
  visit: Visit,
  place: Place | undefined,
  rel: 'prev' | 'next',
): LinkRelation | undefined {
  if (!place) return undefined
  const [explicit] = visibleLinks(
    visit,
    place,
    edgesAt(place).filter((edge) => edge.rel === rel),
  )
  const seats = explicit ? undefined : seatsOf(visit, place)
  if (!seats) return explicit
  const neighbour = rel === 'next' ? placeAfter(visit, place, seats) : placeBefore(visit, seats[0] as Seat)
  return neighbour && linkTo(visit, rel, neighbour)
}
