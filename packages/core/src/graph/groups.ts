import { refuse, shown } from '../errors.js'
import { parseAddress } from '../paths/address.js'
import type { Member } from '../types.js'
import { checkParent, checkText, checkUnambiguous, parseMembers } from './checks.js'
import { declarePlainly, declareVariant, isVariant } from './declare.js'
import { addRing, joinNodes, type TitledTarget } from './edges.js'
import type { Node, Writer } from './graph.js'
import { addMenuLink } from './menu-links.js'
import { checkOwnUrl } from './slugs.js'
import { warnOfForeignParam } from './warnings.js'

const MAX_RING_MEMBERS = 2000

/** Reads a ring's members, or refuses them. */
export function parseRing(writer: Writer, name: string, members: readonly Member[]): TitledTarget[] {
  checkText('ring', 'name', name, false)
  if (Array.isArray(members) && members.length > MAX_RING_MEMBERS) {
    const problem = `${shown(name)} has ${members.length} members, and the limit is ${MAX_RING_MEMBERS}.`
    refuse('limit_exceeded', 'ring', `${problem} Use a hub, or several rings.`)
  }
  return parseMembers(writer, 'ring', members)
}

/** Relates each member to every other. */
export function ring(writer: Writer, name: string, members: readonly Member[]): void {
  const targets = parseRing(writer, name, members)
  checkUnambiguous(
    'ring',
    writer.graph,
    targets.map((target) => target.address),
  )
  for (const target of targets) checkOwnUrl('ring', writer, target.address)
  declareRing(writer, name, targets)
}

/** Adds a ring whose members have been checked. */
export function declareRing(writer: Writer, name: string, targets: readonly TitledTarget[]): void {
  addRing(writer, name, targets)
  for (const { address, suffix } of targets)
    if (address && !isVariant(suffix)) declarePlainly(writer, address)
}

function addSpoke(writer: Writer, center: Node, group: string, target: TitledTarget): void {
  const { address, suffix, title } = target
  const isPlain = !isVariant(suffix)
  const spoke = address && (isPlain ? declarePlainly(writer, address) : declareVariant(writer, address))
  if (spoke && title && !spoke.spokeTitle && (isPlain || spoke.spelling === 'variants')) {
    spoke.spokeTitle = title
    writer.touch(spoke.address.path)
  }
  joinNodes(writer, center, center.address, 'related', target, spoke, { title, group, spoke: true })
  if (!spoke) return
  if (isPlain || address.key !== center.address.key)
    joinNodes(writer, spoke, address, 'up', { address: center.address, suffix: '' }, center, {
      title: group,
      group,
    })
  if (!isPlain)
    addMenuLink(writer, center, { address, suffix, source: undefined }, { title: title || undefined })
}

/** Links a centre to its spokes and each spoke up to it. */
export function hub(writer: Writer, center: string, title: string, spokes: readonly Member[]): void {
  const address = parseAddress('hub', center)
  checkText('hub', 'title', title, false)
  warnOfForeignParam(writer, 'hub', center)
  const targets = parseMembers(writer, 'hub', spokes)
  checkUnambiguous('hub', writer.graph, [address, ...targets.map((target) => target.address)])
  checkOwnUrl('hub', writer, address)
  for (const target of targets) {
    checkParent('hub', target.address, address)
    checkOwnUrl('hub', writer, target.address)
  }

  const node = declarePlainly(writer, address)
  if (node.hubTitle === undefined) {
    node.hubTitle = title
    writer.touch(address.path)
  }
  for (const target of targets) addSpoke(writer, node, title, target)
}
