import { normalizePrefix } from '@linkweave/url'
import { type Language, languageNamed } from '../languages/languages.js'
import { locate, spellPath, type UrlReading } from '../languages/urls.js'
import { gateOf, isGuarded } from '../pages/guards.js'
import { type Gate, homeOf, type Page, type Pages, pageAbove, pageAt } from '../pages/pages.js'
import { derivedTitle, registeredTitle } from '../pages/titles.js'
import type { RecordRequest, ViewOptions } from '../types.js'
import { FunctionCalls, type OnPromise, PENDING, type Subject } from './functions.js'
import { Labels } from './labels.js'
import { type Loaded, Records } from './records.js'
import { HAS_LABELS, type Question } from './shared.js'
import { Sharing } from './sharing.js'
import { inLanguage, translated } from './translate.js'
import { isOpen } from './verdicts.js'

/** How the site looks to one request: its language, its hrefs and titles, and what is hidden from it. */
export class Visitor extends Sharing implements UrlReading {
  readonly languages: readonly Language[]
  readonly requestPrefix: string
  readonly asked: Language | undefined
  readonly host: string | undefined
  /** The path of the page that the request is for; undefined past the limits. */
  readonly path: string | undefined
  readonly language: Language | undefined
  records: Records | undefined
  private readonly origin: string
  private readonly labels: Labels | undefined
  private calls: FunctionCalls | undefined

  constructor(
    readonly pages: Pages,
    readonly url: string,
    readonly options: ViewOptions,
    private onPromise: OnPromise,
    private readonly translates = true,
  ) {
    super(pages.shared)
    this.languages = pages.settings.languages
    this.requestPrefix = normalizePrefix(options.basePath)
    this.asked = languageNamed(this.languages, options.language)
    this.host = options.host
    const { path, language, isElsewhere } = locate(pages, url, this)
    this.path = path
    this.language = language
    this.origin = isElsewhere && language ? language.origin : ''
    this.labels = options.labels && new Labels(pages, options.labels)
  }

  /** The path of the page that another URL means here; undefined past the limits. */
  pathOf(url: string): string | undefined {
    return locate(this.pages, url, this).path
  }

  /** The href of a page: in the visitor's language, or in another, with that one's origin. */
  href(path: string, other?: Language): string {
    return this.weighed(
      (other?.origin ?? this.origin) +
        spellPath(this.pages, other ?? this.language, this.requestPrefix, path),
    )
  }

  /** A registered string in the visitor's language. */
  text(text: string): string {
    if (!this.translates) return text
    if (this.pages.settings.translate) return this.answer(text) as string
    return this.language ? inLanguage(this.pages, this.language.tag, text) : text
  }

  /** The title that this request's `labels` give a path, and the page there if there is one. */
  label(path: string, page?: Page): string | undefined {
    // Labels that name a declared page turn all sharing off, so only other pages need to ask.
    if (!page?.isHome && !page?.own?.declared && this.answer(HAS_LABELS)) this.markPersonal()
    return this.labels?.of(path, page)
  }

  /** The title of a page that this visitor may see. */
  title(page: Page): string {
    const given = this.label(page.path, page) ?? this.loadedTitle(page)
    if (given !== undefined) return given
    const registered = registeredTitle(this.pages, page)
    return registered === undefined ? derivedTitle(page, this.language?.tag) : this.text(registered)
  }

  /** What a title function gives, where there is one. */
  loadedTitle(page: Subject & Pick<Page, 'options'>): string | undefined {
    const given = page.options?.title
    const title = typeof given === 'function' ? this.call('title', page, given) : undefined
    return (typeof title === 'string' && title !== '') || typeof title === 'number'
      ? String(title)
      : undefined
  }

  /** What a function of a visible page gives. Where the page has a `load`, it is called only with a record. */
  call(
    kind: 'title' | 'parent',
    page: Subject & Pick<Page, 'options'>,
    given: (request: RecordRequest) => unknown,
  ): unknown {
    if (!this.runsFunctions()) return undefined
    if (!page.options?.load) return this.functions().result(kind, page, given)
    const record = this.recordOf(page)
    if (record === PENDING) return PENDING
    return record?.data === undefined ? undefined : this.functions().result(kind, page, given, record.data)
  }

  canSee(page: Page): boolean {
    return !isGuarded(this.pages, page) || this.answer(gateOf(this.pages, page)) === true
  }

  /** Whether a page is visible and, if it has a `load`, not without its record. */
  finds(page: Page): boolean {
    if (!this.canSee(page)) return false
    const record = page.options?.load && this.recordOf(page)
    return typeof record !== 'object' || record.data !== undefined
  }

  /** Whether a page goes into a list. Its record is loaded only if its title needs it. */
  lists(page: Page): boolean {
    return typeof page.options?.title === 'function' ? this.finds(page) : this.canSee(page)
  }

  /** Whether a path, registered or not, lies clear of every hidden page. */
  canReach(path: string): boolean {
    const { pages } = this
    return (
      !pages.graph.hasGuards || this.canSee(pageAt(pages, path) ?? pageAbove(pages, path) ?? homeOf(pages))
    )
  }

  /** Gives what makes visitors with this one's language and hrefs, and nothing else of its own. */
  lookalike(): () => Visitor {
    const { pages, origin, language, requestPrefix: basePath } = this
    const options = { basePath, language: language?.tag }
    return () => Object.assign(new Visitor(pages, '/', options, 'fail'), { origin })
  }

  /**
   * Runs `build`, and again each time promises that it met have settled, until it meets none. So views
   * are built by synchronous code, and only a view that needs a promise pays for one.
   */
  settle<Result>(build: () => Result): Result | Promise<Result> {
    const result = build()
    const round = this.calls?.nextRound()
    if (round) return round.then(() => this.settle(build))
    // From here on only lazy fields call functions, and they can neither wait nor throw.
    this.onPromise = 'fail'
    if (this.calls) this.calls.onPromise = 'fail'
    return result
  }

  functions(): FunctionCalls {
    this.calls ??= new FunctionCalls(
      this.pages.settings,
      this.options.context,
      this.language?.tag,
      this.onPromise,
    )
    return this.calls
  }

  protected localeKey(): string | undefined {
    return this.labels?.renamesPages
      ? undefined
      : (this.language?.tag ?? '') + (this.origin && ' ') + this.requestPrefix
  }

  protected answerTo(question: Question): unknown {
    const { pages, options } = this
    if (question === HAS_LABELS) return this.labels !== undefined
    if (typeof question !== 'string')
      return options.run !== 'none' && isOpen(pages, this.functions(), question as Gate)
    const { translate } = pages.settings
    return translate ? translated(pages.settings, translate, question, options.context) : question
  }

  // What a function says, or would have said, is not for other visitors.
  private runsFunctions(): boolean {
    this.markPersonal()
    return (this.options.run ?? 'all') === 'all'
  }

  // Undefined if the `load` failed, or does not run.
  private recordOf(page: Subject & Pick<Page, 'options'>): Loaded | typeof PENDING | undefined {
    const load = page.options?.load
    if (!load || !this.runsFunctions()) return undefined
    this.records ??= new Records()
    const { records } = this
    return this.functions().result('load', page, (request) => records.load(page.path, load, request)) as
      | Loaded
      | undefined
  }
}

const STATIC: ViewOptions = { run: 'none' }

/** The visitor of a graph query: it runs no function, translates nothing and sees no guarded page. */
export function staticVisitor(pages: Pages): Visitor {
  return new Visitor(pages, '/', STATIC, 'fail', false)
}
