// The one way from a URL to a page's own path: host, base paths, language, slugs and encoding.

import {
  hostOf,
  isPattern,
  normalizePath,
  originOf,
  partsOf,
  segmentsOf,
  spellPattern,
  splitSuffix,
  withoutPrefix,
} from '@linkweave/url'
import type { Node } from '../graph/graph.js'
import { get } from '../graph/table.js'
import { isOnHost, type Language, languageAt, sharePlace } from './languages.js'
import { hasParamAt, matchPath, type Site } from './match.js'
import { afterMoves, formerTarget } from './moves.js'
import { hasSlugs, withoutSlugs } from './slugs.js'

/** What a URL is read with. */
export interface Reading {
  readonly languages: readonly Language[]
  /** The request's own base path, in normal form. */
  readonly requestPrefix: string
  /** The language that the app asked for, in place of the URL's. */
  readonly asked?: Language | undefined
  /** In lower case, for a URL that names none. */
  readonly host?: string | undefined
}

/** What a URL says, once its base paths, its language's prefix and its slugs are read. */
export interface Location {
  /** Undefined past the limits. */
  readonly path: string | undefined
  /** The same segments as the URL had them, with any slugs. */
  readonly typed: string | undefined
  /** The language that was asked for, else the URL's, else the first. */
  readonly language: Language | undefined
  /** Whether that language is served by another host than the URL's, so that its hrefs need its origin. */
  readonly isElsewhere: boolean
}

// A listed pattern matches any text, but has only the pages that its list names.
function isThere(site: Site, path: string): boolean {
  const match = matchPath(site, path)
  const listing = match?.pattern && site.listings.byKey.get(match.pattern.address.key)
  return match !== undefined && (!listing || listing.byPath.has(match.path))
}

// Where languages share a prefix, a link in one of them may be followed by a reader of another.
function readSlugs(site: Site, path: string, own: Language, { languages, asked }: Reading): string {
  if (!hasSlugs(site)) return path
  const first = withoutSlugs(site, (asked && sharePlace(asked, own) ? asked : own).slugTag, path)
  if (isThere(site, first)) return first
  for (const language of languages) {
    if (language !== asked && !sharePlace(language, own)) continue
    const other = withoutSlugs(site, language.slugTag, path)
    if (other !== first && isThere(site, other)) return other
  }
  return first
}

function readPath(site: Site, normal: string | undefined, host: string, reading: Reading): Location {
  const { languages, requestPrefix, asked } = reading
  const local = normal && withoutPrefix(withoutPrefix(normal, site.settings.basePath), requestPrefix)
  const first = languages[0]
  if (!first) return { path: local, typed: local, language: undefined, isElsewhere: false }
  const own = languageAt(languages, host, local ?? '/') ?? first
  const language = asked ?? own
  const typed = local && withoutPrefix(local, own.prefix)
  return {
    path: typed && readSlugs(site, typed, own, reading),
    typed,
    language,
    isElsewhere: language.origin !== '' && language.origin !== own.origin && !isOnHost(language, host),
  }
}

/** Reads a URL that a browser asked for. Never throws. */
export function readUrl(site: Site, url: string, reading: Reading): Location {
  const normal = normalizePath(url)
  const host = normal && reading.languages.length > 0 ? (hostOf(url) ?? reading.host) : undefined
  return readPath(site, normal, host ?? '', reading)
}

/** Whether reading `path` as `read` takes a param of `pattern` for a prefix or a slug. */
export function changesParam(pattern: Node | undefined, path: string, read: string): boolean {
  const [own, other] = [segmentsOf(path), segmentsOf(read)]
  return hasParamAt(
    pattern,
    own.length === other.length ? own.findIndex((text, index) => text !== other[index]) : 0,
  )
}

// Whether a declared page has, as text of its own, the segment that reading `path` as a URL would change.
function isOwnText(site: Site, path: string, read: string): boolean {
  const match = matchPath(site, path)
  return match !== undefined && match.pattern?.declared !== 0 && !changesParam(match.pattern, path, read)
}

/**
 * Reads a normal path that the app or an editor wrote. That may be a page's own path, or its URL as a browser
 * shows it. It is read as a URL, unless that would take a declared page's own text for a prefix or a slug.
 * A former URL is read as the page's present one.
 */
export const readOwnPath = (site: Site, path: string, reading: Reading): string =>
  afterMoves(site, readWritten(site, path, reading))

function readWritten(site: Site, path: string, reading: Reading): string {
  if (reading.requestPrefix) {
    // What names a page for every other tenant names it for this one too, whatever this one is called.
    const own = readWritten(site, path, { ...reading, requestPrefix: '' })
    const match = matchPath(site, own)
    if (get(site.graph.nodes, own) || (match && !hasParamAt(match.pattern, 0))) return own
  }
  const read = readPath(site, path, reading.host ?? '', reading).path as string
  if (read === path || isOwnText(site, path, read)) return path
  return !matchPath(site, read) &&
    formerTarget(site, read) === undefined &&
    (matchPath(site, path) || get(site.graph.nodes, path))
    ? path
    : read
}

/** `readOwnPath`, for a path in any spelling or a whole URL; undefined past the limits. */
export function readReference(site: Site, url: string, reading: Reading): string | undefined {
  const path = normalizePath(url)
  if (path === undefined) return undefined
  if (!originOf(url)) return readOwnPath(site, path, reading)
  return afterMoves(site, readUrl(site, url, reading).path as string)
}

/** `readReference`, for text that has params: the pattern in its own spelling. Undefined for any other text. */
export function readPattern(site: Site, text: string, reading: Reading): string | undefined {
  if (typeof text !== 'string' || !isPattern(text) || normalizePath(text) === undefined) return undefined
  const path = readOwnPath(site, spellPattern(partsOf(splitSuffix(text)[0])), reading)
  return matchPath(site, path)?.path ?? path
}

/** The path that an absolute URL has on this site, if its host is that of one of the languages. */
export function pathOnOwnHost(site: Site, url: string): string | undefined {
  const { languages } = site.settings
  const host = languages.length > 0 ? hostOf(url) : undefined
  if (host === undefined || !languages.some((language) => isOnHost(language, host))) return undefined
  return readReference(site, url, { languages, requestPrefix: '' })
}
