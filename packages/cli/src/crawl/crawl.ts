import { isHttpUrl } from '@linkweave/url'
import { createClient, type Miss, type Reply } from './client.js'
import { type CrawlIssue, issuesOf, type Survey, type Unchecked, uncheckedOf } from './findings.js'
import { readPage } from './page.js'
import { readListing, usualListings } from './sitemap.js'
import { onOrigin } from './urls.js'

/** What bounds a crawl, and what it sends. */
export interface CrawlOptions {
  readonly maxPages: number
  readonly concurrency: number
  /** For the whole crawl. */
  readonly seconds: number
  readonly headers?: Headers
  readonly isSkipped?: (url: string) => boolean
  readonly headersOnly?: boolean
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
interface Run extends Survey {
  readonly options: CrawlOptions
  readonly deadline: number
  readonly get: (url: string) => Promise<Reply>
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

/** Queues the new ones among some URLs, and gives those that the crawl covers. */
function admit(run: Run, hrefs: readonly string[]): string[] {
  return [...new Set(hrefs)].filter((href) => {
    if (run.found.has(href)) return true
    if (run.options.isSkipped?.(href)) return false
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

async function recordPage(run: Run, asked: string, reply: Reply): Promise<void> {
  const { url, miss } = reply
  run.ends.set(asked, { url, miss })
  if (miss?.kind === 'late') run.stoppedBy = 'time'
  if (!reply.miss) {
    const { links, isAsset, cut } = await readPage(url, reply.response, run.options.headersOnly ?? false)
    noteCut(run, url, cut)
    if (!isAsset && !run.namedSitemaps.has(asked)) run.pages.add(url)
    for (const { href, rels } of links) if (rels.includes('sitemap')) run.namedSitemaps.add(href)
    const hrefs = links.map(({ href }) => href)
    // A page that is reached twice, once by a redirect, may not show the same links both times.
    run.sources.set(url, {
      hrefs: admit(run, [...(run.sources.get(url)?.hrefs ?? []), ...hrefs]),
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
  run.ends.set(asked, { url, miss })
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
  const { listing, cut } = await readListing(url, reply.response)
  noteCut(run, url, cut)
  if (listing)
    run.sources.set(url, { hrefs: [...new Set([...admit(run, listing.pages), ...listing.sitemaps])] })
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
    if (run.options.isSkipped?.(listing)) continue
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
export async function crawl(
  address: string,
  options: CrawlOptions,
  onProgress: (text: string) => void,
): Promise<CrawlResult> {
  const start = URL.canParse(address) && isHttpUrl(address) ? onOrigin(address, address) : undefined
  if (!start)
    throw new Error('it is not an http(s) URL without a password. Write it as in http://localhost:3000/.')
  const deadline = Date.now() + options.seconds * 1000
  const { headers = new Headers(), isSkipped = () => false } = options
  const onWait = (seconds: number): void => onProgress(`Waiting ${seconds} s after a 429`)
  const get = createClient({ headers, deadline, isSkipped, onWait })
  const first = await get(start)
  if (first.miss) throw new Error(`it ${first.miss.reason}${adviceOn(first.miss)}.`)

  const run: Run = {
    start,
    options,
    deadline,
    get,
    showProgress: () => onProgress(`${Math.min(run.ends.size, run.found.size)} of ${run.found.size} URLs`),
    found: new Set([start, first.url]),
    waiting: [],
    ends: new Map([[first.url, { url: first.url, miss: undefined }]]),
    sources: new Map(),
    pages: new Set(),
    namedSitemaps: new Set(),
    warnings: new Set(),
    stoppedBy: undefined,
  }
  await recordPage(run, start, first)
  await visitWaiting(run)
  if (!options.headersOnly) await visitSitemaps(run)

  const { pages, stoppedBy } = run
  const warnings = [...run.warnings].sort()
  if (pages.size <= 1 && !stoppedBy) {
    const advice = options.headersOnly
      ? 'Leave out --headers-only to follow its HTML and the sitemap.'
      : 'Start at a page with links, serve a sitemap, or sign in with --header.'
    warnings.push(`The crawl reached only a single page, ${first.url}. ${advice}`)
  }
  return { pages: pages.size, stoppedBy, issues: issuesOf(run), unchecked: uncheckedOf(run), warnings }
}
