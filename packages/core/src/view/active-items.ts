import { queryOf } from '../paths/params.js'
import { foldCase, normalizePath } from '../paths/path.js'

/** What `setActiveNavItem` needs of an item. */
export interface Activatable {
  readonly href?: string | undefined
  readonly children?: readonly Activatable[] | undefined
}

/** An item, and all below it, with `active` set. */
export type Activated<Item extends Activatable> = Item & { readonly active: boolean }

// How well an item's href fits a URL: 0 for not at all, and more for more of the path, then of the query.
function createFit(url: string, byPrefix: boolean): (item: Activatable) => number {
  const normal = normalizePath(url)
  if (normal === undefined) return () => 0
  const path = foldCase(normal)
  const query = queryOf(url)
  return ({ href }) => {
    const isHere =
      href && (/^\/(?!\/)/.test(href) || url.startsWith(`${/^\w+:\/\/[^/?#]+/.exec(href)?.[0]}/`))
    const own = isHere ? foldCase(normalizePath(href) ?? '') : ''
    if (!href || !own || !(own === path || (byPrefix && path.startsWith(`${own}/`)))) return 0
    const wanted = [...queryOf(href)]
    return wanted.every(([name, value]) => query.has(name, value))
      ? own.length + 1 - 1 / (wanted.length + 1)
      : 0
  }
}

interface Row {
  readonly item: Activatable
  readonly children: Row[]
  /** The best fit of the item or of anything below it. */
  fit: number
}

function activate<Item extends Activatable>(
  items: readonly Item[],
  url: string,
  byPrefix: boolean,
): readonly Activated<Item>[] {
  const fitOf = createFit(url, byPrefix)
  const root: Row = { item: { children: items }, children: [], fit: 0 }
  const rows = [root]
  for (const row of rows) {
    for (const item of row.item.children ?? []) {
      const child = { item, children: [], fit: fitOf(item) }
      row.children.push(child)
      rows.push(child)
    }
  }
  const bestOf = (row: Row): number => row.children.reduce((best, child) => Math.max(best, child.fit), 0)
  for (const row of rows.toReversed()) row.fit = Math.max(row.fit, bestOf(row))

  const active = new Set([root])
  for (const row of rows) {
    const needed = byPrefix ? bestOf(row) : 0
    for (const child of row.children)
      if (active.has(row) && child.fit > 0 && child.fit >= needed) active.add(child)
  }
  const copies = new Map<Row, Activatable>()
  for (const row of rows.toReversed()) {
    const children =
      row.item.children && Object.freeze(row.children.map((child) => copies.get(child) as Activatable))
    copies.set(row, Object.freeze({ ...row.item, active: active.has(row), ...(children && { children }) }))
  }
  return copies.get(root)?.children as readonly Activated<Item>[]
}

/** A copy of a hand-written menu, active on the items that match `url` exactly, and on their ancestors. */
export function setActiveNavItem<Item extends Activatable>(
  items: readonly Item[],
  url: string,
): readonly Activated<Item>[] {
  return activate(items, url, false)
}

/** The same by the longest whole-segment prefix among siblings. `/` matches only itself. */
export function setActiveNavItemPrefix<Item extends Activatable>(
  items: readonly Item[],
  url: string,
): readonly Activated<Item>[] {
  return activate(items, url, true)
}
