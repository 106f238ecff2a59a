import type { FastifyInstance, FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify'
import type { Registry, View } from 'linkweave'
import type { Toast } from 'linkweave/controls'
import { type Answer, joinHeader } from './answer.js'
import { type ErrorHandlerOptions, errorAnswer, STALE_HEADERS } from './errors/answer.js'
import { type Incoming, incoming } from './incoming.js'
import {
  createOpener,
  isRead,
  type Navigation,
  type NavigationOptions,
  type ResolveOptions,
  required,
} from './navigation.js'
import { appendLinkOnHead } from './node-response.js'
import { type Format, requireFormat } from './respond/formats.js'
import { type RespondOptions, respondAnswer } from './respond/respond.js'
import { seeOtherAnswer } from './respond/see-other.js'
import { createSitemapServer } from './sitemap.js'

export type { ErrorHandlerOptions, ErrorPage } from './errors/answer.js'
export type { NavigationOptions, ResolveOptions } from './navigation.js'
export type { Format } from './respond/formats.js'
export type { RespondOptions } from './respond/respond.js'
export { routesOf } from './routes/fastify.js'
export type { RoutesOptions } from './routes/patterns.js'

declare module 'fastify' {
  interface FastifyRequest {
    nav: View
  }
}

const NAVIGATION = Symbol('linkweave')

type Decorated = FastifyReply & { locals?: { nav?: View } | null; [NAVIGATION]?: Navigation | null }

function publish(reply: Decorated, view: View): View {
  reply.request.nav = view
  reply.locals ??= {}
  reply.locals.nav = view
  return view
}

function send(reply: FastifyReply, { status, headers, body }: Answer): FastifyReply {
  for (const [name, value] of Object.entries(headers)) {
    const joined = joinHeader(name, reply.getHeader(name), value)
    // Removed first, since Fastify would add cookies to those that it has.
    reply.removeHeader(name).header(name, joined)
  }
  return reply.code(status).send(body)
}

// Declared up front, so that requests and replies keep one shape.
function decorate(app: FastifyInstance): void {
  if (!app.hasRequestDecorator('nav')) app.decorateRequest('nav')
  for (const name of ['locals', NAVIGATION]) if (!app.hasReplyDecorator(name)) app.decorateReply(name, null)
}

/** A plugin that puts the view at `request.nav` and `reply.locals.nav`, and sends its `Link` header. */
export function navigation<Context>(
  site: Registry<Context>,
  options: NavigationOptions<FastifyRequest, NoInfer<Context>> = {},
): FastifyPluginCallback {
  const open = createOpener(site, options)
  const serveSitemap = createSitemapServer(site, options.sitemap)
  const plugin: FastifyPluginCallback = (app, _options, registered) => {
    decorate(app)
    // The last hook before the handler, so it sees a user whom any earlier hook signed in.
    app.addHook('preHandler', (request, reply: Decorated, done) => {
      const sitemap = serveSitemap?.(request.method, request.originalUrl)
      if (sitemap) return void sitemap.then((answer) => void send(reply, answer)).catch(done)
      const nav = open(request, request.originalUrl)
      if (!nav) return done()
      const proceed = (): void => {
        if (isRead(request.method) && !reply[NAVIGATION]) {
          appendLinkOnHead(reply.raw, (status, read) =>
            required(reply[NAVIGATION] ?? nav).header(status, read, request.nav),
          )
        }
        reply[NAVIGATION] = nav
        publish(reply, nav.view)
        done()
      }
      const pending = nav.start(request, options)
      if (pending) pending.then(proceed).catch(done)
      else proceed()
    })
    registered()
  }
  // Without this, Fastify would keep the hook to the plugin's own, empty, scope.
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: 'linkweave',
  })
}

/** Works out the view again, with `labels` or a fuller `context`. `request.nav` and the header follow. */
export async function resolveNav(reply: FastifyReply, options?: ResolveOptions): Promise<View> {
  return publish(reply, await required((reply as Decorated)[NAVIGATION] ?? undefined).resolveAgain(options))
}

function describe(reply: Decorated): Incoming {
  const { method, originalUrl, headers } = reply.request
  return incoming(method, originalUrl, (name) => headers[name], reply[NAVIGATION])
}

/** For `setErrorHandler`: answers with a page, an htmx fragment or problem details. */
export function errorHandler(
  options: ErrorHandlerOptions<FastifyReply> = {},
): (error: unknown, request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply> {
  return async (error, _request, reply) => {
    for (const name of STALE_HEADERS) reply.removeHeader(name)
    return send(reply, await errorAnswer(error, describe(reply), reply, options))
  }
}

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export async function respond(
  reply: FastifyReply,
  resource: object,
  options?: RespondOptions,
): Promise<FastifyReply> {
  return send(reply, await respondAnswer(describe(reply), resource, options))
}

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export function acceptedFormat(reply: FastifyReply, formats?: readonly Format[]): Format {
  return requireFormat(describe(reply), formats)
}

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export function seeOther(reply: FastifyReply, url: string, toast?: Toast): FastifyReply {
  return send(reply, seeOtherAnswer(url, toast))
}
