// Which parts of a view visitors share, and for which page each is filed. A part is filed only for something that
// the snapshot holds, never for a URL that a visitor made up. What else it depends on, the recorder finds out.

import type { Node } from '../graph/graph.js'
import { firstUp, lineage, parentOf } from '../pages/ancestry.js'
import { childListOf } from '../pages/children.js'
import { edgesAt, homeOf } from '../pages/pages.js'
import type { MenuEntry, Page, Pages } from '../pages/types.js'
import type { Visitor } from '../visitor/visitor.js'
import type { Trail } from './climb.js'

const ifLiteral = (page: Page | undefined): Page | undefined => (page?.isLiteral ? page : undefined)

/** The fields of a visible literal page, where the request names no other way to it. */
export function cachedFields<Fields>(visitor: Visitor, page: Page | undefined, build: () => Fields): Fields {
  // The view of a hidden page repeats the URL as this visitor typed it.
  return visitor.cache.cached(
    'fields',
    page?.isLiteral && visitor.canSee(page) && visitor.isServed(page) ? page : undefined,
    build,
  )
}

// Whether a page's trail may differ by its record, by what a function says, or by a URL made from its params.
const hasLoadedTrail = ({ options, node }: Page): boolean =>
  options?.load !== undefined || node?.outsideParent !== undefined || typeof options?.parent === 'function'

/** The crumbs above a page with an id that hangs right below a literal page. Undefined for any other page. */
export function cachedCrumbsAbove<Crumbs>(
  visitor: Visitor,
  page: Page,
  build: (line: readonly Page[]) => Crumbs,
): Crumbs | undefined {
  const { pages } = visitor
  const isPlain = !page.isLiteral && !hasLoadedTrail(page) && !firstUp(page)?.suffix
  const parent = isPlain ? ifLiteral(parentOf(pages, page)) : undefined
  if (!parent || !visitor.finds(page)) return undefined
  return visitor.cache.cached('above', parent, () => {
    const line = lineage(parent, (child) => parentOf(pages, child))
    const isFixed = line.every(
      (above) => above.isLiteral && !hasLoadedTrail(above) && visitor.isServed(above),
    )
    return isFixed && !hasLoadedTrail(homeOf(pages)) ? build(line) : undefined
  })
}

const patternsWithOwnLinks = new WeakMap<Node, boolean>()

// A pattern's links suit each of its ids, unless one of them is filled from the id.
function fillsLinksFromId(page: Page): boolean {
  const pattern = page.pattern as Node
  let answer = patternsWithOwnLinks.get(pattern)
  if (answer === undefined) {
    answer = edgesAt(page).some(({ rel, address }) => address?.parts && rel !== 'up')
    patternsWithOwnLinks.set(pattern, answer)
  }
  return answer
}

/** The links that a URL with an id, or an unknown one, takes from `owner`: its own page, or one above it. */
export function cachedLinks<Links>(
  visitor: Visitor,
  owner: Page,
  page: Page | undefined,
  build: () => Links,
): Links {
  const isOwn = owner === page
  // A literal page's links are cached with its fields. Any page is left out of the links that it inherits,
  // and those can lead to a page with an id only from another.
  const isPersonal = page?.isLiteral || (page && !isOwn && owner.pattern)
  const subject = isPersonal
    ? undefined
    : (ifLiteral(owner) ?? (owner.literals.length > 0 || fillsLinksFromId(owner) ? undefined : owner.pattern))
  return visitor.cache.cached(isOwn ? 'links' : 'links above', subject, build)
}

/** The links to a literal page's children. */
export const cachedChildren = <Links>(visitor: Visitor, page: Page, build: () => Links): Links =>
  visitor.cache.cached('children', ifLiteral(page), build)

/** An inactive branch of a menu, so many levels deep. */
export const cachedBranch = <Item>(
  visitor: Visitor,
  row: Page | MenuEntry,
  levels: number,
  build: () => Item,
): Item => visitor.cache.cached(levels, 'target' in row ? undefined : ifLiteral(row), build)

// The index of the literal page that, with its usual parents, is all that a menu shows of a trail; else -1.
function anchorOf(pages: Pages, { line }: Trail): number {
  const first = line[0]
  const start = first?.isLiteral ? 0 : 1
  const anchor = line[start]
  if (!first || !anchor?.isLiteral) return -1
  if (
    start === 1 &&
    (parentOf(pages, first) !== anchor || childListOf(pages, anchor).positionOf(first.path) !== undefined)
  )
    return -1
  for (let index = start; index < line.length; index++)
    if (parentOf(pages, line[index] as Page) !== (line[index + 1] ?? homeOf(pages))) return -1
  return start
}

/** The whole of the default menu, where the trail is the usual one of a literal page or ends right below it. */
export function cachedMenu<Items>(visitor: Visitor, trail: Trail, build: () => Items): Items {
  const anchor = anchorOf(visitor.pages, trail)
  return visitor.cache.cached(
    anchor === 0 && trail.page ? 'menu at' : 'menu below',
    trail.line[anchor],
    build,
    true,
  )
}
