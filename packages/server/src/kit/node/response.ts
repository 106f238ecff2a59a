import type { ServerResponse } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import type { View } from '@linkweave/core'
import type { Answer, Outgoing, Personal } from '../answer.js'
import { isSharedCacheable } from '../caching.js'
import { addLines, type OpenHeaders, valuesOf } from '../headers.js'
import type { Navigation } from '../navigation.js'
import { closeToSharedCaches } from '../personal.js'
import { onHead } from './head.js'
import { offerLifetime } from './lifetime.js'

type Write = (chunk?: unknown, ...rest: unknown[]) => unknown

/** What is known of a Node response, and what it is judged by as its head is written. */
interface Rules {
  navigation?: Navigation
  link?: (status: number, isShared: boolean) => string
  /** Makes the body safe for shared caches, or else closes the response to them. Says whether it is still open. */
  share?: () => boolean
}

// One property holds all of it. Express gives each response a shape of its own, so each new property is slow.
const RULES = Symbol('linkweave')

type Ruled = ServerResponse & { [RULES]?: Rules }

function nodeHeaders(res: ServerResponse): OpenHeaders {
  return {
    names: () => res.getHeaderNames(),
    values: (name) => valuesOf(res.getHeader(name)),
    set: (name, values) => void res.setHeader(name, values.length === 1 ? (values[0] as string) : values),
    remove: (name) => res.removeHeader(name),
  }
}

/** What the app has put on a Node response so far. */
export const outgoingOf = (res: ServerResponse): Outgoing => ({
  status: res.statusCode,
  headers: nodeHeaders(res),
})

function replaceLink(headers: OpenHeaders, earlier: string, link: string): void {
  let own = headers.values('link').join(', ')
  const at = earlier ? own.lastIndexOf(earlier) : -1
  if (at >= 0) own = (own.slice(0, at) + own.slice(at + earlier.length).replace(/^, /, '')).replace(/, $/, '')
  const whole = own && link ? `${own}, ${link}` : own || link
  if (whole) headers.set('Link', [whole])
  else headers.remove('link')
}

function rulesOf(res: Ruled): Rules {
  if (res[RULES]) return res[RULES]
  const rules: Rules = {}
  let added = ''
  onHead(res, (status) => {
    const headers = nodeHeaders(res)
    const isShared = isSharedCacheable(headers) && (rules.share?.() ?? true)
    const link = rules.link?.(status, isShared) ?? ''
    if (link || added) replaceLink(headers, added, link)
    added = link
  })
  res[RULES] = rules
  return rules
}

/**
 * Joins a navigation to a response, and with `shown` adds the `Link` header of that view as the head is
 * written. A second call on one response takes the place of the first.
 */
export function attach(res: ServerResponse, navigation: Navigation, shown?: () => View | undefined): void {
  const rules = rulesOf(res)
  rules.navigation = navigation
  if (shown) rules.link = (status, isShared) => navigation.header(status, isShared, shown())
}

/** The navigation that was attached to a response. */
export const navigationOf = (res: Ruled): Navigation | undefined => res[RULES]?.navigation

/** Sees to it that a personal answer stays out of shared caches, however late it is given a lifetime. */
export function guardPersonal(res: ServerResponse, personal: Personal): void {
  let hasBegun = false
  let isInside = false
  let replacement: string | undefined
  const substituting = (send: Write): Write =>
    function substitute(chunk, ...rest) {
      hasBegun = true
      if (replacement === undefined || isInside || !chunk) return send.call(res, chunk, ...rest)
      const instead = replacement
      replacement = ''
      // HTTP/2's `end` calls `write`.
      isInside = true
      try {
        return send.call(res, instead, ...rest)
      } finally {
        isInside = false
      }
    }
  if (personal.forAnyone)
    Object.assign(res, { write: substituting(res.write as Write), end: substituting(res.end as Write) })
  rulesOf(res).share = () => {
    if (replacement !== undefined) return true
    const isUntouched =
      Number(res.getHeader('content-length')) === Buffer.byteLength(personal.body) &&
      !res.hasHeader('content-encoding')
    replacement = !hasBegun && isUntouched ? personal.forAnyone?.() : undefined
    if (replacement === undefined) {
      closeToSharedCaches(nodeHeaders(res), personal)
      return false
    }
    res.setHeader('Content-Length', Buffer.byteLength(replacement))
    res.removeHeader('etag')
    return true
  }
}

/** Sends an answer on a Node response. */
export function sendAnswer(
  res: ServerResponse,
  { status, headers, body, personal, keptBy, otherwise }: Answer,
): void {
  res.statusCode = status
  addLines(nodeHeaders(res), headers)
  if (keptBy) offerLifetime(res, keptBy, otherwise)
  if (personal) {
    // If the head is written first, the body can still be chosen. But middleware that wraps `end` may set headers there.
    const isHeadFirst = personal.forAnyone && !Object.hasOwn(res, 'end')
    guardPersonal(res, personal)
    if (isHeadFirst) res.writeHead(status, { 'Content-Length': Buffer.byteLength(personal.body) })
  }
  if (body === null) res.end()
  else if (typeof body === 'string') res.end(body)
  // A stream that fails has reported that itself, and pipeline cuts the connection.
  else pipeline(Readable.from(body), res, () => {})
}
