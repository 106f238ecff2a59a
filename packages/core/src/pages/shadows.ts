// A URL belongs to one page, but other declarations may match it too. Those are shadowed: they give it no title
// and no links. Their guards still hold, so that naming a URL more exactly never opens it.
import { WILDCARD } from '@linkweave/url'
import type { Node } from '../graph/graph.js'
import { get } from '../graph/table.js'
import { type Branch, childOf } from '../graph/tree.js'
import { keySegments } from '../paths/address.js'
import { hasParamAt, literalsLike, mayFold, patternsAt } from '../urls/match.js'
import { changesParam, readUrl } from '../urls/read.js'
import { withoutSlugs } from '../urls/slugs.js'
import { instanceOf, pageNear, pageOfNode } from './pages.js'
import type { Page, Pages } from './types.js'

// `/blog`, declared with page(), is no instance of `/:user`. So `/blog/:slug` is none of `/:user/:repo` either.
function partsAtOwnPage({ graph }: Pages, narrow: Node, wide: Node): boolean {
  let path = ''
  let hasParted = false
  for (const [index, { kind, text }] of (narrow.address.parts ?? []).entries()) {
    if (kind !== 'literal') return false
    path += `/${text}`
    hasParted ||= hasParamAt(wide, index)
    if (hasParted && get(graph.nodes, path)?.isOwnPage) return true
  }
  return false
}

const standsAlone = (page: Page): boolean =>
  page.isHome || page.shadowedBy !== undefined || (!page.pattern && page.node?.isOwnPage === true)

const widerPatterns = new WeakMap<Pages, Map<Node, boolean>>()

// Whether any branch of the tree that is wider than the pattern's own leaves its way.
function mayHaveWider(pages: Pages, pattern: Node): boolean {
  const known = widerPatterns.get(pages) ?? new Map<Node, boolean>()
  let answer = known.get(pattern)
  if (answer !== undefined) return answer
  let branch: Branch | undefined = pages.graph.tree
  answer = false
  for (const segment of keySegments(pattern.address)) {
    const isLiteral = !segment.includes('{')
    answer ||= Boolean(
      branch?.affixes || (isLiteral && branch?.param) || (segment !== WILDCARD && branch?.wildcard),
    )
    branch = childOf(branch, segment)
  }
  widerPatterns.set(pages, known.set(pattern, answer))
  return answer
}

/** A page's URL as each wider pattern reads it, best first. */
export function shadowedPatterns(pages: Pages, page: Page): Page[] {
  if (standsAlone(page) || (page.pattern && !mayFold(pages, page.path) && !mayHaveWider(pages, page.pattern)))
    return []
  const all = patternsAt(pages, page.path)
  const shadowed: Page[] = []
  let declared = page.pattern?.isOwnPage ? page.pattern : undefined
  for (let index = page.pattern ? all.indexOf(page.pattern) + 1 : 0; index < all.length; index++) {
    const pattern = all[index] as Node
    if (declared && partsAtOwnPage(pages, declared, pattern)) continue
    if (pattern.isOwnPage) declared ??= pattern
    const instance = instanceOf(pattern, page.path)
    shadowed.push(Object.assign(instance, { id: `${page.path} ${pattern.address.key}`, shadowedBy: page }))
  }
  return shadowed
}

/** The pages that a page's path could be another spelling of, or lie below: by letter case, prefix or slug. */
export function otherSpellings(pages: Pages, page: Page): Page[] {
  const { path } = page
  if (standsAlone(page) || (page.node?.isOwnPage && !mayFold(pages, path))) return []
  const others = (mayFold(pages, path) ? literalsLike(pages, path) : [])
    .filter((node) => node.declared && node !== page.node)
    .map((node) => pageOfNode(pages, node))
  if (page.node?.isOwnPage) return others
  const readings = new Set(pages.settings.languages.map(({ slugTag }) => withoutSlugs(pages, slugTag, path)))
  readings.add(readUrl(pages, path, pages.reading).path ?? path).delete(path)
  for (const read of readings) if (!changesParam(page.pattern, path, read)) others.push(pageNear(pages, read))
  return others
}
