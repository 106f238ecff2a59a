import { queryOf, withQueryParam } from './params.js'
import { MAX_URL_LENGTH } from './path.js'

// Browsers drop tabs and line breaks and read "\" as "/", so either could turn a path into "//host".
const LOCAL_PATH = /^\/(?!\/)[^\\\p{Cc}]*$/u

/** Which query parameter holds the page to go back to. */
export interface ReturnOptions {
  /** `back_to` by default. */
  readonly param?: string | undefined
}

/** Whether a value is a path on this site, with any query, in a browser's eyes too. */
export function isLocalUrl(url: unknown): url is string {
  // "/.//host" stays on this origin in a browser, but not after a framework resolves its dots.
  return (
    typeof url === 'string' &&
    LOCAL_PATH.test(url) &&
    !new URL(url, 'http://localhost').pathname.startsWith('//')
  )
}

/** `href` with the page to go back to in `?back_to=`. Of an absolute URL, all but the origin is kept. */
export function withReturnTo(href: string, currentUrl: string, options?: ReturnOptions): string {
  return withQueryParam(href, options?.param ?? 'back_to', currentUrl.replace(/^https?:\/\/[^/?#]*\/?/i, '/'))
}

/** The local path in a URL's `?back_to=`, fit for a `Location` header, or else `fallback`. */
export function returnTarget(url: string, fallback: string, options?: ReturnOptions): string {
  const isReadable = typeof url === 'string' && url.length <= MAX_URL_LENGTH
  const target = isReadable ? queryOf(url).get(options?.param ?? 'back_to') : null
  return isLocalUrl(target) ? target.replace(/[^!-~]+/g, encodeURI) : fallback
}
