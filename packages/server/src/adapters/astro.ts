import type { Registry, SitemapOptions } from '@linkweave/core'
import { type ErrorHandlerOptions, prepareErrorHandler, reportMistake } from '../kit/index.js'
import { type RouteCache, routeCacheOf } from './astro-cache.js'
import { isIsland, onAskedHost, ownUrlOf, pageUrlOf } from './astro-url.js'
import { answerError, createLocalsRunner, type LocalsOptions, type PageEvent } from './locals.js'
import { sitemapFiles } from './locals-sitemap.js'

/** What is read of Astro's `APIContext`. */
export interface AstroContext extends PageEvent {
  readonly isPrerendered?: boolean
  readonly routePattern?: string
  readonly originPathname?: string
  readonly cache?: RouteCache
}

const UNREACHED =
  'navigation(): with a prerendered 404 page, Astro runs no middleware for /sitemap.xml, so the "sitemap" option cannot serve it. Use sitemapEndpoint() in its place.'
const ONE_KEY =
  "navigation(): Astro's route cache cannot tell this language's host from the others, so its page was not cached, and another language's may be served for it. List each host in Astro's security.allowedDomains."

function varyByReferer(response: Response): Response {
  const copy = new Response(response.body, response)
  copy.headers.append('Vary', 'Referer')
  return copy
}

/** Astro's `onRequest`: puts the view at `locals.nav` and sends its `Link` header. */
export function navigation<Context, Event extends AstroContext = AstroContext>(
  site: Registry<Context>,
  options: LocalsOptions<Event, NoInfer<Context>> = {},
): (context: Event, next: () => Promise<Response>) => Promise<Response> {
  const run = createLocalsRunner(site, options)
  const registry = site as Registry
  const languageAt = (url: string): string | undefined => site.at(url, { run: 'none' }).language
  return async (context, next) => {
    const { isPrerendered, routePattern: route } = context
    if (options.sitemap && isPrerendered && route === '/404') reportMistake(registry, UNREACHED)
    const url = ownUrlOf(registry, context)
    const seen = pageUrlOf(registry, context, url)
    const page = onAskedHost(context, seen)
    const cache = routeCacheOf(registry, context.cache)
    const response = await run(context, { url, page, route, cache }, () => next())
    if (page !== seen && cache?.mayKeep() && languageAt(page) !== languageAt(seen)) {
      cache.keepOut()
      reportMistake(registry, ONE_KEY)
    }
    return isIsland(context) ? varyByReferer(response) : response
  }
}

/** Middleware, first in a `sequence`: answers what is thrown further in with a page, an htmx fragment or problem details. */
export function errorHandler<Event extends AstroContext = AstroContext>(
  options: ErrorHandlerOptions<Event> = {},
): (context: Event, next: () => Promise<Response>) => Promise<Response> {
  prepareErrorHandler(options)
  return async (context, next) => {
    try {
      return await next()
    } catch (error) {
      // A build would write the error page into the file, and call that a success.
      if (context.isPrerendered) throw error
      if (context.cache?.enabled) context.cache.set(false)
      return answerError(context, error, options)
    }
  }
}

/** The exports of `src/pages/[sitemap].xml.ts`, which serves the sitemap and its parts, or writes them in a static build. */
export function sitemapEndpoint<Context>(
  site: Registry<Context>,
  options: SitemapOptions,
): {
  GET: (context: Pick<PageEvent, 'url'>) => Promise<Response>
  getStaticPaths: () => Promise<{ params: { sitemap: string } }[]>
} {
  const files = sitemapFiles(site, options)
  return { GET: files.GET, getStaticPaths: async () => (await files.params()).map((params) => ({ params })) }
}
