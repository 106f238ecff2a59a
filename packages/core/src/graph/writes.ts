// The writes of single links. Each checks all its arguments before it changes anything, so a refusal needs no rollback.

import { refuse, shown } from '../errors.js'
import { type Address, parseAddress, parseRel, parseTarget, type Target } from '../paths/address.js'
import { MASK_LIMIT } from '../paths/from.js'
import type { Breadcrumb, LinkInit } from '../types.js'
import { checkNotRoot, checkParent, checkText } from './checks.js'
import { addEdge, edgeId, removeEdge, removeRingEdge, spellingsOf } from './edges.js'
import type { Writer } from './graph.js'
import { warnOfForeignParam } from './warnings.js'

const targetAt = (address: Address): Target => ({ address, suffix: '' })

/** Reads the parts of a link made in code, or refuses them. */
export function parseLink(source: string, link: LinkInit): { from: Address; rel: string; target: Target } {
  const from = parseAddress('link', source)
  const rel = parseRel('link', link.rel)
  const target = parseTarget('link', link.href)
  checkText('link', 'title', link.title)
  checkText('link', 'group', link.group)
  return { from, rel, target }
}

/** Adds one link, and for `related` its inverse. */
export function link(writer: Writer, source: string, relation: string, href: string, title?: string): void {
  const { from, rel, target } = parseLink(source, { rel: relation, href, title })
  if (rel === 'up') {
    checkParent('link', from, target.address)
    checkNotRoot('link', writer, target.address)
  }
  for (const path of [source, href]) warnOfForeignParam(writer, 'link', path)
  addEdge(writer, from, rel, target, { title })
  if (rel === 'related' && target.address) addEdge(writer, target.address, rel, targetAt(from), {})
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
  return spellingsOf(writer, from, rel, parseTarget('removeLink', href))
    .flatMap((target) => [
      removeEdge(writer, from, rel, target, false),
      removeEdge(writer, from, rel, target, true),
      rel === 'related' && removeRingEdge(writer, from, target),
    ])
    .includes(true)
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
