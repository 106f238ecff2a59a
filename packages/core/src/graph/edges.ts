import { type Address, paramNames, type Target } from '../paths/address.js'
import { declareNode, type Edge, ensureNode, type Node, Ring, releaseNode, type Writer } from './graph.js'
import { add, bySeq, get, put, remove, valuesOf } from './table.js'

/** What a link may carry beside its relation and target. */
export interface EdgeDetails {
  readonly title?: string | undefined
  readonly group?: string | undefined
  readonly stored?: boolean | undefined
  readonly spoke?: boolean | undefined
}

/** A ring member or a spoke, parsed. */
export interface TitledTarget extends Target {
  readonly title: string | undefined
}

/** What identifies a link among those of its source. */
export function edgeId(rel: string, { address, suffix }: Target): string {
  // Two links to one pattern differ if they fill it from different params.
  if (address?.parts) return `${rel} ${address.key} ${paramNames(address)}${suffix}`
  // Most links are these, and their id then costs no new string. No rel starts with a slash.
  if (rel === 'related' && address) return address.key + suffix
  return `${rel} ${address?.key ?? ''}${suffix}`
}

// A stored link has a slot of its own, so that removing it leaves the same link in code alone.
const slotOf = (id: string, stored: boolean): string => (stored ? ` ${id}` : id)
// Tells apart the `up` links that lead to one page.
const upLinkKey = (source: Address, target: Target, stored: boolean): string =>
  (stored ? ' ' : '') + source.key + (target.address?.parts ? edgeId('', target) : target.suffix)
const tableFor = (rel: string): 'ups' | 'links' => (rel === 'up' ? 'ups' : 'links')

function createEdge(seq: number, rel: string, target: Target, details: EdgeDetails, source?: Address): Edge {
  return {
    id: edgeId(rel, target),
    seq,
    rel,
    address: target.address,
    suffix: target.suffix,
    source: source?.parts && source,
    title: details.title || undefined,
    group: details.group || undefined,
    stored: details.stored === true,
    spoke: details.spoke === true,
  }
}

function isLive(node: Node, ring: Ring, edge: Edge): boolean {
  return edge.address?.key !== node.address.key && (get(node.removedRingLinks, edge.id)?.seq ?? 0) < ring.seq
}

function ringEdge(node: Node, id: string): Edge | undefined {
  if (!node.rings) return undefined
  for (const ring of valuesOf(node.rings)) {
    const edge = ring.edges.get(id)
    if (edge && isLive(node, ring, edge)) return edge
  }
  return undefined
}

function touchEnds(writer: Writer, source: Address, target: Target): void {
  writer.touch(source.path)
  if (target.address) writer.touch(target.address.path)
}

/** Adds one link, unless it is there already. */
export function addEdge(
  writer: Writer,
  source: Address,
  rel: string,
  target: Target,
  details: EdgeDetails,
): void {
  const node = ensureNode(writer, source)
  joinNodes(writer, node, source, rel, target, target.address && ensureNode(writer, target.address), details)
}

/** `addEdge`, for a caller that has the nodes at hand. */
export function joinNodes(
  writer: Writer,
  node: Node,
  source: Address,
  rel: string,
  target: Target,
  targetNode: Node | undefined,
  details: EdgeDetails,
): void {
  const edge = createEdge(writer.tick(), rel, target, details, source)
  const slot = slotOf(edge.id, edge.stored)
  const table = rel === 'up' ? node.ups : node.links
  const existing = get(table, slot)
  if (existing) {
    if (!edge.spoke || existing.spoke) return
    put(table, slot, { ...existing, spoke: true })
    touchEnds(writer, source, target)
    return
  }
  if (!edge.stored && !edge.spoke && ringEdge(node, edge.id)) return
  if (rel === 'up') node.ups = add(table, slot, edge)
  else node.links = add(table, slot, edge)
  node.refs++
  touchEnds(writer, source, target)
  if (!targetNode) return
  targetNode.refs++
  if (rel === 'up') targetNode.below = add(targetNode.below, upLinkKey(source, target, edge.stored), source)
  // A title that page() or a hub gave never goes away, so a later one from a link could never show.
  // Nor does a spoke with a query or a fragment rename its page this way.
  if (edge.title && !(edge.spoke && edge.suffix) && !targetNode.hubTitle && !targetNode.spokeTitle) {
    const given = { seq: edge.seq, title: edge.title }
    targetNode.givenTitles = add(targetNode.givenTitles, `${source.key} ${slot}`, given)
  }
}

/** Removes the stored link or the one made in code, and says whether it was there. */
export function removeEdge(
  writer: Writer,
  source: Address,
  rel: string,
  target: Target,
  stored: boolean,
): boolean {
  const node = get(writer.graph.nodes, source.key)
  const slot = slotOf(edgeId(rel, target), stored)
  if (!node || !get(node[tableFor(rel)], slot)) return false
  remove(node[tableFor(rel)], slot)
  const targetNode = target.address && get(writer.graph.nodes, target.address.key)
  if (targetNode) {
    if (rel === 'up') remove(targetNode.below, upLinkKey(source, target, stored))
    remove(targetNode.givenTitles, `${source.key} ${slot}`)
    releaseNode(writer, targetNode)
  }
  releaseNode(writer, node)
  touchEnds(writer, source, target)
  return true
}

/** Removes one direction of a ring's link, and says whether it was there. */
export function removeRingEdge(writer: Writer, source: Address, target: Target): boolean {
  const node = get(writer.graph.nodes, source.key)
  const id = edgeId('related', target)
  if (!node || !ringEdge(node, id)) return false
  node.removedRingLinks = put(node.removedRingLinks, id, createEdge(writer.tick(), 'related', target, {}))
  touchEnds(writer, source, target)
  return true
}

/** Relates each member to every other. */
export function addRing(writer: Writer, name: string, members: readonly TitledTarget[]): void {
  const seq = writer.tick()
  const edges = new Map<string, Edge>()
  for (const member of members) {
    const edge = createEdge(seq, 'related', member, { title: member.title, group: name })
    if (!edges.has(edge.id)) edges.set(edge.id, edge)
  }
  const ring = new Ring(seq, name, edges)
  const signature = JSON.stringify([name, ...edges.keys()])
  const local = [...edges.values()].flatMap(({ address, title }) =>
    address ? [{ node: declareNode(writer, address), title }] : [],
  )
  const isIntact = (node: Node): boolean =>
    valuesOf(node.removedRingLinks).every(({ id }) => !edges.has(id) || ringEdge(node, id))
  const isRepeat = local.some(({ node }) => get(node.rings, signature))
  if (isRepeat && local.every(({ node }) => isIntact(node))) return
  for (const { node, title } of local) {
    // A repeat brings back removed links, at the end; the first ring keeps the place of the others.
    node.rings = put(node.rings, isRepeat ? String(seq) : signature, ring)
    if (title && !get(node.givenTitles, 'ring'))
      node.givenTitles = put(node.givenTitles, 'ring', { seq, title })
    writer.touch(node.address.path)
  }
}

/** Of links with one id, the first. */
export function distinctEdges(edges: readonly Edge[]): Edge[] {
  const seen = new Set<string>()
  return edges.filter(({ id }) => !seen.has(id) && seen.add(id))
}

/** A node's links in registration order, with its rings written out. */
export function edgesOf(node: Node): readonly Edge[] {
  const edges = valuesOf(node.links, valuesOf(node.ups))
  const rings = valuesOf(node.rings)
  const mayRepeat = rings.length + Math.sign(edges.length) > 1 || edges.some((edge) => edge.stored)
  for (const ring of rings)
    for (const edge of ring.edges.values()) if (isLive(node, ring, edge)) edges.push(edge)
  edges.sort(bySeq)
  return mayRepeat ? distinctEdges(edges) : edges
}

/** The links from a hub's centre to its spokes. */
export function spokesOf(node: Node): Edge[] {
  return node.hubTitle === undefined ? [] : valuesOf(node.links).filter((edge) => edge.spoke)
}

/** The ways that a page's links of one relation spell a target, whose params they may call anything. */
export function spellingsOf({ graph }: Writer, source: Address, rel: string, target: Target): Target[] {
  const node = target.address?.parts && get(graph.nodes, source.key)
  const matches = (node ? edgesOf(node) : []).filter(
    (edge) => edge.rel === rel && edge.address?.key === target.address?.key && edge.suffix === target.suffix,
  )
  return matches.length === 0 || matches.some((edge) => edge.id === edgeId(rel, target)) ? [target] : matches
}
