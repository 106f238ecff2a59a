// Astro's `context.url` is not always the URL of the page that the visitor sees.
import type { Registry } from '@linkweave/core'
import { normalizePath } from '@linkweave/url'

/** What tells which page a request is for. */
interface Located {
  readonly request: Request
  readonly url: URL
  readonly isPrerendered?: boolean
  readonly routePattern?: string
  readonly originPathname?: string
}

const FILE_ENDING = /(?:\/index)?\.html$/

/** The request's own URL. With `build.format: 'file'` or 'preserve', a page is built under the name of its file. */
export function ownUrlOf(site: Registry, { url, isPrerendered, routePattern }: Located): string {
  if (isPrerendered === false || !FILE_ENDING.test(url.pathname)) return url.href
  const { known, params } = site.at(url.href, { run: 'none' })
  const isDeclaredSo = known && !Object.values(params).some((value) => String(value).endsWith('.html'))
  if (isDeclaredSo || routePattern?.endsWith('.html')) return url.href
  return url.origin + (url.pathname.replace(FILE_ENDING, '') || '/') + url.search
}

/** Whether a request is for a `server:defer` component. */
export const isIsland = ({ routePattern }: Located): boolean =>
  routePattern?.startsWith('/_server-islands/') === true

// Only the Referer names an island's page. Its host is ignored, since a proxy may have changed the request's.
function islandPageOf({ request, url }: Located): string {
  const referer = request.headers.get('referer') ?? ''
  if (!/^https?:/i.test(referer) || !URL.canParse(referer)) return `${url.origin}/`
  const { pathname, search } = new URL(referer)
  return url.origin + pathname + search
}

// `i18n.fallback` rewrites a URL with a language's prefix to the same page in another language.
function beforeFallback(site: Registry, { url, originPathname }: Located, own: string): string {
  if (originPathname === undefined || normalizePath(originPathname) === normalizePath(own)) return own
  const asked = new URL(url)
  asked.pathname = originPathname
  const from = site.at(asked.href, { run: 'none' })
  const to = site.at(own, { run: 'none' })
  const hasPrefix = normalizePath(asked.pathname) !== normalizePath(from.path)
  return hasPrefix && from.path === to.path && from.language !== to.language ? asked.href : own
}

/** The URL of the page that the visitor sees. */
export const pageUrlOf = (site: Registry, context: Located, own: string): string =>
  isIsland(context) ? islandPageOf(context) : beforeFallback(site, context, own)

/** A URL on the host that the client named. Astro puts `localhost` for any that `security.allowedDomains` lacks. */
export function onAskedHost({ request, url, isPrerendered }: Located, page: string): string {
  // Astro warns of a prerendered page that reads its headers.
  const host = url.hostname === 'localhost' && !isPrerendered && request.headers.get('host')
  if (!host || host === url.host) return page
  const asked = new URL(page)
  asked.port = ''
  asked.host = host
  return asked.href
}
