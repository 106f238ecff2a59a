import { parseLinkHeader } from 'linkweave/linkheader'
import { describeError } from './failure.js'

/** What bounds a crawl. */
export interface CrawlLimits {
  readonly maxPages: number
  readonly concurrency: number
  /** For the whole crawl. */
  readonly seconds: number
}

/** A dead link, at the page that holds it, or an `up` cycle, at its lowest URL. */
export interface CrawlIssue {
  readonly kind: 'dead_link' | 'up_cycle'
  readonly page: string
  readonly href?: string
  readonly message: string
}

/** What a crawl found. */
export interface CrawlResult {
  readonly pages: number
  /** The limit that ended it with links still unread. */
  readonly stoppedBy: 'pages' | 'time' | undefined
  readonly issues: readonly CrawlIssue[]
}

/** What one URL answered, after its redirects. */
interface Visited {
  readonly url: string
  readonly fault?: string
  readonly hasLeft?: boolean
  readonly links: readonly { rel: string; href: string }[]
}

const MAX_REDIRECTS = 10
const REQUEST_MS = 10_000

// Undefined for anything off the origin. A URL with a password is, too: fetch would refuse it.
function onOrigin(href: string, base: string): string | undefined {
  const url = URL.canParse(href, base) ? new URL(href, base) : undefined
  if (
    url?.origin !== new URL(base).origin ||
    url.username ||
    url.password ||
    !url.protocol.startsWith('http')
  )
    return undefined
  url.hash = ''
  return url.href
}

async function visit(start: string, deadline: number): Promise<Visited> {
  let url = start
  try {
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      // A little past the deadline, since a timer may fire early, and the link would then seem dead.
      const signal = AbortSignal.timeout(Math.max(1, Math.min(REQUEST_MS, deadline + 50 - Date.now())))
      const { status, headers, body } = await fetch(url, {
        redirect: 'manual',
        signal,
        headers: { Accept: 'text/html, */*;q=0.8' },
      })
      // Only headers are read, so a body without an end does no harm.
      await body?.cancel()
      const location = status >= 300 && status < 400 && headers.get('location')
      if (status >= 400) return { url, fault: `answers ${status}`, links: [] }
      if (!location) {
        const own = parseLinkHeader(headers.get('link')).filter((link) => link.anchor === undefined)
        return {
          url,
          links: own
            .map(({ rel, href }) => ({ rel, href: onOrigin(href, url) ?? '' }))
            .filter((link) => link.href),
        }
      }
      const next = onOrigin(location, url)
      if (!next) return { url, hasLeft: true, links: [] }
      url = next
    }
    return { url, fault: `redirects more than ${MAX_REDIRECTS} times`, links: [] }
  } catch (error) {
    const { name, cause } = error as Error
    return {
      url,
      fault:
        name === 'TimeoutError'
          ? 'did not answer in time'
          : `cannot be reached: ${describeError(cause ?? error)}`,
      links: [],
    }
  }
}

function deadLinks(pages: ReadonlyMap<string, Visited>, visited: ReadonlyMap<string, Visited>): CrawlIssue[] {
  return [...pages].flatMap(([page, { links }]) =>
    [...new Set(links.map((link) => link.href))].flatMap((href): CrawlIssue[] => {
      const fault = visited.get(href)?.fault
      return fault
        ? [{ kind: 'dead_link', page, href, message: `${page} links to ${href}, which ${fault}.` }]
        : []
    }),
  )
}

function upCycles(pages: ReadonlyMap<string, Visited>, visited: ReadonlyMap<string, Visited>): CrawlIssue[] {
  const upOf = (page: string): string | undefined =>
    visited.get(pages.get(page)?.links.find(({ rel }) => rel === 'up')?.href ?? '')?.url
  const seen = new Set<string>()
  return [...pages.keys()].flatMap((start): CrawlIssue[] => {
    const walk: string[] = []
    let step: string | undefined = start
    for (; step !== undefined && !seen.has(step); step = upOf(step)) {
      seen.add(step)
      walk.push(step)
    }
    if (step === undefined || !walk.includes(step)) return []
    const cycle = walk.slice(walk.indexOf(step))
    const way = [...cycle.slice(0, 8), cycle.length > 8 ? '…' : step].join(' → ')
    return [
      {
        kind: 'up_cycle',
        page: cycle.toSorted()[0] as string,
        message: `The up links go round in a circle: ${way}.`,
      },
    ]
  })
}

/** Follows `Link` headers from a URL, on its origin only. Throws if that first URL gives no page. */
export async function crawl(
  address: string,
  limits: CrawlLimits,
  onProgress: (done: number, found: number) => void,
): Promise<CrawlResult> {
  const start = URL.canParse(address) && /^https?:/i.test(address) ? onOrigin(address, address) : undefined
  if (!start)
    throw new Error('it is not an http(s) URL without a password. Write it as in http://localhost:3000/.')
  const deadline = Date.now() + limits.seconds * 1000
  const first = await visit(start, deadline)
  if (first.fault || first.hasLeft)
    throw new Error(`it ${first.fault ?? 'redirects to another origin; start the crawl there'}.`)

  const visited = new Map<string, Visited>()
  const found = new Set([start, first.url])
  const waiting: string[] = []
  let stoppedBy: CrawlResult['stoppedBy']
  const record = (url: string, answer: Visited): void => {
    // A request that the crawl's own end cut short says nothing about its link.
    if (answer.fault && Date.now() >= deadline) stoppedBy = 'time'
    else visited.set(url, answer)
    for (const { href } of answer.links) {
      if (found.has(href)) continue
      if (found.size >= limits.maxPages) stoppedBy ??= 'pages'
      else if (found.add(href)) waiting.push(href)
    }
    onProgress(visited.size, found.size)
  }
  for (const url of new Set([start, first.url])) record(url, first)

  const running = new Set<Promise<void>>()
  for (let next = 0; running.size > 0 || next < waiting.length; ) {
    if (Date.now() >= deadline && next < waiting.length)
      [stoppedBy, next] = ['time', Number.POSITIVE_INFINITY]
    const url = running.size < limits.concurrency ? waiting[next] : undefined
    if (url !== undefined) {
      next++
      const task: Promise<void> = visit(url, deadline).then((answer) => {
        running.delete(task)
        record(url, answer)
      })
      running.add(task)
    } else if (running.size > 0) await Promise.race(running)
  }

  const answers = [...visited.values()].filter(({ fault, hasLeft }) => !fault && !hasLeft)
  const pages = new Map(
    answers.sort((a, b) => (a.url < b.url ? -1 : 1)).map((answer) => [answer.url, answer]),
  )
  return { pages: pages.size, stoppedBy, issues: [...deadLinks(pages, visited), ...upCycles(pages, visited)] }
}
