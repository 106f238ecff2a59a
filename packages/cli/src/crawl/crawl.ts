import { createClient, discard, type Get, type Miss, type Reply } from './client.js'
import { type CrawlIssue, type End, issuesOf, type Survey, type Unchecked, uncheckedOf } from './findings.js'
import { deadFragments } from './fragments.js'
import { credentialsIn, withoutSession } from './headers.js'
import { readPage } from './page.js'
import {
  type AskAgain,
  asksToSignIn,
  examineSession,
  isSignInUrl,
  sessionProblem,
  signInAdvice,
} from './session.js'
import { readListing, usualListings } from './sitemap.js'
import { startOf } from './urls.js'

/** What bounds a crawl, and what it sends. */
export interface CrawlOptions {
  readonly maxPages: number
  readonly concurrency: number
  /** For the whole crawl. */
  readonly seconds: number
  readonly headers?: Headers
  /** Those of `headers` that sign the visitor in, if not all of them do. */
  readonly sessionHeaders?: Headers
  readonly isSkipped?: (url: string) => boolean
  /** Why a URL is left out and listed, if it is. It reads on from "which". */
  readonly whyUnsafe?: (url: string) => string | undefined
  readonly headersOnly?: boolean
  /** An audit's URLs, to request before any link. */
  readonly first?: readonly string[]
}

/** What a crawl found. */
export interface CrawlResult {
  readonly pages: number
  /** The limit that ended it with links still unread. */
  readonly stoppedBy: 'pages' | 'time' | undefined
  readonly issues: readonly CrawlIssue[]
  readonly unchecked: readonly Unchecked[]
  /** What it could not see. */
  readonly warnings: readonly string[]
}

/** A crawl under way. */
export interface Run extends Survey {
  readonly options: CrawlOptions
  readonly deadline: number
  readonly get: Get
  readonly askAgain: AskAgain
  /** The unsafe URLs that were met, each with one page that leads to it. */
  readonly leftOut: Map<string, Unchecked>
  readonly showProgress: () => void
  /** Every URL that was or will be asked for as a page. */
  readonly found: Set<string>
  readonly waiting: string[]
  readonly pages: Set<string>
  /** The sitemaps that the site names, as against those that are looked for. */
  readonly namedSitemaps: Set<string>
  readonly warnings: Set<string>
  stoppedBy: CrawlResult['stoppedBy']
}

const AFTERWARDS_MS = 10_000

/** Whether a URL is unsafe to request. If so, it is listed. */
function leavesOut(run: Run, page: string, href: string): boolean {
  const why = run.options.whyUnsafe?.(href)
  const listed = run.leftOut.get(href)
  // The lowest page is named, so that the report does not depend on which answer came first.
  if (why && !(listed && listed.page <= page)) {
    const message = `${page} leads to ${href}, which ${why}. --include-actions takes it in.`
    run.leftOut.set(href, { page, href, status: undefined, message })
  }
  return why !== undefined
}

/** Queues the new ones among some URLs, and gives those that the crawl covers. */
function admit(run: Run, page: string, hrefs: readonly string[]): string[] {
  return [...new Set(hrefs)].filter((href) => {
    if (run.found.has(href)) return true
    if (run.options.isSkipped?.(href) || leavesOut(run, page, href)) return false
    if (run.found.size >= run.options.maxPages) {
      run.stoppedBy ??= 'pages'
      return false
    }
    run.found.add(href)
    run.waiting.push(href)
    return true
  })
}

function noteCut(run: Run, url: string, cut: string | undefined): void {
  if (!cut) return
  if (Date.now() >= run.deadline) run.stoppedBy = 'time'
  else run.warnings.add(`${url} ${cut}, so some of its links may be unread.`)
}

function recordEnd(run: Run, asked: string, end: End): void {
  run.ends.set(asked, { ...end, isTurnedAway: asksToSignIn(asked, end) })
}

async function recordPage(run: Run, asked: string, reply: Reply): Promise<void> {
  const { url, miss } = reply
  if (miss) recordEnd(run, asked, { url, miss })
  if (miss?.kind === 'late') run.stoppedBy = 'time'
  if (miss?.kind === 'skipped' && miss.location && !run.options.isSkipped?.(miss.location))
    leavesOut(run, asked, miss.location)
  if (!reply.miss) {
    const { response } = reply
    const { links, isAsset, cut, ids, hasPassword } = await readPage(
      url,
      response,
      run.options.headersOnly ?? false,
    )
    recordEnd(run, asked, { url, miss, status: response.status, hasPassword })
    noteCut(run, url, cut)
    if (!isAsset && !run.namedSitemaps.has(asked)) run.pages.add(url)
    for (const { href, rels } of links) if (rels.includes('sitemap')) run.namedSitemaps.add(href)
    const hrefs = links.map(({ href }) => href)
    // A page that is reached twice, once by a redirect, may not show the same links both times.
    const before = run.sources.get(url)
    run.sources.set(url, {
      hrefs: admit(run, url, [...(before?.hrefs ?? []), ...hrefs]),
      fragmentLinks: [...(before?.fragmentLinks ?? []), ...links.filter(({ fragment }) => fragment)],
      ids: ids && new Set([...(before?.ids ?? []), ...ids]),
      up: links.find(({ rels }) => rels.includes('up'))?.href,
    })
  }
  run.showProgress()
}

async function visitWaiting(run: Run): Promise<void> {
  const { waiting, options, deadline } = run
  const running = new Set<Promise<unknown>>()
  for (let next = 0; running.size > 0 || next < waiting.length; ) {
    if (Date.now() >= deadline && next < waiting.length) {
      run.stoppedBy = 'time'
      next = Number.POSITIVE_INFINITY
    }
    const url = running.size < options.concurrency ? waiting[next] : undefined
    if (url !== undefined) {
      next++
      const task: Promise<unknown> = run
        .get(url)
        .then((reply) => recordPage(run, url, reply))
        .then(() => running.delete(task))
      running.add(task)
    } else if (running.size > 0) await Promise.race(running)
  }
  waiting.length = 0
}

/** Queues the pages in a sitemap or robots.txt, and gives the sitemaps that it names. */
async function visitListing(run: Run, asked: string): Promise<readonly string[]> {
  const reply = await run.get(asked)
  const { url, miss } = reply
  if (!run.ends.has(asked)) run.ends.set(asked, { url, miss })
  const isNamed = run.namedSitemaps.has(asked)
  if (reply.miss) {
    const { kind, status, reason } = reply.miss
    // A sitemap that the site names is reported as a link if it is dead. One that was only guessed may be absent.
    const mayExist = kind === 'unchecked' || (kind === 'dead' && (status === undefined || status >= 500))
    if (kind === 'late') run.stoppedBy = 'time'
    else if (isNamed ? kind === 'elsewhere' : mayExist)
      run.warnings.add(`${asked} ${reason}, so any pages that it lists are unread.`)
    return []
  }
  const { listing, cut } = await readListing(url, reply.response, asked)
  noteCut(run, url, cut)
  if (listing)
    run.sources.set(url, { hrefs: [...new Set([...admit(run, url, listing.pages), ...listing.sitemaps])] })
  else if (isNamed && !cut) run.warnings.add(`${asked} is named as a sitemap, but is not one.`)
  return listing?.sitemaps ?? []
}

// Sitemaps are read after the links, so that a long sitemap cannot use up the limits before the pages that visitors reach.
async function visitSitemaps(run: Run): Promise<void> {
  const usual = usualListings(run.start)
  const listings = new Set([...usual, ...run.namedSitemaps])
  let count = 0
  // The set grows as it is read.
  for (const listing of listings) {
    if (run.options.isSkipped?.(listing) || leavesOut(run, run.start, listing)) continue
    if (Date.now() >= run.deadline) run.stoppedBy ??= 'time'
    if (++count > run.options.maxPages + usual.length) run.stoppedBy ??= 'pages'
    if (run.stoppedBy) return
    for (const sitemap of await visitListing(run, listing)) {
      run.namedSitemaps.add(sitemap)
      listings.add(sitemap)
    }
    await visitWaiting(run)
  }
}

function adviceOn({ kind, status }: Miss): string {
  if (kind === 'elsewhere') return '; start the crawl there'
  return status === 401 || status === 403 ? '; sign in with --header' : ''
}

/** Follows a site's links and sitemaps from a URL, on its origin only. Throws if that first URL gives no page. */
export async function explore(
  address: string,
  options: CrawlOptions,
  onProgress: (text: string) => void,
): Promise<Run> {
  const start = startOf(address)
  const deadline = Date.now() + options.seconds * 1000
  const { headers = new Headers(), isSkipped, whyUnsafe } = options
  const onWait = (seconds: number): void => onProgress(`Waiting ${seconds} s after a 429`)
  const whyLeftOut = (url: string): string | undefined =>
    isSkipped?.(url) ? 'is under --skip' : whyUnsafe?.(url)
  const get = createClient({ headers, deadline, whyLeftOut, onWait })
  const ofStranger = withoutSession(headers, options.sessionHeaders ?? headers)
  const getAsStranger = createClient({ headers: ofStranger, deadline, whyLeftOut, onWait })
  const first = await get(start)
  // To an audit, a first page that refuses its visitor is an answer like any other.
  if (first.miss && !(options.first && first.miss.kind !== 'dead'))
    throw new Error(`it ${first.miss.reason}${adviceOn(first.miss)}.`)

  const run: Run = {
    start,
    options,
    deadline,
    get,
    async askAgain(url, as) {
      const reply = await (as === 'visitor' ? get : getAsStranger)(url, Date.now() + AFTERWARDS_MS)
      if (!reply.miss) await discard(reply.response)
      return { url: reply.url, miss: reply.miss }
    },
    leftOut: new Map(),
    showProgress: () => onProgress(`${Math.min(run.ends.size, run.found.size)} of ${run.found.size} URLs`),
    found: new Set(options.first?.includes(first.url) ? [start] : [start, first.url]),
    waiting: [],
    ends: new Map(
      options.first?.includes(first.url) ? [] : [[first.url, { url: first.url, miss: undefined }]],
    ),
    sources: new Map(),
    pages: new Set(),
    namedSitemaps: new Set(),
    warnings: new Set(),
    stoppedBy: undefined,
  }
  admit(run, start, options.first?.filter((url) => !whyLeftOut(url)) ?? [])
  await recordPage(run, start, first)
  await visitWaiting(run)
  if (!options.headersOnly) await visitSitemaps(run)
  return run
}

/** Says so if the crawl's session was refused or has lapsed, or if it needed one. */
export async function sessionWarnings({ ends, pages, options, askAgain }: Run): Promise<string[]> {
  const hasCredentials = credentialsIn(options.headers ?? new Headers()).length > 0
  const served = [...ends]
    .filter(([asked, end]) => !end.miss && !end.isTurnedAway && !isSignInUrl(asked) && pages.has(end.url))
    .map(([asked]) => asked)
  const isInDoubt =
    hasCredentials && [...ends.values()].some((end) => end.isTurnedAway || end.miss?.status === 403)
  const session = await examineSession(ends, isInDoubt ? served : [], askAgain)
  // With pages that it was not told about, a crawl cannot tell another role's from one that the session lost.
  const warning = hasCredentials
    ? (sessionProblem(session) ?? signInAdvice(session, 0))
    : signInAdvice(session, served.length)
  return warning ? [warning] : []
}

/** What a finished crawl found, with any further warnings. */
export function resultOf(run: Run, more: readonly string[]): CrawlResult {
  const { pages, stoppedBy, options, start, ends } = run
  const warnings = [...[...run.warnings, ...deadFragments(run)].sort(), ...more]
  if (pages.size <= 1 && !stoppedBy) {
    const advice = options.headersOnly
      ? 'Leave out --headers-only to follow its HTML and the sitemap.'
      : 'Start at a page with links, serve a sitemap, or sign in with --header.'
    warnings.push(`The crawl reached only a single page, ${ends.get(start)?.url}. ${advice}`)
  }
  const leftOut = [...run.leftOut.values()].sort((a, b) => (a.href < b.href ? -1 : 1))
  return {
    pages: pages.size,
    stoppedBy,
    issues: issuesOf(run),
    unchecked: [...uncheckedOf(run), ...leftOut],
    warnings,
  }
}

/** Crawls a site, and gives what it found. */
export async function crawl(
  address: string,
  options: CrawlOptions,
  onProgress: (text: string) => void,
): Promise<CrawlResult> {
  const run = await explore(address, options, onProgress)
  return resultOf(run, await sessionWarnings(run))
}
