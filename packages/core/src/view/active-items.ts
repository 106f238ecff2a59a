import { unknownNameCheck } from '@linkweave/common'
import { foldCase, normalizePath, queryFit, queryOf } from '@linkweave/url'

/** What `setActiveNavItem` needs of an item. */
export interface Activatable {
  readonly href?: string | undefined
  readonly children?: readonly Activatable[] | undefined
}

/** An item, and all below it, with `active` set. */
export type Activated<Item extends Activatable> = Item & { readonly active: boolean }

/** How `setActiveNavItem` and `setActiveNavItemPrefix` match. */
export interface ActiveItemOptions {
  /** Ignores the queries of the items. */
  readonly pathOnly?: boolean | undefined
}

const checkOptions = /* @__PURE__ */ unknownNameCheck<ActiveItemOptions>({ pathOnly: true })

// How well an item's href fits a URL: 0 for not at all, and more for more of the path, then of the query.
function createFit(url: string, byPrefix: boolean, pathOnly: boolean): (item: Activatable) => number {
  const normal = normalizePath(url)
  if (normal === undefined) return () => 0
  const path = foldCase(normal)
  const fitOfQuery = queryFit(url)
  return ({ href }) => {
    const isHere =
      href && (/^\/(?!\/)/.test(href) || url.startsWith(`${/^\w+:\/\/[^/?#]+/.exec(href)?.[0]}/`))
    const own = isHere ? foldCase(normalizePath(href) ?? '') : ''
    if (!href || !own || !(own === path || (byPrefix && path.startsWith(`${own}/`)))) return 0
    const fit = fitOfQuery(pathOnly ? href.replace(/\?[^#]*/, '') : href)
    return fit && own.length + 1 - 1 / fit
  }
}

interface Row {
  readonly item: Activatable
  readonly children: Row[]
  /** The best fit of the item or of anything below it. */
  fit: number
  /** Whether that is its own. */
  isMatch?: boolean
}

const queryKey = ({ item }: Row): string => [...queryOf(item.href ?? '')].map(String).sort().join('&')

function activate<Item extends Activatable>(
  items: readonly Item[],
  url: string,
  byPrefix: boolean,
  { pathOnly = false }: ActiveItemOptions,
): readonly Activated<Item>[] {
  const fitOf = createFit(url, byPrefix, pathOnly)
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
  for (const row of rows.toReversed()) {
    row.isMatch = row.fit > bestOf(row)
    row.fit = Math.max(row.fit, bestOf(row))
  }

  const active = new Set([root])
  for (const row of rows) {
    const needed = active.has(row) ? bestOf(row) : 0
    const best = needed > 0 ? row.children.filter((child) => child.fit === needed) : []
    // Of two filters that both apply, the first is current. Two spellings of one URL both are.
    const first = best.find((child) => child.isMatch)
    for (const child of best)
      if (pathOnly || !child.isMatch || queryKey(child) === queryKey(first as Row)) active.add(child)
  }
  const copies = new Map<Row, Activatable>()
  for (const row of rows.toReversed()) {
    const children =
      row.item.children && Object.freeze(row.children.map((child) => copies.get(child) as Activatable))
    copies.set(row, Object.freeze({ ...row.item, active: active.has(row), ...(children && { children }) }))
  }
  return copies.get(root)?.children as readonly Activated<Item>[]
}

/** A copy of a hand-written menu, active on the best match of `url`'s exact path among siblings, and above it. Prefer `nav.menu`. */
export function setActiveNavItem<Item extends Activatable>(
  items: readonly Item[],
  url: string,
  options: ActiveItemOptions = {},
): readonly Activated<Item>[] {
  checkOptions('setActiveNavItem', options)
  return activate(items, url, false, options)
}

/** The same by the longest whole-segment prefix among siblings. `/` matches only itself. */
export function setActiveNavItemPrefix<Item extends Activatable>(
  items: readonly Item[],
  url: string,
  options: ActiveItemOptions = {},
): readonly Activated<Item>[] {
  checkOptions('setActiveNavItemPrefix', options)
  return activate(items, url, true, options)
}
