import { lineage, parentOf } from '../pages/ancestry.js'
import { childListOf } from '../pages/children.js'
import { edgesAt, homeOf, isHeading, pageAt } from '../pages/pages.js'
import type { Page } from '../pages/types.js'
import { NOTHING, visibleLinks } from '../query/links.js'
import type { LinkRelation } from '../types.js'
import { plainTitle, titleOf } from '../visitor/titles.js'
import type { Visitor } from '../visitor/visitor.js'
import { cachedChildren } from './caching.js'
import type { Trail } from './climb.js'
import { rootOf } from './menu.js'

function linkTo(visitor: Visitor, rel: string, page: Page): LinkRelation {
  return Object.freeze({ rel, href: visitor.href(page.path), title: titleOf(visitor, page) })
}

/** Links to the children of a page that this visitor may see. */
export function childLinks(visitor: Visitor, page: Page | undefined): readonly LinkRelation[] {
  if (!page) return NOTHING
  return cachedChildren(visitor, (page.entry && pageAt(visitor.pages, page.path)) || page, () => {
    const children = childListOf(visitor.pages, page).members.filter(
      (child) => !isHeading(child) && visitor.shows(child),
    )
    return Object.freeze(children.map((child) => linkTo(visitor, 'item', child)))
  })
}

const MAX_FIRST_CHILDREN = 100
const MAX_CHILDREN_TRIED = 1000

function linkWithoutLoad(visitor: Visitor, child: Page): LinkRelation[] {
  if (isHeading(child)) return []
  if (!child.options?.load || visitor.records?.has(child.id))
    return visitor.shows(child) ? [linkTo(visitor, 'item', child)] : []
  if (!visitor.offers(child)) return []
  const title = visitor.label(child.path, child) ?? plainTitle(visitor, child)
  return [Object.freeze({ rel: 'item', href: visitor.href(child.path), title })]
}

/** The start of `childLinks`, at a cost that does not grow with the children. It waits for functions, but loads no record. */
export function firstChildLinks(
  visitor: Visitor,
  page: Page | undefined,
): readonly LinkRelation[] | Promise<readonly LinkRelation[]> {
  if (!page) return NOTHING
  const { members } = childListOf(visitor.pages, page)
  const links: LinkRelation[] = []
  // In batches, since a guard that is still running counts as a no, and one pass would start them all.
  function readFrom(start: number): LinkRelation[] | Promise<LinkRelation[]> {
    if (links.length >= MAX_FIRST_CHILDREN || start >= Math.min(members.length, MAX_CHILDREN_TRIED))
      return links.slice(0, MAX_FIRST_CHILDREN)
    const end = start + MAX_FIRST_CHILDREN
    const batch = members.slice(start, end)
    const found = visitor.settle(() => batch.flatMap((child) => linkWithoutLoad(visitor, child)), 'await')
    const goOn = (more: LinkRelation[]): LinkRelation[] | Promise<LinkRelation[]> => {
      links.push(...more)
      return readFrom(end)
    }
    return found instanceof Promise ? found.then(goOn) : goOn(found)
  }
  return readFrom(0)
}

const isCollapsed = (page: Page): boolean => page.options?.collapsed === true

/** Where a page stands among its siblings. */
interface SiblingPosition {
  readonly parent: Page
  readonly index: number
}

// The positions from the page up to where its reading order starts: a collapsed page, or else the menu's root.
// Undefined if the menu does not reach the page, and empty for the root itself.
function positionsOf({ pages }: Visitor, page: Page, root: Page): SiblingPosition[] | undefined {
  const line = lineage(page, (child) => parentOf(pages, child))
  if (page.isHome || !(root.isHome || line.some(({ path }) => path === root.path))) return undefined
  const positions: SiblingPosition[] = []
  for (const [depth, child] of line.entries()) {
    if (child.path === root.path) break
    const parent = line[depth + 1] ?? homeOf(pages)
    const index = childListOf(pages, parent).positionOf(child.path)
    if (index === undefined) return undefined
    positions.push({ parent, index })
    if (isCollapsed(parent)) break
  }
  return positions
}

// The first visible child from `start` on, going either way; -1 starts at the last.
function scanChildren(visitor: Visitor, parent: Page, step: 1 | -1, start?: number): Page | undefined {
  const { members } = childListOf(visitor.pages, parent)
  for (let index = start ?? (step === 1 ? 0 : members.length - 1); members[index]; index += step) {
    if (visitor.shows(members[index] as Page)) return members[index]
  }
  return undefined
}

function pageAfter(visitor: Visitor, page: Page, positions: readonly SiblingPosition[]): Page | undefined {
  let next = isCollapsed(page) ? undefined : scanChildren(visitor, page, 1)
  for (const { parent, index } of positions) next ??= scanChildren(visitor, parent, 1, index + 1)
  return next
}

function pageBefore(visitor: Visitor, { parent, index }: SiblingPosition): Page | undefined {
  let previous: Page | undefined
  for (let candidate = scanChildren(visitor, parent, -1, index - 1); candidate; ) {
    previous = candidate
    candidate = isCollapsed(previous) ? undefined : scanChildren(visitor, previous, -1)
  }
  return previous ?? (parent.isHome || isCollapsed(parent) ? undefined : parent)
}

function pageBeside(visitor: Visitor, page: Page, root: Page, rel: 'prev' | 'next'): Page | undefined {
  const positions = positionsOf(visitor, page, root)
  if (!positions) return undefined
  return rel === 'next'
    ? pageAfter(visitor, page, positions)
    : positions[0] && pageBefore(visitor, positions[0])
}

/** A page's explicit `prev` or `next` link, or else its neighbour in the menu read depth first. */
export function neighbourLink(
  visitor: Visitor,
  trail: Trail,
  rel: 'prev' | 'next',
): LinkRelation | undefined {
  const { page } = trail
  if (!page) return undefined
  const [explicit] = visibleLinks(
    visitor,
    page,
    edgesAt(page).filter((edge) => edge.rel === rel),
  )
  if (explicit) return explicit
  const root = rootOf(visitor, visitor.options.menu?.root, trail)
  if (!root) return undefined
  let neighbour: Page | undefined = page
  do neighbour = pageBeside(visitor, neighbour, root, rel)
  while (neighbour && (isHeading(neighbour) || !visitor.offers(neighbour)))
  return neighbour && linkTo(visitor, rel, neighbour)
}
