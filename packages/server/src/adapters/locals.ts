// Astro and SvelteKit share this file, since both pass an event with `request`, `url` and `locals`.

import { LinkweaveError, type Registry, type SitemapOptions, type View } from '@linkweave/core'
import { encodeSegment, lastSegment } from '@linkweave/url'
import {
  checkNames,
  createFetchRunner,
  createHelpers,
  createSitemapServer,
  type FetchNavigationOptions,
  type FrameworkCache,
  type ResolveOptions,
  SITEMAP_NAMES,
  sitemapNames,
  toResponse,
  webTranslation,
} from '../kit/index.js'

declare global {
  namespace App {
    interface Locals {
      nav: View
    }
  }
}

/** What is read of Astro's `APIContext` and SvelteKit's `RequestEvent`. */
export interface PageEvent {
  readonly request: Request
  readonly url: URL
  readonly locals: App.Locals
}

/** What `navigation` takes in Astro and SvelteKit. `context` gets the event, and then its `locals`. */
export type LocalsOptions<Event, Context = unknown> = FetchNavigationOptions<
  Event,
  Context,
  [locals: App.Locals]
>

type HasLocals = Pick<PageEvent, 'locals'>

function publish({ locals }: HasLocals, view: View): void {
  locals.nav = view
}

// The navigation is kept under `locals`. Hooks, pages and `load` each get an event of their own, but share that.
const helpers = createHelpers(
  webTranslation<Omit<PageEvent, 'url'>>(
    (event) => event.request,
    (event) => event.locals,
    publish,
  ),
)

/** Works out the view again, with `labels` or a fuller `context`. `locals.nav` and the header follow. */
export const resolveNav = helpers.resolveNav as (event: HasLocals, options?: ResolveOptions) => Promise<View>

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export const respond = helpers.respond

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export const acceptedFormat = helpers.acceptedFormat

// The middleware leaves each request's `basePath` here, under its `locals`, for the sitemap's endpoint.
const prefixes = new WeakMap<object, () => string | undefined>()

/** Gives the function that keeps `locals.nav` for the page at `url` while `next` answers. */
export function createLocalsRunner<Event extends PageEvent, Context>(
  site: Registry<Context>,
  options: LocalsOptions<Event, Context>,
): (
  event: Event,
  url: string,
  next: (url: string) => Response | Promise<Response>,
  cache?: FrameworkCache,
) => Promise<Response> {
  const run = createFetchRunner(site, options)
  const { basePath } = options
  return (event, url, next, cache) => {
    if (basePath) prefixes.set(event.locals, () => basePath(event))
    return run({
      cache,
      source: event,
      key: event.locals,
      rest: [event.locals],
      request: event.request,
      url,
      next(view, pageUrl) {
        publish(event, view)
        return next(pageUrl)
      },
    })
  }
}

/** A sitemap as files: the handler that writes one, and the `sitemap` param of each. */
export function sitemapFiles<Context>(
  site: Registry<Context>,
  options: SitemapOptions,
): { GET(event: Pick<PageEvent, 'url'>): Promise<Response>; params(): Promise<{ sitemap: string }[]> } {
  checkNames(site, 'sitemapEndpoint', options, SITEMAP_NAMES)
  const serve = createSitemapServer(site, {
    sitemap: options,
    basePath: ({ locals }: Partial<PageEvent>) => locals && prefixes.get(locals)?.(),
  })
  if (!serve)
    throw new LinkweaveError('invalid_option', 'sitemapEndpoint(): pass { origin } after the registry.')
  return {
    async GET(event) {
      // The framework has routed the request here, so its folder does not matter.
      const answer = await serve(event, 'GET', `/${encodeSegment(lastSegment(event.url.pathname))}`)
      // A build would write any answer into the file, and call that a success.
      if (answer && answer.status >= 500) {
        const where = "The registry's error event has the cause."
        throw new LinkweaveError('adapter_failed', `The sitemap could not be made. ${where}`)
      }
      return answer ? toResponse(answer) : new Response(null, { status: 404 })
    },
    params: async () => (await sitemapNames(site, options)).map((sitemap) => ({ sitemap })),
  }
}
