import { segmentsOf } from '@linkweave/url'
import type { MenuLink } from '../graph/graph.js'
import { get, valuesOf } from '../graph/table.js'
import { type Branch, collectChildren, findInTree } from '../graph/tree.js'
import type { Address } from '../paths/address.js'
import { firstUp, parentOf } from './ancestry.js'
import { followInTree, pathByName, pathByPosition } from './follow.js'
import { type Family, type MenuEntry, type Page, type Pages, pageAt } from './pages.js'

interface Ranked<Row> {
  readonly row: Row
  readonly order: number
  readonly seq: number
}

const ranked = <Row extends Page | MenuEntry>(row: Row, seq: number): Ranked<Row> => ({
  row,
  order: row.options?.order ?? Number.POSITIVE_INFINITY,
  seq,
})

const inOrder = <Row>(rows: readonly Ranked<Row>[]): Row[] =>
  rows.toSorted((a, b) => (a.order === b.order ? a.seq - b.seq : a.order - b.order)).map(({ row }) => row)

// What is filed below the page in the tree, down to the first page on each branch that `page` can reach.
function addressesInPathBelow({ graph }: Pages, page: Page): Address[] {
  const branches: Branch[] = []
  findInTree(graph.tree, segmentsOf(page.path), (branch) => void collectChildren(branch, branches))
  // Home is the parent of every page that has no other, wherever it is itself.
  const isHomeElsewhere = page.isHome && page.path !== '/'
  if (isHomeElsewhere) collectChildren(graph.tree, branches)
  const root = isHomeElsewhere ? get(graph.nodes, '/') : undefined
  const addresses: Address[] = root ? [root.address] : []
  for (const branch of branches) {
    const { keys } = branch
    const node = keys?.[0] === undefined ? undefined : get(graph.nodes, keys[0])
    if (node) addresses.push(node.address)
    else collectChildren(branch, branches)
  }
  return addresses
}

function childrenOf(pages: Pages, parent: Page): Ranked<Page>[] {
  const candidates = valuesOf(
    parent.own?.below,
    valuesOf(parent.pattern?.below, addressesInPathBelow(pages, parent)),
  )
  const children = new Map<string, Ranked<Page>>()
  for (const address of candidates) {
    const page = followInTree(pages, parent, address)
    if (!page || parentOf(pages, page)?.path !== parent.path) continue
    const seq = firstUp(page)?.seq ?? (page.pattern ?? page.own)?.declared
    if (seq) children.set(page.path, ranked(page, seq))
  }
  return [...children.values()]
}

const menuLinksOf = ({ own, pattern }: Page): MenuLink[] =>
  valuesOf(own?.menuLinks, valuesOf(pattern?.menuLinks))

function entriesAt(pages: Pages, holder: Page, isBeside: boolean): Ranked<MenuEntry>[] {
  return menuLinksOf(holder).flatMap(({ address, suffix, source, options, seq, ...link }) => {
    if (link.isBeside !== isBeside || options.inMenu === false) return []
    const spelled = address && (pathByName(pages, holder, address, source) ?? pathByPosition(holder, address))
    if (address && spelled === undefined) return []
    const page = spelled === undefined ? undefined : pageAt(pages, spelled)
    const target = page?.path ?? spelled
    const subject = { path: `${holder.path} → ${target ?? ''}${suffix}`, params: holder.params, options }
    // The page's own guard is asked anyway.
    const gate =
      options.visible && options.visible !== page?.options?.visible ? { page: subject, above: [] } : undefined
    return [ranked({ ...subject, target, suffix, page, gate, standsFor: undefined }, seq)]
  })
}

// Entries take the place of a page that was only declared as them, and the first inherits what is below it.
function rowsOf(
  pages: Pages,
  parent: Page,
  children: readonly Ranked<Page>[],
  shown: readonly Ranked<Page>[],
): (Page | MenuEntry)[] {
  const entries = [
    ...entriesAt(pages, parent, false),
    ...children.flatMap(({ row }) => entriesAt(pages, row, true)),
  ]
  const isReplaced = ({ own, pattern }: Page): boolean => (pattern ?? own)?.spelling === 'variants'
  const heirless = new Set(children.filter(({ row }) => isReplaced(row)).map(({ row }) => row.path))
  const rows = inOrder<Page | MenuEntry>([...shown.filter(({ row }) => !isReplaced(row)), ...entries])
  for (const row of rows)
    if ('target' in row && row.page && heirless.delete(row.page.path)) row.standsFor = row.page
  return rows
}

/** The pages whose parent this is, that are declared or have an `up` link, and that are in menus. */
export function familyOf(pages: Pages, parent: Page): Family {
  if (parent.family) return parent.family
  const children = childrenOf(pages, parent)
  const shown = children.filter(({ row }) => row.options?.inMenu !== false)
  const members = inOrder(shown)
  const rows = pages.graph.hasMenuLinks ? rowsOf(pages, parent, children, shown) : members
  parent.family = { members, rows, positions: new Map(members.map((page, index) => [page.path, index])) }
  return parent.family
}
