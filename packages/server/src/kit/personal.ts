import type { Personal } from './answer.js'
import { replaceLifetimes } from './caching.js'
import { fetchHeaders, type OpenHeaders } from './headers.js'

/** Keeps shared caches from an answer whose body has no form for anyone, or can no longer be changed. */
export function closeToSharedCaches(headers: OpenHeaders, personal: Personal): void {
  replaceLifetimes(headers, personal.forAnyone ? 'private, no-cache' : 'no-store')
  personal.onClosed?.()
}

// Middleware may have compressed or rewritten the body, or the handler sent another, even an endless one.
async function stillHolds(response: Response, body: string): Promise<boolean> {
  const { headers } = response
  if (headers.has('content-encoding') || !/^[^;]*(?:json|xml)(?:;|$)/.test(headers.get('content-type') ?? ''))
    return false
  return (await response.clone().text()) === body
}

/** A copy of a response that shared caches may keep, made safe: with the body for anyone, or closed to them. */
export async function withoutPersonal(response: Response, personal: Personal): Promise<Response> {
  const forAnyone = personal.forAnyone && (await stillHolds(response, personal.body)) && personal.forAnyone()
  const { status, statusText } = response
  const headers = new Headers(response.headers)
  if (forAnyone) for (const name of ['content-length', 'etag']) headers.delete(name)
  else closeToSharedCaches(fetchHeaders(headers), personal)
  return new Response(forAnyone || response.body, { status, statusText, headers })
}
