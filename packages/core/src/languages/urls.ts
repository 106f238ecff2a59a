// The one way from a URL to a page's path, and the one way back. Views and the sitemap both go through it.

import { hostOf, normalizePath, withoutPrefix } from '@linkweave/url'
import { type Pages, pageAt } from '../pages/pages.js'
import { isOnHost, type Language, languageAt } from './languages.js'
import { withoutSlugs, withSlugs } from './slugs.js'

/** What a URL says, once its base path, its language's prefix and its slugs are read. */
export interface Located {
  /** Undefined past the limits. */
  readonly path: string | undefined
  /** The language that was asked for, else the URL's, else the first. */
  readonly language: Language | undefined
  /** Whether that language is served by another host than the URL's, so that its hrefs need its origin. */
  readonly isElsewhere: boolean
}

/** What a URL is read with. */
export interface UrlReading {
  readonly languages: readonly Language[]
  /** The request's own base path, in normal form. */
  readonly requestPrefix: string
  readonly asked?: Language | undefined
  /** For a URL that names none. */
  readonly host?: string | undefined
}

const sharePlace = (a: Language, b: Language): boolean => a.origin === b.origin && a.prefix === b.prefix

// Where languages share a prefix, a link in one of them may be followed by a reader of another.
function readSlugs(pages: Pages, path: string, own: Language, { languages, asked }: UrlReading): string {
  const first = withoutSlugs(pages.graph, (asked && sharePlace(asked, own) ? asked : own).tag, path)
  if (!pages.graph.hasSlugs || pageAt(pages, first)) return first
  const others = languages.filter((language) => language === asked || sharePlace(language, own))
  return (
    others.map(({ tag }) => withoutSlugs(pages.graph, tag, path)).find((other) => pageAt(pages, other)) ??
    first
  )
}

/** Reads a URL. Never throws. */
export function locate(pages: Pages, url: string, reading: UrlReading): Located {
  const { languages, requestPrefix, asked } = reading
  const normal = normalizePath(url)
  const local = normal && withoutPrefix(withoutPrefix(normal, pages.settings.basePath), requestPrefix)
  const first = languages[0]
  if (!first) return { path: local, language: undefined, isElsewhere: false }
  const host = local ? (hostOf(url) ?? reading.host?.toLowerCase() ?? '') : ''
  const own = languageAt(languages, host, local ?? '/') ?? first
  const language = asked ?? own
  return {
    path: local && readSlugs(pages, withoutPrefix(local, own.prefix), own, reading),
    language,
    isElsewhere: language.origin !== '' && language.origin !== own.origin && !isOnHost(language, host),
  }
}

// With a letter, so that /v1.2 is no file.
const EXTENSION = /\.(?=\d{0,7}[a-z])[a-z\d]{1,12}$/i

function isFile(pages: Pages, path: string): boolean {
  if (!EXTENSION.test(path)) return false
  const page = pageAt(pages, path)
  return !page?.isHome && !(page?.pattern ?? page?.own)?.declared
}

/** A page's path as it is served in a language: with the base paths, the prefix, slugs and any trailing slash. */
export function spellPath(
  pages: Pages,
  language: Language | undefined,
  requestPrefix: string,
  path: string,
): string {
  const { graph, settings } = pages
  const prefix = settings.basePath + requestPrefix + (language?.prefix ?? '')
  if (path === '/') return prefix === '' || settings.trailingSlash ? `${prefix}/` : prefix
  const spelled = prefix + (language ? withSlugs(graph, language.tag, path) : path)
  return settings.trailingSlash && !isFile(pages, path) ? `${spelled}/` : spelled
}
