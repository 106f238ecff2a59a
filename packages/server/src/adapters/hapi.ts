import { Readable } from 'node:stream'
import type { Lifecycle, Plugin, Request, ResponseObject, ResponseToolkit } from '@hapi/hapi'
import type { Registry, View } from '@linkweave/core'
import {
  type Answer,
  type Audience,
  addLines,
  createHelpers,
  createOpener,
  createRedirects,
  createSitemapServer,
  type ErrorHandlerOptions,
  isRead,
  movedAnswer,
  type NavigationOptions,
  type OpenHeaders,
  prepareErrorHandler,
  valuesOf,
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
import { declareRoutePages } from '../routes/hapi.js'

declare module '@hapi/hapi' {
  interface RequestApplicationState {
    nav: View
  }
}

/** Either argument of a handler. */
type Source = Request | ResponseToolkit

const requestOf = (source: Source): Request => ('raw' in source ? source : source.request)
const methodOf = (request: Request): string => request.method.toUpperCase()
const urlOf = (request: Request): string => request.raw.req.url ?? '/'

// hapi writes a response's headers over those on Node's, so lists start from what is there.
function headersOf(response: ResponseObject, request: Request): Pick<OpenHeaders, 'values' | 'set'> {
  return {
    values: (name) => valuesOf(request.raw.res.getHeader(name)),
    set(name, values) {
      response.headers[name.toLowerCase()] = values.length === 1 ? (values[0] as string) : [...values]
    },
  }
}

// hapi fills in a missing `Cache-Control` from the route's settings, even over one that the app set on Node's response.
function giveLifetime(
  response: ResponseObject,
  { raw, route }: Request,
  audience: Audience,
  otherwise?: string,
): void {
  const offered = offerLifetime(raw.res, audience, otherwise)
  const { cache } = route.settings
  const isHapisDefault = cache && cache.otherwise === 'no-cache' && !cache.expiresIn && !cache.expiresAt
  const control = valuesOf(raw.res.getHeader('cache-control')).join(', ') || (isHapisDefault && offered)
  if (control) response.header('cache-control', control)
}

function send(
  source: Source,
  { status, headers, body, personal, keptBy, otherwise }: Answer,
): ResponseObject {
  const request = requestOf(source)
  const payload = body instanceof ReadableStream ? Readable.from(body, { objectMode: false }) : body
  const response = request.generateResponse(payload).code(status)
  // An answer's type names its charset where it has one.
  response.charset('')
  addLines(headersOf(response, request), headers)
  if (keptBy) giveLifetime(response, request, keptBy, otherwise)
  if (personal) guardPersonal(request.raw.res, personal)
  return response
}

const helpers = createHelpers<Source, ResponseObject>({
  request(source) {
    const request = requestOf(source)
    const { headers } = request.raw.req
    return {
      method: methodOf(request),
      url: urlOf(request),
      host: request.info.host,
      header: (name) => headers[name],
    }
  },
  response: (source) => outgoingOf(requestOf(source).raw.res),
  navigation: (source) => navigationOf(requestOf(source).raw.res),
  publish(source, view) {
    requestOf(source).app.nav = view
  },
  send,
})

// @hapi/vision renders after the last extension, from a context that the app may use for other requests too.
const addNavToView: Lifecycle.Method = ({ response, app }, h) => {
  if (app.nav && 'variety' in response && (response.variety as string) === 'view') {
    const source = response.source as { context?: object }
    source.context = Object.assign(
      Object.create(Object.getPrototypeOf(source.context ?? {})),
      { nav: app.nav },
      source.context,
    )
  }
  return h.continue
}

// hapi's own 404 route runs no extension between `onRequest` and `onPreResponse`.
function isUnrouted({ route, response }: Request): boolean {
  if ((route.method as string) !== '_special') return false
  return ('output' in response ? response.output : response).statusCode === 404
}

/** A plugin that puts the view at `request.app.nav` and in views as `nav`, and sends its `Link` header. */
export function navigation<Context>(
  site: Registry<Context>,
  options: NavigationOptions<Request, NoInfer<Context>> = {},
): Plugin<void> {
  const open = createOpener(site, options)
  const serveSitemap = createSitemapServer(site, options)

  const sendSitemap: Lifecycle.Method = (request, h) =>
    serveSitemap?.(request, methodOf(request), urlOf(request))?.then((answer) =>
      send(request, answer).takeover(),
    ) ?? h.continue

  const navigate: Lifecycle.Method = async (request, h) => {
    const method = methodOf(request)
    const nav = open(request, method, urlOf(request), () => departureOf(request.raw.res))
    if (!nav) return h.continue
    const pending = nav.start(request, options, request.info.host)
    if (pending) await pending
    attach(request.raw.res, nav, isRead(method) ? () => request.app.nav : undefined)
    request.app.nav = nav.view
    const moved = movedAnswer(nav)
    return moved ? send(request, moved).takeover() : h.continue
  }

  const redirects = createRedirects(site, options)
  async function redirect(
    when: keyof typeof redirects,
    request: Request,
    h: ResponseToolkit,
  ): Promise<Lifecycle.ReturnValueTypes> {
    const answer = await redirects[when]({
      request,
      method: methodOf(request),
      url: urlOf(request),
      host: request.info.host,
    })
    return answer ? send(request, answer).takeover() : h.continue
  }

  return {
    name: 'linkweave',
    multiple: true,
    register(server) {
      declareRoutePages(site, server)
      if (serveSitemap) {
        // The sitemap is served before routing, so that a default auth strategy does not stand in its way.
        server.ext('onRequest', sendSitemap)
        // A `basePath` that reads the request's params or credentials can answer only later.
        if (options.basePath) server.ext('onPostAuth', sendSitemap)
      }
      server.ext('onPreAuth', (request, h) =>
        isRead(methodOf(request)) ? h.continue : redirect('beforeBody', request, h),
      )
      server.ext('onPostAuth', navigate)
      server.ext('onPreResponse', (request, h) =>
        isUnrouted(request) ? redirect('unrouted', request, h) : h.continue,
      )
      server.ext('onPreResponse', addNavToView)
    },
  }
}

/** For `server.ext('onPreResponse', …)`: answers an error with a page, an htmx fragment or problem details. */
export function errorHandler(options: ErrorHandlerOptions<Request> = {}): Lifecycle.Method {
  prepareErrorHandler(options)
  return function linkweaveErrors(request, h) {
    const { response } = request
    return response instanceof Error ? helpers.answerError(request, response, options) : h.continue
  }
}

/** A plugin that routes a posted form by its `_method` field: PUT, PATCH or DELETE. */
export function methodOverride(): Plugin<void> {
  const reroute: Lifecycle.Method = async (request, h) => {
    const { req, res } = request.raw
    if (!isPostedForm(req)) return h.continue
    // hapi would ask for the body only after routing.
    if (req.headers.expect?.toLowerCase() === '100-continue') res.writeContinue()
    const method = await formMethodOf(req)
    if (method) request.setMethod(method as 'PUT')
    return h.continue
  }
  return { name: 'linkweave-method', once: true, register: (server) => server.ext('onRequest', reroute) }
}

/** Works out the view again, with `labels` or a fuller `context`. `request.app.nav` and the header follow. */
export const resolveNav = helpers.resolveNav

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export const respond = helpers.respond

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export const acceptedFormat = helpers.acceptedFormat

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export const seeOther = helpers.seeOther
