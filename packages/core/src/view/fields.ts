import { valuesOf } from '../graph/table.js'
import { firstUp, lineage, parentOf } from '../pages/ancestry.js'
import { follow, isLiteral, type Page, pageAbove, pageAt } from '../pages/pages.js'
import { fromParam } from '../paths/from.js'
import { NO_PARAMS } from '../paths/params.js'
import { NOTHING } from '../query/links.js'
import { crumbsOf, crumbsWithMask, extendSteps, linkedCrumb, stepsOf } from '../query/trail.js'
import type { Breadcrumb, LinkRelation, View } from '../types.js'
import type { Visitor } from '../visitor/visitor.js'
import { linksAt } from './page-links.js'

/** Where a URL stands in the site, for one visitor. */
export interface Trail {
  /** Undefined for an unknown URL, and for a hidden page. */
  readonly page: Page | undefined
  /** The registered pages of the trail, nearest first, without home. */
  readonly line: readonly Page[]
}

/** The fields of a view that are worked out at once. */
export type Fields = Omit<View, 'children' | 'prev' | 'next' | 'menu' | 'href'> & Trail

function chosenParent(visitor: Visitor, page: Page): Page | undefined {
  const { pages, options } = visitor
  const path = options.via === undefined ? undefined : visitor.pathOf(options.via)
  if (path === undefined) return undefined
  for (const { address } of valuesOf(page.own?.ups, valuesOf(page.pattern?.ups))) {
    const parent = address && follow(pages, page, address)
    const isNamed = address?.path === path || parent?.path === (pageAt(pages, path)?.path ?? path)
    if (parent && isNamed && visitor.canSee(parent)) return parent
  }
  return undefined
}

/** The trail to the visitor's URL. `found` is the page there, hidden or not. */
export function trailOf(visitor: Visitor, found: Page | undefined): Trail {
  const { pages, path } = visitor
  const page = found && visitor.canSee(found) ? found : undefined
  const start =
    page ?? (path === undefined ? undefined : pageAbove(pages, path, (above) => visitor.canSee(above)))
  if (!start) return { page, line: NOTHING }
  const chosen = chosenParent(visitor, start)
  return { page, line: lineage(start, (child) => (child === start && chosen) || parentOf(pages, child)) }
}

function alternatesOf(visitor: Visitor, page: Page | undefined): View['alternates'] {
  if (!page || !visitor.pages.settings.hasAlternates) return NOTHING
  return Object.freeze(
    visitor.languages.map((language) =>
      Object.freeze({ language: language.tag, href: visitor.hrefIn(language, page.path) }),
    ),
  )
}

/** A trail, as a view shows it. */
interface ShownTrail extends Trail {
  readonly path: string
  readonly breadcrumbs: readonly Breadcrumb[]
  readonly up: LinkRelation | undefined
}

const upTo = (crumb: Breadcrumb | undefined): LinkRelation | undefined =>
  crumb?.href ? Object.freeze({ rel: 'up', href: crumb.href, title: crumb.label }) : undefined

function wholeTrail(visitor: Visitor, found: Page | undefined, mask: bigint): ShownTrail {
  const { page, line } = trailOf(visitor, found)
  const registered = stepsOf(visitor, line)
  const steps =
    page || visitor.path === undefined ? registered : extendSteps(visitor, registered, visitor.path)
  const breadcrumbs =
    mask === 0n ? crumbsOf(visitor, steps) : crumbsWithMask(visitor, steps, mask, fromParam(mask))
  return { page, line, path: steps.at(-1)?.path as string, breadcrumbs, up: upTo(breadcrumbs.at(-2)) }
}

// A page with an id shares nothing as a whole, but right below a literal page it adds one crumb to that page's.
function trailBelowLiteral(visitor: Visitor, page: Page): ShownTrail | undefined {
  const parent = isLiteral(page) || firstUp(page)?.suffix ? undefined : parentOf(visitor.pages, page)
  if (!parent || !isLiteral(parent) || !visitor.canSee(page)) return undefined
  const above = visitor.share('above', parent, () => {
    const line = lineage(parent, (child) => parentOf(visitor.pages, child))
    if (!line.every(isLiteral)) return undefined
    const crumbs = stepsOf(visitor, line).map((step) => linkedCrumb(visitor, step))
    return { line, crumbs, up: upTo(crumbs.at(-1)) }
  })
  if (!above) return undefined
  const breadcrumbs = Object.freeze([...above.crumbs, Object.freeze({ label: visitor.title(page) })])
  return { page, line: [page, ...above.line], path: page.path, breadcrumbs, up: above.up }
}

/** Builds the fields for the visitor's URL. `found` is the page there, hidden or not. */
export function buildFields(visitor: Visitor, found: Page | undefined, mask: bigint): Fields {
  const isUsual = found && mask === 0n && visitor.options.via === undefined
  const { page, line, path, breadcrumbs, up } =
    (isUsual && trailBelowLiteral(visitor, found)) || wholeTrail(visitor, found, mask)
  // Its URL may be spelled in other letters by the next visitor.
  if (!page) visitor.markPersonal()
  const { others, related, groups } = linksAt(visitor, visitor.path, page)
  const links: LinkRelation[] = up ? [up] : []
  // By index, since spreading these frozen arrays showed in the profile.
  for (let index = 0; index < others.length; index++) links.push(others[index] as LinkRelation)
  for (let index = 0; index < related.length; index++) links.push(related[index] as LinkRelation)
  return {
    path,
    title: (breadcrumbs[breadcrumbs.length - 1] as Breadcrumb).label,
    params: page?.params ?? NO_PARAMS,
    known: page !== undefined,
    language: visitor.language?.tag,
    alternates: alternatesOf(visitor, page),
    breadcrumbs,
    related,
    groups,
    links: Object.freeze(links),
    page,
    line,
  }
}
