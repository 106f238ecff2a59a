import type { Context as HonoContext, MiddlewareHandler } from 'hono'
import type { Registry, View } from 'linkweave'
import type { Toast } from 'linkweave/controls'
import { type Answer, isListHeader } from './answer.js'
import { type ErrorHandlerOptions, errorAnswer, STALE_HEADERS } from './errors/answer.js'
import { type Incoming, incoming, isOverride } from './incoming.js'
import {
  createOpener,
  isRead,
  type Navigation,
  type NavigationOptions,
  type ResolveOptions,
  required,
} from './navigation.js'
import { type Format, requireFormat } from './respond/formats.js'
import { type RespondOptions, respondAnswer } from './respond/respond.js'
import { seeOtherAnswer } from './respond/see-other.js'
import { createSitemapServer } from './sitemap.js'

export type { ErrorHandlerOptions, ErrorPage } from './errors/answer.js'
export type { NavigationOptions, ResolveOptions } from './navigation.js'
export type { Format } from './respond/formats.js'
export type { RespondOptions } from './respond/respond.js'
export { type HonoRoutesOptions, routesOf } from './routes/hono.js'

declare module 'hono' {
  interface ContextVariableMap {
    nav: View
  }
}

const NAVIGATION = Symbol('linkweave')

type Decorated = HonoContext & { [NAVIGATION]?: Navigation }

function appendLink(c: HonoContext, link: string): void {
  try {
    c.res.headers.append('Link', link)
  } catch {
    // A fetched response has read-only headers; Hono copies it, which is too slow to do for all.
    c.header('Link', link, { append: true })
  }
}

/** Middleware that puts the view at `c.get('nav')` and sends its `Link` header. */
export function navigation<Context>(
  site: Registry<Context>,
  options: NavigationOptions<HonoContext, NoInfer<Context>> = {},
): MiddlewareHandler {
  const open = createOpener(site, options)
  const serveSitemap = createSitemapServer(site, options.sitemap)
  return async function linkweave(c: Decorated, next) {
    const sitemap = serveSitemap?.(c.req.method, c.req.url)
    if (sitemap) return send(c, await sitemap)
    const nav = open(c, c.req.url)
    if (!nav) return next()
    const pending = nav.start(c, options)
    if (pending) await pending
    c[NAVIGATION] = nav
    c.set('nav', nav.view)
    await next()
    // A navigation mounted further in has sent the header already.
    if (c[NAVIGATION] !== nav || !isRead(c.req.method) || !c.finalized) return
    const { status, headers } = c.res
    const link = nav.header(status, (name) => headers.get(name), c.get('nav'))
    if (link) appendLink(c, link)
  }
}

/** Works out the view again, with `labels` or a fuller `context`. `c.get('nav')` and the header follow. */
export async function resolveNav(c: HonoContext, options?: ResolveOptions): Promise<View> {
  const view = await required((c as Decorated)[NAVIGATION]).resolveAgain(options)
  c.set('nav', view)
  return view
}

const describe = (c: Decorated): Incoming =>
  incoming(c.req.method, c.req.url, (name) => c.req.header(name), c[NAVIGATION])

// Through the context, so that headers set with `c.header()` are kept.
function send(c: HonoContext, { status, headers, body }: Answer): Response {
  for (const [name, value] of Object.entries(headers)) c.header(name, value, { append: isListHeader(name) })
  return c.newResponse(body, status as 200)
}

/** For `app.onError`: answers with a page, an htmx fragment or problem details. */
export function errorHandler(
  options: ErrorHandlerOptions<HonoContext> = {},
): (error: unknown, c: HonoContext) => Promise<Response> {
  return async (error, c) => {
    for (const name of STALE_HEADERS) c.header(name, undefined)
    return send(c, await errorAnswer(error, describe(c), c, options))
  }
}

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export async function respond(c: HonoContext, resource: object, options?: RespondOptions): Promise<Response> {
  return send(c, await respondAnswer(describe(c), resource, options))
}

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export function acceptedFormat(c: HonoContext, formats?: readonly Format[]): Format {
  return requireFormat(describe(c), formats)
}

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export function seeOther(c: HonoContext, url: string, toast?: Toast): Response {
  return send(c, seeOtherAnswer(url, toast))
}

/**
 * Middleware, to mount first, that routes a posted form by its `_method` field. Hono's own keeps only
 * the last value of a repeated field; this one passes the body on as it came.
 */
export function methodOverride(app: {
  fetch(request: Request, env?: never): Response | Promise<Response>
}): MiddlewareHandler {
  return async function linkweaveMethod(c, next) {
    const { raw } = c.req
    const isForm =
      raw.method === 'POST' && /form-(?:urlencoded|data)/i.test(raw.headers.get('content-type') ?? '')
    const fields = isForm
      ? await raw
          .clone()
          .formData()
          .catch(() => undefined)
      : undefined
    const method = fields?.get('_method')
    if (!isOverride(method)) return next()
    return app.fetch(
      new Request(raw.url, {
        method,
        headers: raw.headers,
        body: await raw.arrayBuffer(),
        signal: raw.signal,
      }),
      c.env as never,
    )
  }
}
