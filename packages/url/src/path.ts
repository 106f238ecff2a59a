import { withoutOrigin } from './origin.js'

/** The longest URL that a lookup reads. */
export const MAX_URL_LENGTH = 8192
/** The most segments that a path may have. */
export const MAX_SEGMENTS = 64

const QUERY_OR_FRAGMENT = /[?#]/
const PLAIN_SEGMENT = /^[\w!$&'()*+,;=:@.~-]*$/
// Sticky, so that one test also tells where the path ends.
const ALREADY_NORMAL = /(?:\/[\w!$&'()*+,;=:@~-][\w!$&'()*+,;=:@.~-]*){1,64}(?=[?#]|$)/y
// The sub-delimiters of RFC 3986 that encodeURIComponent escapes although a segment may hold them.
const NEEDLESS_ESCAPE = /%(?:24|26|2B|2C|3A|3B|3D|40)/g
const ONE_ESCAPED_CHARACTER =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi

function decodeOrKeep(escaped: string): string {
  try {
    return decodeURIComponent(escaped)
  } catch {
    return escaped
  }
}

/** Decodes percent-escapes. One that is not valid UTF-8 stays as text. */
export function decode(text: string): string {
  if (!text.includes('%')) return text
  try {
    return decodeURIComponent(text)
  } catch {
    return text.replace(ONE_ESCAPED_CHARACTER, decodeOrKeep)
  }
}

/** Percent-encodes text as one path segment. */
export function encodeSegment(text: string): string {
  if (PLAIN_SEGMENT.test(text)) return text
  return encodeURIComponent(text.toWellFormed()).replace(NEEDLESS_ESCAPE, decodeURIComponent)
}

/** The one spelling of a segment. */
export function normalizeSegment(segment: string): string {
  return PLAIN_SEGMENT.test(segment) ? segment : encodeSegment(decode(segment).normalize('NFC'))
}

/** Splits a URL before its query or fragment. */
export function splitSuffix(url: string): [path: string, suffix: string] {
  const at = url.search(QUERY_OR_FRAGMENT)
  return at < 0 ? [url, ''] : [url.slice(0, at), url.slice(at)]
}

/** A path's segments, each spelled by `spell`, with empty and dot segments resolved. */
export function resolveSegments(path: string, spell: (segment: string) => string): string[] {
  const segments: string[] = []
  for (const raw of path.split('/')) {
    const segment = spell(raw)
    if (segment === '..') segments.pop()
    else if (segment !== '' && segment !== '.') segments.push(segment)
  }
  return segments
}

/** The one spelling of a URL's path, or undefined past the limits. Never throws. */
export function normalizePath(url: string): string | undefined {
  if (typeof url !== 'string' || url.length > MAX_URL_LENGTH) return undefined
  const local = withoutOrigin(url)
  ALREADY_NORMAL.lastIndex = 0
  if (ALREADY_NORMAL.test(local)) return local.slice(0, ALREADY_NORMAL.lastIndex)
  const segments = resolveSegments(splitSuffix(local)[0], normalizeSegment)
  return segments.length > MAX_SEGMENTS ? undefined : `/${segments.join('/')}`
}

/** A normal path, spelled so that letter case makes no difference. */
export function foldCase(path: string): string {
  if (!path.includes('%')) return path.toLowerCase()
  return path.replace(/[^/]+/g, (segment) => encodeSegment(decode(segment).toLowerCase().normalize('NFC')))
}

/** The segments of a normal path. */
export function segmentsOf(path: string): string[] {
  // By hand, since split() showed in the profile, and this runs for every URL that has an id.
  const segments: string[] = []
  for (let start = 1; start < path.length; ) {
    const slash = path.indexOf('/', start)
    const end = slash < 0 ? path.length : slash
    segments.push(path.slice(start, end))
    start = end + 1
  }
  return segments
}

/** How many segments a normal path has. */
export function depthOf(path: string): number {
  let depth = 0
  for (let slash = path === '/' ? -1 : 0; slash >= 0; slash = path.indexOf('/', slash + 1)) depth++
  return depth
}

/** A normal path, cut off after so many segments. */
export function leadingPath(path: string, depth: number): string {
  let end = 0
  for (let count = 0; count < depth && end >= 0; count++) end = path.indexOf('/', end + 1)
  return end < 0 ? path : path.slice(0, end) || '/'
}

/** A normal path less its last segment. */
export function pathAbove(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/'
}

/** The last segment of a normal path, decoded. */
export function lastSegment(path: string): string {
  return decode(path.slice(path.lastIndexOf('/') + 1))
}

/** A base path in normal form: `''` or `/a/b`. */
export function normalizePrefix(prefix: string | undefined): string {
  const path = prefix ? normalizePath(prefix) : undefined
  return path === undefined || path === '/' ? '' : path
}

/** A normal path less `prefix`, if it starts with those whole segments. */
export function withoutPrefix(path: string, prefix: string): string {
  if (prefix === '' || (path.length > prefix.length && path[prefix.length] !== '/')) return path
  if (!path.startsWith(prefix) && foldCase(path.slice(0, prefix.length)) !== foldCase(prefix)) return path
  return path.slice(prefix.length) || '/'
}

// It needs a letter, so that /v1.2 is no file.
const EXTENSION = /\.(?=\d{0,7}[a-z])[a-z\d]{1,12}$/i

/** Whether a path ends in a file extension. */
export const hasExtension = (path: string): boolean => EXTENSION.test(path)
