import { createRegistry, titleFromPath } from '@linkweave/core'
import {
  foldedSegments,
  isAt,
  isCatchAll,
  isPattern,
  partsOf,
  patternKey,
  segmentsOf,
  spellPattern,
} from '@linkweave/url'
import type { RouteSource } from '../routes/types.js'

/** The options that `init` can guess for a page. */
interface Guess {
  title?: string
  parent?: string
  inMenu?: false
  inSitemap?: false
}

/** A page to declare. */
export interface Page {
  readonly path: string
  readonly options: Guess
}

/** A first graph. */
export interface Plan {
  readonly pages: readonly Page[]
  /** The routes that are no pages. */
  readonly others: readonly string[]
}

const API =
  /^(\/(?:api|graphql|trpc|rpc|v\d+|webhooks?|\.well-known|linkweave|_\w+)(?=\/|$)|(?!\/docs?\/).*?\/api(?=\/))/i
const ASSET_FOLDER = /^(?:assets|static|public|css|js|img|images|fonts|uploads|vendor)$/i
const FILE =
  /\.(?:[cm]?js|css|map|json|xml|txt|csv|pdf|zip|ics|rss|atom|ico|png|jpe?g|gif|svg|webp|woff2?|webmanifest)$/i
const NO_PAGE = /^\/(?:health(?:z|-?check)?|readyz|livez|ping|metrics)$|\/(?:(?:log|sign)-?out|callback)$/i
const FORM = /^(?:new|create|add|edit|update|delete|remove)$/i
const ACRONYM = /\b(?:Api|Faq|Rss|Sso|Url)(?=s?\b)/g

const pathOf = (segments: readonly string[]): string => `/${segments.join('/')}`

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

function servesAssets(path: string): boolean {
  const [folder, ...below] = partsOf(path)
  const last = below.at(-1)
  const takesAnyFile = last?.kind === 'wildcard' || (last?.kind === 'param' && /^file/i.test(last.text))
  return takesAnyFile && folder?.kind === 'literal' && ASSET_FOLDER.test(folder.text)
}

function otherRouteFor(path: string): string | undefined {
  const [section] = API.exec(path) ?? []
  if (section) return `${section}/*`
  return servesAssets(path) || FILE.test(path) || NO_PAGE.test(path) ? path : undefined
}

function titleOf(segment: string): string {
  const words = segment
    .replace(/\.html?$/, '')
    .replaceAll('_', '-')
    .replace(/([a-z])([A-Z])/g, '$1-$2')
  return (
    titleFromPath(`/${words}`)
      .trim()
      .replace(ACRONYM, (word) => word.toUpperCase()) || segment
  )
}

const pluralsOf = (word: string): string[] => [
  `${word}s`,
  `${word}es`,
  word.replace(/y$/, 'ies'),
  word.replace(/^person$/, 'people'),
]

// The page above in the path is the parent by default. Where there is none, /book/:id belongs to /books.
function listFor(segments: readonly string[], pages: ReadonlyMap<string, string>): string | undefined {
  for (let length = segments.length - 1; length > 0; length--) {
    const [above, word] = [segments.slice(0, length - 1), segments[length - 1] as string]
    if (pages.has(patternKey(pathOf([...above, word])))) return undefined
    const list = pluralsOf(word)
      .map((plural) => pathOf([...above, plural]))
      .find((path) => pages.has(patternKey(path)))
    if (list) return list
  }
  return undefined
}

function guess(path: string, pages: ReadonlyMap<string, string>): Guess {
  const segments = segmentsOf(path)
  const last = segments.at(-1)
  if (last === undefined) return { title: 'Home' }
  const parent = listFor(segments, pages)
  return {
    ...(!isPattern(last) && { title: titleOf(last) }),
    ...(parent && { parent }),
    ...(FORM.test(last) && !isPattern(path) && { inMenu: false, inSitemap: false }),
  }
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
  const site = createRegistry()
  const faults: { message: string }[] = []
  site.on('error', (error) => faults.push(error))
  for (const { path, options } of pages) site.page(path, options)
  site.routes(others)
  const [fault] = [...faults, ...site.validateGraph(), ...site.validateAgainstRoutes(routes)]
  if (fault) throw new Error(fault.message)
}

/** Sorts routes into pages and others. Throws unless the result passes `check`. */
export function planSite({ routes, endpoints, others: ofOtherMethods = [] }: RouteSource): Plan {
  const paths = new Map<string, string>()
  const others = new Map<string, string>()
  for (const path of routes.map(asPagePattern)) {
    // A folder's files have already said which routes are pages.
    const entry = endpoints ? undefined : otherRouteFor(path)
    if (entry) others.set(patternKey(entry), entry)
    else if (!paths.has(patternKey(path))) paths.set(patternKey(path), path)
  }
  if (paths.size === 0)
    throw new Error(
      routes.length === 0
        ? 'no GET route was found in it.'
        : 'its routes are all APIs and assets, so there is no page to declare.',
    )
  const pages = inReadingOrder([...paths.values()].map((path) => ({ path, options: guess(path, paths) })))
  for (const path of [...ofOtherMethods, ...(endpoints ?? [])].flatMap(readOther)) {
    const entry = [otherRouteFor(path) ?? path, path].find((route) => !coversPage(route, pages))
    if (entry && !others.has(patternKey(entry))) others.set(patternKey(entry), entry)
  }
  const plan = { pages, others: [...others.values()] }
  verify(plan, routes)
  return plan
}
