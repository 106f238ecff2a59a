import { valuesOf } from '../graph/table.js'
import { lineage, parentOf } from '../pages/ancestry.js'
import { follow, type Page, pageAbove, pageAt } from '../pages/pages.js'
import { fromParam } from '../paths/from.js'
import { NO_PARAMS } from '../paths/params.js'
import { NOTHING } from '../query/links.js'
import { crumbsOf, crumbsWithMask, extendSteps, stepsOf, type TrailStep } from '../query/trail.js'
import type { LinkRelation, View } from '../types.js'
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

/** Builds the fields for the visitor's URL. `found` is the page there, hidden or not. */
export function buildFields(visitor: Visitor, found: Page | undefined, mask: bigint): Fields {
  const { path } = visitor
  const { page, line } = trailOf(visitor, found)
  // Its URL may be spelled in other letters by the next visitor.
  if (!page) visitor.markPersonal()
  const registered = stepsOf(visitor, line)
  const steps = page || path === undefined ? registered : extendSteps(visitor, registered, path)
  const current = steps[steps.length - 1] as TrailStep
  const breadcrumbs =
    mask === 0n ? crumbsOf(visitor, steps) : crumbsWithMask(visitor, steps, mask, fromParam(mask))
  const { others, related, groups } = linksAt(visitor, path, page)
  const previous = breadcrumbs[breadcrumbs.length - 2]
  const links: LinkRelation[] = previous?.href
    ? [Object.freeze({ rel: 'up', href: previous.href, title: previous.label })]
    : []
  // By index, since spreading these frozen arrays showed in the profile.
  for (let index = 0; index < others.length; index++) links.push(others[index] as LinkRelation)
  for (let index = 0; index < related.length; index++) links.push(related[index] as LinkRelation)
  return {
    path: current.path as string,
    title: current.label,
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
