import { get } from '../graph/table.js'
import { lineage, parentOf } from '../pages/ancestry.js'
import { familyOf } from '../pages/children.js'
import { follow, homeOf, isLiteral, type Page, pageAt } from '../pages/pages.js'
import { keyOfPart, partsOf } from '../paths/address.js'
import { NOTHING } from '../query/links.js'
import type { NavItem } from '../types.js'
import type { Visitor } from '../visitor/visitor.js'
import type { Trail } from './fields.js'

/** How deep `nav.menu` is, unless the view's options say otherwise. */
export const DEFAULT_MENU_DEPTH = 2

function rootOf(visitor: Visitor, root: string | undefined, { line }: Trail): Page | undefined {
  const { pages } = visitor
  if (root === undefined) return homeOf(pages)
  const path = visitor.pathOf(root)
  if (path === undefined) return undefined
  const pattern = get(pages.graph.nodes, `/${partsOf(path).map(keyOfPart).join('/')}`)?.address
  if (!pattern?.parts) return pageAt(pages, path)
  return line[0] && follow(pages, line[0], pattern)
}

function itemOf(
  visitor: Visitor,
  page: Page,
  children: readonly NavItem[],
  active = false,
  isBelow = false,
): NavItem {
  const item: { -readonly [Field in keyof NavItem]: NavItem[Field] } = {
    label: visitor.title(page),
    href: visitor.href(page.path),
    active,
    children,
  }
  if (isBelow) item.activeBelow = true
  if (page.options?.icon) item.icon = page.options.icon
  return Object.freeze(item)
}

/** A list of the menu that is still to be filled. */
interface Pending {
  readonly page: Page
  readonly items: NavItem[]
  /** How many levels may still be shown, this one included. */
  readonly levels: number
}

// Fills lists from the top down, without recursion. `itemFor` gives each child's item, and `open` the list below it.
function grow(
  visitor: Visitor,
  start: Page,
  top: Page,
  levels: number,
  itemFor: (child: Page, levelsBelow: number, open: () => readonly NavItem[]) => NavItem,
): readonly NavItem[] {
  const queue: Pending[] = []
  const open = (page: Page, left: number): readonly NavItem[] => {
    if (left < 1) return NOTHING
    const items: NavItem[] = []
    queue.push({ page, items, levels: left })
    return items
  }
  const list = open(start, levels)
  for (const { page, items, levels: left } of queue) {
    for (const child of familyOf(visitor.pages, page).members) {
      // Every page has one parent, so only the root can come round again.
      if (child.path !== top.path && visitor.canSee(child))
        items.push(itemFor(child, left - 1, () => open(child, left - 1)))
    }
    Object.freeze(items)
  }
  return list
}

function inactiveBranch(visitor: Visitor, page: Page, top: Page, levels: number): NavItem {
  const children = grow(visitor, page, top, levels, (child, _levels, open) => itemOf(visitor, child, open()))
  return itemOf(visitor, page, children)
}

// The pages of the trail by their distance from its end, and at -1 any others that the menu shows them under.
function activeLine({ pages }: Visitor, { line }: Trail): Map<string, number> {
  const marks = new Map<string, number>()
  for (let index = 0; index < line.length; index++) marks.set((line[index] as Page).path, index)
  for (let index = 0; index < line.length; index++) {
    let above = parentOf(pages, line[index] as Page)
    for (; above && above.path !== '/' && !marks.has(above.path); above = parentOf(pages, above))
      marks.set(above.path, -1)
  }
  return marks
}

function isInCycle({ pages }: Visitor, top: Page): boolean {
  const last = top.path === '/' ? undefined : lineage(top, (page) => parentOf(pages, page)).at(-1)
  return last !== undefined && parentOf(pages, last)?.path === top.path
}

function menuUnder(visitor: Visitor, top: Page, trail: Trail, depth: number): readonly NavItem[] {
  const marks = activeLine(visitor, trail)
  // In a cycle, where a branch ends depends on the root.
  const canShare = !isInCycle(visitor, top)
  return grow(visitor, top, top, depth, (page, levels, open) => {
    const index = marks.get(page.path)
    if (index === undefined) {
      const subject = canShare && isLiteral(page) ? page : undefined
      return visitor.share(levels, subject, () => inactiveBranch(visitor, page, top, levels))
    }
    if (index < 0) return itemOf(visitor, page, open())
    const below = trail.line[index - 1]
    const leavesMenu = below
      ? levels < 1 || !familyOf(visitor.pages, page).positions.has(below.path)
      : !trail.page
    return itemOf(visitor, page, open(), true, leavesMenu)
  })
}

// The index of the literal page that, with its usual parents, is all that a menu shows of a trail; else -1.
function anchorOf({ pages }: Visitor, { line }: Trail): number {
  const start = line[0] && isLiteral(line[0]) ? 0 : 1
  const anchor = line[start]
  if (!anchor || !isLiteral(anchor)) return -1
  if (
    start === 1 &&
    (parentOf(pages, line[0] as Page) !== anchor ||
      familyOf(pages, anchor).positions.has((line[0] as Page).path))
  )
    return -1
  for (let index = start; index < line.length; index++)
    if (parentOf(pages, line[index] as Page) !== (line[index + 1] ?? homeOf(pages))) return -1
  return start
}

/** The tree of visible pages under `root`. At most the line along the trail is built; all other branches are shared. */
export function buildMenu(
  visitor: Visitor,
  trail: Trail,
  root: string | undefined,
  depth: number,
): readonly NavItem[] {
  const top = rootOf(visitor, root, trail)
  if (!top || !visitor.canSee(top)) return NOTHING
  const build = (): readonly NavItem[] => menuUnder(visitor, top, trail, Math.floor(depth))
  const anchor = root === undefined && depth === DEFAULT_MENU_DEPTH ? anchorOf(visitor, trail) : -1
  return visitor.share(
    anchor === 0 && trail.page ? 'menu at' : 'menu below',
    anchor < 0 ? undefined : trail.line[anchor],
    build,
    true,
  )
}
