import type { Personal } from './answer.js'
import { replaceLifetimes } from './caching.js'
import { fetchHeaders, type OpenHeaders } from './headers.js'

/** Replaces every lifetime of a response by one that only the visitor's own browser may use. */
export const keepPrivate = (headers: OpenHeaders): void => replaceLifetimes(headers, 'private, no-cache')

/** Keeps shared caches from an answer whose body has no form for anyone, or can no longer be changed. */
export function closeToSharedCaches(headers: OpenHeaders, personal: Personal): void {
  if (personal.forAnyone) keepPrivate(headers)
  else replaceLifetimes(headers, 'no-store')
  personal.onClosed?.()
}

// Middleware may have compressed or rewritten the body, or the handler sent another, even an endless one.
async function stillHolds(response: Response, body: string): Promise<boolean> {
  const { headers } = response
  if (headers.has('content-encoding') || !/^[^;]*(?:json|xml)(?:;|$)/.test(headers.get('content-type') ?? ''))
    return false
  return (await response.clone().text()) === body
}

/** Copies a response that shared caches may keep. The copy has the body for anyone, or else is closed to them. */
export async function withoutPersonal(
  response: Response,
  personal: Personal,
): Promise<{ response: Response; isClosed: boolean }> {
  const forAnyone = personal.forAnyone && (await stillHolds(response, personal.body)) && personal.forAnyone()
  const { status, statusText } = response
  const headers = new Headers(response.headers)
  if (forAnyone) for (const name of ['content-length', 'etag']) headers.delete(name)
  else closeToSharedCaches(fetchHeaders(headers), personal)
  const copy = new Response(forAnyone || response.body, { status, statusText, headers })
  return { response: copy, isClosed: !forAnyone }
}
