// Finds the pages between a URL and home. Most parents are the graph's, but a visitor's way and a record may name others.

import { isLocalUrl, splitSuffix } from '@linkweave/url'
import { valuesOf } from '../graph/table.js'
import { foreignParamProblem } from '../graph/warnings.js'
import { parentOf, unlistedParentOf } from '../pages/ancestry.js'
import { followLink, pageNamed } from '../pages/follow.js'
import { homeOf, isHeading, pageAbove, pageAt } from '../pages/pages.js'
import type { Page } from '../pages/types.js'
import { fillOutsideUrl, isOutsideUrl, outsideTitle } from '../paths/outside.js'
import { returnTarget } from '../paths/return-to.js'
import { outsideStep, type TrailStep } from '../query/trail.js'
import { readPattern, readUrl } from '../urls/read.js'
import { PENDING } from '../visitor/functions.js'
import { loadedTitle } from '../visitor/titles.js'
import type { Visitor } from '../visitor/visitor.js'

/** One way from a page up to home. */
export interface Line {
  /** The registered pages of the trail, nearest first, without home. */
  readonly line: readonly Page[]
  /** By path, the query of each page that a URL named as a parent. */
  readonly suffixes?: ReadonlyMap<string, string> | undefined
  /** The parent on another site at which the way ends, in place of home. */
  readonly outside?: TrailStep | undefined
}

/** Where a URL stands in the site, for one visitor. */
export interface Trail extends Line {
  /** Undefined for an unknown URL, a hidden page, and a page without its record. */
  readonly page: Page | undefined
  /** The way that the URL alone gives, where `via` chose another. Only the trail may follow that choice. */
  readonly usual?: Line | undefined
}

/** A step up to a page that is not the usual parent. */
interface Hop {
  readonly page: Page
  readonly suffix: string | undefined
}

/** How many parents in a row functions may name. */
export const MAX_LOADED_PARENTS = 32
// Each origin may carry its own, and a stranger may choose them all.
const MAX_ORIGINS = 8

function chosenParent(visitor: Visitor, page: Page): Hop | undefined {
  const { pages, options } = visitor
  const path =
    options.via === undefined
      ? undefined
      : (readPattern(pages, options.via, visitor) ?? visitor.pathOf(options.via))
  if (path === undefined) return undefined
  for (const edge of page.nodes.flatMap((node) => valuesOf(node.ups))) {
    const parent = followLink(pages, page, edge)
    const isNamed = edge.address?.path === path || parent?.path === (pageAt(pages, path)?.path ?? path)
    if (parent && isNamed && visitor.findsOnWay(parent)) return { page: parent, suffix: undefined }
  }
  return undefined
}

/** The local URL that a URL says it was followed from; `''` for none. */
export function originIn({ pages }: Visitor, url: string): string {
  const param = pages.settings.viaParam
  return param && url.includes(`${param}=`) ? returnTarget(url, '', { param }) : ''
}

// The pages that the visitor came through, nearest first.
function originsOf(visitor: Visitor): Hop[] {
  const hops: Hop[] = []
  for (
    let url = originIn(visitor, visitor.url);
    url && hops.length < MAX_ORIGINS;
    url = originIn(visitor, url)
  ) {
    const { path } = readUrl(visitor.pages, url, visitor)
    const page = path === undefined ? undefined : pageAt(visitor.pages, path)
    if (!page || isHeading(page) || !visitor.findsOnWay(page)) break
    hops.push({ page, suffix: splitSuffix(url)[1].replace(/#.*/s, '') })
  }
  return hops
}

/** The page that a `parent` function named, hidden or not. A registered pattern is filled from the child's params. */
export function parentNamedBy(visitor: Visitor, child: Page, url: unknown): Page | undefined {
  if (!url || isOutsideUrl(url)) return undefined
  const { pages } = visitor
  const fail = (problem: string): undefined => void visitor.functions().fail('parent', child, problem)
  if (!isLocalUrl(url))
    return fail('gave what is no path and no http(s) URL. Return a path such as "/categories/7", or nothing.')
  const page = pageNamed(pages, child, url, visitor)
  if (typeof page === 'string') return fail(`gave ${page}, whose params it lacks. Fill them in.`)
  const problem = page?.isLiteral ? undefined : foreignParamProblem(url)
  if (problem) fail(`gave another router's param: ${problem}`)
  return page
}

// 'end' while the answer is on its way, so that nothing is loaded for a parent that may not be one.
function namedParent(visitor: Visitor, page: Page, hasRoom: boolean): Hop | 'end' | undefined {
  const given = page.options?.parent
  const url = typeof given === 'function' ? visitor.call('parent', page, given) : undefined
  if (url === PENDING) return 'end'
  // A fresh record that names no parent outweighs the list, which may still have an old one.
  if (
    !url &&
    page.entry?.parent &&
    page.options?.load &&
    typeof given === 'function' &&
    visitor.hasRecord(page)
  )
    return { page: unlistedParentOf(visitor.pages, page), suffix: undefined }
  const parent = parentNamedBy(visitor, page, url)
  if (!parent || !visitor.canSee(parent)) return undefined
  if (!hasRoom && (parent.options?.load || typeof parent.options?.parent === 'function')) {
    visitor
      .functions()
      .fail('parent', page, `climbs past ${MAX_LOADED_PARENTS} parents, so the trail ends there.`)
    return 'end'
  }
  return visitor.findsOnWay(parent) ? { page: parent, suffix: splitSuffix(url as string)[1] } : undefined
}

// The parent that a page has on another site, by its function or else by its declaration.
function outsideParent(visitor: Visitor, page: Page): TrailStep | undefined {
  const { parent, parentTitle } = page.options ?? {}
  const named = typeof parent === 'function' ? visitor.call('parent', page, parent) : undefined
  const declared = page.entry?.parent ? undefined : page.node?.outsideParent
  const href = isOutsideUrl(named) ? named : declared && fillOutsideUrl(declared, page.encodedParams)
  if (!href || !visitor.canLeaveFor(href)) return undefined
  const title =
    typeof parentTitle === 'string'
      ? parentTitle && visitor.text(parentTitle)
      : parentTitle && loadedTitle(visitor, page, parentTitle)
  return outsideStep(title || outsideTitle(href, page), href)
}

/** Climbs by `hops` first. `isLoop` says that it came back to a page. */
function climb(visitor: Visitor, start: Page, hops: readonly Hop[]): Line & { isLoop: boolean } {
  const line: Page[] = []
  const seen = new Set<string>()
  let suffixes: Map<string, string> | undefined
  let named = 0
  let page: Page | undefined = start
  while (page && !page.isHome && !seen.has(page.path)) {
    const given = hops[seen.size]
    seen.add(page.path)
    // A usual parent may lack its record, and is then passed over.
    const isThere: boolean =
      page === start || (page.options?.load ? visitor.findsOnWay(page) : visitor.isServed(page))
    if (isThere) line.push(page)
    const hop: Hop | 'end' | undefined =
      given ?? (isThere ? namedParent(visitor, page, named < MAX_LOADED_PARENTS) : undefined)
    if (hop === 'end') return { line, suffixes, isLoop: false }
    const outside = hop || !isThere ? undefined : outsideParent(visitor, page)
    if (outside) return { line, suffixes, outside, isLoop: false }
    if (hop && !given) named++
    if (hop?.suffix !== undefined) suffixes = (suffixes ?? new Map()).set(hop.page.path, hop.suffix)
    if (hop && hops.length === 0 && seen.has(hop.page.path))
      visitor.functions().fail('parent', page, `leads back to ${hop.page.path}, so the trail ends there.`)
    page = hop?.page ?? parentOf(visitor.pages, page)
  }
  return { line, suffixes, isLoop: page !== undefined && !page.isHome }
}

/** The trail to the visitor's URL. `found` is the page there, hidden or not. */
export function trailOf(visitor: Visitor, found: Page | undefined): Trail {
  const { pages, path } = visitor
  if (homeOf(pages).options?.load) visitor.finds(homeOf(pages))
  const page = found && visitor.finds(found) ? found : undefined
  visitor.hasFoundPage = page !== undefined && (!page.options?.load || visitor.hasRecord(page))
  const start =
    page ?? (path === undefined ? undefined : pageAbove(pages, path, (above) => visitor.findsOnWay(above)))
  if (!start) return { page, line: [] }
  const chosen = chosenParent(visitor, start)
  const hops = chosen ? [chosen] : page ? originsOf(visitor) : []
  let way = climb(visitor, start, hops)
  // Someone who came from a page below this one has gone back up.
  while (way.isLoop && !chosen && hops.pop()) way = climb(visitor, start, hops)
  const { line, suffixes, outside } = way
  return { page, line, suffixes, outside, usual: hops.length > 0 ? climb(visitor, start, []) : undefined }
}
