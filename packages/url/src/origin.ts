// Where a URL leads: to this site, to another, or to a script.

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i
const SCHEME = /^[a-z][a-z\d+.-]*:/i
const SCRIPT_SCHEME = /^(?:javascript|vbscript|data|js):/i
// Browsers drop tabs and line breaks and read "\" as "/", so either could turn a path into "//host".
const LOCAL_PATH = /^\/(?!\/)[^\\\p{Cc}]*$/u

/** The scheme and host that an absolute URL starts with, as they are spelled; `''` for any other URL. */
export const originOf = (url: string): string => (url[0] === '/' ? '' : (ORIGIN.exec(url)?.[0] ?? ''))

/** A URL less its scheme and host. */
export const withoutOrigin = (url: string): string => url.slice(originOf(url).length)

/** The host of an absolute URL, in lower case and with any port, but without a user or a final dot. */
export function hostOf(url: string): string | undefined {
  const origin = originOf(url)
  if (!origin) return undefined
  const start = Math.max(origin.indexOf('//') + 2, origin.lastIndexOf('@') + 1)
  return origin
    .slice(start)
    .toLowerCase()
    .replace(/\.(?=:|$)/, '')
}

/** Whether a URL starts with a scheme, such as `https:` or `mailto:`. */
export const hasScheme = (url: string): boolean => SCHEME.test(url)

/** Whether a browser or htmx would run a URL. Browsers skip spaces and control characters in a scheme. */
export const isScriptUrl = (url: string): boolean => SCRIPT_SCHEME.test(url.replace(/[\s\p{Cc}]/gu, ''))

/** Whether a value is a path on this site, with any query, in a browser's eyes too. */
export function isLocalUrl(url: unknown): url is string {
  if (typeof url !== 'string' || !LOCAL_PATH.test(url)) return false
  // "/.//host" stays on this origin in a browser, but not after a framework resolves its dots.
  return !url.includes('//') || !new URL(url, 'http://localhost').pathname.startsWith('//')
}
