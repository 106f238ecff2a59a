import { get, valuesOf } from '../graph/table.js'
import { type Branch, collectChildren, findInTree } from '../graph/tree.js'
import type { Address } from '../paths/address.js'
import { segmentsOf } from '../paths/path.js'
import { firstUp, parentOf } from './ancestry.js'
import { follow, type Place } from './place.js'
import type { Site } from './site.js'

/** A page's children in menu order, whoever is asking. */
export interface Family {
  readonly places: readonly Place[]
  /** The position of each child, by path. */
  readonly positions: ReadonlyMap<string, number>
}

const families = new WeakMap<Place, Family>()

// What is filed below the page in the tree, down to the first page on each branch that `place` can reach.
function addressesInPathBelow(site: Site, place: Place): Address[] {
  const branches: Branch[] = []
  findInTree(site.graph.tree, segmentsOf(place.path), (branch) => void collectChildren(branch, branches))
  const addresses: Address[] = []
  for (const branch of branches) {
    const { keys } = branch
    const node = keys?.[0] === undefined ? undefined : get(site.graph.nodes, keys[0])
    if (node) addresses.push(node.address)
    else collectChildren(branch, branches)
  }
  return addresses
}

function findFamily(site: Site, parent: Place): Family {
  const candidates = valuesOf(
    parent.own?.below,
    valuesOf(parent.pattern?.below, addressesInPathBelow(site, parent)),
  )
  const children = new Map<string, { place: Place; order: number; seq: number }>()
  for (const address of candidates) {
    const place = follow(site, parent, address)
    if (!place || place.options?.inMenu === false || parentOf(site, place)?.path !== parent.path) continue
    const seq = firstUp(place)?.seq ?? (place.pattern ?? place.own)?.declared
    if (seq) children.set(place.path, { place, order: place.options?.order ?? Number.POSITIVE_INFINITY, seq })
  }
  const sorted = [...children.values()].sort((a, b) =>
    a.order === b.order ? a.seq - b.seq : a.order - b.order,
  )
  const places = sorted.map((child) => child.place)
  return { places, positions: new Map(places.map((place, index) => [place.path, index])) }
}

/** The pages whose parent this is, that are declared or have an `up` link, and that are in menus. */
export function familyOf(site: Site, parent: Place): Family {
  let family = families.get(parent)
  if (!family) {
    family = findFamily(site, parent)
    families.set(parent, family)
  }
  return family
}
