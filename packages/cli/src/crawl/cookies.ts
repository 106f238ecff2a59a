import { pathAbove } from '@linkweave/url'

interface Cookie {
  readonly name: string
  readonly value: string
  readonly path: string
  readonly expires: number
}

/** The cookies of one origin. */
export interface CookieJar {
  /** Takes a `Set-Cookie` line that `url` answered with. */
  keep(line: string, url: URL): void
  /** The `Cookie` header for `url`; empty if there is none. */
  headerFor(url: URL): string
}

// Browsers have the same limits.
const MAX_COOKIES = 180
const MAX_LENGTH = 4096

function splitPair(text: string): [string, string] {
  const at = text.indexOf('=')
  return at < 0 ? [text.trim(), ''] : [text.slice(0, at).trim(), text.slice(at + 1).trim()]
}

function expiryOf(attributes: ReadonlyMap<string, string>): number {
  const maxAge = attributes.get('max-age') ?? ''
  if (/^-?\d+$/.test(maxAge)) return Date.now() + Number(maxAge) * 1000
  const date = Date.parse(attributes.get('expires') ?? '')
  return Number.isNaN(date) ? Number.POSITIVE_INFINITY : date
}

// Browsers trust loopback as they do https.
const isSecure = ({ protocol, hostname }: URL): boolean =>
  protocol === 'https:' || /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname)

function readCookie(line: string, url: URL): Cookie | undefined {
  const [pair = '', ...rest] = line.split(';')
  const [name, value] = splitPair(pair)
  if (!name || !pair.includes('=') || name.length + value.length > MAX_LENGTH) return undefined
  const attributes = new Map(rest.map(splitPair).map(([key, text]) => [key.toLowerCase(), text]))
  const domain = attributes.get('domain')?.replace(/^\./, '').toLowerCase()
  if (domain && !`.${url.hostname}`.endsWith(`.${domain}`)) return undefined
  if (attributes.has('secure') && !isSecure(url)) return undefined
  const given = attributes.get('path')
  const path = given?.startsWith('/') ? given : pathAbove(url.pathname)
  return { name, value, path, expires: expiryOf(attributes) }
}

const covers = (path: string, pathname: string): boolean =>
  pathname === path || pathname.startsWith(path.endsWith('/') ? path : `${path}/`)

/** A jar that starts with the cookies of a `Cookie` header, which the site may then replace. */
export function createCookieJar(header = ''): CookieJar {
  const cookies = new Map<string, Cookie>()
  for (const [name, value] of header.split(';').map(splitPair))
    if (name) cookies.set(`${name};/`, { name, value, path: '/', expires: Number.POSITIVE_INFINITY })
  return {
    keep(line, url) {
      const cookie = readCookie(line, url)
      if (!cookie) return
      const key = `${cookie.name};${cookie.path}`
      if (cookie.expires <= Date.now()) cookies.delete(key)
      else cookies.set(key, cookie)
      if (cookies.size > MAX_COOKIES) cookies.delete(cookies.keys().next().value as string)
    },
    headerFor: ({ pathname }) =>
      [...cookies.values()]
        .filter(({ path, expires }) => expires > Date.now() && covers(path, pathname))
        .sort((a, b) => b.path.length - a.path.length)
        .map(({ name, value }) => `${name}=${value}`)
        .join('; '),
  }
}
