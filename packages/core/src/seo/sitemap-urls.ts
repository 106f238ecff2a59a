import { normalizePath, splitSuffix, withoutPrefix } from '@linkweave/url'
import { LinkweaveError, refuse, shown } from '../errors.js'
import { checkTag, type Language, languageNamed, readLanguage } from '../languages/languages.js'
import { locate, spellPath } from '../languages/urls.js'
import { type Pages, pageAt, pageOfNode } from '../pages/pages.js'
import { sortedNodes } from '../query/links.js'
import { staticVisitor, type Visitor } from '../visitor/visitor.js'
import { isBlank, w3cDate } from './lastmod.js'
import { SeenUrls } from './seen-urls.js'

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

/** A page in one language. */
interface Version {
  readonly tag: string | undefined
  readonly url: string
  /** Undefined for a version on another site, which is named but not listed. */
  readonly path: string | undefined
}

const MAX_LOC_LENGTH = 2047
const CALL = 'sitemapXml'

/** Escapes an ASCII URL for XML. Percent-encoding has dealt with every character but these two. */
export function escapeUrl(url: string): string {
  return url.includes('&') || url.includes("'") ? url.replaceAll('&', '&amp;').replaceAll("'", '&apos;') : url
}

const isOn = (origin: string, url: string): boolean =>
  origin !== '' && (url === origin || url.startsWith(`${origin}/`))

/** Turns entries and registered pages into `<url>` elements, which collect in `elements`. */
export class UrlWriter {
  elements: string[] = []
  private readonly visitor: Visitor
  /** Those that URLs are read and spelled by. */
  private readonly languages: readonly Language[]
  private readonly hasAlternates: boolean
  private readonly seen = new SeenUrls()
  /** The literal pages that no entry has covered, home first. */
  private readonly uncovered = new Set<string>()

  constructor(
    private readonly pages: Pages,
    private readonly origin: string,
    languages: Readonly<Record<string, string>> | undefined,
  ) {
    this.visitor = staticVisitor(pages)
    this.uncovered.add(pages.settings.homePath)
    for (const node of sortedNodes(pages))
      if (!node.address.parts) this.uncovered.add(pageOfNode(pages, node).path)
    const given = Object.entries(languages ?? {}).map(([tag, at]) => readLanguage(CALL, tag, at))
    this.languages = given.length > 0 ? given : pages.settings.languages
    this.hasAlternates = languages ? given.length > 0 : pages.settings.hasAlternates
  }

  addEntry(entry: SitemapUrl): void {
    const { path: url, lastmod, alternates } = typeof entry === 'object' && entry ? entry : { path: entry }
    if (typeof url !== 'string' || !(url[0] === '/' || this.isOwn(url)))
      refuse(
        'invalid_path',
        CALL,
        `the entry ${shown(url)} is not on ${this.origin}. Pass a path, or { path }.`,
      )
    const { path, language } = locate(this.pages, url, { languages: this.languages, requestPrefix: '' })
    if (path === undefined) {
      this.reportTooLong(url)
      return
    }
    const query = this.queryOf(url)
    const given = alternates ? Object.entries(alternates).map(([tag, href]) => this.alternate(tag, href)) : []
    const paths = [path]
    for (const version of given) if (version.path !== undefined) paths.push(version.path)
    // A page may have been declared with a prefix that only the sitemap knows as a language's.
    if (this.languages !== this.pages.settings.languages) paths.push(this.visitor.pathOf(url) ?? path)
    for (const one of paths) if (!this.isListed(one)) return
    if (!query) for (const one of paths) this.uncovered.delete(one)
    const versions = given.length > 0 ? given : this.versionsOf(path, query, alternates && language)
    let details = this.lastmodElement(url, lastmod)
    for (const { tag, url: href } of versions)
      if (tag) details += `<xhtml:link rel="alternate" hreflang="${tag}" href="${escapeUrl(href)}"/>`
    for (const version of versions) if (version.path !== undefined) this.push(version.url, details)
  }

  /** The literal pages that no entry has covered, home first, as entries. */
  *remainingPages(): Generator<string> {
    // Spelled in a language, or a page could be read as another's slug or prefix. Languages that only the
    // sitemap was given are different: there a page may have been declared with its prefix.
    const first = this.languages === this.pages.settings.languages ? this.languages[0] : undefined
    for (const path of this.uncovered)
      yield first ? this.urlOf(first, path) : spellPath(this.pages, undefined, '', path)
  }

  private isOwn(url: string): boolean {
    return isOn(this.origin, url) || this.languages.some(({ origin }) => isOn(origin, url))
  }

  private urlOf(language: Language | undefined, path: string): string {
    return (language?.origin || this.origin) + spellPath(this.pages, language, '', path)
  }

  private queryOf(url: string): string {
    return url.includes('?') ? this.absolute(`/${splitSuffix(url)[1]}`).slice(this.origin.length + 1) : ''
  }

  private versionsOf(path: string, query: string, only: Language | undefined): Version[] {
    if (only || !this.hasAlternates)
      return [{ tag: undefined, url: this.urlOf(only ?? this.languages[0], path) + query, path }]
    return this.languages.map((language) => ({
      tag: language.tag,
      url: this.urlOf(language, path) + query,
      path,
    }))
  }

  // An alternate is in the language that it is listed under, unless its own host or prefix names another.
  private alternate(tag: string, given: string): Version {
    checkTag(CALL, tag)
    const url = this.absolute(given)
    if (!this.isOwn(url)) return { tag, url, path: undefined }
    const reading = { languages: this.languages, requestPrefix: '' }
    const own = locate(this.pages, url, reading).language
    const local = withoutPrefix(normalizePath(url) ?? '/', this.pages.settings.basePath)
    const isMarked = own && (withoutPrefix(local, own.prefix) !== local || !isOn(this.origin, url))
    const listed = languageNamed(this.languages, tag)
    const language =
      isMarked && (own.prefix !== listed?.prefix || own.origin !== listed.origin) ? own : listed
    const { path } = locate(this.pages, url, { ...reading, asked: language })
    return { tag, url: path === undefined ? url : this.urlOf(language, path) + this.queryOf(url), path }
  }

  // One row's bad date should not cost the site its sitemap.
  private lastmodElement(path: string, lastmod: unknown): string {
    if (isBlank(lastmod)) return ''
    const text = w3cDate(lastmod)
    if (text) return `<lastmod>${text}</lastmod>`
    const value = lastmod instanceof Date ? String(lastmod) : shown(lastmod)
    const message = `${CALL}(): left out the lastmod of ${shown(path)}, which is ${value}. Pass a Date, YYYY-MM-DD, or a timestamp.`
    this.pages.settings.report(new LinkweaveError('invalid_option', message, { path }))
    return ''
  }

  private push(loc: string, details: string): void {
    if (!this.seen.add(loc)) return
    if (loc.length > MAX_LOC_LENGTH) this.reportTooLong(loc)
    else this.elements.push(`<url><loc>${escapeUrl(loc)}</loc>${details}</url>\n`)
  }

  // Matching each of a million entries is worth it only if some page could be left out.
  private isListed(path: string): boolean {
    const options = this.pages.graph.hasUnlisted ? pageAt(this.pages, path)?.options : undefined
    return this.visitor.canReach(path) && options?.inSitemap !== false && options?.linked !== false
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
    this.pages.settings.report(new LinkweaveError('limit_exceeded', message))
  }
}
