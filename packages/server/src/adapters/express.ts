import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Registry, View } from '@linkweave/core'
import type { Request, Response } from 'express'
import {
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
import { attach, departureOf, navigationOf, outgoingOf, sendAnswer } from '../kit/node/index.js'

declare global {
  namespace Express {
    interface Locals {
      nav: View
    }
  }
}

type Next = (error?: unknown) => void
type Decorated = ServerResponse & { locals?: { nav?: View } }

const urlOf = (req: IncomingMessage & { originalUrl?: string }): string => req.originalUrl ?? req.url ?? '/'

// Express's `hostname` obeys `trust proxy`, but has no port.
function hostOf(req: IncomingMessage & { hostname?: string }): string | undefined {
  const host = req.headers.host ?? req.headers[':authority']?.toString()
  const forwarded = req.headers['x-forwarded-host'] === undefined ? undefined : req.hostname
  return forwarded && !host?.startsWith(`${forwarded}:`) ? forwarded : host
}

function publish(res: Decorated, view: View): void {
  res.locals ??= {}
  res.locals.nav = view
}

const helpers = createHelpers<ServerResponse, void>({
  request: ({ req }) => ({
    method: req.method,
    url: urlOf(req),
    host: hostOf(req),
    header: (name) => req.headers[name],
  }),
  response: outgoingOf,
  navigation: navigationOf,
  publish,
  send: sendAnswer,
})

/** Middleware for Express, Connect and `node:http`: puts the view at `res.locals.nav` and sends its `Link` header. */
export function navigation<
  Context,
  Req extends IncomingMessage = Request,
  Res extends ServerResponse = Response,
>(
  site: Registry<Context>,
  options: NavigationOptions<Req, NoInfer<Context>, [res: Res]> = {},
): (req: IncomingMessage, res: ServerResponse, next: Next) => void {
  const open = createOpener(site, options)
  const serveSitemap = createSitemapServer(site, options)
  return function linkweave(req, res: Decorated, next) {
    const sitemap = serveSitemap?.(req as Req, req.method, urlOf(req))
    if (sitemap) return void sitemap.then((answer) => sendAnswer(res, answer)).catch(next)
    const nav = open(req as Req, req.method, urlOf(req), () => departureOf(res))
    if (!nav) return next()
    const proceed = (): void => {
      attach(res, nav, isRead(req.method) ? () => res.locals?.nav : undefined)
      publish(res, nav.view)
      const moved = movedAnswer(nav)
      if (moved) sendAnswer(res, moved)
      else next()
    }
    const pending = nav.start(req as Req, options, hostOf(req), [res as Res])
    if (pending) pending.then(proceed).catch(next)
    else proceed()
  }
}

/** Error middleware, to mount last: answers with a page, an htmx fragment or problem details. */
export function errorHandler<Res extends ServerResponse = Response>(
  options: ErrorHandlerOptions<Res> = {},
): (error: unknown, req: IncomingMessage, res: ServerResponse, next: Next) => void {
  prepareErrorHandler(options)
  return function linkweaveErrors(error, _req, res, next) {
    if (res.headersSent) return next(error)
    helpers.answerError(res as Res, error, options).catch(next)
  }
}

/** Works out the view again, with `labels` or a fuller `context`. `res.locals.nav` and the header follow. */
export const resolveNav = helpers.resolveNav

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export const respond = helpers.respond

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export const acceptedFormat = helpers.acceptedFormat

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export const seeOther = helpers.seeOther

/** Middleware, after the body parser, that routes a posted form by its `_method` field: PUT, PATCH or DELETE. */
export function methodOverride(): (
  req: IncomingMessage & { body?: unknown },
  res: ServerResponse,
  next: Next,
) => void {
  return function linkweaveMethod(req, _res, next) {
    const method = (req.body as { _method?: unknown } | null | undefined)?._method
    if (req.method === 'POST' && isOverride(method)) req.method = method
    next()
  }
}
