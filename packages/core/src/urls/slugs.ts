// Between a page's own path and the way that a language spells it. A slug replaces text, and never a param's value.
import { foldCase, normalizeSegment, pathAbove, segmentsOf } from '@linkweave/url'
import type { Node } from '../graph/graph.js'
import { slugKey } from '../graph/slugs.js'
import { get } from '../graph/table.js'
import { affixedChildren, type Branch, childOf } from '../graph/tree.js'
import { hasParamAt, matchPath, type Site } from './match.js'
import { formerTarget } from './moves.js'

const pathOf = (segments: readonly string[]): string => `/${segments.join('/')}`

/** Every branch that the segment matches, best first, so that what hangs below a param has its slugs too. */
export function branchesBelow(branches: readonly Branch[], segment: string): Branch[] {
  const below: Branch[] = []
  for (const above of branches) {
    const literal = childOf(above, segment) ?? childOf(above, foldCase(segment))
    if (literal) below.push(literal)
    if (above.affixes) below.push(...affixedChildren(above, segment))
    if (above.param) below.push(above.param)
  }
  return below
}

// The pattern that says which segments are params. For a path that is no page, the nearest page above decides.
function patternNear(site: Site, path: string): Node | undefined {
  for (let near = path; near !== '/'; near = pathAbove(near)) {
    const match = matchPath(site, near)
    if (match) return match.pattern
  }
  return undefined
}

// `changed`, with the segments of `given` wherever the page at `own` has a param.
function keepingParams(
  site: Site,
  own: string,
  given: readonly string[],
  changed: readonly string[],
): string {
  const pattern = patternNear(site, own)
  return pathOf(
    changed.map((segment, index) => (hasParamAt(pattern, index) ? (given[index] as string) : segment)),
  )
}

/** Whether any page, declared or listed, has a slug. */
export const hasSlugs = ({ graph, listings }: Site): boolean =>
  graph.hasSlugs || listings.withSlugs.length > 0

// The slug that a list gave the page at a path. It alone may stand for a param's value.
function listedSlug({ listings }: Site, tag: string, path: string): string | undefined {
  for (const { byPath } of listings.withSlugs) {
    const slug = byPath.get(path)?.options?.slug?.[tag]
    if (slug) return normalizeSegment(slug)
  }
  return undefined
}

// The own segment of the listed page that has `segment` for its slug, below the own path `above`.
function listedSegment({ listings }: Site, tag: string, above: string, segment: string): string | undefined {
  for (const { bySlug } of listings.withSlugs) {
    const entry = bySlug.get(slugKey(tag, `${above}/${segment}`))
    if (entry) return entry.path.slice(entry.path.lastIndexOf('/') + 1)
  }
  return undefined
}

/** A page's path as a language spells it. */
export function withSlugs(site: Site, tag: string, path: string): string {
  const declared = withDeclaredSlugs(site, tag, path)
  if (site.listings.withSlugs.length === 0) return declared
  const spelled = segmentsOf(declared)
  let reached = ''
  return pathOf(
    segmentsOf(path).map((segment, index) => {
      reached += `/${segment}`
      return listedSlug(site, tag, reached) ?? (spelled[index] as string)
    }),
  )
}

function withDeclaredSlugs(site: Site, tag: string, path: string): string {
  if (!site.graph.hasSlugs) return path
  const own = segmentsOf(path)
  let branches = [site.graph.tree]
  const spelled = own.map((segment) => {
    let slug: string | undefined
    for (const above of branches) slug ??= get(childOf(above, segment)?.slugs, tag)
    branches = branchesBelow(branches, segment)
    return slug ?? segment
  })
  return spelled.every((segment, index) => segment === own[index])
    ? path
    : keepingParams(site, path, own, spelled)
}

// The own segment that a spelled one stands for under one branch. An exact spelling beats one in other letters.
function ownSegment({ graph }: Site, above: Branch, tag: string, segment: string): string | undefined {
  const bySlug = get(above.slugs, slugKey(tag, segment))
  if (bySlug !== undefined && get(childOf(above, bySlug)?.slugs, tag) === segment) return bySlug
  const child = childOf(above, segment)
  if (!child || get(child.slugs, tag)) return bySlug
  const key = child.keys?.[0]
  return bySlug !== undefined || (key !== undefined && get(graph.nodes, key)?.declared) ? segment : undefined
}

/** The page's own path, for one that a language spelled. */
export function withoutSlugs(site: Site, tag: string, path: string): string {
  if (!hasSlugs(site)) return path
  const given = segmentsOf(path)
  // What each segment stands for if it turns out to be a param's value.
  const values = [...given]
  let branches = [site.graph.tree]
  let reached = ''
  const read = given.map((segment, index) => {
    let own: string | undefined
    for (const above of branches) own ??= ownSegment(site, above, tag, segment)
    const listed = listedSegment(site, tag, reached, segment)
    values[index] = listed ?? segment
    own ??= listed ?? segment
    branches = branchesBelow(branches, own)
    reached += `/${own}`
    return own
  })
  if (read.every((segment, index) => segment === given[index])) return path
  const own = keepingParams(site, pathOf(read), values, read)
  // The registered spelling works in every language too.
  return !matchPath(site, own) && matchPath(site, path) && formerTarget(site, own) === undefined ? path : own
}
