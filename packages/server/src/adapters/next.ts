// Next's proxy runs before the page, apart from it, and for prefetches that it cannot tell from visits.
// So it loads records only for former URLs, and passes nothing on: a page works out its own view, from `pageUrl`.
import { LinkweaveError, type Registry } from '@linkweave/core'
import { internalsOf } from '@linkweave/core/internal'
import { originOf } from '@linkweave/url'
import {
  type Answer,
  basePathOf,
  createOpener,
  createSitemapServer,
  isRead,
  movedAnswer,
  type Navigation,
  type NavigationOptions,
  reportFault,
  toResponse,
} from '../kit/index.js'

// These are the headers by which `NextResponse.next()` and `NextResponse.rewrite()` tell Next to go on.
const GO_ON = 'x-middleware-next'
const REWRITE = 'x-middleware-rewrite'

/** The URL that Next will render after a proxy's answer. There is none if the proxy answered, or chose another server. */
function destinationOf({ headers }: Response, url: string): string | undefined {
  if (headers.has('location')) return undefined
  const rewrite = headers.get(REWRITE)
  if (rewrite === null) return headers.has(GO_ON) ? url : undefined
  return originOf(rewrite) === originOf(url) ? rewrite : undefined
}

/** An answer of ours, with the headers that the app's proxy set, such as a renewed session or a security policy. */
function inPlaceOf(given: Response, answer: Answer, url: string): Response {
  const response = toResponse(answer)
  const location = response.headers.get('location')
  // Next refuses a relative `Location` from a proxy.
  if (location) response.headers.set('location', new URL(location, url).href)
  for (const [name, value] of given.headers) {
    const isForPage =
      /^(?:x-middleware-|set-cookie$|content-(?:type|length|encoding)$|.*cache-control$)/.test(name)
    if (!isForPage && !response.headers.has(name)) response.headers.set(name, value)
  }
  for (const cookie of given.headers.getSetCookie()) response.headers.append('set-cookie', cookie)
  return response
}

/**
 * Next's proxy: serves the sitemap, redirects former URLs and sends the `Link` header that anyone may see.
 * The app's own proxy goes last in the call and runs first, and whatever it answers itself stands.
 * @example
 * export const proxy = navigation(site, { sitemap: { origin: 'https://example.org' } }, auth)
 */
export function navigation<Context, Source extends Request = Request>(
  site: Registry<Context>,
  options: Omit<NavigationOptions<Source, NoInfer<Context>>, 'menu' | 'neighbours'> = {},
  ...own: [proxy?: (...args: never[]) => unknown]
): (request: Source, event?: unknown) => Promise<Response> {
  // A proxy that was dropped in silence would open the pages that it protects.
  const isInOptions = typeof options !== 'object' || 'proxy' in options || 'middleware' in options
  if (isInOptions || own.length > 1 || own.some((one) => typeof one !== 'function')) {
    const fix = "Call navigation(site, options, proxy), where proxy is the app's own function or is left out."
    throw new LinkweaveError('invalid_option', `navigation(): an argument is not in its place. ${fix}`)
  }
  const proxy = own[0] as ((request: Source, event: unknown) => unknown) | undefined
  const open = createOpener<Source, Context>(site, options)
  const { context, ...rest } = options
  const settings = {
    ...rest,
    // `<Link>` adds Next's base path to each href, so the registry has none. Headers and the sitemap need it.
    basePath(request: Source & { readonly nextUrl?: { readonly basePath: string } }): string {
      const ofNext = basePathOf(site) ? '' : (request.nextUrl?.basePath ?? '')
      return ofNext + (options.basePath?.(request) ?? '')
    },
  }
  const serveSitemap = createSitemapServer(site, settings)

  async function look(request: Source, url: string): Promise<Navigation | undefined> {
    const nav = open(request, request.method, url, () => request.signal)
    await nav?.start(request, settings, undefined, [], 'none')
    return nav
  }

  async function redirectOf(request: Source, nav: Navigation | undefined): Promise<Answer | undefined> {
    if (!nav) return undefined
    // A former URL redirects only to a record that exists, and to a page that this visitor may see.
    if (nav.view.movedTo === undefined && internalsOf(site).mayHaveMoved(nav.view)) {
      try {
        await nav.resolveAgain({ context: await context?.(request), run: 'all' })
      } catch (cause) {
        reportFault(site as Registry, request.url, cause)
      }
    }
    return movedAnswer(nav)
  }

  return async (request, event) => {
    const { method, url } = request
    const given = ((await proxy?.(request, event)) ||
      new Response(null, { headers: { [GO_ON]: '1' } })) as Response
    const destination = given instanceof Response && destinationOf(given, url)
    if (!destination) return given
    const isRewritten = destination !== url
    const sitemap = !isRewritten && serveSitemap?.(request, method, url)
    if (sitemap) return inPlaceOf(given, await sitemap, url)

    const nav = await look(request, destination)
    const link = isRead(method) && nav?.header(given.status, true)
    // The visitor is sent on from the URL that they asked for, since a rewrite's may be the app's secret.
    const moved =
      nav &&
      internalsOf(site).mayHaveMoved(nav.view) &&
      (await redirectOf(request, isRewritten ? await look(request, url) : nav))
    if (moved) return inPlaceOf(given, moved, url)
    if (!link) return given
    const linked = new Response(given.body, given)
    linked.headers.append('Link', link)
    return linked
  }
}
