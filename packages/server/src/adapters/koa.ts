import type { ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import type { Registry, View } from '@linkweave/core'
import type { Context as KoaContext, Middleware } from 'koa'
import {
  type Answer,
  addLines,
  createHelpers,
  createOpener,
  createSitemapServer,
  type ErrorHandlerOptions,
  isOverride,
  isRead,
  movedAnswer,
  type NavigationOptions,
  prepareErrorHandler,
} from '../kit/index.js'
import {
  attach,
  departureOf,
  formMethodOf,
  guardPersonal,
  isPostedForm,
  navigationOf,
  offerLifetime,
  outgoingOf,
} from '../kit/node/index.js'
import { keepFields } from './koa-form.js'

declare module 'koa' {
  interface DefaultState {
    nav: View
  }
}

// Koa lets `end` write the head, and by then the body can no longer be replaced.
function writeHeadFirst(res: ServerResponse): void {
  const end = res.end as (...args: unknown[]) => ServerResponse
  res.end = (...args: unknown[]) => {
    if (!res.headersSent) res.writeHead(res.statusCode)
    return end.apply(res, args)
  }
}

function send(ctx: KoaContext, { status, headers, body, personal, keptBy, otherwise }: Answer): void {
  ctx.status = status
  addLines(outgoingOf(ctx.res).headers, headers)
  if (typeof body === 'string') ctx.body = body
  // A stream that fails has reported that itself. Koa 2 would leave the client waiting.
  else if (body) ctx.body = Readable.from(body).once('error', () => ctx.res.destroy())
  if (keptBy) offerLifetime(ctx.res, keptBy, otherwise)
  if (!personal) return
  // Middleware that wraps `end` may set headers there.
  const isHeadFirst = personal.forAnyone && !Object.hasOwn(ctx.res, 'end')
  guardPersonal(ctx.res, personal)
  if (isHeadFirst) writeHeadFirst(ctx.res)
}

// Every response starts as a 404, which is no choice of the app's.
const statusOf = ({ status, response }: KoaContext): number =>
  status === 404 && !(response as { _explicitStatus?: boolean })._explicitStatus ? 200 : status

const helpers = createHelpers<KoaContext, void>({
  request: ({ method, originalUrl, host, headers }) => ({
    method,
    url: originalUrl,
    host,
    header: (name) => headers[name],
  }),
  response: (ctx) => ({ ...outgoingOf(ctx.res), status: statusOf(ctx) }),
  navigation: (ctx) => navigationOf(ctx.res),
  publish(ctx, view) {
    ctx.state.nav = view
  },
  send,
})

/** Middleware that puts the view at `ctx.state.nav` and sends its `Link` header. */
export function navigation<Context>(
  site: Registry<Context>,
  options: NavigationOptions<KoaContext, NoInfer<Context>> = {},
): Middleware {
  const open = createOpener(site, options)
  const serveSitemap = createSitemapServer(site, options)
  return async function linkweave(ctx, next) {
    const sitemap = serveSitemap?.(ctx, ctx.method, ctx.originalUrl)
    if (sitemap) return send(ctx, await sitemap)
    const nav = open(ctx, ctx.method, ctx.originalUrl, () => departureOf(ctx.res))
    if (!nav) return next()
    const pending = nav.start(ctx, options, ctx.host)
    if (pending) await pending
    attach(ctx.res, nav, isRead(ctx.method) ? () => ctx.state.nav : undefined)
    ctx.state.nav = nav.view
    const moved = movedAnswer(nav)
    return moved ? send(ctx, moved) : next()
  }
}

// `ctx.throw(503)` chooses a status, though its message is not for the visitor.
function thrownStatusOf(error: unknown): number | undefined {
  const { expose, status } = Object(error) as { expose?: unknown; status?: unknown }
  return expose === false && typeof status === 'number' && status >= 500 ? status : undefined
}

/** Middleware, to mount first: answers what is thrown further in with a page, an htmx fragment or problem details. */
export function errorHandler(options: ErrorHandlerOptions<KoaContext> = {}): Middleware {
  prepareErrorHandler(options)
  return async function linkweaveErrors(ctx, next) {
    try {
      await next()
    } catch (error) {
      if (ctx.headerSent) throw error
      ctx.respond = true
      await helpers.answerError(ctx, error, options, thrownStatusOf(error))
    }
  }
}

/** Middleware, before the router, that routes a posted form by its `_method` field: PUT, PATCH or DELETE. */
export function methodOverride(): Middleware {
  return async function linkweaveMethod(ctx, next) {
    if (ctx.method !== 'POST') return next()
    const { body } = ctx.request as { body?: { _method?: unknown } | null }
    const method = body?._method ?? (isPostedForm(ctx.req) && (await formMethodOf(ctx.req)))
    if (method === 'DELETE' && body === undefined) await keepFields(ctx)
    if (isOverride(method)) ctx.method = method
    return next()
  }
}

/** Works out the view again, with `labels` or a fuller `context`. `ctx.state.nav` and the header follow. */
export const resolveNav = helpers.resolveNav

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export const respond = helpers.respond

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export const acceptedFormat = helpers.acceptedFormat

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export const seeOther = helpers.seeOther
