import { lineage, parentOf } from '../pages/ancestry.js'
import { familyOf } from '../pages/children.js'
import { edgesAt, homeOf, isHeading, isLiteral, type Page } from '../pages/pages.js'
import { NOTHING, visibleLinks } from '../query/links.js'
import type { LinkRelation } from '../types.js'
import type { Visitor } from '../visitor/visitor.js'

function linkTo(visitor: Visitor, rel: string, page: Page): LinkRelation {
  return Object.freeze({ rel, href: visitor.href(page.path), title: visitor.title(page) })
}

/** Links to the children of a page that this visitor may see. */
export function childLinks(visitor: Visitor, page: Page | undefined): readonly LinkRelation[] {
  if (!page) return NOTHING
  return visitor.share('children', isLiteral(page) ? page : undefined, () => {
    const children = familyOf(visitor.pages, page).members.filter(
      (child) => !isHeading(child) && visitor.lists(child),
    )
    return Object.freeze(children.map((child) => linkTo(visitor, 'item', child)))
  })
}

/** A page's seat among its siblings. */
interface Seat {
  readonly parent: Page
  readonly index: number
}

// The seats from the page up to home, or undefined if the menu does not reach the page.
function seatsOf({ pages }: Visitor, page: Page): Seat[] | undefined {
  const line = lineage(page, (child) => parentOf(pages, child))
  const seats: Seat[] = []
  for (const [depth, child] of line.entries()) {
    const parent = line[depth + 1] ?? homeOf(pages)
    const index = familyOf(pages, parent).positions.get(child.path)
    if (index === undefined) return undefined
    seats.push({ parent, index })
  }
  return seats.length > 0 ? seats : undefined
}

// The first visible child from `start` on, going either way; -1 starts at the last.
function scanChildren(visitor: Visitor, parent: Page, step: 1 | -1, start?: number): Page | undefined {
  const { members } = familyOf(visitor.pages, parent)
  for (let index = start ?? (step === 1 ? 0 : members.length - 1); members[index]; index += step) {
    if (visitor.lists(members[index] as Page)) return members[index]
  }
  return undefined
}

function pageAfter(visitor: Visitor, page: Page, seats: readonly Seat[]): Page | undefined {
  let next = scanChildren(visitor, page, 1)
  for (const { parent, index } of seats) next ??= scanChildren(visitor, parent, 1, index + 1)
  return next
}

function pageBefore(visitor: Visitor, { parent, index }: Seat): Page | undefined {
  let previous = parent
  let candidate = scanChildren(visitor, parent, -1, index - 1)
  while (candidate) {
    previous = candidate
    candidate = scanChildren(visitor, previous, -1)
  }
  return previous.isHome ? undefined : previous
}

function pageBeside(visitor: Visitor, page: Page, rel: 'prev' | 'next'): Page | undefined {
  const seats = seatsOf(visitor, page)
  return seats && (rel === 'next' ? pageAfter(visitor, page, seats) : pageBefore(visitor, seats[0] as Seat))
}

/** A page's explicit `prev` or `next` link, or else its neighbour in the menu read depth first. */
export function neighbourLink(
  visitor: Visitor,
  page: Page | undefined,
  rel: 'prev' | 'next',
): LinkRelation | undefined {
  if (!page) return undefined
  const [explicit] = visibleLinks(
    visitor,
    page,
    edgesAt(page).filter((edge) => edge.rel === rel),
  )
  if (explicit) return explicit
  let neighbour: Page | undefined = page
  do neighbour = pageBeside(visitor, neighbour, rel)
  while (neighbour && isHeading(neighbour))
  return neighbour && linkTo(visitor, rel, neighbour)
}
