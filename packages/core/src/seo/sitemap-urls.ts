import { LinkweaveError, refuse, shown } from '../errors.js'
import { normalizePrefix, splitSuffix } from '../paths/path.js'
import { sortedNodes } from '../query/links.js'
import { homeOf, placeAt, placeOfNode } from '../query/place.js'
import type { Site } from '../query/site.js'
import { staticVisit, type Visit } from '../query/visit.js'
import { hrefOf } from '../settings.js'
import { isBlank, w3cDate } from './lastmod.js'

/** One URL for `sitemap.xml`: a path, or a path with details. */
export type SitemapUrl =
  | string
  | {
      readonly path: string
      /** When the page really changed: a `Date`, `YYYY-MM-DD`, or a timestamp, which is in UTC unless it has a zone. */
      readonly lastmod?: Date | string | null | undefined
      /** Every version of the page by language, this one included. It takes the place of `languages`. */
      readonly alternates?: Readonly<Record<string, string>> | undefined
    }

const MAX_LOC_LENGTH = 2047
const LANGUAGE = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i
const CALL = 'sitemapXml'

/** Escapes an ASCII URL for XML. Percent-encoding has dealt with every character but these two. */
export function escapeUrl(url: string): string {
  return url.includes('&') || url.includes("'") ? url.replaceAll('&', '&amp;').replaceAll("'", '&apos;') : url
}

function alternateElement(language: string, url: string): string {
  if (!LANGUAGE.test(language)) {
    refuse(
      'invalid_option',
      CALL,
      `${shown(language)} is not a language. Use a tag such as "de-CH", or "x-default".`,
    )
  }
  return `<xhtml:link rel="alternate" hreflang="${language}" href="${escapeUrl(url)}"/>`
}

/** Turns entries and registered pages into `<url>` elements, which collect in `elements`. */
export class UrlWriter {
  elements: string[] = []
  private readonly visit: Visit
  private readonly languages: [language: string, prefix: string][]
  /** The literal pages by path, home first, each with whether an entry has covered it. */
  private readonly literals = new Map<string, { isCovered: boolean }>()

  constructor(
    private readonly site: Site,
    private readonly origin: string,
    languages: Readonly<Record<string, string>> = {},
  ) {
    this.visit = staticVisit(site)
    const places = sortedNodes(site)
      .filter(({ address }) => !address.parts)
      .map((node) => placeOfNode(site, node))
    for (const place of [homeOf(site), ...places]) this.literals.set(place.path, { isCovered: false })
    this.languages = Object.entries(languages).map(([language, prefix]) => [
      language,
      normalizePrefix(prefix),
    ])
  }

  addEntry(entry: SitemapUrl): void {
    const { path: url, lastmod, alternates } = typeof entry === 'object' && entry ? entry : { path: entry }
    const isLocal =
      typeof url === 'string' && (url[0] === '/' || url === this.origin || url.startsWith(`${this.origin}/`))
    if (!isLocal)
      refuse(
        'invalid_path',
        CALL,
        `the entry ${shown(url)} is not on ${this.origin}. Pass a path, or { path }.`,
      )
    const path = this.visit.pathOf(url)
    if (path === undefined) {
      this.reportTooLong(url)
      return
    }
    if (!this.isListed(path)) return
    const query = url.includes('?')
      ? this.absolute(`/${splitSuffix(url)[1]}`).slice(this.origin.length + 1)
      : ''
    const literal = query ? undefined : this.literals.get(path)
    if (literal?.isCovered) return
    if (literal) literal.isCovered = true
    this.add(path, query, this.lastmodElement(url, lastmod), alternates)
  }

  /** The literal pages that no entry has covered, home first. */
  *remainingPages(): Generator<string> {
    for (const [path, { isCovered }] of this.literals) if (!isCovered && this.isListed(path)) yield path
  }

  add(path: string, query = '', lastmod = '', alternates?: Readonly<Record<string, string>>): void {
    if (alternates || this.languages.length === 0) {
      const links =
        alternates &&
        Object.entries(alternates).map(([language, url]) => alternateElement(language, this.absolute(url)))
      this.push(this.urlOf('', path) + query, lastmod + (links?.join('') ?? ''))
      return
    }
    const urlUnder = (prefix: string): string => this.urlOf(prefix, path) + query
    const links = this.languages
      .map(([language, prefix]) => alternateElement(language, urlUnder(prefix)))
      .join('')
    for (const prefix of new Set(this.languages.map(([, prefix]) => prefix)))
      this.push(urlUnder(prefix), lastmod + links)
  }

  // One row's bad date should not cost the site its sitemap.
  private lastmodElement(path: string, lastmod: unknown): string {
    if (isBlank(lastmod)) return ''
    const text = w3cDate(lastmod)
    if (text) return `<lastmod>${text}</lastmod>`
    const value = lastmod instanceof Date ? String(lastmod) : shown(lastmod)
    const message = `${CALL}(): left out the lastmod of ${shown(path)}, which is ${value}. Pass a Date, YYYY-MM-DD, or a timestamp.`
    this.site.settings.report(new LinkweaveError('invalid_option', message, { path }))
    return ''
  }

  private push(loc: string, details: string): void {
    if (loc.length > MAX_LOC_LENGTH) this.reportTooLong(loc)
    else this.elements.push(`<url><loc>${escapeUrl(loc)}</loc>${details}</url>\n`)
  }

  private urlOf(prefix: string, path: string): string {
    const { settings } = this.site
    return this.origin + hrefOf(settings, settings.basePath + prefix, path)
  }

  // Matching each of a million entries is worth it only if some page could be left out.
  private isListed(path: string): boolean {
    return (
      this.visit.canReach(path) &&
      !(this.site.graph.hasUnlisted && placeAt(this.site, path)?.options?.inSitemap === false)
    )
  }

  private absolute(url: string): string {
    const parsed = URL.canParse(url, this.origin) ? new URL(url, this.origin) : undefined
    if (!parsed?.protocol.startsWith('http'))
      refuse('invalid_path', CALL, `${shown(url)} is not a path or an http(s) URL.`)
    parsed.hash = ''
    return parsed.href
  }

  // One overlong slug, which a visitor may have chosen, should not cost the site its sitemap.
  private reportTooLong(url: string): void {
    const message = `${CALL}(): left out ${shown(url)}, which is past ${MAX_LOC_LENGTH} characters or 64 segments.`
    this.site.settings.report(new LinkweaveError('limit_exceeded', message))
  }
}
