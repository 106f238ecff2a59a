import { NO_PARAMS } from '@linkweave/url'
import type { Page } from '../pages/types.js'
import { fromParam } from '../paths/from.js'
import { NOTHING } from '../query/links.js'
import { crumbsOf, crumbsWithMask, extendSteps, linkedCrumb, stepsOf } from '../query/trail.js'
import type { Breadcrumb, LinkRelation, View } from '../types.js'
import { titleOf } from '../visitor/titles.js'
import type { Visitor } from '../visitor/visitor.js'
import { cachedCrumbsAbove } from './caching.js'
import { type Trail, trailOf } from './climb.js'
import { alternatesOf } from './head.js'
import { movedTo } from './moved.js'
import { linksAt, type PageLinks } from './page-links.js'

/** The fields of a view that are worked out at once, as they are for its URL without a query. */
export type Fields = Pick<
  View,
  | 'path'
  | 'title'
  | 'params'
  | 'known'
  | 'meta'
  | 'language'
  | 'canonical'
  | 'movedTo'
  | 'canonicalBreadcrumbs'
  | 'indexed'
  | 'breadcrumbs'
  | 'related'
  | 'groups'
  | 'links'
> &
  Trail & {
    /** Undefined on a site of so many languages that they are worked out only when read. */
    readonly alternates: View['alternates'] | undefined
    /** The one view of all requests that bring nothing of their own. It is made on first use. */
    anonymousView: View | undefined
  }

const FEW_LANGUAGES = 3

/** A trail, as a view shows it. */
interface ShownTrail extends Trail {
  readonly path: string
  readonly breadcrumbs: readonly Breadcrumb[]
  /** Puts the trail's `up` link before a page's others. */
  readonly withUp: (others: PageLinks) => readonly LinkRelation[]
}

function joinLinks(up: LinkRelation | undefined, { others, related }: PageLinks): readonly LinkRelation[] {
  const links: LinkRelation[] = up ? [up] : []
  // By index, since spreading these frozen arrays showed in the profile.
  for (let index = 0; index < others.length; index++) links.push(others[index] as LinkRelation)
  for (let index = 0; index < related.length; index++) links.push(related[index] as LinkRelation)
  return Object.freeze(links)
}

// It gives the same array for the same links again. So the pages of a pattern share one, and an adapter writes
// their header once.
function upAdder(crumbs: readonly Breadcrumb[]): ShownTrail['withUp'] {
  const crumb = crumbs.findLast(({ href }) => href)
  const up = crumb?.href ? Object.freeze({ rel: 'up', href: crumb.href, title: crumb.label }) : undefined
  let last: { given: PageLinks; links: readonly LinkRelation[] } | undefined
  return (given) => {
    if (last?.given !== given) last = { given, links: joinLinks(up, given) }
    return last.links
  }
}

function wholeTrail(visitor: Visitor, found: Page | undefined, mask: bigint): ShownTrail {
  const { page, line, suffixes, outside, usual } = trailOf(visitor, found)
  const registered = stepsOf(visitor, line, suffixes, outside)
  const steps =
    page || visitor.path === undefined
      ? registered
      : extendSteps(visitor, registered, visitor.path, visitor.typed as string)
  const breadcrumbs =
    mask === 0n ? crumbsOf(visitor, steps) : crumbsWithMask(visitor, steps, mask, fromParam(mask))
  return {
    page,
    line,
    suffixes,
    outside,
    usual,
    path: steps.at(-1)?.path as string,
    breadcrumbs,
    withUp: upAdder(breadcrumbs),
  }
}

// A page with an id shares nothing as a whole, but right below a literal page it adds one crumb to that page's.
function trailBelowLiteral(visitor: Visitor, page: Page): ShownTrail | undefined {
  const above = cachedCrumbsAbove(visitor, page, (line) => {
    const crumbs = stepsOf(visitor, line).map((step) => linkedCrumb(visitor, step))
    return { line, crumbs, withUp: upAdder(crumbs) }
  })
  if (!above) return undefined
  const breadcrumbs = Object.freeze([...above.crumbs, Object.freeze({ label: titleOf(visitor, page) })])
  return { page, line: [page, ...above.line], path: page.path, breadcrumbs, withUp: above.withUp }
}

/**
 * Builds the fields for the visitor's URL. `found` is the page there, hidden or not; `isUsual` says that
 * the request names no other way to it.
 */
export function buildFields(
  visitor: Visitor,
  found: Page | undefined,
  mask: bigint,
  isUsual: boolean,
): Fields {
  const trail = (isUsual && found && trailBelowLiteral(visitor, found)) || wholeTrail(visitor, found, mask)
  const { page, line, usual, path, breadcrumbs } = trail
  const way = usual ?? trail
  const pageLinks = linksAt(visitor, page?.path ?? visitor.path, page)
  return {
    path,
    title: (breadcrumbs[breadcrumbs.length - 1] as Breadcrumb).label,
    params: page?.params ?? NO_PARAMS,
    known: page !== undefined,
    meta: page?.options?.meta,
    language: visitor.language?.tag,
    movedTo: page ? undefined : movedTo(visitor),
    canonical: page && visitor.href(page.path),
    canonicalBreadcrumbs: !page
      ? NOTHING
      : usual || mask !== 0n
        ? crumbsOf(visitor, stepsOf(visitor, way.line, way.suffixes, way.outside))
        : breadcrumbs,
    indexed: page?.options?.indexed !== false,
    alternates:
      visitor.languages.length > FEW_LANGUAGES && visitor.pages.settings.hasAlternates
        ? undefined
        : alternatesOf(visitor, page),
    breadcrumbs,
    related: pageLinks.related,
    groups: pageLinks.groups,
    links: trail.withUp(pageLinks),
    page,
    line,
    usual,
    anonymousView: undefined,
  }
}
