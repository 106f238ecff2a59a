import { edgesOf, spokesOf } from '../graph/edges.js'
import type { MenuLink, Node, Ring } from '../graph/graph.js'
import { get, valuesOf } from '../graph/table.js'
import { firstUp } from '../pages/ancestry.js'
import { hasLinks, nodeHasLinks, pageOfNode } from '../pages/pages.js'
import type { Page, Pages } from '../pages/types.js'
import { createSuggester } from '../paths/near-miss.js'
import { byCodeUnit } from '../query/links.js'
import type { LinkIssue } from '../types.js'
import { takenFormers } from './moves.js'

/** Issues by path, then kind, frozen. */
export function sortIssues(issues: LinkIssue[]): readonly LinkIssue[] {
  issues.sort(
    (a, b) => byCodeUnit(a.path, b.path) || byCodeUnit(a.kind, b.kind) || byCodeUnit(a.message, b.message),
  )
  return Object.freeze(issues.map((issue) => Object.freeze(issue)))
}

function linkedKeys(pages: Pages, nodes: readonly Node[]): Set<string> {
  const linked = new Set<string>()
  // Two intact members of a ring link to all of it between them, so the others need not be written out.
  const intactMembers = new Map<Ring, number>()
  const isNews = (ring: Ring): boolean => (intactMembers.get(ring) ?? 0) < 2
  for (const node of nodes) {
    const rings = valuesOf(node.rings)
    const edges = rings.some(isNews) ? edgesOf(node) : valuesOf(node.links, valuesOf(node.ups))
    // A hub whose spokes are its own sections is as linked as one whose spokes lead up to it.
    for (const { address, spoke, suffix } of edges)
      if (address && (address.key !== node.address.key || (spoke && suffix)))
        linked.add(pages.aliases().targets.get(address.key) ?? address.key)
    if (!node.removedRingLinks)
      for (const ring of rings) intactMembers.set(ring, (intactMembers.get(ring) ?? 0) + 1)
  }
  return linked
}

const isAnchored = ({ path, isHome, options }: Page): boolean =>
  isHome || path === '/' || options !== undefined

function orphans(pages: Pages, nodes: readonly Node[], suggest: (path: string) => string): LinkIssue[] {
  const linked = linkedKeys(pages, nodes)
  return nodes.flatMap((node) => {
    const { key, path } = node.address
    if (linked.has(pages.aliases().targets.get(key) ?? key) || !nodeHasLinks(node)) return []
    const page = pageOfNode(pages, node)
    if (isAnchored(page) || (page.pattern && linked.has(page.pattern.address.key))) return []
    const message = `No page links to ${path}. Add it to a hub or a ring, or declare it with page().${suggest(path)}`
    return [{ kind: 'orphan', path, message }]
  })
}

function brokenUps(pages: Pages, node: Node, suggest: (path: string) => string): LinkIssue[] {
  const { path } = node.address
  const parents = new Set(
    valuesOf(node.ups).map(({ address }) => address && get(pages.graph.nodes, address.key)),
  )
  return [...parents].flatMap((parent) => {
    const page = parent && pageOfNode(pages, parent)
    if (!page || isAnchored(page) || page.node?.hubTitle !== undefined || hasLinks(page)) return []
    const message = `${path} goes up to ${page.path}, which is not a registered page. Declare it with page() or hub().`
    return [{ kind: 'broken_up', path, message: message + suggest(page.path) }]
  })
}

function strayMenuLinks(pages: Pages, node: Node, suggest: (path: string) => string): LinkIssue[] {
  const page = node.menuLinks && pageOfNode(pages, node)
  if (!page || page.isHome || page.node?.declared || firstUp(page)) return []
  // The entry of a page() with a query comes with an `up` link, which is judged as any other.
  const leadsUpHere = ({ address, suffix }: MenuLink): boolean =>
    suffix !== '' &&
    valuesOf(address && get(pages.graph.nodes, address.key)?.ups).some(
      (up) => up.address?.key === node.address.key,
    )
  if (valuesOf(node.menuLinks).every(leadsUpHere)) return []
  const message = `A menu link stands under ${page.path}, which is in no menu. Declare it with page() or hub().`
  return [{ kind: 'broken_up', path: page.path, message: message + suggest(page.path) }]
}

function deadSpokes(pages: Pages, node: Node): LinkIssue[] {
  return spokesOf(node).flatMap(({ address }) => {
    if (!address || nodeHasLinks(get(pages.graph.nodes, address.key))) return []
    const { path } = address
    const message = `${path} is a spoke of ${node.address.path} but has no links left. Give it back its up link, or remove the hub's link to it.`
    return [{ kind: 'dead_spoke', path, message }]
  })
}

function upCycles(pages: Pages, nodes: readonly Node[]): LinkIssue[] {
  const issues: LinkIssue[] = []
  const seen = new Set<Node>()
  for (const start of nodes) {
    const walk: Node[] = []
    let node: Node | undefined = start
    while (node && !seen.has(node)) {
      seen.add(node)
      walk.push(node)
      const key: string | undefined = firstUp(pageOfNode(pages, node))?.address?.key
      node = key === undefined ? undefined : get(pages.graph.nodes, key)
    }
    if (!node || !walk.includes(node)) continue
    const cycle = walk.slice(walk.indexOf(node)).map(({ address }) => address.path)
    const path = cycle.toSorted(byCodeUnit)[0] as string
    const round = [...cycle.slice(cycle.indexOf(path)), ...cycle.slice(0, cycle.indexOf(path))]
    const way = [...round.slice(0, 8), ...(round.length > 8 ? ['…'] : []), path].join(' → ')
    issues.push({
      kind: 'up_cycle',
      path,
      message: `The up links go round in a circle: ${way}. Remove one of them.`,
    })
  }
  return issues
}

/** Finds orphans, broken `up` links, dead spokes and `up` cycles, guarded pages included. */
export function validateGraph(pages: Pages): readonly LinkIssue[] {
  const nodes = valuesOf(pages.graph.nodes)
  const suggest = createSuggester(nodes.map((node) => node.address.path))
  return sortIssues([
    ...orphans(pages, nodes, suggest),
    ...nodes.flatMap((node) => [
      ...brokenUps(pages, node, suggest),
      ...strayMenuLinks(pages, node, suggest),
      ...deadSpokes(pages, node),
    ]),
    ...upCycles(pages, nodes),
    ...takenFormers(pages),
  ])
}
