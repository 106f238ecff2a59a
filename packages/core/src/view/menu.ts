import { keyOfPart, partsOf, splitSuffix } from '@linkweave/url'
import type { Declaration } from '../graph/graph.js'
import { get } from '../graph/table.js'
import { lineage, parentOf } from '../pages/ancestry.js'
import { familyOf } from '../pages/children.js'
import { followInTree } from '../pages/follow.js'
import { homeOf, isHeading, isLiteral, type MenuEntry, type Page, pageAt } from '../pages/pages.js'
import { deriveTitle } from '../paths/titles.js'
import { NOTHING } from '../query/links.js'
import type { MenuOptions, NavItem } from '../types.js'
import type { Visitor } from '../visitor/visitor.js'
import { type ActiveLine, activeLine, anchorOf, holdersFor, LIT, OPEN, showsEntry } from './active-line.js'
import type { Trail } from './climb.js'

/** How deep `nav.menu` is, unless the view's options say otherwise. */
export const DEFAULT_MENU_DEPTH = 2

type Row = Page | MenuEntry
type State = 'inactive' | 'active' | 'active below'

const isEntry = (row: Row): row is MenuEntry => 'target' in row
const pageOf = (row: Row): Page | undefined => (isEntry(row) ? row.standsFor : row)

function rootOf(visitor: Visitor, root: string | undefined, { line }: Trail): Page | undefined {
  const { pages } = visitor
  if (root === undefined) return homeOf(pages)
  const path = visitor.pathOf(root)
  if (path === undefined) return undefined
  // A normal path has its braces escaped.
  const spelled = splitSuffix(root)[0].includes('{')
    ? path.replaceAll('%7B', '{').replaceAll('%7D', '}')
    : path
  const pattern = get(pages.graph.nodes, `/${partsOf(spelled).map(keyOfPart).join('/')}`)?.address
  if (!pattern?.parts) return pageAt(pages, path) ?? (path === '/' ? homeOf(pages) : undefined)
  const start = line.find((page) => page.pattern?.address.key === pattern.key) ?? line[0]
  return start && followInTree(pages, start, pattern)
}

function entryTitle(visitor: Visitor, entry: MenuEntry): string {
  const { options, page, target, suffix } = entry
  const own =
    typeof options.title === 'string' && options.title
      ? visitor.text(options.title)
      : visitor.loadedTitle(entry)
  return own ?? (page ? visitor.title(page) : target === undefined ? suffix : deriveTitle(target))
}

function hrefOf(visitor: Visitor, row: Row): string {
  if (isEntry(row))
    return row.target === undefined ? visitor.weighed(row.suffix) : visitor.href(row.target) + row.suffix
  return isHeading(row) ? visitor.weighed('') : visitor.href(row.path)
}

function itemOf(
  visitor: Visitor,
  row: Row,
  children: readonly NavItem[],
  state: State = 'inactive',
): NavItem {
  const item: { -readonly [Field in keyof NavItem]: NavItem[Field] } = {
    label: isEntry(row) ? entryTitle(visitor, row) : visitor.title(row),
    href: hrefOf(visitor, row),
    active: state !== 'inactive',
    children,
  }
  const options: Declaration | undefined = row.options
  if (state === 'active below') item.activeBelow = true
  if (options?.icon) item.icon = options.icon
  if (options?.meta !== undefined) item.meta = options.meta
  return Object.freeze(item)
}

// Fills lists from the top down, without recursion. `itemFor` gives each row's item, and `open` the list below it.
function grow(
  visitor: Visitor,
  start: Page | undefined,
  top: Page,
  levels: number,
  itemFor: (row: Row, levelsBelow: number, open: () => readonly NavItem[]) => NavItem,
): readonly NavItem[] {
  const queue: { page: Page; items: NavItem[]; left: number }[] = []
  const open = (page: Page | undefined, left: number): readonly NavItem[] => {
    if (!page || left < 1) return NOTHING
    const items: NavItem[] = []
    queue.push({ page, items, left })
    return items
  }
  const list = open(start, levels)
  for (const { page, items, left } of queue) {
    for (const row of familyOf(visitor.pages, page).rows) {
      // Every page has one parent, so only the root can come round again.
      if (pageOf(row)?.path === top.path || !(isEntry(row) ? showsEntry(visitor, row) : visitor.lists(row)))
        continue
      items.push(itemFor(row, left - 1, () => open(pageOf(row), left - 1)))
    }
    Object.freeze(items)
  }
  return list
}

function inactiveBranch(visitor: Visitor, row: Row, top: Page, levels: number): NavItem {
  return itemOf(
    visitor,
    row,
    grow(visitor, pageOf(row), top, levels, (child, _levels, open) => itemOf(visitor, child, open())),
  )
}

function isInCycle({ pages }: Visitor, top: Page): boolean {
  const last = top.isHome ? undefined : lineage(top, (page) => parentOf(pages, page)).at(-1)
  return last !== undefined && parentOf(pages, last)?.path === top.path
}

function stateOf(
  { pages }: Visitor,
  trail: Trail,
  { entries }: ActiveLine,
  row: Row,
  mark: number,
  levels: number,
): State {
  const page = pageOf(row) as Page
  if (mark === OPEN) return 'inactive'
  if (mark === LIT) return levels < 1 ? 'active below' : 'active'
  const below = trail.line[mark - 1]
  if (below) return levels < 1 || !familyOf(pages, page).positions.has(below.path) ? 'active below' : 'active'
  if (!trail.page) return 'active below'
  // The current page gives way to a sibling that matches its query too, and an entry is current only by its query.
  const parent = entries && parentOf(pages, page)
  const isOutdone = parent && familyOf(pages, parent).rows.some((sibling) => entries.has(sibling.path))
  return isOutdone || isEntry(row) ? 'inactive' : 'active'
}

function menuUnder(visitor: Visitor, top: Page, trail: Trail, depth: number): readonly NavItem[] {
  const active = activeLine(visitor, trail)
  // In a cycle, where a branch ends depends on the root.
  const canShare = !isInCycle(visitor, top)
  return grow(visitor, top, top, depth, (row, levels, open) => {
    if (active.entries?.has(row.path)) return itemOf(visitor, row, open(), 'active')
    const page = pageOf(row)
    const mark = page && active.marks.get(page.path)
    if (mark !== undefined)
      return itemOf(visitor, row, open(), stateOf(visitor, trail, active, row, mark, levels))
    const subject = canShare && !isEntry(row) && isLiteral(row) ? row : undefined
    return visitor.share(levels, subject, () => inactiveBranch(visitor, row, top, levels))
  })
}

/** The tree of visible pages under `root`. At most the line along the trail is built; all other branches are shared. */
export function buildMenu(
  visitor: Visitor,
  trail: Trail,
  { root, home }: MenuOptions,
  depth: number,
): readonly NavItem[] {
  const top = rootOf(visitor, root, trail)
  if (!top || !visitor.canSee(top)) return NOTHING
  const isUsual =
    root === undefined && depth === DEFAULT_MENU_DEPTH && holdersFor(visitor, trail).length === 0
  const anchor = isUsual ? anchorOf(visitor, trail) : -1
  const items = visitor.share(
    anchor === 0 && trail.page ? 'menu at' : 'menu below',
    anchor < 0 ? undefined : trail.line[anchor],
    () => menuUnder(visitor, top, trail, Math.floor(depth)),
    true,
  )
  const first = home ? homeOf(visitor.pages) : undefined
  if (!first || !visitor.canSee(first)) return items
  return Object.freeze([
    itemOf(visitor, first, NOTHING, trail.page?.isHome ? 'active' : 'inactive'),
    ...items,
  ])
}
