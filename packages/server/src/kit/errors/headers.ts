import type { Html } from '@linkweave/html'
import { HTMX_VARY } from '@linkweave/htmx'
import type { Answer } from '../answer.js'
import { isLifetimeHeader, isSharedCacheable } from '../caching.js'
import { type HeaderLines, linesAsHeaders, type OpenHeaders } from '../headers.js'
import type { Failure } from './classify.js'

const STALE =
  /^(?:content-(?:length|encoding|disposition)|etag|last-modified|hx-(?:redirect|location|refresh|replace-url|trigger))$/

/** Removes what a handler may have set for the answer that it never finished, its lifetime included. */
export function dropStale(headers: OpenHeaders): void {
  for (const name of [...headers.names()])
    if (STALE.test(name) || isLifetimeHeader(name)) headers.remove(name)
}

/** How a failure is sent. Only the error's own headers can open it to shared caches. */
export function packagingOf({ context, headers: own }: Failure): {
  isShared: boolean
  answer(type: string, markup: Html | string, steering?: Record<string, string>): Answer
} {
  const hasControl = linesAsHeaders(own).values('cache-control').length > 0
  const lines: HeaderLines = hasControl ? own : [...own, ['Cache-Control', 'no-store']]
  const isShared = isSharedCacheable(linesAsHeaders(lines))
  return {
    isShared,
    answer(type, markup, steering = {}) {
      const body = String(markup)
      const ours = Object.entries({ 'Content-Type': type, ...steering })
      const kept = lines.filter(([name]) => linesAsHeaders(ours).values(name.toLowerCase()).length === 0)
      return {
        status: context.statusCode,
        headers: [...kept, ...ours, ['Vary', `Accept, ${HTMX_VARY}`]],
        body,
        personal: isShared ? undefined : { body, forAnyone: undefined },
      }
    },
  }
}
