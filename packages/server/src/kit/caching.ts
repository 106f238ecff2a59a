import type { OpenHeaders } from './headers.js'

const DIRECTIVE = /(?:[^,"]|"(?:[^"\\]|\\.)*"?)+/g
const ALLOWS = /^(?:public|max-age|s-maxage|cache-maxage)\b/

/**
 * Whether a header, by its lower-case name, can give a response a lifetime. RFC 9213 names the fields
 * for CDNs `*-Cache-Control`; the others are those of Fastly and Varnish, Akamai, and nginx.
 */
export const isLifetimeHeader = (name: string): boolean =>
  name.endsWith('cache-control') ||
  name === 'expires' ||
  name === 'surrogate-control' ||
  name === 'edge-control' ||
  name === 'x-accel-expires'

function directivesOf(values: readonly string[]): string[] {
  return (values.join(',').toLowerCase().match(DIRECTIVE) ?? []).map((directive) => directive.trim())
}

// `private="Set-Cookie"` holds back only that header, and a cache that knows `must-understand` ignores
// the `no-store` beside it: RFC 9111, sections 5.2.2.7 and 5.2.2.3.
const forbids = (directives: readonly string[]): boolean =>
  directives.includes('private') ||
  (directives.includes('no-store') && !directives.includes('must-understand'))

function allowsSharing(headers: Pick<OpenHeaders, 'values'>, name: string): boolean {
  if (name === 'expires') return !forbids(directivesOf(headers.values('cache-control')))
  if (name === 'x-accel-expires') return headers.values(name).some((value) => value.trim() !== '0')
  const directives = directivesOf(headers.values(name))
  return directives.some((directive) => ALLOWS.test(directive)) && !forbids(directives)
}

/**
 * Whether some shared cache may keep a response (RFC 9111, section 3). Each field is judged alone, since
 * a CDN that finds its own ignores `Cache-Control`, and other caches ignore the CDN's.
 */
export function isSharedCacheable(headers: Pick<OpenHeaders, 'names' | 'values'>): boolean {
  for (const name of headers.names()) if (isLifetimeHeader(name) && allowsSharing(headers, name)) return true
  return false
}

/** Takes every lifetime from a response, and leaves it this `Cache-Control`. */
export function replaceLifetimes(headers: OpenHeaders, control: string): void {
  for (const name of [...headers.names()]) if (isLifetimeHeader(name)) headers.remove(name)
  headers.set('Cache-Control', [control])
}
