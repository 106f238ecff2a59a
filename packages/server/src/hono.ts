import type { Context as HonoContext, MiddlewareHandler } from 'hono'
import type { Registry, View } from 'linkweave'
import type { Toast } from 'linkweave/controls'
import type { Answer, Outgoing } from './answer.js'
import { isSharedCacheable } from './caching.js'
import { type ErrorHandlerOptions, errorAnswer } from './errors/answer.js'
import { addLines, fetchHeaders } from './headers.js'
import { type Incoming, incoming, isOverride } from './incoming.js'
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
export { type HonoRoutesOptions, routesOf } from './routes/hono.js'

declare module 'hono' {
  interface ContextVariableMap {
    nav: View
  }
}

const NAVIGATION = Symbol('linkweave')

type Decorated = HonoContext & { [NAVIGATION]?: Navigation }

const isShared = (c: HonoContext): boolean => isSharedCacheable(fetchHeaders(c.res.headers))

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
    const nav = open(c, c.req.method, c.req.url)
    if (!nav) return next()
    const pending = nav.start(c, options)
    if (pending) await pending
    c[NAVIGATION] = nav
    c.set('nav', nav.view)
    await next()
    // A navigation mounted further in has sent the header already.
    if (c[NAVIGATION] !== nav || !c.finalized) return
    if (nav.personal && isShared(c)) {
      const safe = await withoutPersonal(c.res, nav.personal)
      // Cleared first, or Hono would copy the old headers onto it.
      c.res = undefined
      c.res = safe
    }
    const link = isRead(c.req.method) && nav.header(c.res.status, isShared(c), c.get('nav'))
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

// Hono shows what `c.status()` and `c.header()` were given only in a response that it makes.
function outgoingOf(c: HonoContext): Outgoing {
  const soFar = (): Response => c.newResponse(null)
  return {
    status: soFar().status,
    headers: {
      names: () => soFar().headers.keys(),
      values: (name) => fetchHeaders(soFar().headers).values(name),
      set(name, values) {
        for (const [index, value] of values.entries()) c.header(name, value, { append: index > 0 })
      },
      remove: (name) => c.header(name, undefined),
    },
  }
}

// Through the context, so that headers set with `c.header()` are kept.
function send(c: Decorated, { status, headers, body, personal }: Answer): Response {
  addLines(outgoingOf(c).headers, headers)
  if (c[NAVIGATION]) c[NAVIGATION].personal = personal
  return c.newResponse(body, status as 200)
}

/** For `app.onError`: answers with a page, an htmx fragment or problem details. */
export function errorHandler(
  options: ErrorHandlerOptions<HonoContext> = {},
): (error: unknown, c: HonoContext) => Promise<Response> {
  return async (error, c) => send(c, await errorAnswer(error, describe(c), outgoingOf(c), c, options))
}

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export async function respond(c: HonoContext, resource: object, options?: RespondOptions): Promise<Response> {
  return send(c, await respondAnswer(describe(c), outgoingOf(c), resource, options))
}

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export function acceptedFormat(c: HonoContext, formats?: readonly Format[]): Format {
  return requireFormat(describe(c), formats)
}

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export function seeOther(c: HonoContext, url: string, toast?: Toast): Response {
  return send(c, seeOtherAnswer(url, toast))
}

// Hono throws where the runtime gave none.
function executionContextOf(c: HonoContext): unknown {
  try {
    return c.executionCtx
  } catch {
    return undefined
  }
}

/**
 * Middleware, to mount first, that routes a posted form by its `_method` field. Hono's own keeps only
 * the last value of a repeated field; this one passes the body on as it came.
 */
export function methodOverride(app: {
  fetch(request: Request, env?: never, executionCtx?: never): Response | Promise<Response>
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
      executionContextOf(c) as never,
    )
  }
}
