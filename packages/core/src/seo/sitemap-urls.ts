import { nearMissCheck } from '@linkweave/common'
import { normalizePath, splitSuffix, withoutPrefix } from '@linkweave/url'
import { LinkweaveError, refuse, shown } from '../errors.js'
import { pageAt } from '../pages/pages.js'
import { existsIn } from '../pages/presence.js'
import type { Pages } from '../pages/types.js'
import { isBlank, w3cDate } from '../paths/lastmod.js'
import { checkTag, type Language, languageNamed, readLanguage, withFallback } from '../urls/languages.js'
import { matchPath, mayFold } from '../urls/match.js'
import { type Reading, readReference, readUrl } from '../urls/read.js'
import { spellPath } from '../urls/spell.js'
import { staticVisitor, type Visitor } from '../visitor/visitor.js'
import { SeenUrls } from './seen-urls.js'
import { isInSitemap } from './sitemap-pages.js'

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
  readonly tag: string
  readonly url: string
  /** Undefined for a version on another site, which is named but not listed. */
  readonly path: string | undefined
}

const MAX_LOC_LENGTH = 2047
// An entry is often a row of the app's with more fields, so only a near miss counts as a mistake.
const checkEntry = /* @__PURE__ */ nearMissCheck<Exclude<SitemapUrl, string>>({
  path: true,
  lastmod: true,
  alternates: true,
})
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
  private readonly reading: Reading
  private readonly hasAlternates: boolean
  /** What each element on the sitemap's own origin starts with. */
  private readonly opening: string
  private readonly seen = new SeenUrls()
  /** The graph's own pages that an entry has stood for. */
  private readonly covered = new Set<string>()

  constructor(
    private readonly pages: Pages,
    private readonly ownPaths: ReadonlySet<string>,
    private readonly origin: string,
    private readonly requestPrefix: string,
    languages: Readonly<Record<string, string>> | undefined,
  ) {
    this.visitor = staticVisitor(pages)
    const given = Object.entries(languages ?? {}).map(([tag, at]) => readLanguage(CALL, tag, at))
    this.languages = given.length > 0 ? withFallback(given) : pages.settings.languages
    this.opening = `<url><loc>${escapeUrl(origin)}`
    this.reading = { languages: this.languages, requestPrefix }
    this.hasAlternates = languages ? given.length > 0 : pages.settings.hasAlternates
  }

  addEntry(entry: SitemapUrl): void {
    const details = typeof entry === 'object' && entry ? entry : undefined
    const url = details ? details.path : entry
    if (typeof url !== 'string' || !(url[0] === '/' || this.isOwn(url)))
      refuse(
        'invalid_path',
        CALL,
        `the entry ${shown(url)} is not on ${this.origin}. Pass a path, or { path }.`,
      )
    if (details) checkEntry(CALL, details)
    const path = this.pathOf(url)
    if (path === undefined) {
      this.reportTooLong(url)
      return
    }
    const query = this.queryOf(url)
    const alternates = details?.alternates
    const given = alternates && Object.entries(alternates).map(([tag, href]) => this.alternate(tag, href))
    const others = given || this.hasOwnLanguages ? this.otherPaths(url, given) : undefined
    if (!isInSitemap(this.visitor, path) || others?.some((one) => !isInSitemap(this.visitor, one))) return
    if (!query) {
      this.cover(path)
      if (others) for (const one of others) this.cover(one)
    }
    const lastmod = this.lastmodElement(url, details?.lastmod ?? this.listedLastmod(path))
    if (given?.length) this.addVersions(given, lastmod)
    else this.addPath(path, query, lastmod, given && readUrl(this.pages, url, this.reading).language)
  }

  /** Adds one of the graph's own pages, unless an entry has stood for it. */
  addPage(path: string): void {
    if (this.covered.has(path)) return
    if (this.hasOwnLanguages)
      this.addEntry(this.origin + spellPath(this.pages, undefined, this.requestPrefix, path))
    else this.addPath(path, '', this.lastmodElement(path, this.listedLastmod(path)), undefined)
  }

  // With languages that only the sitemap was given, a page may have been declared with its prefix.
  private get hasOwnLanguages(): boolean {
    return this.languages !== this.pages.settings.languages
  }

  // The pages that an entry stands for beside its own.
  private otherPaths(url: string, alternates: readonly Version[] | undefined): string[] {
    const paths = alternates ? alternates.map(({ path }) => path) : []
    if (this.hasOwnLanguages)
      paths.push(this.pathOf(url, { ...this.pages.reading, requestPrefix: this.requestPrefix }))
    return paths.filter((path) => path !== undefined)
  }

  private listedLastmod(path: string): string | undefined {
    return this.pages.listings.size > 0 ? this.pages.literals.get(path)?.entry?.lastmod : undefined
  }

  // The languages in which there is a page at a path.
  private languagesAt(path: string): readonly Language[] {
    const { pages, languages } = this
    const page =
      pages.graph.hasPageLanguages || pages.listings.hasExceptions ? pageAt(pages, path) : undefined
    return page ? languages.filter((language) => existsIn(pages, page, language)) : languages
  }

  private cover(path: string): void {
    if (this.ownPaths.has(path)) this.covered.add(path)
  }

  // Adds a path in every language, or in `only`.
  private addPath(path: string, query: string, lastmod: string, only: Language | undefined): void {
    if (only || !this.hasAlternates) {
      const language = only ?? this.languagesAt(path)[0]
      const rest = spellPath(this.pages, language, this.requestPrefix, path) + query
      this.push(language?.origin || this.origin, rest, lastmod)
    } else {
      const versions = this.languagesAt(path).map((one) => ({
        tag: one.tag,
        url: this.urlOf(one, path) + query,
        path,
      }))
      this.addVersions(versions, lastmod)
    }
  }

  private addVersions(versions: readonly Version[], lastmod: string): void {
    let details = lastmod
    for (const { tag, url } of versions)
      details += `<xhtml:link rel="alternate" hreflang="${tag}" href="${escapeUrl(url)}"/>`
    for (const { path, url } of versions) if (path !== undefined) this.push('', url, details)
  }

  // In the letter case that its page was declared in.
  private pathOf(url: string, reading = this.reading): string | undefined {
    const path = readReference(this.pages, url, reading)
    return path !== undefined && mayFold(this.pages, path)
      ? (matchPath(this.pages, path)?.path ?? path)
      : path
  }

  private isOwn(url: string): boolean {
    return isOn(this.origin, url) || this.languages.some(({ origin }) => isOn(origin, url))
  }

  private urlOf(language: Language | undefined, path: string): string {
    return (language?.origin || this.origin) + spellPath(this.pages, language, this.requestPrefix, path)
  }

  private queryOf(url: string): string {
    return url.includes('?') ? this.absolute(`/${splitSuffix(url)[1]}`).slice(this.origin.length + 1) : ''
  }

  // An alternate is in the language that it is listed under, unless its own host or prefix names another.
  private alternate(tag: string, given: string): Version {
    checkTag(CALL, tag)
    const url = this.absolute(given)
    if (!this.isOwn(url)) return { tag, url, path: undefined }
    const own = readUrl(this.pages, url, this.reading).language
    const local = withoutPrefix(normalizePath(url) ?? '/', this.pages.settings.basePath + this.requestPrefix)
    const isMarked = own && (withoutPrefix(local, own.prefix) !== local || !isOn(this.origin, url))
    const listed = languageNamed(this.languages, tag)
    const language =
      isMarked && (own.prefix !== listed?.prefix || own.origin !== listed.origin) ? own : listed
    const path = this.pathOf(url, { ...this.reading, asked: language })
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

  // A URL comes in two pieces, since reading a joined string makes the engine copy it.
  private push(origin: string, rest: string, details: string): void {
    if (!this.seen.add(origin, rest)) return
    if (origin.length + rest.length > MAX_LOC_LENGTH) {
      this.reportTooLong(origin + rest)
      return
    }
    const opening = origin === this.origin ? this.opening : `<url><loc>${escapeUrl(origin)}`
    this.elements.push(opening + escapeUrl(rest) + (details ? `</loc>${details}</url>\n` : '</loc></url>\n'))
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
