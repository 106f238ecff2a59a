import type { Registry, View } from '@linkweave/core'
import {
  createOpener,
  createSitemapServer,
  finish,
  isRead,
  isSharedCacheable,
  linesAsHeaders,
  movedAnswer,
  type NavigationOptions,
  type ResolveOptions,
  toResponse,
  valuesOf,
} from '../kit/index.js'

/** What a request asks for. */
export interface RequestLine {
  /** In capitals. */
  readonly method: string
  /** A path and query, or a whole URL, as the client sent it. */
  readonly url: string
  /** For languages that have hosts of their own, where `url` has none. */
  readonly host?: string | undefined
  /**
   * Fires when the client goes away. It is read only if a page function reads its own, so it may be a getter.
   * @default the `signal` of the request, if that is a fetch `Request`
   */
  readonly signal?: AbortSignal | undefined
}

/** A response's headers, as fetch or Node holds them. */
export type ResponseHeaders =
  Headers | Readonly<Record<string, string | number | readonly string[] | undefined>>

/** The navigation of one request. */
export interface Visit {
  /** The latest view. */
  readonly view: View
  /** The 308 to send in place of the app's answer, if the request is for a former URL. */
  readonly redirect?: Response | undefined
  /** Works out the view again, with `labels` or a fuller `context`. */
  resolve(options?: ResolveOptions): Promise<View>
  /** What to add to the `Link` header of a response with this status and these headers; `''` for nothing. */
  link(status: number, headers: ResponseHeaders): string
  /** A fetch response with that header added. */
  finish(response: Response): Promise<Response>
}

/** What an adapter calls for each request. */
export interface Adapter<Request> {
  /** The answer, if the request is for the sitemap that the options ask for. `request` goes to `basePath`. */
  sitemap(line: RequestLine, request?: Request): Promise<Response> | undefined
  /** Works out a request's view, unless `skip` says not to. Never fails. */
  open(request: Request, line: RequestLine): Promise<Visit | undefined>
}

function isShared(headers: ResponseHeaders): boolean {
  const pairs = Symbol.iterator in headers ? [...headers] : Object.entries(headers)
  const lines = pairs.flatMap(([name, value]) => valuesOf(value).map((one) => [name, one] as const))
  return isSharedCacheable(linesAsHeaders(lines))
}

// Another kind of request may have a signal that fires as soon as its body has been read.
const fetchSignalOf = (request: unknown): AbortSignal | undefined =>
  request instanceof Request ? request.signal : undefined

// An adapter need not pass `sitemap` its request, and a `basePath` that reads none works without it.
function prefixFor<Request>(
  { basePath }: NavigationOptions<Request>,
  request: Request | undefined,
): string | undefined {
  try {
    return basePath?.(request as Request)
  } catch (cause) {
    if (request !== undefined) throw cause
    throw new Error('"basePath" needs the request. Call adapter.sitemap(line, request).', { cause })
  }
}

/** The part of an adapter that knows no framework. `Request` is what the options' functions are given. */
export function createAdapter<Request, Context = unknown>(
  site: Registry<Context>,
  options: NavigationOptions<Request, NoInfer<Context>> = {},
): Adapter<Request> {
  const open = createOpener(site, options, 'createAdapter')
  const serveSitemap = createSitemapServer(site, {
    sitemap: options.sitemap,
    basePath: (request: Request | undefined) => prefixFor(options, request),
  })
  return {
    sitemap: ({ method, url }, request) => serveSitemap?.(request, method, url)?.then(toResponse),
    async open(request, line) {
      const { method, url, host } = line
      const nav = open(request, method, url, () => line.signal ?? fetchSignalOf(request))
      if (!nav) return undefined
      await nav.start(request, options, host)
      const moved = movedAnswer(nav)
      return {
        redirect: moved && toResponse(moved),
        get view() {
          return nav.view
        },
        resolve: (more) => nav.resolveAgain(more),
        link: (status, headers) => (isRead(method) ? nav.header(status, isShared(headers)) : ''),
        finish: (response) => finish(nav, method, response),
      }
    },
  }
}
