import { get, valuesOf } from '../graph/table.js'
import { type Branch, collectChildren, findInTree } from '../graph/tree.js'
import type { Address } from '../paths/address.js'
import { segmentsOf } from '../paths/path.js'
import { firstUp, parentOf } from './ancestry.js'
import { type Family, follow, type Page, type Pages } from './pages.js'

// What is filed below the page in the tree, down to the first page on each branch that `page` can reach.
function addressesInPathBelow(pages: Pages, page: Page): Address[] {
  const branches: Branch[] = []
  findInTree(pages.graph.tree, segmentsOf(page.path), (branch) => void collectChildren(branch, branches))
  const addresses: Address[] = []
  for (const branch of branches) {
    const { keys } = branch
    const node = keys?.[0] === undefined ? undefined : get(pages.graph.nodes, keys[0])
    if (node) addresses.push(node.address)
    else collectChildren(branch, branches)
  }
  return addresses
}

function findFamily(pages: Pages, parent: Page): Family {
  const candidates = valuesOf(
    parent.own?.below,
    valuesOf(parent.pattern?.below, addressesInPathBelow(pages, parent)),
  )
  const children = new Map<string, { page: Page; order: number; seq: number }>()
  for (const address of candidates) {
    const page = follow(pages, parent, address)
    if (!page || page.options?.inMenu === false || parentOf(pages, page)?.path !== parent.path) continue
    const seq = firstUp(page)?.seq ?? (page.pattern ?? page.own)?.declared
    if (seq) children.set(page.path, { page, order: page.options?.order ?? Number.POSITIVE_INFINITY, seq })
  }
  const sorted = [...children.values()].sort((a, b) =>
    a.order === b.order ? a.seq - b.seq : a.order - b.order,
  )
  const members = sorted.map((child) => child.page)
  return { members, positions: new Map(members.map((page, index) => [page.path, index])) }
}

/** The pages whose parent this is, that are declared or have an `up` link, and that are in menus. */
export function familyOf(pages: Pages, parent: Page): Family {
  parent.family ??= findFamily(pages, parent)
  return parent.family
}
