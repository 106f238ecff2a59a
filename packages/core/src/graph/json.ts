import { LinkweaveError, reasonOf, refuse, shown } from '../errors.js'
import { checkSlugs } from '../languages/slugs.js'
import { type Address, escapeLiteral, parseAddress, parseTarget, type Target } from '../paths/address.js'
import { fromBit } from '../paths/from.js'
import type { Member, PageOptions, RegistryOptions } from '../types.js'
import { checkPageOptions, checkText, checkUnambiguous } from './checks.js'
import { addEdge, cutRingEdge, type EdgeDetails } from './edges.js'
import { declareNode, type Graph, type Node, type Ring, type Writer } from './graph.js'
import { bySeq, valuesOf } from './table.js'
import { mergePageOptions, parseLink, registerFrom, ring } from './writes.js'

const NEWEST_VERSION = 2

/** One thing that was registered. */
export type GraphEntry =
  | {
      readonly type: 'page'
      readonly path: string
      /** What `page()` was given, less its functions. */
      readonly options?: Omit<PageOptions, 'title' | 'visible'> & { readonly title?: string }
      readonly guarded?: boolean
      readonly hubTitle?: string
      readonly spokeTitle?: string
    }
  | ({
      readonly type: 'link'
      readonly source: string
      readonly rel: string
      readonly href: string
    } & EdgeDetails)
  | { readonly type: 'ring'; readonly name: string; readonly members: readonly Member[] }
  | { readonly type: 'removed-ring-link'; readonly source: string; readonly href: string }
  | { readonly type: 'from'; readonly bit: number; readonly label: string; readonly href: string }

/** The static graph as JSON, in registration order. */
export interface GraphJson {
  /** At run time it is 2 where version 1 cannot hold the graph; `AnyGraphJson` is the type of both. */
  readonly version: 1
  /** What the registry was created with. `load` leaves a registry's own options alone. */
  readonly options: Pick<RegistryOptions, 'home' | 'basePath' | 'trailingSlash' | 'i18n'>
  readonly entries: readonly GraphEntry[]
}

/** Graph JSON of any version that this release reads. */
export interface AnyGraphJson extends Omit<GraphJson, 'version'> {
  readonly version: 1 | 2
}

const spell = ({ path, parts }: Address): string => (parts ? path : escapeLiteral(path))
const spellTarget = ({ address, suffix }: Target): string => (address ? spell(address) : '') + suffix

function compact<Value extends object>(value: Value): Readonly<Value> {
  return Object.freeze(
    Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)),
  ) as Value
}

function pageEntry({ address, page, hubTitle, spokeTitle }: Node): GraphEntry {
  const { title, visible, ...rest } = page ?? {}
  const options = page && compact({ title: typeof title === 'string' ? title : undefined, ...rest })
  return { type: 'page', path: spell(address), options, guarded: visible && true, hubTitle, spokeTitle }
}

/** Writes a graph as JSON. */
export function graphToJson(graph: Graph, options: GraphJson['options']): AnyGraphJson {
  const timeline: { seq: number; entry: GraphEntry }[] = []
  const rings = new Set<Ring>()
  for (const node of valuesOf(graph.nodes)) {
    const source = spell(node.address)
    if (node.declared > 0) timeline.push({ seq: node.declared, entry: pageEntry(node) })
    for (const edge of valuesOf(node.links, valuesOf(node.ups))) {
      const { seq, rel, title, group } = edge
      const flags = { stored: edge.stored || undefined, spoke: edge.spoke || undefined }
      timeline.push({
        seq,
        entry: { type: 'link', source, rel, href: spellTarget(edge), title, group, ...flags },
      })
    }
    for (const cut of valuesOf(node.cuts)) {
      timeline.push({ seq: cut.seq, entry: { type: 'removed-ring-link', source, href: spellTarget(cut) } })
    }
    for (const member of valuesOf(node.rings)) rings.add(member)
  }
  for (const { seq, name, edges } of rings) {
    const members = [...edges.values()].map((edge) => compact({ path: spellTarget(edge), title: edge.title }))
    timeline.push({ seq, entry: { type: 'ring', name, members: Object.freeze(members) } })
  }
  const entries = timeline.sort(bySeq).map(({ entry }) => entry)
  for (const [bit, crumb] of graph.from.entries()) {
    if (crumb) entries.push({ type: 'from', bit, label: crumb.label, href: spellTarget(crumb) })
  }
  return Object.freeze({
    version: graph.hasSlugs || options.i18n ? 2 : 1,
    options: compact(options),
    entries: Object.freeze(entries.map(compact)),
  })
}

// A guard's code is not in the JSON, so its page stays hidden until page() gives it a guard again.
const hidden = (): boolean => false

function loadEntry(writer: Writer, entry: GraphEntry): void {
  switch (entry?.type) {
    case 'page': {
      const address = parseAddress('page', entry.path)
      checkUnambiguous('page', writer.graph, [address])
      checkPageOptions('page', entry.options ?? {})
      for (const title of [entry.hubTitle, entry.spokeTitle]) checkText('page', 'title', title)
      if (entry.options?.slug) checkSlugs('page', address, entry.options.slug)
      const node = declareNode(writer, address)
      node.hubTitle = entry.hubTitle
      node.spokeTitle = entry.spokeTitle
      if (entry.options) mergePageOptions(writer, node, entry.options)
      if (entry.guarded) mergePageOptions(writer, node, { visible: hidden })
      return
    }
    case 'link': {
      const { from, rel, target } = parseLink(writer, entry.source, entry)
      addEdge(writer, from, rel, target, entry)
      return
    }
    case 'ring':
      ring(writer, entry.name, entry.members)
      return
    case 'removed-ring-link':
      cutRingEdge(writer, parseAddress('removeLink', entry.source), parseTarget('removeLink', entry.href))
      return
    case 'from':
      registerFrom(writer, fromBit(entry.bit), entry)
      return
    default:
      throw new Error(`it has the unknown type ${shown((entry as { type?: unknown } | null)?.type)}.`)
  }
}

function parseJson(text: string): AnyGraphJson {
  try {
    return JSON.parse(text.trim())
  } catch (error) {
    return refuse(
      'invalid_graph_json',
      'load',
      `this is not JSON (${reasonOf(error)}). Write it again with toJSON().`,
    )
  }
}

/** Fills an empty graph from JSON, or throws part-way; the caller rolls back. */
export function loadGraph(writer: Writer, input: AnyGraphJson | string): void {
  const json = typeof input === 'string' ? parseJson(input) : input
  if (typeof json?.version === 'number' && json.version > NEWEST_VERSION) {
    refuse(
      'invalid_graph_json',
      'load',
      `this graph has version ${json.version}, and this release reads up to ${NEWEST_VERSION}. Upgrade linkweave.`,
    )
  }
  if ((json?.version !== 1 && json?.version !== 2) || !Array.isArray(json.entries)) {
    refuse(
      'invalid_graph_json',
      'load',
      'this is not a graph: it needs "version": 1 or 2, and "entries". Pass what toJSON() gave.',
    )
  }
  for (const [index, entry] of json.entries.entries()) {
    try {
      loadEntry(writer, entry)
    } catch (cause) {
      throw new LinkweaveError('invalid_graph_json', `load(): entry ${index} is wrong: ${reasonOf(cause)}`, {
        cause,
      })
    }
  }
}
