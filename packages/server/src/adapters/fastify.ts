import { tracingChannel } from 'node:diagnostics_channel'
import type { Registry, View } from '@linkweave/core'
import type { FastifyInstance, FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify'
import {
  type Answer,
  addLines,
  basePathOf,
  createHelpers,
  createOpener,
  createRedirects,
  createSitemapServer,
  type ErrorHandlerOptions,
  isRead,
  movedAnswer,
  type NavigationOptions,
  type Outgoing,
  prepareErrorHandler,
  type Redirects,
  valuesOf,
} from '../kit/index.js'
import { attach, departureOf, guardPersonal, navigationOf, offerLifetime } from '../kit/node/index.js'
import { declareRoutePages } from '../routes/fastify.js'
import { unscoped } from './fastify-method.js'
import { hookSitemap, isForSitemap, rootOf, routeSitemap } from './fastify-sitemap.js'

declare module 'fastify' {
  interface FastifyRequest {
    nav: View
  }
}

type Decorated = FastifyReply & { locals?: { nav?: View } | null }

function publish(reply: Decorated, view: View): void {
  reply.request.nav = view
  reply.locals ??= {}
  reply.locals.nav = view
}

function outgoingOf(reply: FastifyReply): Outgoing {
  return {
    status: reply.statusCode,
    headers: {
      names: () => Object.keys(reply.getHeaders()),
      values: (name) => valuesOf(reply.getHeader(name)),
      // The header is removed first, since Fastify would add cookies to those that it has.
      set: (name, values) =>
        void reply.removeHeader(name).header(name, values.length === 1 ? values[0] : values),
      remove(name) {
        reply.removeHeader(name)
        reply.raw.removeHeader(name)
      },
    },
  }
}

function send(
  reply: FastifyReply,
  { status, headers, body, personal, keptBy, otherwise }: Answer,
): FastifyReply {
  addLines(outgoingOf(reply).headers, headers)
  if (keptBy) offerLifetime(reply.raw, keptBy, otherwise)
  if (personal) guardPersonal(reply.raw, personal)
  return reply.code(status).send(body ?? undefined)
}

const helpers = createHelpers<FastifyReply, FastifyReply>({
  request: ({ request: { method, originalUrl, host, headers } }) => ({
    method,
    url: originalUrl,
    host,
    header: (name) => headers[name],
  }),
  response: outgoingOf,
  navigation: (reply) => navigationOf(reply.raw),
  publish,
  send,
})

// `nav` is declared up front, so that requests keep one shape. `reply.locals` is not, since @fastify/view sets
// that up only if no one has declared it.
function decorate(app: FastifyInstance): void {
  if (!app.hasRequestDecorator('nav')) app.decorateRequest('nav')
}

// The hook that makes the view comes after the body is parsed, and in a plugin it sees only that plugin's routes.
function hookRedirects(
  app: FastifyInstance,
  redirects: Redirects<FastifyRequest, [reply: FastifyReply]>,
): void {
  function ask(when: keyof typeof redirects, reply: FastifyReply, done: (error?: Error) => void): void {
    const { request } = reply
    redirects[when]({
      request,
      rest: [reply],
      method: request.method,
      url: request.originalUrl,
      host: request.host,
    })
      .then((answer) => (answer ? void send(reply, answer) : done()))
      .catch(done)
  }
  app.addHook('preParsing', (request, reply, _payload, done) =>
    isRead(request.method) ? done() : ask('beforeBody', reply, done),
  )
  const root = rootOf(app)
  if (root === app) return
  root.addHook('preParsing', (request, reply, _payload, done) =>
    request.is404 && !isRead(request.method) ? ask('beforeBody', reply, done) : done(),
  )
  root.addHook('preHandler', (request, reply, done) =>
    request.is404 ? ask('unrouted', reply, done) : done(),
  )
}

/** A plugin that puts the view at `request.nav` and `reply.locals.nav`, and sends its `Link` header. */
export function navigation<Context>(
  site: Registry<Context>,
  options: NavigationOptions<FastifyRequest, NoInfer<Context>, [reply: FastifyReply]> = {},
): FastifyPluginCallback {
  const open = createOpener(site, options)
  const serveSitemap = createSitemapServer(site, options)
  function trySitemap(request: FastifyRequest, reply: FastifyReply): boolean {
    const { method, originalUrl, url } = request
    // The two URLs differ where the app has a `rewriteUrl`.
    const answer =
      serveSitemap?.(request, method, originalUrl) ??
      (url === originalUrl ? undefined : serveSitemap?.(request, method, url))
    void answer?.then((ready) => void send(reply, ready)).catch((error) => void reply.send(error))
    return answer !== undefined
  }
  function sendSitemap(request: FastifyRequest, reply: FastifyReply): void {
    if (!trySitemap(request, reply)) reply.callNotFound()
  }
  const plugin: FastifyPluginCallback = (app, _options, registered) => {
    decorate(app)
    declareRoutePages(site, app)
    if (serveSitemap) routeSitemap(app, ['', basePathOf(site)], sendSitemap)
    if (options.sitemap && (options.basePath || options.sitemap.basePath))
      hookSitemap(app, trySitemap, sendSitemap)
    hookRedirects(app, createRedirects(site, options))
    // This is the last hook before the handler, so it sees a user whom any earlier hook signed in.
    app.addHook('preHandler', (request, reply: Decorated, done) => {
      // The sitemap is sent from here, so that later hooks, such as one that asks for a sign-in, do not stand in its way.
      if (serveSitemap && isForSitemap(request) && !request.is404) return sendSitemap(request, reply)
      const nav = open(request, request.method, request.originalUrl, () => departureOf(reply.raw))
      if (!nav) return done()
      const proceed = (): void => {
        attach(reply.raw, nav, isRead(request.method) ? () => request.nav : undefined)
        publish(reply, nav.view)
        const moved = movedAnswer(nav)
        if (moved) send(reply, moved)
        else done()
      }
      const pending = nav.start(request, options, request.host, [reply])
      if (pending) pending.then(proceed).catch(done)
      else proceed()
    })
    registered()
  }
  return unscoped('linkweave', plugin)
}

// While a tracer listens, Fastify copies an error's status to the reply, where it would pass for the app's choice.
function statusBefore(error: unknown, { statusCode }: FastifyReply): number {
  const { hasSubscribers } = tracingChannel('fastify.request.handler') as { hasSubscribers?: boolean }
  const own = Object(error) as { status?: unknown; statusCode?: unknown }
  return hasSubscribers !== false && [own.status, own.statusCode].includes(statusCode) ? 200 : statusCode
}

/** For `setErrorHandler`: answers with a page, an htmx fragment or problem details. */
export function errorHandler(
  options: ErrorHandlerOptions<FastifyReply> = {},
): (error: unknown, request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply> {
  prepareErrorHandler(options)
  return (error, _request, reply) => helpers.answerError(reply, error, options, statusBefore(error, reply))
}

/** Works out the view again, with `labels` or a fuller `context`. `request.nav` and the header follow. */
export const resolveNav = helpers.resolveNav

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export const respond = helpers.respond

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export const acceptedFormat = helpers.acceptedFormat

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export const seeOther = helpers.seeOther
