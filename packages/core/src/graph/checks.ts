import { unknownOption } from '@linkweave/common'
import { refuse, shown } from '../errors.js'
import { type Address, leads, paramNames, parseTarget } from '../paths/address.js'
import type { Member } from '../types.js'
import type { TitledTarget } from './edges.js'
import type { Graph, Writer } from './graph.js'
import { get } from './table.js'
import { warnOfForeignParam } from './warnings.js'

/** Refuses a title or name that is not a string. */
export function checkText(call: string, what: string, value: unknown, optional = true): void {
  if (typeof value === 'string' || (optional && value === undefined)) return
  const fix = typeof value === 'function' ? 'Give title functions to page().' : 'Pass a string.'
  refuse('invalid_option', call, `the ${what} is ${shown(value)}. ${fix}`)
}

/** Refuses an option that is unknown or has the wrong type. `types` lists `typeof` results by option. */
export function checkOptions(call: string, options: unknown, types: Readonly<Record<string, string>>): void {
  if (typeof options !== 'object' || options === null) {
    refuse('invalid_option', call, `the options are ${shown(options)}. Pass an object.`)
  }
  for (const name of Object.keys(options)) {
    const value = (options as Record<string, unknown>)[name]
    const expected = Object.hasOwn(types, name) ? types[name] : undefined
    if (!expected) refuse('invalid_option', call, unknownOption(name, Object.keys(types)))
    if (expected === 'JSON') continue
    if (value !== undefined && (value === null || Number.isNaN(value) || !expected.includes(typeof value))) {
      refuse('invalid_option', call, `"${name}" is ${shown(value)}. Pass a ${expected}.`)
    }
  }
}

/** Reads a ring's members or a hub's spokes, or refuses them. */
export function parseMembers(writer: Writer, call: string, members: readonly Member[]): TitledTarget[] {
  const fix = "Pass an array such as [rel('/users', 'Users')]."
  if (!Array.isArray(members)) refuse('invalid_option', call, `the members are ${shown(members)}. ${fix}`)
  return [...members].map((member: Member) => {
    if (typeof member !== 'object' || !member)
      refuse('invalid_option', call, `a member is ${shown(member)}. ${fix}`)
    checkText(call, 'title', member.title)
    const { address, suffix } = parseTarget(call, member.path)
    warnOfForeignParam(writer, call, member.path)
    return { address, suffix, title: member.title }
  })
}

/** Refuses a parent whose URL could not be built from its child's. */
export function checkParent(call: string, child: Address | undefined, parent: Address | undefined): void {
  if (!child || !parent?.parts || leads(parent, child)) return
  const available = paramNames(child)
  const missing = paramNames(parent).find((name) => !available.includes(name))
  if (missing === undefined) return
  const problem = `the parent ${parent.path} needs the param "${missing}", which ${child.path} lacks.`
  refuse('invalid_pattern', call, `${problem} Use the same name in both, or choose a parent without it.`)
}

/** Refuses `/` as a parent where it only redirects, since what hangs under it would be in no menu. */
export function checkNotRoot(call: string, { graph, homePath }: Writer, parent: Address | undefined): void {
  if (parent?.path !== '/' || homePath === '/' || get(graph.nodes, '/')?.declared) return
  const fix = `Pass ${shown(homePath)}, or first declare "/" with page().`
  refuse('invalid_path', call, `the parent "/" is no page, since home is at ${homePath}. ${fix}`)
}

/** Refuses to declare a pattern that differs from another only in its names, since just one could ever match. */
export function checkUnambiguous(
  call: string,
  graph: Graph,
  addresses: readonly (Address | undefined)[],
): void {
  let inThisCall: Map<string, string> | undefined
  for (const address of addresses) {
    if (!address?.parts) continue
    inThisCall ??= new Map()
    const node = get(graph.nodes, address.key)
    const other = inThisCall.get(address.key) ?? (node?.declared ? node.address.path : address.path)
    if (other !== address.path) {
      refuse(
        'invalid_pattern',
        call,
        `${address.path} matches the same URLs as ${other}. Use the same param names.`,
      )
    }
    inThisCall.set(address.key, address.path)
  }
}
