// What of a menu is one request's own: the pages along its trail, and the entries that its URL matches.

import { foldCase, queryFit } from '@linkweave/url'
import { get, valuesOf } from '../graph/table.js'
import { lineage, parentOf } from '../pages/ancestry.js'
import { familyOf } from '../pages/children.js'
import { followInTree } from '../pages/follow.js'
import { homeOf, isLiteral, type MenuEntry, type Page, pageAt } from '../pages/pages.js'
import type { Visitor } from '../visitor/visitor.js'
import type { Trail } from './climb.js'

/** For a page that is not active, but has an active one below it in the menu. */
export const OPEN = -1
/** For a page that is off the trail, and active through an entry below it. */
export const LIT = -2

/** The rows of a menu that are built for each request. */
export interface ActiveLine {
  /** By path: a page's distance from the end of the trail, `OPEN` or `LIT`. */
  readonly marks: ReadonlyMap<string, number>
  /** By `path`, the entries that match the URL best among their siblings. */
  readonly entries: ReadonlySet<string> | undefined
}

/** Whether an entry may be shown: its own guard passes, and it leads to nothing hidden. */
export function showsEntry(visitor: Visitor, { gate, target, page, options }: MenuEntry): boolean {
  if ((target !== undefined && !visitor.canReach(target)) || (gate && visitor.answer(gate) !== true))
    return false
  // Without a title of its own it shows its page's, for which that page needs its record.
  return !page || Boolean(options.title) || visitor.lists(page)
}

/** The pages under which an entry may lead to the visitor's path. */
export function holdersFor({ pages, path }: Visitor, { page }: Trail): Page[] {
  if (!pages.graph.hasMenuLinks || path === undefined) return []
  const keys = [page?.path ?? path, page?.pattern?.address.key]
  const holders = keys.flatMap((key) =>
    key === undefined ? [] : valuesOf(get(pages.graph.menuLinksTo, foldCase(key))),
  )
  return holders.flatMap((address) => {
    const holder = page
      ? followInTree(pages, page, address)
      : address.parts
        ? undefined
        : pageAt(pages, address.path)
    // An entry may stand beside its page.
    return [holder, holder?.path === page?.path ? page && parentOf(pages, page) : undefined].filter(
      (one) => one !== undefined,
    )
  })
}

function bestEntry(visitor: Visitor, holder: Page, path: string | undefined): MenuEntry | undefined {
  const fitOf = queryFit(visitor.url)
  const { rows } = familyOf(visitor.pages, holder)
  // The page itself, as a sibling, is as good as an entry without a query.
  let bestFit = rows.some((row) => !('target' in row) && row.path === path) ? 1 : 0
  let best: MenuEntry | undefined
  for (const row of rows) {
    const fit = 'target' in row && row.target === path ? fitOf(row.suffix) : 0
    if (fit <= bestFit || !showsEntry(visitor, row as MenuEntry)) continue
    best = row as MenuEntry
    bestFit = fit
  }
  return best
}

/** Works out what is active. */
export function activeLine(visitor: Visitor, trail: Trail): ActiveLine {
  const { pages } = visitor
  const { line } = trail
  const marks = new Map<string, number>()
  for (let index = 0; index < line.length; index++) marks.set((line[index] as Page).path, index)
  let entries: Set<string> | undefined
  for (const holder of holdersFor(visitor, trail)) {
    const entry = visitor.canSee(holder)
      ? bestEntry(visitor, holder, trail.page?.path ?? visitor.path)
      : undefined
    if (!entry) continue
    entries = (entries ?? new Set()).add(entry.path)
    for (const { path } of lineage(holder, (page) => parentOf(pages, page)))
      if (!marks.has(path)) marks.set(path, LIT)
  }
  for (let index = 0; index < line.length; index++) {
    let above = parentOf(pages, line[index] as Page)
    for (; above && !above.isHome && !marks.has(above.path); above = parentOf(pages, above))
      marks.set(above.path, OPEN)
  }
  return { marks, entries }
}

/** The index of the literal page that, with its usual parents, is all that a menu shows of a trail; else -1. */
export function anchorOf({ pages }: Visitor, { line }: Trail): number {
  const first = line[0]
  const start = first && isLiteral(first) ? 0 : 1
  const anchor = line[start]
  if (!first || !anchor || !isLiteral(anchor)) return -1
  if (start === 1 && (parentOf(pages, first) !== anchor || familyOf(pages, anchor).positions.has(first.path)))
    return -1
  for (let index = start; index < line.length; index++)
    if (parentOf(pages, line[index] as Page) !== (line[index + 1] ?? homeOf(pages))) return -1
  return start
}
