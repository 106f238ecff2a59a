import { get } from '../graph/table.js'
import { keyOfPart, partsOf } from '../paths/address.js'
import { familyOf } from '../query/children.js'
import { NOTHING } from '../query/links.js'
import { follow, homeOf, type Place, placeAt } from '../query/place.js'
import type { Visit } from '../query/visit.js'
import type { NavItem } from '../types.js'
import { visibleChildren } from './neighbours.js'
import type { Position } from './page.js'

function rootOf(visit: Visit, root: string | undefined, { ancestry }: Position): Place | undefined {
  const { site } = visit
  if (root === undefined) return homeOf(site)
  const path = visit.pathOf(root)
  if (path === undefined) return undefined
  const pattern = get(site.graph.nodes, `/${partsOf(path).map(keyOfPart).join('/')}`)?.address
  if (!pattern?.parts) return placeAt(site, path)
  return ancestry[0] && follow(site, ancestry[0], pattern)
}

/** The tree of visible pages under `root`, active along the trail of `position`. */
export function buildMenu(
  visit: Visit,
  position: Position,
  root: string | undefined,
  depth: number,
): readonly NavItem[] {
  const top = rootOf(visit, root, position)
  if (!top || !visit.canSee(top)) return NOTHING
  const active = new Map(position.ancestry.map((place, index) => [place.path, index]))
  // Whether the trail ends under a page, but leaves the menu there.
  const leavesMenuAt = (page: Place, level: number): boolean => {
    const below = position.ancestry[(active.get(page.path) as number) - 1]
    return below ? level >= depth || !familyOf(visit.site, page).positions.has(below.path) : !position.place
  }
  const menu: NavItem[] = []
  const queue = [{ place: top, items: menu, level: 1 }]
  for (const { place, items, level } of queue) {
    for (const child of level <= depth ? visibleChildren(visit, place) : []) {
      // Every page has one parent, so only the root can come round again.
      if (child.path === top.path) continue
      const children: NavItem[] = []
      const icon = child.options?.icon
      const item = {
        label: visit.title(child),
        href: visit.href(child.path),
        active: active.has(child.path),
        children,
      }
      const activeBelow = item.active && leavesMenuAt(child, level)
      items.push(Object.freeze({ ...item, ...(activeBelow && { activeBelow }), ...(icon && { icon }) }))
      queue.push({ place: child, items: children, level: level + 1 })
    }
    Object.freeze(items)
  }
  return menu
}
