import { createRegistry } from '@linkweave/core'
import {
  entriesOf,
  foldedSegments,
  isAt,
  isCatchAll,
  partsOf,
  patternKey,
  segmentsOf,
  spellPattern,
} from '@linkweave/url'
import type { RouteDetail, RouteSource } from '../routes/types.js'
import { type Guess, guess, pathOf } from './guess.js'
import { type Reading, readHandler } from './handler.js'
import { isOAuth, isPage, otherRouteFor } from './sort.js'
import { readable } from './text.js'

/** A page to declare. */
export interface Page {
  readonly path: string
  readonly options: Guess
  readonly detail?: RouteDetail | undefined
}

/** A first graph. */
export interface Plan {
  readonly pages: readonly Page[]
  /** The routes that are no pages. */
  readonly others: readonly string[]
  /** Those of them that answer GET, each with where it is written. */
  readonly noPages: readonly Page[]
  /** What could not be decided. */
  readonly doubts: readonly string[]
}

// A route may repeat a param's name or leave a wildcard unnamed, but a page needs a different name for each.
function asPagePattern(route: string): string {
  // The check reads the route, so that `init` refuses the same routes as `check` does.
  const path = createRegistry().validateAgainstRoutes([route])[0]?.path ?? '/'
  const taken = new Set<string>()
  const parts = partsOf(path).map((part) => {
    if (part.kind === 'literal') return part
    const given = part.text || 'rest'
    let name = given
    for (let number = 2; taken.has(name); number++) name = `${given}${number}`
    taken.add(name)
    return { ...part, text: name }
  })
  return spellPattern(parts)
}

// Each section stays together, in the order of the app's routes, with a page before those below it.
function inReadingOrder(pages: readonly Page[]): readonly Page[] {
  const byKey = new Map(pages.map((page) => [patternKey(page.path), page]))
  const children = new Map<Page | undefined, Page[]>()
  for (const page of pages) {
    const segments = segmentsOf(page.path)
    const above = segments.map((_, length) => pathOf(segments.slice(0, length))).reverse()
    const parent = [page.options.parent ?? [], above]
      .flat()
      .map((path) => byKey.get(patternKey(path)))
      .find(Boolean)
    if (!children.get(parent)?.push(page)) children.set(parent, [page])
  }
  const below = (parent?: Page): readonly Page[] =>
    (children.get(parent) ?? []).flatMap((page) => [page, ...below(page)])
  return below()
}

// One that the registry refuses is left out, since `check` never asks about it.
function readOther(route: string): string[] {
  try {
    const path = asPagePattern(route)
    createRegistry({ strict: true }).routes([path])
    return [path]
  } catch {
    return []
  }
}

// Naming such a route would keep `check` from asking about the GET routes that it covers.
const coversPage = (route: string, pages: readonly Page[]): boolean =>
  isCatchAll(route) || pages.some(({ path }) => isAt(foldedSegments(path), partsOf(route)))

function verify({ pages, others }: Plan, routes: readonly string[]): void {
  const site = createRegistry({ strict: true })
  const faults: { message: string }[] = []
  site.on('error', (error) => faults.push(error))
  for (const { path, options } of pages) site.page(path, options)
  site.routes(others)
  const [fault] = [...faults, ...site.validateGraph(), ...site.validateAgainstRoutes(routes)]
  if (fault) throw new Error(fault.message)
}

function doubtsOf({ path, options }: Page, reading: Reading | undefined, rendersPages: boolean): string[] {
  const { answer, titles = [] } = reading ?? {}
  return [
    titles.length > 1 && `is rendered with several titles: ${titles.join(', ')}. The first was taken.`,
    answer === 'redirect' && 'only redirects. Name the real home in createRegistry({ home: { path } }).',
    rendersPages && !answer && 'was taken for a page, though its handler was not seen to render one.',
    !options.title && 'is named after its param until you give it a title.',
  ].flatMap((doubt) => (doubt ? `${readable(path)} ${doubt}` : []))
}

// Of two routes with one path, the first answers. Hono lists each of its handlers, and there the last does.
function detailsByKey({ details = [], framework }: RouteSource): Map<string, RouteDetail> {
  const ordered = framework === 'hono' ? [...details] : [...details].reverse()
  // A route with several patterns gives way to one that has no other.
  ordered.sort((a, b) => b.patterns.length - a.patterns.length)
  return new Map(
    ordered.flatMap((detail) => detail.patterns.flatMap(readOther).map((path) => [patternKey(path), detail])),
  )
}

/** The patterns of the routes that serve a list and its numbered pages. */
export const pagedPatterns = ({ routes }: RouteSource): string[] =>
  entriesOf(routes).flatMap(({ pattern, isPaged }) => (isPaged ? pattern : []))

/** Sorts routes into pages and others. Throws unless the result passes `check`. */
export function planSite(found: RouteSource): Plan {
  const { routes, endpoints, others: ofOtherMethods = [] } = found
  const details = detailsByKey(found)
  const readings = new Map([...details].map(([key, detail]) => [key, readHandler(detail)]))
  const readingOf = (path: string): Reading | undefined => readings.get(patternKey(path))
  const rendersPages = [...readings.values()].some(({ answer }) => answer === 'page')
  const all = routes.map(asPagePattern)
  // Two files may serve one shape, and its params are named by the one whose options describe it.
  const asInFile = (path: string): string =>
    details
      .get(patternKey(path))
      ?.patterns.flatMap(readOther)
      .find((own) => patternKey(own) === patternKey(path)) ?? path
  const paths = new Map<string, string>()
  const noPages: string[] = []
  for (const path of all) {
    // A folder's files have already said which routes are pages, and a catch-all in routes() would cover the whole site.
    if (!endpoints && !isCatchAll(path) && !isPage(path, readingOf(path)?.answer, all, rendersPages))
      noPages.push(path)
    else if (!paths.has(patternKey(path))) paths.set(patternKey(path), endpoints ? asInFile(path) : path)
  }
  if (paths.size === 0)
    throw new Error(
      routes.length === 0
        ? 'no GET route was found in it.'
        : 'its routes are all APIs and assets, so there is no page to declare.',
    )
  const pages = inReadingOrder(
    [...paths].map(([key, path]) => ({
      path,
      options: guess(path, paths, readingOf(path)?.titles[0]),
      detail: details.get(key),
    })),
  )
  const others = new Map<string, string>()
  const entryFor = (path: string): string | undefined =>
    [otherRouteFor(path) ?? path, path].find((route) => !coversPage(route, pages))
  for (const entry of [
    ...noPages.map((path) => entryFor(path) ?? path),
    ...[...ofOtherMethods, ...(endpoints ?? [])].flatMap(readOther).map(entryFor),
  ])
    if (entry && !others.has(patternKey(entry))) others.set(patternKey(entry), entry)
  const doubts = pages.flatMap((page) => doubtsOf(page, readingOf(page.path), rendersPages))
  const byPath = noPages.filter(
    (path) => !readingOf(path)?.answer && isOAuth(path, all) && !path.endsWith('/callback'),
  )
  for (const path of byPath)
    doubts.push(`${readable(path)} was taken for a sign-in redirect, by its path alone.`)
  const plan = {
    pages,
    others: [...others.values()],
    noPages: noPages.map((path) => ({ path, options: {}, detail: details.get(patternKey(path)) })),
    doubts,
  }
  verify(plan, routes)
  return plan
}
