import { setTimeout as sleep } from 'node:timers/promises'
import { describeError } from '../failure.js'
import { createCookieJar } from './cookies.js'
import { onOrigin } from './urls.js'

/** Why a URL gave no page. `reason` reads on from "it" or "which". */
export interface Miss {
  /** `late`: the crawl's own time ran out, which says nothing about the URL. */
  readonly kind: 'dead' | 'unchecked' | 'elsewhere' | 'skipped' | 'late'
  readonly reason: string
  readonly status?: number
  /** The target of a redirect that was not followed. */
  readonly location?: string
}

/** What a URL answered. `url` is where its redirects ended. */
export type Reply =
  | { readonly url: string; readonly response: Response; readonly miss?: undefined }
  | { readonly url: string; readonly miss: Miss }

/** What all requests of a crawl share. */
export interface ClientOptions {
  readonly headers: Headers
  readonly deadline: number
  /** Why a URL is not to be requested, if it is not. It reads on from "which". */
  readonly whyLeftOut: (url: string) => string | undefined
  readonly onWait: (seconds: number) => void
}

// As in fetch.
const REDIRECTS = new Set([301, 302, 303, 307, 308])
const MAX_REDIRECTS = 20

const REQUEST_MS = 10_000
const MAX_RETRIES = 5
const MAX_WAIT_MS = 60_000

/** How long a 429 asks to be left alone, in milliseconds. Without a readable `Retry-After`, it doubles. */
export function waitOf(headers: Headers, retries: number): number {
  const asked = headers.get('retry-after') ?? ''
  if (/^\d+(?:\.\d+)?$/.test(asked)) return Number(asked) * 1000
  // The oldest form of HTTP date names no zone. Date.parse would also take "-1" for a date.
  const date = /\d:\d\d:\d/.test(asked) ? Date.parse(`${asked.replace(/ GMT$/, '')} GMT`) : Number.NaN
  if (Number.isNaN(date)) return 1000 * 2 ** retries
  // By the server's clock, which may not agree with ours.
  return Math.max(0, date - (Date.parse(headers.get('date') ?? '') || Date.now()))
}

/** Lets go of a body unread. That it has failed already is of no interest. */
export const discard = async (response: Response): Promise<void> => response.body?.cancel().catch(() => {})

function refusalOf(status: number): Miss {
  const kind = status === 401 || status === 403 || status === 429 ? 'unchecked' : 'dead'
  return { kind, status, reason: `answers ${status}` }
}

function failureOf(error: unknown, deadline: number): Miss {
  const { name, cause } = error as Error
  if (name !== 'TimeoutError')
    return { kind: 'dead', reason: `cannot be reached: ${describeError(cause ?? error)}` }
  return { kind: Date.now() >= deadline ? 'late' : 'dead', reason: 'did not answer in time' }
}

/** GETs a URL. A request after the crawl's own time brings its own deadline. */
export type Get = (url: string, deadline?: number) => Promise<Reply>

/** Gives the function that GETs a URL with the crawl's headers and cookies, and never leaves that URL's origin. */
export function createClient(options: ClientOptions): Get {
  const { whyLeftOut, onWait } = options
  const jar = createCookieJar(options.headers.get('cookie') ?? '')
  // A rate limit is on the client, so one 429 holds back every request.
  let quietUntil = 0

  async function send(url: URL, deadline: number): Promise<Response> {
    while (Date.now() < quietUntil) await sleep(quietUntil - Date.now())
    const headers = new Headers(options.headers)
    if (!headers.has('accept')) headers.set('accept', 'text/html, */*;q=0.8')
    const cookie = jar.headerFor(url)
    if (cookie) headers.set('cookie', cookie)
    else headers.delete('cookie')
    // A little past the deadline, since a timer may fire early, and the link would then seem dead.
    const signal = AbortSignal.timeout(Math.max(1, Math.min(REQUEST_MS, deadline + 50 - Date.now())))
    const response = await fetch(url, { redirect: 'manual', signal, headers })
    for (const line of response.headers.getSetCookie()) jar.keep(line, url)
    return response
  }

  async function sendPatiently(url: string, deadline: number): Promise<Response | Miss> {
    for (let retries = 0; ; retries++) {
      const response = await send(new URL(url), deadline)
      if (response.status < 400) return response
      await discard(response)
      const refusal = refusalOf(response.status)
      if (response.status !== 429) return refusal
      if (retries === MAX_RETRIES) return { ...refusal, reason: `still answers 429 after ${retries} waits` }
      const wait = waitOf(response.headers, retries)
      const seconds = Math.ceil(wait / 1000)
      if (wait > MAX_WAIT_MS || Date.now() + wait >= deadline) {
        const bound = wait > MAX_WAIT_MS ? `the limit of ${MAX_WAIT_MS / 1000} s` : 'what --timeout leaves'
        return { ...refusal, reason: `answers 429 and needs a wait of ${seconds} s, more than ${bound}` }
      }
      quietUntil = Math.max(quietUntil, Date.now() + wait)
      onWait(seconds)
    }
  }

  return async (start, deadline = options.deadline) => {
    let url = start
    const missed = (kind: Miss['kind'], reason: string): Reply => ({ url, miss: { kind, reason } })
    // A URL that comes round again is no loop yet: it may have set the cookie that it waits for.
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const response = await sendPatiently(url, deadline).catch((error) => failureOf(error, deadline))
      if ('kind' in response) return { url, miss: response }
      const bytes = REDIRECTS.has(response.status) ? response.headers.get('location') : null
      if (bytes === null) return { url, response }
      await discard(response)
      const location = Buffer.from(bytes, 'latin1').toString()
      if (!URL.canParse(location, url)) return missed('dead', `redirects to "${location}", not a URL`)
      const next = onOrigin(location, url)
      const target = new URL(location, url).href
      if (!next)
        return { url, miss: { kind: 'elsewhere', reason: 'redirects to another origin', location: target } }
      const why = whyLeftOut(next)
      if (why)
        return {
          url,
          miss: { kind: 'skipped', reason: `redirects to ${next}, which ${why}`, location: next },
        }
      url = next
    }
    return missed('dead', `redirects more than ${MAX_REDIRECTS} times`)
  }
}
