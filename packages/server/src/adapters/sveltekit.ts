import type { Registry, SitemapOptions } from '@linkweave/core'
import { createLocalsRunner, type LocalsOptions, type PageEvent, sitemapFiles } from './locals.js'

/** SvelteKit's `handle`: puts the view at `locals.nav` and sends its `Link` header. */
export function navigation<Context, Event extends PageEvent = PageEvent>(
  site: Registry<Context>,
  options: LocalsOptions<Event, NoInfer<Context>> = {},
): <Own extends Event>(input: {
  event: Own
  resolve: (event: Own) => Response | Promise<Response>
}) => Promise<Response> {
  const run = createLocalsRunner(site, options)
  // On a click the request is for `__data.json`, and only `event.url` names the page.
  return ({ event, resolve }) => run(event, event.url.href, () => resolve(event))
}

/** The exports of `src/routes/[sitemap].xml/+server.ts`, from which a build prerenders the sitemap and its parts. */
export function sitemapEndpoint<Context>(
  site: Registry<Context>,
  options: SitemapOptions,
): {
  GET: (event: Pick<PageEvent, 'url'>) => Promise<Response>
  entries: () => Promise<{ sitemap: string }[]>
} {
  const files = sitemapFiles(site, options)
  return { GET: files.GET, entries: files.params }
}
