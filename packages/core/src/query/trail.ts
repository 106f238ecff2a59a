import { normalizePath, pathAbove, segmentsOf, splitSuffix, withoutPrefix } from '@linkweave/url'
import { firstUp, lineage, listedParentOf, upOf } from '../pages/ancestry.js'
import { ownPathOf } from '../pages/follow.js'
import { homeOf, isHeading, pageAbove, pageAt } from '../pages/pages.js'
import type { Page, Pages } from '../pages/types.js'
import { fromNav } from '../paths/from.js'
import { deriveTitle } from '../paths/titles.js'
import type { Breadcrumb } from '../types.js'
import { readUrl } from '../urls/read.js'
import { titleOf } from '../visitor/titles.js'
import { staticVisitor, type Visitor } from '../visitor/visitor.js'
import { NOTHING } from './links.js'

/** One crumb before it is given its href. */
export interface TrailStep {
  /** Undefined for a crumb on another site. */
  readonly path: string | undefined
  readonly label: string
  /** The query and fragment of the link that led here. */
  readonly suffix: string
  readonly isHeading?: boolean
  /** Set where the href must not be spelled from `path`. */
  readonly href?: string
}

/** Home's step. Every trail has it, so a hidden home page keeps the plain label. */
function homeStep(visitor: Visitor, suffixes?: ReadonlyMap<string, string>): TrailStep {
  const home = homeOf(visitor.pages)
  const label = visitor.canSee(home) ? titleOf(visitor, home) : visitor.text(visitor.pages.settings.homeLabel)
  return { path: home.path, label, suffix: suffixes?.get(home.path) ?? '' }
}

/** The step of a crumb on another site. */
export const outsideStep = (label: string, href: string): TrailStep => ({
  path: undefined,
  label,
  suffix: href,
})

const stepsAboveHome = (visitor: Visitor): TrailStep[] =>
  visitor.pages.settings.crumbsAbove.map(({ label, href }) => outsideStep(visitor.text(label), href))

function stepAt(visitor: Visitor, page: Page, suffix = ''): TrailStep {
  return { path: page.path, label: titleOf(visitor, page), suffix, isHeading: isHeading(page) }
}

/** The steps down to the first of `line`, which are given nearest first. `outside` takes the place of home. */
export function stepsOf(
  visitor: Visitor,
  line: readonly Page[],
  suffixes?: ReadonlyMap<string, string>,
  outside?: TrailStep,
): TrailStep[] {
  const steps = stepsAboveHome(visitor).filter(({ suffix }) => suffix !== outside?.suffix)
  steps.push(outside ?? homeStep(visitor, suffixes))
  for (let index = line.length - 1; index >= 0; index--) {
    const page = line[index] as Page
    const child = index > 0 ? line[index - 1] : undefined
    const up = child && firstUp(child)
    const listed = child?.entry?.parent
    const suffix =
      child && listed && listedParentOf(visitor.pages, child)?.path === page.path
        ? splitSuffix(listed)[1]
        : child && up?.suffix && upOf(visitor.pages, child)?.path === page.path
          ? up.suffix
          : ''
    steps.push(stepAt(visitor, page, suffixes?.get(page.path) ?? suffix))
  }
  return steps
}

// The registered path would give a hidden page's name away, and so would its slug. So a step that is no visible
// page is titled from the URL, and below a hidden page it is linked as it was typed too.
function guessedStep(
  visitor: Visitor,
  path: string,
  page: Page | undefined,
  typed: readonly string[],
  reachable: string,
): TrailStep {
  const label = (page ? undefined : visitor.label(path)) ?? deriveTitle(`/${typed.at(-1)}`)
  if (reachable === path) return { path, label, suffix: '' }
  const start = visitor.href(reachable).replace(/\/$/, '')
  const end = visitor.pages.settings.trailingSlash ? '/' : ''
  return {
    path,
    label,
    suffix: '',
    href: `${start}/${typed.slice(segmentsOf(reachable).length).join('/')}${end}`,
  }
}

/** Extends `steps`, which end at or above `path`, by a step per remaining segment. `typed` is the URL's spelling of it. */
export function extendSteps(
  visitor: Visitor,
  steps: readonly TrailStep[],
  path: string,
  typed: string,
): TrailStep[] {
  const { homePath, guessCrumbs } = visitor.pages.settings
  const last = steps.at(-1)?.path ?? '/'
  // Home need not lie on the way to a path.
  const start = last === homePath && withoutPrefix(path, homePath) === path ? '/' : last
  const segments = segmentsOf(path)
  const typedSegments = segmentsOf(typed)
  const added: TrailStep[] = []
  let reached = start === '/' ? '' : start
  let reachable = start
  while (reachable !== '/' && !visitor.canReach(reachable)) reachable = pathAbove(reachable)
  for (let index = segmentsOf(start).length; index < segments.length; index++) {
    reached += `/${segments[index]}`
    const page = pageAt(visitor.pages, reached)
    if (visitor.canReach(reached)) reachable = reached
    if (page && visitor.findsOnWay(page)) added.push(stepAt(visitor, page))
    else if (index === segments.length - 1 || (!page && guessCrumbs))
      added.push(guessedStep(visitor, reached, page, typedSegments.slice(0, index + 1), reachable))
  }
  const addedPaths = new Set(added.map((step) => step.path))
  return [...steps.filter((step) => !addedPaths.has(step.path)), ...added]
}

function maskSteps(visitor: Visitor, mask: bigint): TrailStep[] {
  const { pages } = visitor
  const steps = [...stepsAboveHome(visitor), homeStep(visitor)]
  const seen = new Set([pages.settings.homePath])
  for (const [bit, crumb] of pages.graph.from.entries()) {
    if (!crumb || ((mask >> BigInt(bit)) & 1n) === 0n) continue
    const { address, label, suffix } = crumb
    const own = address && ownPathOf(pages, address, address.path)
    const page = own === undefined ? undefined : pageAt(pages, own)
    const path = page?.path ?? own
    if (
      seen.has(path ?? suffix) ||
      !(path === undefined ? visitor.canLeaveFor(suffix) : visitor.canReach(path))
    )
      continue
    if (page && !visitor.isServed(page)) continue
    seen.add(path ?? suffix)
    steps.push({ path, label: visitor.text(label), suffix, isHeading: page && isHeading(page) })
  }
  return steps
}

/** A step as a crumb with its href, unless it is a heading. */
export function linkedCrumb(
  visitor: Visitor,
  { path, label, suffix, isHeading, href }: TrailStep,
  from?: string,
): Breadcrumb {
  if (isHeading) return Object.freeze({ label })
  return Object.freeze({
    label,
    href: path === undefined ? suffix : fromNav((href ?? visitor.href(path)) + suffix, from),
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
  if (current.path === visitor.pages.settings.homePath)
    return crumbsOf(visitor, [...stepsAboveHome(visitor), current])
  const origins = maskSteps(visitor, mask).filter((step) => step.path !== current.path)
  const added = steps
    .slice(0, -1)
    .filter(
      (step) => !origins.some((origin) => (origin.path ?? origin.suffix) === (step.path ?? step.suffix)),
    )
  return Object.freeze([
    ...origins.map((step) => linkedCrumb(visitor, step)),
    ...added.map((step) => linkedCrumb(visitor, step, from)),
    Object.freeze({ label: current.label }),
  ])
}

function stepsFromLinks(visitor: Visitor, path: string, typed: string): TrailStep[] | undefined {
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
    typed,
  )
}

/** Home, the chain of first `up` links, and the page; empty when no `up` link applies. */
export function breadcrumbsFromLinks(pages: Pages, url: string): readonly Breadcrumb[] {
  const visitor = staticVisitor(pages)
  const { path, typed = '' } = readUrl(pages, url, visitor)
  const steps = path === undefined ? undefined : stepsFromLinks(visitor, path, typed)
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
  const { path = '/', typed = '/' } = readUrl(pages, url, visitor)
  const steps = stepsFromLinks(visitor, path, typed) ?? extendSteps(visitor, [homeStep(visitor)], path, typed)
  return crumbsWithMask(visitor, steps, mask, from)
}

/** Home, then a crumb per segment. `labels` overrides by zero-based segment index. Prefer `site.at(url).breadcrumbs`. */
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
