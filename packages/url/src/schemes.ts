// These functions decide which URLs may go into a page or a request. They read a URL as a browser does.

// Browsers skip spaces and control characters while they read the start of a URL.
const withoutBlanks = (url: string): string => url.replace(/[\0- ]/g, '')

const SCHEME = /^[a-z][a-z\d+.-]*(?=:)/i
const HOST_START = /^[/\\]{2,}/

/** The scheme that a browser reads in a URL, in lower case. It is `''` for a URL without one. */
export function schemeOf(url: string): string {
  return url[0] === '/' ? '' : (SCHEME.exec(withoutBlanks(url))?.[0].toLowerCase() ?? '')
}

const isHttp = (scheme: string): boolean => scheme === 'http' || scheme === 'https'

/** Whether a URL starts with `http:` or `https:`. */
export const isHttpUrl = (url: string): boolean => isHttp(schemeOf(url))

/** Whether a URL may be requested: it has no scheme, or uses http or https. htmx would run a `js:` URL. */
export function isRequestUrl(url: unknown): url is string {
  if (typeof url !== 'string') return false
  const scheme = schemeOf(url)
  return scheme === '' || isHttp(scheme)
}

/** Whether a URL may be linked: it has no scheme, or uses http, https, mailto or tel. */
export function isSafeUrl(url: unknown): url is string {
  if (typeof url !== 'string') return false
  const scheme = schemeOf(url)
  return scheme === '' || isHttp(scheme) || scheme === 'mailto' || scheme === 'tel'
}

/** Whether a URL names neither a scheme nor a host, and so stays on the origin of the page that holds it. */
export const isRelativeUrl = (url: string): boolean =>
  schemeOf(url) === '' && !HOST_START.test(withoutBlanks(url))

/** A path with its leading slashes and backslashes joined, so that a browser cannot read `//host` in it. */
export const withOneLeadingSlash = (path: string): string => path.replace(HOST_START, '/')

/** A URL without its user name and password, to show in a message. */
export const withoutCredentials = (url: string): string => url.replace(/(?<=\/\/)[^/]*@/, '')
