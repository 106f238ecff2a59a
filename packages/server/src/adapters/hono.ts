import type { Registry, View } from '@linkweave/core'
import type { Context as HonoContext, MiddlewareHandler } from 'hono'
import {
  type Answer,
  addLines,
  createHelpers,
  createOpener,
  createSitemapServer,
  type ErrorHandlerOptions,
  fetchHeaders,
  isForm,
  isOverride,
  isRead,
  isShared,
  movedAnswer,
  type Navigation,
  type NavigationOptions,
  type Outgoing,
  prepareErrorHandler,
  replaceLifetimes,
  withoutPersonal,
} from '../kit/index.js'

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
  const serveSitemap = createSitemapServer(site, options)
  return async function linkweave(c: Decorated, next) {
    const sitemap = serveSitemap?.(c, c.req.method, c.req.url)
    if (sitemap) return send(c, await sitemap)
    const nav = open(c, c.req.method, c.req.url, () => c.req.raw.signal)
    if (!nav) return next()
    const pending = nav.start(c, options)
    if (pending) await pending
    c[NAVIGATION] = nav
    c.set('nav', nav.view)
    const moved = movedAnswer(nav)
    if (moved) return redirect(c, moved)
    await next()
    // A navigation mounted further in has sent the header already.
    if (c[NAVIGATION] !== nav || !c.finalized) return
    if (nav.personal && isShared(c.res)) {
      const safe = await withoutPersonal(c.res, nav.personal)
      // It is cleared first, or Hono would copy the old headers onto it.
      c.res = undefined
      c.res = safe.response
    }
    const link = isRead(c.req.method) && nav.header(c.res.status, isShared(c.res), c.get('nav'))
    if (link) appendLink(c, link)
  }
}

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

// The answer goes through the context, so that headers set with `c.header()` are kept.
function send(c: Decorated, { status, headers, body, personal }: Answer): Response {
  addLines(outgoingOf(c).headers, headers)
  if (c[NAVIGATION]) c[NAVIGATION].personal = personal
  return c.newResponse(body, status as 200)
}

function redirect(c: Decorated, answer: Answer): Response {
  const { headers } = outgoingOf(c)
  if (answer.personal) replaceLifetimes(headers, 'no-store')
  else if (headers.values('cache-control').length === 0) c.header('Cache-Control', answer.otherwise)
  return send(c, answer)
}

const helpers = createHelpers<HonoContext, Response>({
  request: ({ req }) => ({ method: req.method, url: req.url, header: (name) => req.header(name) }),
  response: outgoingOf,
  navigation: (c: Decorated) => c[NAVIGATION],
  publish: (c, view) => c.set('nav', view),
  send,
})

/** For `app.onError`: answers with a page, an htmx fragment or problem details. */
export function errorHandler(
  options: ErrorHandlerOptions<HonoContext> = {},
): (error: unknown, c: HonoContext) => Promise<Response> {
  prepareErrorHandler(options)
  return (error, c) => helpers.answerError(c, error, options)
}

/** Works out the view again, with `labels` or a fuller `context`. `c.get('nav')` and the header follow. */
export const resolveNav = helpers.resolveNav

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export const respond = helpers.respond

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export const acceptedFormat = helpers.acceptedFormat

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export const seeOther = helpers.seeOther

// Hono throws if the runtime has no execution context.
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
    const fields = isForm(raw.method, raw.headers.get('content-type'))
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
