import { normalizePath, segmentsOf, withoutPrefix } from '@linkweave/url'
import type { FromCrumb } from '../graph/graph.js'
import { withSlugs } from '../languages/slugs.js'
import { firstUp, lineage, upOf } from '../pages/ancestry.js'
import type { Pages } from '../pages/pages.js'
import { homeOf, isHeading, type Page, pageAbove, pageAt } from '../pages/pages.js'
import { fromNav } from '../paths/from.js'
import { deriveTitle } from '../paths/titles.js'
import type { Breadcrumb } from '../types.js'
import { staticVisitor, type Visitor } from '../visitor/visitor.js'
import { NOTHING } from './links.js'

/** One crumb before it is given its href. */
export interface TrailStep {
  /** Undefined for a `from` crumb on another site. */
  readonly path: string | undefined
  readonly label: string
  /** The query and fragment of the link that led here. */
  readonly suffix: string
  readonly isHeading?: boolean
}

/** Home's step. Every trail has it, so a hidden home page keeps the plain label. */
function homeStep(visitor: Visitor, suffixes?: ReadonlyMap<string, string>): TrailStep {
  const home = homeOf(visitor.pages)
  const label = visitor.canSee(home) ? visitor.title(home) : visitor.text(visitor.pages.settings.homeLabel)
  return { path: home.path, label, suffix: suffixes?.get(home.path) ?? '' }
}

function stepAt(visitor: Visitor, page: Page, suffix = ''): TrailStep {
  return { path: page.path, label: visitor.title(page), suffix, isHeading: isHeading(page) }
}

/** The steps from home down to the first of `line`, which are given nearest first. */
export function stepsOf(
  visitor: Visitor,
  line: readonly Page[],
  suffixes?: ReadonlyMap<string, string>,
): TrailStep[] {
  const steps = [homeStep(visitor, suffixes)]
  for (let index = line.length - 1; index >= 0; index--) {
    const page = line[index] as Page
    const child = index > 0 ? line[index - 1] : undefined
    const up = child && firstUp(child)
    const suffix = child && up?.suffix && upOf(visitor.pages, child)?.path === page.path ? up.suffix : ''
    steps.push(stepAt(visitor, page, suffixes?.get(page.path) ?? suffix))
  }
  return steps
}

// From the URL as its language spells it, since the registered path may give a hidden page's name away.
function guessedTitle({ pages, language }: Visitor, path: string): string {
  return deriveTitle(language ? withSlugs(pages.graph, language.tag, path) : path)
}

/** Extends `steps`, which end at or above `path`, by a step per remaining segment. */
export function extendSteps(visitor: Visitor, steps: readonly TrailStep[], path: string): TrailStep[] {
  const { homePath, guessCrumbs } = visitor.pages.settings
  const last = steps.at(-1)?.path ?? '/'
  // Home need not lie on the way to a path.
  const start = last === homePath && withoutPrefix(path, homePath) === path ? '/' : last
  const segments = segmentsOf(path)
  const added: TrailStep[] = []
  let reached = start === '/' ? '' : start
  for (let index = segmentsOf(start).length; index < segments.length; index++) {
    reached += `/${segments[index]}`
    const page = pageAt(visitor.pages, reached)
    if (page && visitor.finds(page)) added.push(stepAt(visitor, page))
    else if (index === segments.length - 1 || (!page && guessCrumbs))
      added.push({
        path: reached,
        label: (page ? undefined : visitor.label(reached)) ?? guessedTitle(visitor, reached),
        suffix: '',
      })
  }
  const addedPaths = new Set(added.map((step) => step.path))
  return [...steps.filter((step) => !addedPaths.has(step.path)), ...added]
}

function maskSteps(visitor: Visitor, mask: bigint): TrailStep[] {
  const isShown = (crumb: FromCrumb | undefined, bit: number): crumb is FromCrumb =>
    crumb !== undefined &&
    ((mask >> BigInt(bit)) & 1n) === 1n &&
    (!crumb.address || visitor.canReach(crumb.address.path))
  const seen = new Set([visitor.pages.settings.homePath])
  const registered = visitor.pages.graph.from
    .filter(isShown)
    .filter(({ address, suffix }) => !seen.has(address?.path ?? suffix) && seen.add(address?.path ?? suffix))
    .map(({ address, label, suffix }) => ({
      path: address?.path,
      label: visitor.text(label),
      suffix,
      isHeading: address && pageAt(visitor.pages, address.path)?.options?.linked === false,
    }))
  return [homeStep(visitor), ...registered]
}

/** A step as a crumb with its href, unless it is a heading. */
export function linkedCrumb(
  visitor: Visitor,
  { path, label, suffix, isHeading }: TrailStep,
  from?: string,
): Breadcrumb {
  if (isHeading) return Object.freeze({ label })
  return Object.freeze({
    label,
    href: path === undefined ? suffix : fromNav(visitor.href(path) + suffix, from),
  })
}

/** Steps as breadcrumbs; the last is the current page. */
export function crumbsOf(visitor: Visitor, steps: readonly TrailStep[]): readonly Breadcrumb[] {
  const last = steps.length - 1
  return Object.freeze(
    steps.map((step, index) =>
      index < last ? linkedCrumb(visitor, step) : Object.freeze({ label: step.label }),
    ),
  )
}

/** The crumbs of a mask, then those of `steps` that are not among them, which carry `from`. */
export function crumbsWithMask(
  visitor: Visitor,
  steps: readonly TrailStep[],
  mask: bigint,
  from: string,
): readonly Breadcrumb[] {
  const current = steps.at(-1) as TrailStep
  if (current.path === visitor.pages.settings.homePath) return crumbsOf(visitor, [current])
  const origins = maskSteps(visitor, mask).filter((step) => step.path !== current.path)
  const added = steps.slice(0, -1).filter((step) => !origins.some((origin) => origin.path === step.path))
  return Object.freeze([
    ...origins.map((step) => linkedCrumb(visitor, step)),
    ...added.map((step) => linkedCrumb(visitor, step, from)),
    Object.freeze({ label: current.label }),
  ])
}

function stepsFromLinks(visitor: Visitor, path: string): TrailStep[] | undefined {
  const { pages } = visitor
  if (!visitor.canReach(path)) return undefined
  const page = pageAt(pages, path)
  const start = page && firstUp(page) ? page : pageAbove(pages, path, firstUp)
  if (!start) return undefined
  return extendSteps(
    visitor,
    stepsOf(
      visitor,
      lineage(start, (child) => upOf(pages, child)),
    ),
    path,
  )
}

/** Home, the chain of first `up` links, and the page; empty when no `up` link applies. */
export function breadcrumbsFromLinks(pages: Pages, url: string): readonly Breadcrumb[] {
  const visitor = staticVisitor(pages)
  const path = visitor.pathOf(url)
  const steps = path === undefined ? undefined : stepsFromLinks(visitor, path)
  return steps ? crumbsOf(visitor, steps) : NOTHING
}

/** Home, then the crumbs of a mask's registered bits. */
export function resolveFromMask(pages: Pages, mask: bigint): readonly Breadcrumb[] {
  const visitor = staticVisitor(pages)
  return Object.freeze(maskSteps(visitor, mask).map((step) => linkedCrumb(visitor, step)))
}

/** The crumbs of a mask, then the rest of the way to a page. */
export function resolveFromMaskWithPath(
  pages: Pages,
  mask: bigint,
  url: string,
  from: string,
): readonly Breadcrumb[] {
  const visitor = staticVisitor(pages)
  const path = visitor.pathOf(url) ?? '/'
  const steps = stepsFromLinks(visitor, path) ?? extendSteps(visitor, [homeStep(visitor)], path)
  return crumbsWithMask(visitor, steps, mask, from)
}

/** Home, then a crumb per segment. `labels` overrides by zero-based segment index. */
export function breadcrumbsFromPath(
  path: string,
  labels: Readonly<Record<number, string | undefined>> = {},
): readonly Breadcrumb[] {
  const normal = normalizePath(path)
  if (normal === undefined) return NOTHING
  const crumbs = [{ label: 'Home', href: '/' }]
  let href = ''
  for (const [index, segment] of segmentsOf(normal).entries()) {
    href += `/${segment}`
    crumbs.push({ label: labels[index] ?? deriveTitle(href), href })
  }
  const last = crumbs.length - 1
  return Object.freeze(
    crumbs.map((crumb, index) => Object.freeze(index < last ? crumb : { label: crumb.label })),
  )
}
