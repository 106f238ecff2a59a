// This file serves the adapters whose frameworks use the fetch API's `Request` and `Response`.

import type { Toast } from '@linkweave/controls'
import type { Registry, View } from '@linkweave/core'
import { normalizePath, originOf } from '@linkweave/url'
import { toResponse } from './answer.js'
import { isSharedCacheable } from './caching.js'
import { fetchHeaders } from './headers.js'
import type { Translation } from './helpers.js'
import { isRead } from './methods.js'
import { movedAnswer } from './moved.js'
import type { Navigation } from './navigation.js'
import type { NavigationOptions } from './navigation-options.js'
import { createOpener } from './opener.js'
import { NAVIGATION_NAMES, type NamesOf } from './option-names.js'
import { withoutPersonal } from './personal.js'
import { reportFault } from './report.js'
import { seeOtherAnswer, toastIn } from './respond/see-other.js'
import { createSitemapServer } from './sitemap.js'

/** What the adapters for fetch handlers take. `Rest` is what comes with the request. */
export interface FetchNavigationOptions<Source, Context = unknown, Rest extends unknown[] = []>
  extends Omit<NavigationOptions<Source, Context>, 'context'> {
  /** What title functions, guards and `translate` are told about this request. */
  readonly context?: (
    request: Source,
    ...rest: Rest
  ) => Context | undefined | PromiseLike<Context | undefined>
  /** The page that a request is for, where its own URL does not say: a path, or a whole URL. */
  readonly url?: (request: Source) => string | URL | null | undefined
}

const FETCH_NAMES: NamesOf<FetchNavigationOptions<unknown>> = { ...NAVIGATION_NAMES, url: true }

/** A shared cache inside the framework, which the headers of a response do not show. */
export interface FrameworkCache {
  /** Whether it may keep the answer to this request. */
  mayKeep(): boolean
  /** Keeps the answer out of it, whatever the app asks for later. */
  keepOut(): void
}

/** One request on its way to the app. */
interface FetchCall<Source, Rest> {
  readonly source: Source
  readonly rest: Rest
  readonly request: Request
  readonly url: string
  /** The page that the request is about, where the framework knows better than `url`. */
  readonly page?: string | undefined
  /** Whether the app's own route answers a request for the sitemap. */
  readonly leavesSitemap?: boolean
  /** What the request's navigation is kept under. */
  readonly key: object
  readonly cache?: FrameworkCache | undefined
  /** `url` is that of the view's page. */
  next(view: View, url: string): Response | Promise<Response>
}

const navigations = new WeakMap<object, Navigation>()

/** Whether a shared cache may keep a response. */
export const isShared = (response: Response): boolean => isSharedCacheable(fetchHeaders(response.headers))

/** A response as it may go out: with nothing personal if shared caches may keep it, and with the `Link` header. */
export async function finish(
  nav: Navigation,
  method: string,
  given: Response,
  cache?: FrameworkCache,
): Promise<Response> {
  const personal = nav.personal ?? toastIn(given)
  const mayBeKept = isShared(given) || cache?.mayKeep() === true
  const safe = personal && mayBeKept ? await withoutPersonal(given, personal) : undefined
  const response = safe?.response ?? given
  const isForAnyone = mayBeKept && !safe?.isClosed
  const link = isRead(method) && nav.header(response.status, isForAnyone)
  if (cache && !isForAnyone && (personal || (link && link !== nav.header(response.status, true))))
    cache.keepOut()
  if (!link) return response
  // The handler's response is copied, since it may be read-only, as a fetched one is, or be used again.
  const linked = new Response(response.body, response)
  linked.headers.append('Link', link)
  return linked
}

/** Gives the function that takes a request through the sitemap, its navigation and the app. */
export function createFetchRunner<Source, Context, Rest extends unknown[]>(
  site: Registry<Context>,
  options: FetchNavigationOptions<Source, Context, Rest>,
  call = 'navigation',
): (request: FetchCall<Source, Rest>) => Promise<Response> {
  const { url: pageOf } = options
  const open = createOpener<Source, Context>(site, options, call, FETCH_NAMES)
  const serveSitemap = createSitemapServer(site, options)

  function pageUrl(source: Source, own: string): string {
    try {
      const given = pageOf?.(source)?.toString()
      if (!given) return own
      // A path is joined rather than resolved, so that one that starts with two slashes names no host.
      return given.startsWith('/') ? originOf(own) + given : new URL(given, own).href
    } catch (cause) {
      reportFault(site as Registry, own, cause)
      return own
    }
  }

  return async ({ source, rest, request, url: own, page = own, leavesSitemap, key, cache, next }) => {
    const { method } = request
    const sitemap = !leavesSitemap && serveSitemap?.(source, method, own)
    if (sitemap) return toResponse(await sitemap)
    const url = pageUrl(source, page)
    const navigation = open(source, method, url, () => request.signal)
    if (!navigation) return next(site.at(url, { run: 'none' }), url)
    const pending = navigation.start(source, options, undefined, rest)
    if (pending) await pending
    navigations.set(key, navigation)
    const moved = movedAnswer(navigation)
    // A request that is only about a page, such as one for its data, has not moved with it.
    if (moved && normalizePath(url) === normalizePath(own)) {
      if (moved.personal) cache?.keepOut()
      // Astro's build writes a redirect's body as the page, even an empty one, and its own redirect page if there is none.
      return toResponse({ ...moved, body: null })
    }
    const response = await next(navigation.view, url)
    // After a rewrite, or inside another wrapper, a later navigation has sent the header already.
    const isLatest = navigations.get(key) === navigation
    return isLatest ? finish(navigation, method, response, cache) : response
  }
}

/** The translation of a framework whose handlers return a `Response`, and have none until they make it. */
export function webTranslation<Source>(
  requestOf: (source: Source) => Request,
  keyOf: (source: Source) => object,
  publish: (source: Source, view: View) => void,
): Translation<Source, Response> {
  const navigation = (source: Source): Navigation | undefined => navigations.get(keyOf(source))
  return {
    request(source) {
      const { method, url, headers } = requestOf(source)
      return { method, url, header: (name) => headers.get(name) }
    },
    response: () => ({ status: 200, headers: fetchHeaders(new Headers()) }),
    navigation,
    publish,
    send(source, answer) {
      const nav = navigation(source)
      if (nav) nav.personal = answer.personal
      return toResponse(answer)
    },
  }
}

/** Redirects with a 303, and leaves a toast for the next page that `respond` renders. */
export function seeOther(url: string, toast?: Toast): Response {
  return toResponse(seeOtherAnswer(url, toast))
}
