import { captureParams, fillPattern, keyOf, MAX_URL_LENGTH, partsOf, segmentsOf } from '@linkweave/url'
import type { LinkEnds, Node } from '../graph/graph.js'
import { get } from '../graph/table.js'
import { type Address, leads } from '../paths/address.js'
import type { Params } from '../types.js'
import { afterMoves } from '../urls/moves.js'
import { type Reading, readOwnPath, readPattern, readReference } from '../urls/read.js'
import { pageAt, pageOfNode } from './pages.js'
import type { Page, Pages } from './types.js'

// A link may call its page's params by other names than the page was declared with.
function paramsFor({ pattern, path, encodedParams }: Page, source: Address | undefined): Params {
  if (!source?.parts || source.path === pattern?.address.path || source.key !== pattern?.address.key)
    return encodedParams
  return { ...encodedParams, ...captureParams(source.parts, segmentsOf(path)) }
}

/** The path of an address, filled by name from `from`; undefined if `from` lacks one of its params. */
export function pathByName(pages: Pages, from: Page, address: Address, source?: Address): string | undefined {
  if (!address.parts) return address.path
  const params = paramsFor(from, source)
  const declared = (): Address['parts'] => get(pages.graph.nodes, address.key)?.address.parts
  return fillPattern(address.parts, params) ?? fillPattern(declared() ?? address.parts, params)
}

/** The path of an address that is the leading part of the pattern of `from`, or goes on from it without more params. */
export function pathByPosition({ pattern, path }: Page, address: Address): string | undefined {
  if (!pattern || !address.parts) return undefined
  const own = pattern.address
  if (address.key === own.key || leads(address, own))
    return address.key.endsWith('{*}')
      ? path
      : `/${segmentsOf(path).slice(0, address.parts.length).join('/')}`
  const rest = leads(own, address) ? address.key.slice(own.key.length) : '{'
  return rest.includes('{') ? undefined : path + rest
}

/** The page that an address means, seen from a page above or below it in the tree. */
export function followInTree(pages: Pages, from: Page, address: Address, source?: Address): Page | undefined {
  return follow(
    pages,
    from,
    address,
    pathByPosition(from, address) ?? pathByName(pages, from, address, source),
  )
}

/** The page that a link of `from` leads to; undefined for an external one, and where `from` cannot fill it. */
export function followLink(
  pages: Pages,
  from: Page,
  { rel, address, source }: LinkEnds & { readonly rel: string },
): Page | undefined {
  if (!address) return undefined
  if (rel === 'up' && from.pattern && leads(address, from.pattern.address))
    return followInTree(pages, from, address)
  return follow(pages, from, address, pathByName(pages, from, address, source))
}

function follow(pages: Pages, from: Page, address: Address, path: string | undefined): Page | undefined {
  if (address.parts && from.isTemplate) return pageOfNode(pages, get(pages.graph.nodes, address.key) as Node)
  return path === undefined || path.length > MAX_URL_LENGTH
    ? undefined
    : pageAt(pages, ownPathOf(pages, address, path))
}

/** The page's own path, for a link's address once it is filled. A param's value is never read as a prefix. */
export function ownPathOf(pages: Pages, { key, parts }: Address, filled: string): string {
  const isOwn = parts && (parts[0]?.kind !== 'literal' || get(pages.graph.nodes, key)?.declared)
  return isOwn ? afterMoves(pages, filled) : readOwnPath(pages, filled, pages.reading)
}

/**
 * The page that a URL names as a parent. A registered pattern is filled from the child's params, and is returned
 * itself if the child lacks one.
 */
export function pageNamed(
  pages: Pages,
  child: Page,
  url: string,
  reading: Reading,
): Page | string | undefined {
  const pattern = readPattern(pages, url, reading)
  const parts = pattern === undefined ? undefined : partsOf(pattern)
  if (parts && get(pages.graph.nodes, keyOf(parts)))
    return followInTree(pages, child, { key: keyOf(parts), path: pattern as string, parts }) ?? pattern
  const path = readReference(pages, url, reading)
  return path === undefined ? undefined : pageAt(pages, path)
}
