import { segmentsOf } from '@linkweave/url'
import { get, valuesOf } from '../graph/table.js'
import { type Branch, collectChildren, findInTree } from '../graph/tree.js'
import type { Steps } from '../pacer.js'
import type { Address } from '../paths/address.js'
import { firstUp, parentOf } from './ancestry.js'
import { followInTree } from './follow.js'
import { findListedChildren, listedChildrenOf } from './listed-children.js'
import { entryOf } from './menu-entry.js'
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

const MANY_CHILDREN = 200

/** Works out where each listed page hangs, in short steps, so that no request has to do it all at once. */
export function* prepareListed(pages: Pages): Steps<void> {
  pages.listedChildren = yield* findListedChildren(pages)
  for (const children of pages.listedChildren.values()) {
    if (children.length < MANY_CHILDREN) continue
    yield
    childListOf(pages, parentOf(pages, children[0] as Page) as Page)
  }
}

function childrenOf(pages: Pages, parent: Page): Ranked<Page>[] {
  const candidates = addressesInPathBelow(pages, parent)
  for (const node of parent.nodes) valuesOf(node.below, candidates)
  const children = new Map<string, Ranked<Page>>()
  for (const address of candidates) {
    const page = followInTree(pages, parent, address)
    if (
      !page ||
      page.entry ||
      page.isAbsent ||
      page.path === parent.path ||
      parentOf(pages, page)?.path !== parent.path
    )
      continue
    const seq = firstUp(page)?.seq ?? page.node?.declared
    if (seq) children.set(page.path, ranked(page, seq))
  }
  // A listed page comes after its pattern, and before whatever was declared next.
  const listed = (listedChildrenOf(pages).get(parent.path) ?? []).map((page) =>
    ranked(page, (page.node?.declared ?? 0) + (page.entry?.index ?? 0) / 2 ** 20),
  )
  return listed.concat([...children.values()])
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
    ...children
      .filter(({ row }) => row.pattern?.menuLinks || row.literals.length > 0)
      .flatMap(({ row }) => entriesAt(pages, row, true)),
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
  // The page with a fresh record has the children of the one that all visitors share.
  if (parent.entry && !parent.isLiteral) return childListOf(pages, pageAt(pages, parent.path) as Page)
  const children = childrenOf(pages, parent)
  const shown = children.filter(({ row }) => row.options?.inMenu !== false)
  const members = inOrder(shown)
  const rows = pages.graph.hasMenuLinks ? rowsOf(pages, parent, children, shown) : members
  // A listed page holds its own position, since a table of 100,000 would take too long to fill in one step.
  const positions = new Map<string, number>()
  for (const [index, page] of members.entries()) {
    if (page.entry) page.position = index
    else positions.set(page.path, index)
  }
  function positionOf(path: string): number | undefined {
    const index = positions.get(path) ?? pages.literals.get(path)?.position ?? -1
    return members[index]?.path === path ? index : undefined
  }
  parent.children = { members, rows, positionOf }
  return parent.children
}
