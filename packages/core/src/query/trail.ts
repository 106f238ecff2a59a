import type { FromCrumb } from '../graph/graph.js'
import { fromNav } from '../paths/from.js'
import { deriveTitle, normalizePath, segmentsOf } from '../paths/path.js'
import type { Breadcrumb } from '../types.js'
import { firstUp, upOf } from './ancestry.js'
import { NOTHING } from './links.js'
import { homeOf, type Place, placeAbove, placeAt } from './place.js'
import type { Site } from './site.js'
import { staticVisit, type Visit } from './visit.js'

/** One crumb before it is given its href. */
export interface Stop {
  /** Undefined for a `from` crumb on another site. */
  readonly path: string | undefined
  readonly label: string
  /** The query and fragment of the link that led here. */
  readonly suffix: string
}

/** Home's stop. Every trail has it, so a hidden home page keeps the plain label. */
function homeStop(visit: Visit): Stop {
  const home = homeOf(visit.site)
  const label = visit.canSee(home) ? visit.title(home) : visit.text(visit.site.settings.homeLabel)
  return { path: '/', label, suffix: '' }
}

/** `start` and its ancestors by `parent`, nearest first, without home and without a page twice. */
export function lineage(start: Place, parent: (place: Place) => Place | undefined): Place[] {
  const places: Place[] = []
  const seen = new Set<string>()
  for (
    let place: Place | undefined = start;
    place && place.path !== '/' && !seen.has(place.path);
    place = parent(place)
  ) {
    seen.add(place.path)
    places.push(place)
  }
  return places
}

/** The stops from home down to the first of `places`, which are given nearest first. */
export function stopsOf(visit: Visit, places: readonly Place[]): Stop[] {
  const stops = [homeStop(visit)]
  for (let index = places.length - 1; index >= 0; index--) {
    const place = places[index] as Place
    const child = index > 0 ? places[index - 1] : undefined
    const up = child && firstUp(child)
    const suffix = child && up?.suffix && upOf(visit.site, child)?.path === place.path ? up.suffix : ''
    stops.push({ path: place.path, label: visit.title(place), suffix })
  }
  return stops
}

/** Extends `stops`, which end at or above `path`, by a stop per remaining segment. */
export function extendStops(visit: Visit, stops: readonly Stop[], path: string): Stop[] {
  const start = stops.at(-1)?.path ?? '/'
  const segments = segmentsOf(path)
  const added: Stop[] = []
  let reached = start === '/' ? '' : start
  for (let index = segmentsOf(start).length; index < segments.length; index++) {
    reached += `/${segments[index]}`
    const place = placeAt(visit.site, reached)
    if (!place) added.push({ path: reached, label: visit.label(reached) ?? deriveTitle(reached), suffix: '' })
    else if (visit.canSee(place)) added.push({ path: place.path, label: visit.title(place), suffix: '' })
    else if (index === segments.length - 1)
      added.push({ path: reached, label: deriveTitle(reached), suffix: '' })
  }
  const addedPaths = new Set(added.map((stop) => stop.path))
  return [...stops.filter((stop) => !addedPaths.has(stop.path)), ...added]
}

function maskStops(visit: Visit, mask: bigint): Stop[] {
  const isShown = (crumb: FromCrumb | undefined, bit: number): crumb is FromCrumb =>
    crumb !== undefined &&
    ((mask >> BigInt(bit)) & 1n) === 1n &&
    (!crumb.address || visit.canReach(crumb.address.path))
  const seen = new Set(['/'])
  const registered = visit.site.graph.from
    .filter(isShown)
    .filter(({ address, suffix }) => !seen.has(address?.path ?? suffix) && seen.add(address?.path ?? suffix))
    .map(({ address, label, suffix }) => ({ path: address?.path, label: visit.text(label), suffix }))
  return [homeStop(visit), ...registered]
}

function linkedCrumb(visit: Visit, { path, label, suffix }: Stop, from?: string): Breadcrumb {
  return Object.freeze({
    label,
    href: path === undefined ? suffix : fromNav(visit.href(path) + suffix, from),
  })
}

/** Stops as breadcrumbs; the last is the current page. */
export function crumbsOf(visit: Visit, stops: readonly Stop[]): readonly Breadcrumb[] {
  const last = stops.length - 1
  return Object.freeze(
    stops.map((stop, index) =>
      index < last ? linkedCrumb(visit, stop) : Object.freeze({ label: stop.label }),
    ),
  )
}

/** The crumbs of a mask, then those of `stops` that are not among them, which carry `from`. */
export function crumbsWithMask(
  visit: Visit,
  stops: readonly Stop[],
  mask: bigint,
  from: string,
): readonly Breadcrumb[] {
  const current = stops.at(-1) as Stop
  if (current.path === '/') return crumbsOf(visit, [current])
  const origins = maskStops(visit, mask).filter((stop) => stop.path !== current.path)
  const added = stops.slice(0, -1).filter((stop) => !origins.some((origin) => origin.path === stop.path))
  return Object.freeze([
    ...origins.map((stop) => linkedCrumb(visit, stop)),
    ...added.map((stop) => linkedCrumb(visit, stop, from)),
    Object.freeze({ label: current.label }),
  ])
}

function stopsFromLinks(visit: Visit, path: string): Stop[] | undefined {
  const { site } = visit
  if (!visit.canReach(path)) return undefined
  const place = placeAt(site, path)
  const start = place && firstUp(place) ? place : placeAbove(site, path, firstUp)
  if (!start) return undefined
  return extendStops(
    visit,
    stopsOf(
      visit,
      lineage(start, (child) => upOf(site, child)),
    ),
    path,
  )
}

/** Home, the chain of first `up` links, and the page; empty when no `up` link applies. */
export function breadcrumbsFromLinks(site: Site, url: string): readonly Breadcrumb[] {
  const visit = staticVisit(site)
  const path = visit.pathOf(url)
  const stops = path === undefined ? undefined : stopsFromLinks(visit, path)
  return stops ? crumbsOf(visit, stops) : NOTHING
}

/** Home, then the crumbs of a mask's registered bits. */
export function resolveFromMask(site: Site, mask: bigint): readonly Breadcrumb[] {
  const visit = staticVisit(site)
  return Object.freeze(maskStops(visit, mask).map((stop) => linkedCrumb(visit, stop)))
}

/** The crumbs of a mask, then the rest of the way to a page. */
export function resolveFromMaskWithPath(
  site: Site,
  mask: bigint,
  url: string,
  from: string,
): readonly Breadcrumb[] {
  const visit = staticVisit(site)
  const path = visit.pathOf(url) ?? '/'
  const stops = stopsFromLinks(visit, path) ?? extendStops(visit, [homeStop(visit)], path)
  return crumbsWithMask(visit, stops, mask, from)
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
