import { distinctEdges, edgesOf } from '../graph/edges.js'
import type { Edge, Node } from '../graph/graph.js'
import { earliest, get, isEmpty } from '../graph/table.js'
import { type Branch, findInTree } from '../graph/tree.js'
import { type Address, type Part, spellPart } from '../paths/address.js'
import { captureParams, decodeParams, fillPattern, NO_PARAMS } from '../paths/params.js'
import {
  deriveTitle,
  foldCase,
  lastSegment,
  MAX_SEGMENTS,
  normalizePath,
  pathAbove,
  segmentsOf,
  withoutPrefix,
} from '../paths/path.js'
import type { PageOptions, Params } from '../types.js'
import type { Site } from './site.js'

/** A page at one URL: a literal node, a pattern with its params, or both for an instance of a pattern. */
export interface Place {
  readonly path: string
  readonly own: Node | undefined
  readonly pattern: Node | undefined
  readonly options: PageOptions | undefined
  readonly params: Params
  /** `params` as they stand in the path, ready to fill other patterns. */
  readonly encodedParams: Params
  /** Set when the place is a pattern as such, whose params hold their own names. */
  readonly isTemplate: boolean
  /** Remembered by `isGuarded`. */
  guarded: boolean | undefined
}

function createPlace(
  path: string,
  own?: Node,
  pattern?: Node,
  encodedParams = NO_PARAMS,
  isTemplate = false,
): Place {
  const params = pattern && path.includes('%') ? decodeParams(encodedParams) : encodedParams
  const options = (pattern ?? own)?.page
  return { path, own, pattern, options, params, encodedParams, isTemplate, guarded: undefined }
}

function findNode(
  site: Site,
  tree: Branch,
  segments: readonly string[],
  patterns: boolean,
): Node | undefined {
  return findInTree(tree, segments, ({ keys }) => {
    // The keys of one branch are all patterns, or all literal.
    const key = keys?.[0]
    if (key === undefined || key.includes('{') !== patterns) return undefined
    return site.matched.get(key) ?? site.matched.set(key, get(site.graph.nodes, key) as Node).get(key)
  })
}

function patternPlace(
  path: string,
  own: Node | undefined,
  pattern: Node,
  segments: readonly string[],
): Place {
  return createPlace(path, own, pattern, captureParams(pattern.address.parts as Part[], segments))
}

function literalPlace(site: Site, own: Node): Place {
  const { path } = own.address
  const { graph } = site
  const pattern =
    own.declared === 0 && graph.hasPatterns
      ? (findNode(site, graph.tree, segmentsOf(path), true) ??
        findNode(site, graph.foldedTree, segmentsOf(foldCase(path)), true))
      : undefined
  const place = pattern ? patternPlace(path, own, pattern, segmentsOf(path)) : createPlace(path, own)
  site.places.set(path, place)
  return place
}

function exactPlace(site: Site, path: string): Place | undefined {
  const cached = site.places.get(path)
  if (cached) return cached
  const own = get(site.graph.nodes, path)
  if (own) return literalPlace(site, own)
  if (path === '/') return site.places.set(path, createPlace(path)).get(path)
  if (!site.graph.hasPatterns) return undefined
  const segments = segmentsOf(path)
  const pattern = segments.length > MAX_SEGMENTS ? undefined : findNode(site, site.graph.tree, segments, true)
  return pattern && patternPlace(path, undefined, pattern, segments)
}

function foldedPlace(site: Site, path: string): Place | undefined {
  const { nodes, foldedTree } = site.graph
  const folded = foldCase(path)
  const segments = segmentsOf(folded)
  if (segments.length > MAX_SEGMENTS) return undefined
  const literal = get(nodes, folded) ?? findNode(site, foldedTree, segments, false)
  // A pattern goes before a mere instance of it, so that the params keep their case.
  const parts = literal?.declared ? undefined : findNode(site, foldedTree, segments, true)?.address.parts
  const spelled = parts ? fillPattern(parts, captureParams(parts, segmentsOf(path))) : literal?.address.path
  return spelled === undefined ? undefined : exactPlace(site, spelled)
}

/** The page at a normal path, ignoring letter case if nothing matches exactly. */
export function placeAt(site: Site, path: string): Place | undefined {
  return exactPlace(site, path) ?? foldedPlace(site, path)
}

/** The home page, which is there whether or not anyone registered it. */
export const homeOf = (site: Site): Place => exactPlace(site, '/') as Place

/** The normal path that a lookup means, less the base path; undefined past the limits. */
export function lookupPath(site: Site, url: string): string | undefined {
  const path = normalizePath(url)
  return path && withoutPrefix(path, site.settings.basePath)
}

/** A node as a place; for a pattern, the pattern as such. */
export function placeOfNode(site: Site, node: Node): Place {
  const { path, parts } = node.address
  if (!parts) return site.places.get(path) ?? literalPlace(site, node)
  return createPlace(path, undefined, node, captureParams(parts, parts.map(spellPart)), true)
}

/** The page that an address means when seen from `from`, or undefined if `from` cannot fill its params. */
export function follow(site: Site, from: Place, address: Address): Place | undefined {
  if (!address.parts) return placeAt(site, address.path)
  if (from.isTemplate) return placeOfNode(site, get(site.graph.nodes, address.key) as Node)
  const path = fillPattern(address.parts, from.encodedParams)
  return path === undefined ? undefined : placeAt(site, path)
}

/** The nearest page above a path that passes `test`, home excepted. */
export function placeAbove(site: Site, path: string, test?: (place: Place) => unknown): Place | undefined {
  for (let above = pathAbove(path); above !== '/'; above = pathAbove(above)) {
    const place = placeAt(site, above)
    if (place && (!test || test(place))) return place
  }
  return undefined
}

/** A page's links in registration order: its pattern's, then its own. */
export function edgesAt({ own, pattern }: Place): readonly Edge[] {
  if (own && pattern) return distinctEdges([...edgesOf(pattern), ...edgesOf(own)])
  const node = own ?? pattern
  return node ? edgesOf(node) : []
}

/** Whether a node has a link of its own. */
export function nodeHasLinks(node: Node | undefined): boolean {
  if (!node) return false
  return !isEmpty(node.ups) || !isEmpty(node.links) || (node.rings !== undefined && edgesOf(node).length > 0)
}

/** Whether a page has a link of its own. */
export const hasLinks = (place: Place): boolean => nodeHasLinks(place.own) || nodeHasLinks(place.pattern)

function titleOfNode(node: Node | undefined, isHome: boolean): string | undefined {
  if (!node) return undefined
  const declared = (typeof node.page?.title === 'string' && node.page.title) || node.hubTitle
  return declared || (isHome ? undefined : (node.spokeTitle ?? earliest(node.givenTitles)?.title))
}

/** The title that registration gave a page, leaving functions aside. */
export function registeredTitle(site: Site, { path, own, pattern }: Place): string | undefined {
  if (path === '/') return titleOfNode(own, true) ?? site.settings.homeLabel
  return titleOfNode(pattern, false) ?? titleOfNode(own, false)
}

/** The title of a page that was given none. A param shows as it is: `ab-12` is an id, not two words. */
export function derivedTitle({ path, pattern }: Place): string {
  const last = pattern?.address.parts?.at(-1)
  return last && last.kind !== 'literal' ? lastSegment(path) : deriveTitle(path)
}
