// `cache.set()` and `routeRules` turn on Astro's route cache, which sets its headers after all middleware has run.
import type { Registry } from '@linkweave/core'
import { type FrameworkCache, reportMistake } from '../kit/index.js'

/** What is used of Astro's `context.cache`. */
export interface RouteCache {
  readonly enabled?: boolean
  readonly options?: {
    readonly maxAge?: number | undefined
    readonly tags?: readonly string[] | undefined
  }
  set(input: false): void
}

const TOO_LATE =
  "navigation(): cache.set() came after an answer with one visitor's links had left navigation, so that answer was not cached. Call it in the page's frontmatter, or in middleware that is mounted after navigation."

/** The route cache of one request in the kit's terms, if the app has a cache provider. */
export function routeCacheOf(site: Registry, cache: RouteCache | undefined): FrameworkCache | undefined {
  if (!cache || cache.enabled === false) return undefined
  return {
    // Astro hands a response to its provider if it has either of these, and the provider decides the rest.
    mayKeep: () => cache.options?.maxAge !== undefined || Boolean(cache.options?.tags?.length),
    keepOut() {
      cache.set(false)
      // Middleware further out, or a component that is still streaming, could turn the cache on again.
      cache.set = (input: unknown) => {
        if (input !== false) reportMistake(site, TOO_LATE)
      }
    },
  }
}
