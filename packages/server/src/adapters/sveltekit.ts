import type { Registry, SitemapOptions, View } from '@linkweave/core'
import type { ResolveOptions } from '../kit/index.js'
import {
  createLocalsRunner,
  type LocalsOptions,
  type PageEvent,
  resolveNav as resolveInLocals,
} from './locals.js'
import { sitemapFiles } from './locals-sitemap.js'
import { noteContext, noteResolved, watchReads, withoutPersonalData } from './sveltekit-data.js'
import { withErrorAnswer } from './sveltekit-errors.js'

/** SvelteKit's `handle`: puts the view at `locals.nav` and sends its `Link` header. */
export function navigation<Context, Event extends PageEvent = PageEvent>(
  site: Registry<Context>,
  options: LocalsOptions<Event, NoInfer<Context>> = {},
): <Own extends Event>(input: {
  event: Own
  resolve: (event: Own) => Response | Promise<Response>
}) => Promise<Response> {
  const { context } = options
  const run = createLocalsRunner<Event, Context>(
    site,
    context
      ? { ...options, context: (event, locals) => noteContext(locals, context(event, locals)) }
      : options,
  )
  return async ({ event, resolve }) => {
    watchReads(event.locals)
    // On a click the request is for `__data.json`, and only `event.url` names the page.
    let url = event.url.href
    const route = (event as { route?: { id: string | null } }).route?.id
    const response = await run(event, { url, route }, async (pageUrl) => {
      url = pageUrl
      return withErrorAnswer(event, await resolve(event))
    })
    return withoutPersonalData(site as Registry, options, event, url, response)
  }
}

/** Works out the view again, with `labels` or a fuller `context`. `locals.nav` and the header follow. */
export async function resolveNav(event: Pick<PageEvent, 'locals'>, options?: ResolveOptions): Promise<View> {
  const view = await resolveInLocals(event, options)
  noteResolved(event.locals, view, options)
  return view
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
