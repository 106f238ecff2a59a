import type { Registry, SitemapOptions } from '@linkweave/core'
import { type RouteCache, routeCacheOf } from './astro-cache.js'
import { createLocalsRunner, type LocalsOptions, type PageEvent, sitemapFiles } from './locals.js'

/** What is read of Astro's `APIContext`. */
export interface AstroContext extends PageEvent {
  readonly isPrerendered?: boolean
  readonly routePattern?: string
  readonly cache?: RouteCache
}

const FILE_ENDING = /(?:\/index)?\.html$/

// With `build.format: 'file'` or 'preserve', a page is built under the name of its file.
function pageUrlOf<Context>(
  site: Registry<Context>,
  { url, isPrerendered, routePattern }: AstroContext,
): string {
  if (isPrerendered === false || !FILE_ENDING.test(url.pathname)) return url.href
  const { known, params } = site.at(url.href, { run: 'none' })
  const isDeclaredSo = known && !Object.values(params).some((value) => String(value).endsWith('.html'))
  if (isDeclaredSo || routePattern?.endsWith('.html')) return url.href
  return url.origin + (url.pathname.replace(FILE_ENDING, '') || '/') + url.search
}

/** Astro's `onRequest`: puts the view at `locals.nav` and sends its `Link` header. */
export function navigation<Context, Event extends AstroContext = AstroContext>(
  site: Registry<Context>,
  options: LocalsOptions<Event, NoInfer<Context>> = {},
): (context: Event, next: () => Promise<Response>) => Promise<Response> {
  const run = createLocalsRunner(site, options)
  return (context, next) =>
    run(context, pageUrlOf(site, context), () => next(), routeCacheOf(site as Registry, context.cache))
}

/** The exports of `src/pages/[sitemap].xml.ts`, from which a static build writes the sitemap and its parts. */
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
