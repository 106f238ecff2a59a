import type { Registry, View } from 'linkweave'
import type { Toast } from 'linkweave/controls'
import { type Outgoing, toResponse } from './answer.js'
import { isSharedCacheable } from './caching.js'
import { type ErrorHandlerOptions, errorAnswer } from './errors/answer.js'
import { fetchHeaders } from './headers.js'
import { type Incoming, incoming } from './incoming.js'
import {
  createOpener,
  isRead,
  type Navigation,
  type NavigationOptions,
  type ResolveOptions,
  required,
} from './navigation.js'
import { withoutPersonal } from './personal.js'
import { type Format, requireFormat } from './respond/formats.js'
import { type RespondOptions, respondAnswer } from './respond/respond.js'
import { seeOtherAnswer } from './respond/see-other.js'
import { createSitemapServer } from './sitemap.js'

export type { ErrorHandlerOptions, ErrorPage } from './errors/answer.js'
export type { NavigationOptions, ResolveOptions } from './navigation.js'
export type { Format } from './respond/formats.js'
export type { RespondOptions } from './respond/respond.js'

const navigations = new WeakMap<Request, Navigation>()

const isShared = (response: Response): boolean => isSharedCacheable(fetchHeaders(response.headers))

// A fetch handler has no response until it makes one.
const blank = (): Outgoing => ({ status: 200, headers: fetchHeaders(new Headers()) })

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
    const nav = open(request, request.method, request.url)
    if (!nav) return handler(request, site.at(request.url, { run: 'none' }), ...rest)
    const pending = nav.start(request, options)
    if (pending) await pending
    navigations.set(request, nav)
    let response = await handler(request, nav.view, ...rest)
    if (nav.personal && isShared(response)) response = await withoutPersonal(response, nav.personal)
    const link = isRead(request.method) && nav.header(response.status, isShared(response))
    if (!link) return response
    // A copy, since the handler's response may be fetched, and so read-only, or used again.
    const linked = new Response(response.body, response)
    linked.headers.append('Link', link)
    return linked
  }
}

/** Works out the view again, with `labels` or a fuller `context`. The header follows. */
export async function resolveNav(request: Request, options?: ResolveOptions): Promise<View> {
  return required(navigations.get(request)).resolveAgain(options)
}

function describe(request: Request): Incoming {
  return incoming(request.method, request.url, (name) => request.headers.get(name), navigations.get(request))
}

/** Gives the function that turns what a handler threw into a page, an htmx fragment or problem details. */
export function errorHandler(
  options: ErrorHandlerOptions<Request> = {},
): (error: unknown, request: Request) => Promise<Response> {
  return async (error, request) =>
    toResponse(await errorAnswer(error, describe(request), blank(), request, options))
}

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export async function respond(
  request: Request,
  resource: object,
  options?: RespondOptions,
): Promise<Response> {
  const answer = await respondAnswer(describe(request), blank(), resource, options)
  const nav = navigations.get(request)
  if (nav) nav.personal = answer.personal
  return toResponse(answer)
}

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export function acceptedFormat(request: Request, formats?: readonly Format[]): Format {
  return requireFormat(describe(request), formats)
}

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export function seeOther(url: string, toast?: Toast): Response {
  return toResponse(seeOtherAnswer(url, toast))
}
