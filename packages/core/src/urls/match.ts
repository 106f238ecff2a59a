// Which declared page or pattern a normal path belongs to. A path that only a link mentions has no say in that.
import {
  captureParams,
  depthOf,
  fillPattern,
  foldCase,
  leadingPath,
  MAX_SEGMENTS,
  type Part,
  segmentsOf,
} from '@linkweave/url'
import type { Graph, Node } from '../graph/graph.js'
import { get } from '../graph/table.js'
import { type Branch, findInTree } from '../graph/tree.js'
import type { Listings } from '../lists/types.js'
import type { Settings } from '../settings.js'

/** All that decides where a URL leads. */
export interface Site {
  readonly graph: Graph
  readonly settings: Settings
  readonly listings: Listings
  /** The patterns that matching has led to, by key. A `Map` is faster than the graph's own table. */
  readonly patterns: Map<string, Node>
}

/** What a path belongs to. */
export interface Match {
  /** The path in the letter case that was declared. Params keep their own. */
  readonly path: string
  /** Undefined for a literal page. */
  readonly pattern: Node | undefined
}

// Too short to have more segments than the limit.
const SHORT_PATH = 2 * MAX_SEGMENTS

// The keys of one branch are all patterns, or all literal.
const isPatternKey = (key: string | undefined): key is string => key?.includes('{') === true

function patternNode({ graph, patterns }: Site, key: string): Node {
  return patterns.get(key) ?? (patterns.set(key, get(graph.nodes, key) as Node).get(key) as Node)
}

const firstPatternKey = ({ keys }: Branch): string | undefined =>
  isPatternKey(keys?.[0]) ? keys?.[0] : undefined

// Past the deepest page only a wildcard matches, whatever follows. So a long path costs no more than a short one.
const decisivePart = ({ graph }: Site, path: string): string =>
  path.length > SHORT_PATH ? leadingPath(path, Math.max(graph.depth + 1, 2)) : path

function bestPattern(site: Site, tree: Branch, path: string): Node | undefined {
  if (!site.graph.hasPatterns) return undefined
  const key = findInTree(tree, segmentsOf(path), firstPatternKey)
  return key === undefined ? undefined : patternNode(site, key)
}

function exactMatch(site: Site, path: string): Match | undefined {
  const start = decisivePart(site, path)
  if (path === site.settings.homePath || get(site.graph.nodes, start)?.declared)
    return { path, pattern: undefined }
  const pattern = bestPattern(site, site.graph.tree, start)
  return pattern && { path, pattern }
}

const MAY_FOLD = /[A-Z%]/

/** Whether a path could match anything but exactly. */
export const mayFold = ({ graph }: Site, path: string): boolean => graph.hasCapitals || MAY_FOLD.test(path)

/** The literal nodes whose path equals `path` but for letter case, its own included. */
export function literalsLike(site: Site, path: string): Node[] {
  const { graph } = site
  const folded = foldCase(decisivePart(site, path))
  const keys = graph.hasCapitals
    ? findInTree(graph.foldedTree, segmentsOf(folded), ({ keys }) =>
        keys?.length && !isPatternKey(keys[0]) ? keys : undefined,
      )
    : undefined
  return [folded, ...(keys ?? [])].flatMap((key) => get(graph.nodes, key) ?? [])
}

function foldedMatch(site: Site, path: string): Match | undefined {
  const { homePath } = site.settings
  if (path.length === homePath.length && foldCase(path) === foldCase(homePath))
    return exactMatch(site, homePath)
  if (!mayFold(site, path)) return undefined
  const literal = literalsLike(site, path).find((node) => node.declared)
  if (literal) return { path: literal.address.path, pattern: undefined }
  const parts = bestPattern(site, site.graph.foldedTree, foldCase(decisivePart(site, path)))?.address.parts as
    | Part[]
    | undefined
  const spelled = parts && fillPattern(parts, captureParams(parts, segmentsOf(path)))
  return spelled === undefined ? undefined : exactMatch(site, spelled)
}

/** What a normal path belongs to, ignoring letter case if nothing matches exactly. */
export function matchPath(site: Site, path: string): Match | undefined {
  const match = exactMatch(site, path) ?? foldedMatch(site, path)
  return match && path.length > SHORT_PATH && depthOf(path) > MAX_SEGMENTS ? undefined : match
}

/** Every pattern that a path matches, best first, and those that match but for letter case last. */
export function patternsAt(site: Site, path: string): Node[] {
  const found: Node[] = []
  if (!site.graph.hasPatterns) return found
  const note = ({ keys }: Branch): undefined => {
    for (const key of keys ?? []) {
      const node = isPatternKey(key) && patternNode(site, key)
      if (node && !found.includes(node)) found.push(node)
    }
  }
  const start = decisivePart(site, path)
  findInTree(site.graph.tree, segmentsOf(start), note)
  if (mayFold(site, start)) findInTree(site.graph.foldedTree, segmentsOf(foldCase(start)), note)
  return found
}

/** Whether a pattern has a param at a segment. A wildcard covers every segment from its own on. */
export function hasParamAt(pattern: Node | undefined, index: number): boolean {
  const parts = pattern?.address.parts
  if (!parts) return false
  return index < parts.length ? parts[index]?.kind !== 'literal' : parts.at(-1)?.kind === 'wildcard'
}
