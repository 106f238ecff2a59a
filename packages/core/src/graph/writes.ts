// Each write checks all its arguments before it changes anything, so a refusal needs no rollback.
import { refuse, shown } from '../errors.js'
import { checkOwnUrl, checkSlugs, fileSlugs } from '../languages/slugs.js'
import { type Address, parseAddress, parseRel, parseTarget, type Target } from '../paths/address.js'
import { MASK_LIMIT } from '../paths/from.js'
import type { Breadcrumb, LinkInit, Member, PageOptions } from '../types.js'
import { checkPageOptions, checkParent, checkText, checkUnambiguous, parseMembers } from './checks.js'
import { addEdge, addRing, cutRingEdge, edgeId, joinNodes, removeEdge } from './edges.js'
import { declareNode, type Node, type Writer } from './graph.js'

const MAX_RING_MEMBERS = 2000

const targetAt = (address: Address): Target => ({ address, suffix: '' })

/** Reads the parts of a link made in code, or refuses them. */
export function parseLink(
  writer: Writer,
  source: string,
  link: LinkInit,
): { from: Address; rel: string; target: Target } {
  const from = parseAddress('link', source)
  const rel = parseRel('link', link.rel)
  const target = parseTarget('link', link.href)
  checkText('link', 'title', link.title)
  checkText('link', 'group', link.group)
  checkUnambiguous('link', writer.graph, [from, target.address])
  if (rel === 'up') checkParent('link', from, target.address)
  return { from, rel, target }
}

/** Adds one link, and for `related` its inverse. */
export function link(writer: Writer, source: string, relation: string, href: string, title?: string): void {
  const { from, rel, target } = parseLink(writer, source, { rel: relation, href, title })
  addEdge(writer, from, rel, target, { title })
  if (rel === 'related' && target.address) addEdge(writer, target.address, rel, targetAt(from), {})
}

/** Relates each member to every other. */
export function ring(writer: Writer, name: string, members: readonly Member[]): void {
  checkText('ring', 'name', name, false)
  if (Array.isArray(members) && members.length > MAX_RING_MEMBERS) {
    const problem = `${shown(name)} has ${members.length} members, and the limit is ${MAX_RING_MEMBERS}.`
    refuse('limit_exceeded', 'ring', `${problem} Use a hub, or several rings.`)
  }
  const targets = parseMembers('ring', members)
  checkUnambiguous(
    'ring',
    writer.graph,
    targets.map((target) => target.address),
  )
  for (const target of targets) checkOwnUrl('ring', writer, target.address)
  addRing(writer, name, targets)
}

/** Links a centre to its spokes and each spoke up to it. */
export function hub(writer: Writer, center: string, title: string, spokes: readonly Member[]): void {
  const address = parseAddress('hub', center)
  checkText('hub', 'title', title, false)
  const targets = parseMembers('hub', spokes)
  checkUnambiguous('hub', writer.graph, [address, ...targets.map((target) => target.address)])
  checkOwnUrl('hub', writer, address)
  for (const target of targets) {
    checkParent('hub', target.address, address)
    checkOwnUrl('hub', writer, target.address)
  }

  const node = declareNode(writer, address)
  if (node.hubTitle === undefined) {
    node.hubTitle = title
    writer.touch(address.path)
  }
  const up = targetAt(address)
  for (const target of targets) {
    const spoke = target.address && declareNode(writer, target.address)
    if (spoke && target.title && !spoke.spokeTitle) {
      spoke.spokeTitle = target.title
      writer.touch(spoke.address.path)
    }
    joinNodes(writer, node, 'related', target, spoke, { title: target.title, group: title, spoke: true })
    if (spoke) joinNodes(writer, spoke, 'up', up, node, { title, group: title })
  }
}

// A copy, since the app may change its own object later.
function mergeSlugs(
  writer: Writer,
  node: Node,
  given: NonNullable<PageOptions['slug']>,
): PageOptions['slug'] {
  const earlier = node.page?.slug
  const changes = Object.entries(given).filter(([tag, slug]) => slug !== undefined && slug !== earlier?.[tag])
  if (changes.length === 0) return earlier
  fileSlugs(writer, node.address, given)
  return Object.freeze({ ...earlier, ...Object.fromEntries(changes) })
}

/** Merges checked options into a node's own. */
export function mergePageOptions(writer: Writer, node: Node, given: PageOptions): void {
  const options = given.slug ? { ...given, slug: mergeSlugs(writer, node, given.slug) } : given
  const earlier: Record<string, unknown> | undefined = node.page as Record<string, unknown> | undefined
  const merged = earlier ? { ...earlier } : {}
  let isChanged = !earlier
  for (const name of Object.keys(options) as (keyof PageOptions)[]) {
    const value = options[name]
    if (value === undefined || value === earlier?.[name]) continue
    merged[name] = value
    isChanged = true
  }
  if (!isChanged) return
  node.page = merged
  writer.touch(node.address.path)
  const { graph } = writer
  if (options.inSitemap === false) graph.hasUnlisted = true
  if (!options.visible && typeof options.title !== 'function') return
  if (options.visible) graph.hasGuards = true
  if (graph.functions !== 'on literals') graph.functions = node.address.parts ? 'on patterns' : 'on literals'
}

/** Declares a page, or adds to what is declared of it. */
export function page(writer: Writer, pattern: string, options: PageOptions = {}): void {
  const address = parseAddress('page', pattern)
  checkPageOptions('page', options)
  const parent = options.parent === undefined ? undefined : parseTarget('page', options.parent)
  if (parent && !parent.address) {
    refuse(
      'invalid_path',
      'page',
      `the parent ${shown(options.parent)} is on another site. Pass a local path.`,
    )
  }
  checkUnambiguous('page', writer.graph, [address, parent?.address])
  checkParent('page', address, parent?.address)
  if (options.slug) checkSlugs('page', address, options.slug, writer.languages)
  checkOwnUrl('page', writer, address, options.slug)

  const node = declareNode(writer, address)
  const earlier = node.page?.parent === undefined ? undefined : parseTarget('page', node.page.parent)
  mergePageOptions(writer, node, options)
  if (!parent) return
  if (earlier && edgeId('up', earlier) !== edgeId('up', parent))
    removeEdge(writer, address, 'up', earlier, false)
  addEdge(writer, address, 'up', parent, {})
}

/** Adds exactly one link, between literal paths. */
export function loadStoredLink(writer: Writer, source: string, link: LinkInit): void {
  const call = 'loadStoredLink'
  const from = parseAddress(call, source, true)
  const rel = parseRel(call, link?.rel)
  const target = parseTarget(call, link.href, true)
  checkText(call, 'title', link.title)
  checkText(call, 'group', link.group)
  addEdge(writer, from, rel, target, { title: link.title, group: link.group, stored: true })
}

/** Undoes `loadStoredLink`. */
export function removeStoredLink(writer: Writer, source: string, href: string, rel: string): boolean {
  const call = 'removeStoredLink'
  return removeEdge(
    writer,
    parseAddress(call, source, true),
    parseRel(call, rel),
    parseTarget(call, href, true),
    true,
  )
}

/** Removes one direction of a link, whatever made it. */
export function removeLink(writer: Writer, source: string, href: string, relation: string): boolean {
  const from = parseAddress('removeLink', source)
  const rel = parseRel('removeLink', relation)
  const target = parseTarget('removeLink', href)
  return [
    removeEdge(writer, from, rel, target, false),
    removeEdge(writer, from, rel, target, true),
    rel === 'related' && cutRingEdge(writer, from, target),
  ].includes(true)
}

/** Sets the crumb of one `from` bit. */
export function registerFrom(writer: Writer, bit: bigint, crumb: Required<Breadcrumb>): void {
  const call = 'registerFrom'
  if (typeof bit !== 'bigint' || bit <= 0n || bit >= MASK_LIMIT || (bit & (bit - 1n)) !== 0n) {
    refuse(
      'invalid_option',
      call,
      `${shown(bit)} is not one bit of 64. Pass fromBit(n), with n from 0 to 63.`,
    )
  }
  checkText(call, 'label', crumb?.label, false)
  const target = parseTarget(call, crumb.href, true)
  const index = bit.toString(2).length - 1
  const earlier = writer.graph.from[index]
  if (earlier?.label === crumb.label && edgeId('', earlier) === edgeId('', target)) return
  writer.graph.from[index] = { ...target, label: crumb.label }
  writer.touch(target.address?.path ?? '/')
}
