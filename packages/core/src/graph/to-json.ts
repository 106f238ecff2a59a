import { compact } from '@linkweave/common'
import { decodeParams, escapeLiteral, hasText } from '@linkweave/url'
import type { Listing, Listings } from '../lists/types.js'
import { type Address, paramNames, parseTarget, type Target } from '../paths/address.js'
import {
  type Declaration,
  type Edge,
  type Graph,
  guardsOf,
  type MenuLink,
  type Node,
  type Ring,
} from './graph.js'
import type { GraphEntry, LatestGraphJson, ListingEntry, MenuLinkEntry } from './json-types.js'
import { bySeq, get, valuesOf } from './table.js'

type Entry = LatestGraphJson['entries'][number]

const spell = ({ path, parts }: Address): string => (parts ? path : escapeLiteral(path))

function spellTarget({ address, suffix }: Target): string {
  // Right after a param, this "?" would make it look optional.
  const gap = address?.parts && /^\?(?:\/|$)/.test(suffix) ? '/' : ''
  return (address ? spell(address) : '') + gap + suffix
}

const frozen = <Value extends object>(value: Value): Readonly<Value> => Object.freeze(compact(value) as Value)

function withoutFunctions(
  { title, parentTitle, visible, load, list, maxAgeMs, ...rest }: Declaration,
  parent?: string,
): MenuLinkEntry['options'] {
  const text = (given: unknown): string | undefined => (typeof given === 'string' ? given : undefined)
  return frozen({ title: text(title), ...rest, parent, parentTitle: text(parentTitle) })
}

function pageEntry(node: Node, hasFormers: boolean): GraphEntry {
  const { address, page, hubTitle, spokeTitle, spelling } = node
  const href = node.declaredParent?.href
  // Version 1 reads braces as text.
  const parent = href?.includes('{') ? spellTarget(parseTarget('page', href)) : href
  const options = page && withoutFunctions(page, parent ?? node.outsideParent)
  const variantsOnly = spelling === 'variants' || undefined
  return {
    type: 'page',
    path: spell(address),
    options,
    guarded: guardsOf(node).length > 0 || undefined,
    loads: (hasFormers && (page?.load !== undefined || node.hadLoad)) || undefined,
    hubTitle,
    spokeTitle,
    variantsOnly,
    filtersOnly: (page && !node.isOwnPage && !variantsOnly) || undefined,
  }
}

function linkEntry(node: Node, edge: Edge): GraphEntry {
  const { rel, title, group } = edge
  const flags = { stored: edge.stored || undefined, spoke: edge.spoke || undefined }
  return {
    type: 'link',
    source: spell(edge.source ?? node.address),
    rel,
    href: spellTarget(edge),
    title,
    group,
    ...flags,
  }
}

function menuLinkEntry(node: Node, link: MenuLink): MenuLinkEntry {
  return {
    type: 'menu-link',
    parent: spell(link.source ?? node.address),
    href: spellTarget(link),
    beside: link.isBeside || undefined,
    personal: link.hrefOf && true,
    options: withoutFunctions(link.options),
    guarded: link.options.visible && true,
  }
}

// Version 1 has one spelling for each pattern, and fills every link by name.
function needsVersion2({ nodes }: Graph, { address, page, links, ups }: Node): boolean {
  if (address.parts?.some(hasText) || page?.slug || page?.linked !== undefined || page?.meta !== undefined)
    return true
  return valuesOf(links, valuesOf(ups)).some(({ rel, source, address: target }) => {
    if (source && source.path !== address.path) return true
    if (!target?.parts) return false
    const isFilled = rel !== 'up' || paramNames(target).every((name) => paramNames(address).includes(name))
    return !isFilled || target.path !== get(nodes, target.key)?.address.path
  })
}

function needsVersion3({ page = {}, menuLinks, outsideParent }: Node): boolean {
  if (outsideParent || page.parentTitle || valuesOf(menuLinks).some(({ hrefOf }) => hrefOf)) return true
  const { list, menuTitle, collapsed, indexed, canonicalQuery, languages, formerly } = page
  return [list, menuTitle, collapsed, indexed, canonicalQuery, languages, formerly].some(
    (option) => option !== undefined,
  )
}

function listingEntry({ nodes }: Graph, { key, options: { load, list }, byPath }: Listing): ListingEntry {
  const pages = [...byPath.values()].map(({ encodedParams, options, title, parent, lastmod }) =>
    frozen({ params: decodeParams(encodedParams), title, ...options, parent, lastmod }),
  )
  return compact<ListingEntry>({
    type: 'listing',
    path: (get(nodes, key) as Node).address.path,
    pages: Object.freeze(pages) as ListingEntry['pages'],
    open: load !== undefined || list?.isOpen || undefined,
  })
}

function entriesOf(nodes: readonly Node[], hasFormers: boolean): Entry[] {
  const timeline: { seq: number; entry: Entry }[] = []
  const rings = new Set<Ring>()
  for (const node of nodes) {
    if (node.declared > 0) timeline.push({ seq: node.declared, entry: pageEntry(node, hasFormers) })
    for (const edge of valuesOf(node.links, valuesOf(node.ups)))
      timeline.push({ seq: edge.seq, entry: linkEntry(node, edge) })
    for (const link of valuesOf(node.menuLinks))
      timeline.push({ seq: link.seq, entry: menuLinkEntry(node, link) })
    for (const removed of valuesOf(node.removedRingLinks))
      timeline.push({
        seq: removed.seq,
        entry: { type: 'removed-ring-link', source: spell(node.address), href: spellTarget(removed) },
      })
    for (const member of valuesOf(node.rings)) rings.add(member)
  }
  for (const { seq, name, edges } of rings) {
    const members = [...edges.values()].map((edge) => frozen({ path: spellTarget(edge), title: edge.title }))
    timeline.push({ seq, entry: { type: 'ring', name, members: Object.freeze(members) } })
  }
  return timeline.sort(bySeq).map(({ entry }) => entry)
}

/** The routes that an adapter found, which the JSON leaves out. */
export const foundRoutesOf = ({ routes }: Graph): string[] =>
  valuesOf(routes).flatMap(({ address, isFound }) => (isFound ? spell(address) : []))

/** Writes a graph as JSON, in the oldest version that can hold it. */
export function graphToJson(
  graph: Graph,
  listings: Listings,
  options: LatestGraphJson['options'],
): LatestGraphJson {
  const nodes = valuesOf(graph.nodes)
  const entries = entriesOf(nodes, graph.formers !== undefined)
  for (const [bit, crumb] of graph.from.entries())
    if (crumb) entries.push({ type: 'from', bit, label: crumb.label, href: spellTarget(crumb) })
  const routes = valuesOf(graph.routes).filter(({ isFound }) => !isFound)
  for (const { address } of routes.sort(bySeq)) entries.push({ type: 'route', path: spell(address) })
  for (const listing of listings.byKey.values()) entries.push(listingEntry(graph, listing))
  const { i18n, home, guessCrumbs, viaParam } = options
  const hasNewOptions = [i18n, home?.path, guessCrumbs, viaParam].some((option) => option !== undefined)
  const isPastVersion1 =
    hasNewOptions || graph.hasMenuLinks || nodes.some((node) => needsVersion2(graph, node))
  return Object.freeze({
    version: routes.length > 0 || home?.above || nodes.some(needsVersion3) ? 3 : isPastVersion1 ? 2 : 1,
    options: frozen(options),
    entries: Object.freeze(entries.map(frozen)),
  })
}
