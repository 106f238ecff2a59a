import { splitSuffix } from '@linkweave/url'
import { LinkweaveError, reasonOf, refuse, shown } from '../errors.js'
import { entryOf } from '../lists/rows.js'
import { parseAddress, parseTarget } from '../paths/address.js'
import { fromBit } from '../paths/from.js'
import { checkOutsideParent } from '../paths/outside.js'
import { checkText, checkUnambiguous } from './checks.js'
import { addFilterGuard, mergePageOptions } from './declare.js'
import { addEdge, edgeId, removeRingEdge } from './edges.js'
import { declareNode, ensureNode, type Writer } from './graph.js'
import { declareRing, parseRing } from './groups.js'
import type { GraphEntry, LatestGraphJson, ListingEntry, MenuLinkEntry } from './json-types.js'
import { addMenuLink } from './menu-links.js'
import { addRoutes, checkFormers } from './moves.js'
import { checkPageOptions } from './options.js'
import { checkSlugs } from './slugs.js'
import { get } from './table.js'
import { parseLink, registerFrom } from './writes.js'

const NEWEST_VERSION = 3

type Entry = LatestGraphJson['entries'][number]

// A guard's code is not in the JSON, so its page stays hidden until page() gives it a guard again.
const hidden = (): boolean => false

// Version 1 knew params only as whole segments that start with ":" or "*". All else was text, and stays so.
function asVersion1<Href>(href: Href): Href | string {
  if (typeof href !== 'string' || href[0] !== '/') return href
  const [path, suffix] = splitSuffix(href)
  return path.replaceAll('/@:', '/@%3A').replaceAll('{', '%7B') + suffix
}

function upgrade(entry: Entry): Entry {
  if (typeof entry !== 'object' || entry === null) return entry
  const fields: Record<string, unknown> = { ...entry }
  for (const name of ['path', 'source', 'href']) if (name in fields) fields[name] = asVersion1(fields[name])
  if (entry.type === 'ring' && Array.isArray(entry.members))
    fields.members = entry.members.map((member) => member && { ...member, path: asVersion1(member.path) })
  if (entry.type === 'page' && entry.options?.parent)
    fields.options = { ...entry.options, parent: asVersion1(entry.options.parent) }
  return fields as Entry
}

function loadPage(writer: Writer, entry: Extract<GraphEntry, { type: 'page' }>): void {
  const address = parseAddress('page', entry.path)
  checkUnambiguous('page', writer.graph, [address])
  const options = checkPageOptions(entry.options ?? {})
  for (const title of [entry.hubTitle, entry.spokeTitle]) checkText('page', 'title', title)
  if (options.slug) checkSlugs('page', address, options.slug)
  if (options.formerly) checkFormers({ ...writer, homePath: '' }, address, options.formerly)
  const node = declareNode(writer, address)
  if (entry.loads) node.hadLoad = true
  node.hubTitle = entry.hubTitle
  node.spokeTitle = entry.spokeTitle
  const href = entry.options?.parent
  const parent = href === undefined ? undefined : parseTarget('page', href)
  if (href !== undefined && !parent?.address) {
    checkOutsideParent(address, href)
    node.outsideParent = href
  }
  node.declaredParent = href !== undefined && parent?.address ? { href, id: edgeId('up', parent) } : undefined
  node.spelling = entry.variantsOnly ? 'variants' : 'plain'
  node.isOwnPage = entry.options !== undefined && !entry.variantsOnly && !entry.filtersOnly
  if (entry.options) mergePageOptions(writer, node, options)
  if (!entry.guarded) return
  if (entry.options && !node.isOwnPage) addFilterGuard(writer, node, '', hidden)
  else mergePageOptions(writer, node, { visible: hidden })
}

function loadMenuLink(writer: Writer, entry: MenuLinkEntry): void {
  const { parent, href, beside, personal, options = {}, guarded } = entry
  const target = personal
    ? { address: undefined, suffix: '', hrefOf: () => undefined }
    : parseTarget('menuLink', href)
  const source = parseAddress('menuLink', parent)
  const checked = { ...checkPageOptions(options), visible: guarded ? hidden : undefined }
  addMenuLink(writer, ensureNode(writer, source), { ...target, source }, checked, beside === true)
}

function loadListing(writer: Writer, { path, pages, open }: ListingEntry): void {
  const address = parseAddress('page', path)
  const node = get(writer.graph.nodes, address.key)
  if (!address.parts || !node?.isOwnPage)
    throw new Error(`it lists ${shown(path)}, which is no declared pattern.`)
  if (!Array.isArray(pages)) throw new Error('its "pages" are no list.')
  // Each row is read now, so that a damaged one refuses the whole graph.
  const storedRows = structuredClone(pages)
  for (const [index, row] of storedRows.entries()) entryOf(address, undefined, row, index, () => {})
  const list = Object.assign(() => storedRows, { storedRows, isOpen: open === true })
  mergePageOptions(writer, node, { list })
}

function loadEntry(writer: Writer, entry: Entry): void {
  switch (entry?.type) {
    case 'page':
      loadPage(writer, entry)
      return
    case 'link': {
      const { from, rel, target } = parseLink(entry.source, entry)
      addEdge(writer, from, rel, target, entry)
      return
    }
    case 'menu-link':
      loadMenuLink(writer, entry)
      return
    case 'listing':
      loadListing(writer, entry)
      return
    case 'route':
      addRoutes(writer, [entry.path], false)
      return
    case 'ring':
      declareRing(writer, entry.name, parseRing(writer, entry.name, entry.members))
      return
    case 'removed-ring-link':
      removeRingEdge(writer, parseAddress('removeLink', entry.source), parseTarget('removeLink', entry.href))
      return
    case 'from':
      registerFrom(writer, fromBit(entry.bit), entry)
      return
    default:
      throw new Error(`it has the unknown type ${shown((entry as { type?: unknown } | null)?.type)}.`)
  }
}

function parseJson(text: string): LatestGraphJson {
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
export function loadGraph(writer: Writer, input: LatestGraphJson | string): void {
  const json = typeof input === 'string' ? parseJson(input) : input
  if (typeof json?.version === 'number' && json.version > NEWEST_VERSION) {
    refuse(
      'invalid_graph_json',
      'load',
      `this graph has version ${json.version}, and this release reads up to ${NEWEST_VERSION}. Upgrade linkweave.`,
    )
  }
  if (![1, 2, 3].includes(json?.version) || !Array.isArray(json.entries)) {
    refuse(
      'invalid_graph_json',
      'load',
      'this is not a graph: it needs "version": 1, 2 or 3, and "entries". Pass what toJSON() gave.',
    )
  }
  // A stored graph opens whole, even in a strict registry. Its warnings were given when it was declared.
  const quiet: Writer = { ...writer, warn() {} }
  for (const [index, entry] of json.entries.entries()) {
    try {
      loadEntry(quiet, json.version === 1 ? upgrade(entry) : entry)
    } catch (cause) {
      throw new LinkweaveError('invalid_graph_json', `load(): entry ${index} is wrong: ${reasonOf(cause)}`, {
        cause,
      })
    }
  }
}
