import { depthOf, hasExtension, hostOf, NO_PARAMS, normalizePrefix } from '@linkweave/url'
import { Recorder, type Requester } from '../cache/recorder.js'
import { type Dependency, HAS_LABELS } from '../cache/store.js'
import { REQUEST } from '../internal.js'
import { guardCheckOf, isGuarded } from '../pages/guards.js'
import { asAskedFor, awaitsList } from '../pages/listed.js'
import { pageAt, pageNear } from '../pages/pages.js'
import { existsIn } from '../pages/presence.js'
import type { GuardCheck, Page, Pages, Subject } from '../pages/types.js'
import type { ViewOptions } from '../types.js'
import { HrefWriter } from '../urls/href.js'
import { type Language, languageNamed } from '../urls/languages.js'
import { formerTarget } from '../urls/moves.js'
import { pathOnOwnHost, type Reading, readReference, readUrl } from '../urls/read.js'
import { spellPath } from '../urls/spell.js'
import type { PageFunction } from './call.js'
import { FunctionCalls, type OnPromise, PENDING } from './functions.js'
import { passes } from './guards.js'
import { Labels } from './labels.js'
import { type Loaded, Records } from './records.js'
import { type RequestScope, scopeOf, type VisitOptions } from './request.js'
import { inLanguage, translated } from './translate.js'

// Of these, one is for the page that was asked for.
const MAX_LOADS_WHEN_UNKNOWN = 16

/** How the site looks to one request: its language, its hrefs and titles, and what is hidden from it. */
export class Visitor implements Reading, Requester {
  readonly cache: Recorder
  readonly languages: readonly Language[]
  readonly requestPrefix: string
  readonly asked: Language | undefined
  readonly host: string | undefined
  /** The path that the request is for, in the visitor's own letter case; undefined past the limits. */
  readonly path: string | undefined
  /** The same segments as the URL had them, with any slugs. */
  readonly typed: string | undefined
  readonly language: Language | undefined
  /** The page at the request's URL, hidden or not. */
  readonly page: Page | undefined
  /** Whether titles, records and parents are loaded for the view, before a handler asks for one. */
  readonly loadsAhead: boolean
  /** Set once the page at the URL is known to be there. Until then, few pages above it may be loaded. */
  hasFoundPage = false
  records: Records | undefined = undefined
  private readonly origin: string
  private readonly labels: Labels | undefined
  private calls: FunctionCalls | undefined = undefined
  private ownScope: RequestScope | undefined = undefined

  constructor(
    readonly pages: Pages,
    readonly url: string,
    readonly options: VisitOptions,
    private onPromise: OnPromise,
    private readonly translates = true,
  ) {
    this.cache = new Recorder(pages.results, this)
    this.languages = pages.settings.languages
    this.requestPrefix = normalizePrefix(options.basePath)
    this.asked = languageNamed(this.languages, options.language)
    const hasHosts = this.languages.length > 0 && typeof url === 'string'
    this.host = hasHosts ? (hostOf(url) ?? options.host?.toLowerCase()) : undefined
    const { path, typed, language, isElsewhere } = readUrl(pages, url, this)
    this.path = path
    this.typed = typed
    this.language = language
    this.origin = isElsewhere && language ? language.origin : ''
    this.labels = options.labels && new Labels(pages, options.labels, this)
    this.page = path === undefined ? undefined : asAskedFor(pageAt(pages, path))
    const isForFile =
      !this.page && path !== undefined && hasExtension(path) && formerTarget(pages, path) === undefined
    this.loadsAhead = options.run ? this.mayLoad : !isForFile && !options[REQUEST]?.loadsOnDemand
  }

  /** The path that a URL from the app's code means in this request; undefined past the limits. */
  pathOf(url: string): string | undefined {
    return readReference(this.pages, url, this)
  }

  /** The href of a page: in the visitor's language, or in another, with that one's origin. */
  href(path: string, other?: Language): string {
    return (
      (other?.origin ?? this.origin) + spellPath(this.pages, other ?? this.language, this.requestPrefix, path)
    )
  }

  /** What writes this visitor's URLs from patterns. */
  hrefWriter(): HrefWriter {
    return new HrefWriter(this.pages, this.language, this.origin, this.requestPrefix)
  }

  /** A registered string in the visitor's language. */
  text(text: string): string {
    if (!this.translates) return text
    if (this.pages.settings.translate) return this.cache.answer(text) as string
    return this.language ? inLanguage(this.pages, this.scope, this.language.tag, text) : text
  }

  /** The title that this request's `labels` give a path, and the page there if there is one. */
  label(path: string, page?: Page): string | undefined {
    // Labels that name a declared literal page turn the whole cache off, so only other pages need to ask.
    const isDeclared = page?.isHome || (!page?.pattern && page?.node?.declared)
    if (!isDeclared && this.cache.answer(HAS_LABELS)) this.cache.markUncacheable()
    return this.labels?.of(path, page)
  }

  /** What a function of a visible page gives. Where the page has a `load` or a `list`, it is called only with a record. */
  call(kind: 'title' | 'parent' | 'href', subject: Subject, given: PageFunction): unknown {
    // A function without params looks up no record of the URL, and a file's 404 page has a menu too.
    if (!this.runsFunctions() && !(this.mayLoad && subject.params === NO_PARAMS)) return undefined
    const { options, entry } = subject
    if (!options?.load)
      return options?.list && !entry ? undefined : this.functions().result(kind, subject, given, entry?.data)
    const record = this.recordOf(subject)
    if (record === PENDING) return PENDING
    return record?.data === undefined ? undefined : this.functions().result(kind, subject, given, record.data)
  }

  /** Whether a page's guards, and all that it inherits, pass. */
  canSee(page: Page): boolean {
    return !isGuarded(this.pages, page) || this.passes(guardCheckOf(this.pages, page))
  }

  /** Whether one check passes. */
  passes(check: GuardCheck): boolean {
    return this.cache.answer(check) === true
  }

  /** Whether there is a page at its URL. Where languages share their URLs, it is there for all of them. */
  isServed(page: Page): boolean {
    return !page.isAbsent && (!this.pages.settings.hasAlternates || existsIn(this.pages, page, this.language))
  }

  /** Whether a page is visible, and exists in the visitor's language, so that a link may lead to it. */
  offers(page: Page): boolean {
    return !page.isAbsent && existsIn(this.pages, page, this.language) && this.canSee(page)
  }

  /** Whether a page is served, visible and, if it has a `load`, not without its record. */
  finds(page: Page): boolean {
    if (!this.isServed(page) || !this.canSee(page)) return false
    const record = page.options?.load && this.recordOf(page)
    return typeof record !== 'object' || record.data !== undefined
  }

  /** Whether an unknown URL may have this page's record loaded. A stranger chooses how many pages lie on its way. */
  hasRoomFor(page: Page): boolean {
    if (!page.options?.load || this.records?.has(page.id)) return true
    return Math.max(this.records?.size ?? 0, depthOf(page.path)) < MAX_LOADS_WHEN_UNKNOWN
  }

  /** `finds`, for a page on the way to the URL. */
  findsOnWay(page: Page): boolean {
    if (this.hasFoundPage || !this.loadsAhead || this.hasRoomFor(page)) return this.finds(page)
    this.cache.markUncacheable()
    return false
  }

  /** Whether a page's `load` has given its record. */
  hasRecord(page: Page): boolean {
    const record = this.recordOf(page)
    return typeof record === 'object' && record.data !== undefined
  }

  /** Whether a page goes into a menu or a link. Its record is loaded only if its title needs it. */
  shows(page: Page): boolean {
    return this.offers(page) && (typeof page.options?.title !== 'function' || this.finds(page))
  }

  /** Whether a path, registered or not, lies clear of every hidden page. */
  canReach(path: string): boolean {
    return !this.pages.graph.hasGuards || this.canSee(pageNear(this.pages, path))
  }

  /** The same for an absolute URL, which is this site's own if it is on the host of one of its languages. */
  canLeaveFor(url: string): boolean {
    const path = this.pages.graph.hasGuards ? pathOnOwnHost(this.pages, url) : undefined
    return path === undefined || this.canReach(path)
  }

  /** Whether any of the app's functions has been called for this view. */
  get hasCalledFunctions(): boolean {
    return this.calls !== undefined
  }

  /** Returns a function that makes visitors with this one's language and hrefs, and nothing else of its own. */
  anonymousVisitorFactory(): () => Visitor {
    const { pages, origin, language, requestPrefix: basePath } = this
    const options = { basePath, language: language?.tag }
    return () => Object.assign(new Visitor(pages, '/', options, 'fail'), { origin })
  }

  /**
   * Runs `build`, and again each time the promises that it met have settled, until it meets none. So views
   * are built by synchronous code, and only a view that needs a promise pays for one.
   */
  settle<Result>(build: () => Result, onPromise = this.onPromise): Result | Promise<Result> {
    this.handlePromisesBy(onPromise)
    const result = build()
    // In between, only lazy fields call functions, and they can neither wait nor throw.
    this.handlePromisesBy('fail')
    const round = this.calls?.nextRound()
    return round ? round.then(() => this.settle(build, onPromise)) : result
  }

  /** `settle`, for what a handler asks. Only `timeoutMs` limits its functions, and the deadline does not. */
  async demand<Result>(build: () => Result): Promise<Result> {
    const calls = this.functions()
    for (;;) {
      calls.isDemanded = true
      this.handlePromisesBy('await')
      const result = build()
      this.handlePromisesBy('fail')
      const round = calls.nextRound()
      calls.isDemanded = false
      if (!round) return result
      await round
    }
  }

  functions(): FunctionCalls {
    this.calls ??= new FunctionCalls(this.scope, this.options, this.language?.tag, this.onPromise)
    return this.calls
  }

  /** What this view shares with the others of its request. */
  get scope(): RequestScope {
    this.ownScope ??= scopeOf(this.pages.settings, this.options)
    return this.ownScope
  }

  /** Whether the view's options let titles, records and parents be loaded. */
  get mayLoad(): boolean {
    return (this.options.run ?? 'all') === 'all'
  }

  localeKey(): string | undefined {
    if (this.labels?.renamesPages) return undefined
    return (this.language?.tag ?? '') + (this.origin && ' ') + this.requestPrefix
  }

  answerTo(dependency: Dependency): unknown {
    const { pages, options } = this
    if (dependency === HAS_LABELS) return this.labels !== undefined
    if (typeof dependency !== 'string') {
      const asksGuards = options.run !== 'none' && !options[REQUEST]?.isUnidentified
      return asksGuards && passes(pages, this.functions(), dependency as GuardCheck)
    }
    const { translate } = pages.settings
    return translate ? translated(this.scope, translate, dependency, options.context) : dependency
  }

  private handlePromisesBy(onPromise: OnPromise): void {
    if (this.calls && onPromise !== this.onPromise) {
      this.calls.onPromise = onPromise
      // A guard that a lazy field could not wait for may yet pass.
      if (onPromise === 'await') this.calls.failedChecks = undefined
    }
    this.onPromise = onPromise
  }

  // What a function says, or would have said, is not for other visitors.
  private runsFunctions(): boolean {
    this.cache.markUncacheable()
    return this.loadsAhead
  }

  // Undefined if the `load` failed, or does not run.
  private recordOf(subject: Subject): Loaded | typeof PENDING | undefined {
    const load = subject.options?.load
    if (!load || !this.runsFunctions() || awaitsList(this.pages, subject as Page)) return undefined
    this.records ??= new Records()
    const { records } = this
    if (this.scope.isLate && !records.has(subject.id)) return undefined
    const run: PageFunction = (request) => records.load(subject.id, load, request)
    return this.functions().result('load', subject, load, undefined, run) as Loaded | undefined
  }
}

const STATIC: ViewOptions = { run: 'none' }

/** The visitor of a graph query: it runs no function, translates nothing and sees no guarded page. */
export function staticVisitor(pages: Pages): Visitor {
  return new Visitor(pages, '/', STATIC, 'fail', false)
}
