import type { ServerResponse } from 'node:http'
import type { Audience } from '../answer.js'
import { isLifetimeHeader } from '../caching.js'
import { onFinalHeaders } from './head.js'

const lifetimeFor = (audience: Audience): string => `${audience}, max-age=3600`

/**
 * Gives a response an hour's lifetime once no one can change its headers any more. A lifetime of the app's own
 * is left alone, and a response that sets a cookie is kept from shared caches, or gets `otherwise`.
 *
 * Returns the `Cache-Control` that a framework may set in the meantime, to keep its own default away. That value
 * does not count as the app's. There is none where the last moment cannot be seen, and then no lifetime is given.
 */
export function offerLifetime(
  res: ServerResponse,
  audience: Audience,
  otherwise?: string,
): string | undefined {
  const offered = lifetimeFor(audience)
  const isWatched = onFinalHeaders(res, () => {
    if (res.getHeader('cache-control') === offered) res.removeHeader('cache-control')
    if (otherwise ? res.hasHeader('cache-control') : res.getHeaderNames().some(isLifetimeHeader)) return
    res.setHeader(
      'Cache-Control',
      res.hasHeader('set-cookie') ? (otherwise ?? lifetimeFor('private')) : offered,
    )
  })
  if (!isWatched && otherwise && !res.hasHeader('cache-control')) res.setHeader('Cache-Control', otherwise)
  return isWatched ? offered : undefined
}
