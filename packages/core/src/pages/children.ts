import { segmentsOf } from '@linkweave/url'
import type { MenuLink } from '../graph/graph.js'
import { get, valuesOf } from '../graph/table.js'
import { type Branch, collectChildren, findInTree } from '../graph/tree.js'
import type { Address } from '../paths/address.js'
import { firstUp, parentOf } from './ancestry.js'
import { followInTree, ownPathOf, pathByName, pathByPosition } from './follow.js'
import { pageAt } from './pages.js'
import type { ChildList, MenuEntry, Page, Pages } from './types.js'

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
  const candidates = addressesInPathBelow(pages, parent)
  for (const node of parent.nodes) valuesOf(node.below, candidates)
  const children = new Map<string, Ranked<Page>>()
  for (const address of candidates) {
    const page = followInTree(pages, parent, address)
    if (!page || page.path === parent.path || parentOf(pages, page)?.path !== parent.path) continue
    const seq = firstUp(page)?.seq ?? page.node?.declared
    if (seq) children.set(page.path, ranked(page, seq))
  }
  return [...children.values()]
}

function entryOf(
  pages: Pages,
  menuParent: Page,
  { address, suffix, source, options }: MenuLink,
): MenuEntry | undefined {
  const spelled =
    address && (pathByName(pages, menuParent, address, source) ?? pathByPosition(menuParent, address))
  if (address && spelled === undefined) return undefined
  const path = address && spelled && ownPathOf(pages, address, spelled)
  const page = path === undefined ? undefined : pageAt(pages, path)
  const target = page?.path ?? path
  // No page has such a path.
  const id = `${menuParent.path} → ${spelled ?? ''}${suffix}`
  // The page's own guards are asked anyway.
  const guards = options.visible && !page?.guards.includes(options.visible) ? [options.visible] : []
  const { params } = menuParent
  const entry: MenuEntry = {
    id,
    path: id,
    params,
    options,
    guards,
    target,
    suffix,
    page,
    guardCheck: undefined,
    standsFor: undefined,
  }
  if (guards.length > 0) entry.guardCheck = { subject: entry, above: [] }
  return entry
}

function entriesAt(pages: Pages, menuParent: Page, isBeside: boolean): Ranked<MenuEntry>[] {
  return menuParent.nodes
    .flatMap((node) => valuesOf(node.menuLinks))
    .flatMap((link) => {
      const entry =
        link.isBeside === isBeside && link.options.inMenu !== false && entryOf(pages, menuParent, link)
      return entry ? [ranked(entry, link.seq)] : []
    })
}

// Where `/about#team` and `/about#jobs` are declared but `/about` is not, those two take its place in the menu.
// The pages below `/about` then appear under the first.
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
  const isReplaced = ({ node }: Page): boolean => node?.spelling === 'variants'
  const pathsToReplace = new Set(children.filter(({ row }) => isReplaced(row)).map(({ row }) => row.path))
  const rows = inOrder<Page | MenuEntry>([...shown.filter(({ row }) => !isReplaced(row)), ...entries])
  for (const row of rows)
    if ('target' in row && row.page && pathsToReplace.delete(row.page.path)) row.standsFor = row.page
  return rows
}

/** The pages whose parent this is, that are declared or have an `up` link, and that are in menus. */
export function childListOf(pages: Pages, parent: Page): ChildList {
  if (parent.children) return parent.children
  const children = childrenOf(pages, parent)
  const shown = children.filter(({ row }) => row.options?.inMenu !== false)
  const members = inOrder(shown)
  const rows = pages.graph.hasMenuLinks ? rowsOf(pages, parent, children, shown) : members
  parent.children = { members, rows, positions: new Map(members.map((page, index) => [page.path, index])) }
  return parent.children
}
