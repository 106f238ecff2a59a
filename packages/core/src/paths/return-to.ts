import { queryOf, withQueryParam } from './params.js'
import { MAX_URL_LENGTH } from './path.js'

// Browsers drop tabs and line breaks and read "\" as "/", so either could turn a path into "//host".
const LOCAL_PATH = /^\/(?!\/)[^\\\p{Cc}]*$/u

/** `href` with the page to go back to in `?back_to=`. Of an absolute URL, all but the origin is kept. */
export function withReturnTo(href: string, currentUrl: string): string {
  return withQueryParam(href, 'back_to', currentUrl.replace(/^https?:\/\/[^/?#]*\/?/i, '/'))
}

/** The local path in a URL's `?back_to=`, fit for a `Location` header, or else `fallback`. */
export function returnTarget(url: string, fallback: string): string {
  const target = typeof url === 'string' && url.length <= MAX_URL_LENGTH ? queryOf(url).get('back_to') : null
  if (!target || !LOCAL_PATH.test(target)) return fallback
  // "/.//host" stays on this origin in a browser, but not after a framework resolves its dots.
  if (new URL(target, 'http://localhost').pathname.startsWith('//')) return fallback
  return target.replace(/[^!-~]+/g, encodeURI)
}
