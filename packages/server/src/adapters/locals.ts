// Astro and SvelteKit share this file, since both pass an event with `request`, `url` and `locals`.

import type { Registry, View } from '@linkweave/core'
import {
  createFetchRunner,
  createHelpers,
  type FetchNavigationOptions,
  type FrameworkCache,
  type ResolveOptions,
  webTranslation,
} from '../kit/index.js'
import { isLeftToEndpoint, prefixes } from './locals-sitemap.js'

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

/** Answers with what a handler threw. */
export const answerError = helpers.answerError

/** Where a request stands. */
interface Place {
  readonly url: string
  /** The page that it is about, if that is not at `url`. */
  readonly page?: string
  /** The framework's pattern for the route that took it. */
  readonly route: string | null | undefined
  readonly cache?: FrameworkCache | undefined
}

/** Gives the function that keeps `locals.nav` for a request's page while `next` answers. */
export function createLocalsRunner<Event extends PageEvent, Context>(
  site: Registry<Context>,
  options: LocalsOptions<Event, Context>,
): (event: Event, place: Place, next: (url: string) => Response | Promise<Response>) => Promise<Response> {
  const run = createFetchRunner(site, options)
  const { basePath } = options
  return (event, { url, page, route, cache }, next) => {
    if (basePath) prefixes.set(event.locals, () => basePath(event))
    return run({
      cache,
      source: event,
      key: event.locals,
      rest: [event.locals],
      request: event.request,
      url,
      page,
      leavesSitemap: isLeftToEndpoint(site as Registry, options.sitemap, route),
      next(view, pageUrl) {
        publish(event, view)
        return next(pageUrl)
      },
    })
  }
}
