import type { Registry, View, ViewOptions } from 'linkweave'
import { toResponse } from './answer.js'
import { type ErrorHandlerOptions, errorAnswer } from './errors/answer.js'
import { type Incoming, incoming } from './incoming.js'
import { createOpener, isRead, type Navigation, type NavigationOptions, required } from './navigation.js'
import { createSitemapServer } from './sitemap.js'

export type { ErrorHandlerOptions, ErrorPage } from './errors/answer.js'
export type { NavigationOptions } from './navigation.js'

const navigations = new WeakMap<Request, Navigation>()

/**
 * Wraps a fetch handler: it gets the view as its second argument, and its response gets the `Link` header.
 * Further arguments, such as a worker's `env`, are passed on. A skipped request gets the view that
 * anyone may see, and no header.
 */
export function withNavigation<Context, Rest extends unknown[] = []>(
  site: Registry<Context>,
  handler: (request: Request, nav: View, ...rest: Rest) => Response | Promise<Response>,
  options: NavigationOptions<Request, NoInfer<Context>> = {},
): (request: Request, ...rest: Rest) => Promise<Response> {
  const open = createOpener(site, options)
  const serveSitemap = createSitemapServer(site, options.sitemap)
  return async (request, ...rest) => {
    const sitemap = serveSitemap?.(request.method, request.url)
    if (sitemap) return toResponse(await sitemap)
    const nav = open(request, request.url)
    if (!nav) return handler(request, site.at(request.url, { run: 'none' }), ...rest)
    const pending = nav.start(request, options)
    if (pending) await pending
    navigations.set(request, nav)
    const response = await handler(request, nav.view, ...rest)
    const link = isRead(request.method) && nav.header(response.status, (name) => response.headers.get(name))
    if (!link) return response
    // A copy, since the handler's response may be fetched, and so read-only, or used again.
    const linked = new Response(response.body, response)
    linked.headers.append('Link', link)
    return linked
  }
}

/** Works out the view again, with `labels` or a fuller `context`. The header follows. */
export async function resolveNav(request: Request, options?: ViewOptions): Promise<View> {
  return required(navigations.get(request)).resolveAgain(options)
}

function describe(request: Request): Incoming {
  return incoming(request.method, request.url, (name) => request.headers.get(name), navigations.get(request))
}

/** Gives the function that turns what a handler threw into a page, an htmx fragment or problem details. */
export function errorHandler(
  options: ErrorHandlerOptions<Request> = {},
): (error: unknown, request: Request) => Promise<Response> {
  return async (error, request) => toResponse(await errorAnswer(error, describe(request), request, options))
}
