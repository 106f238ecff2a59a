import { type Language, languageNamed } from '../languages/languages.js'
import { locate, spellPath, type UrlReading } from '../languages/urls.js'
import { gateOf, isGuarded } from '../pages/guards.js'
import { inherits } from '../pages/inherits.js'
import { type Gate, homeOf, type Page, type Pages, pageAbove, pageAt } from '../pages/pages.js'
import { derivedTitle, registeredTitle } from '../pages/titles.js'
import { normalizePrefix } from '../paths/path.js'
import type { ViewOptions } from '../types.js'
import { FunctionCalls, type OnPromise } from './functions.js'
import { Labels } from './labels.js'
import {
  addNotes,
  addWeight,
  HAS_LABELS,
  type Notes,
  note,
  type Question,
  recall,
  type Shelves,
  weightOf,
} from './shared.js'
import { inLanguage, translated } from './translate.js'

/** How the site looks to one request: its language, its hrefs and titles, and what is hidden from it. */
export class Visitor implements UrlReading {
  readonly languages: readonly Language[]
  readonly requestPrefix: string
  readonly asked: Language | undefined
  readonly host: string | undefined
  /** The path of the page that the request is for; undefined past the limits. */
  readonly path: string | undefined
  readonly language: Language | undefined
  private readonly origin: string
  private readonly labels: Labels | undefined
  private calls: FunctionCalls | undefined
  private closedGates: Map<string, boolean> | undefined
  private shelves: Shelves | undefined
  /** Those of the shared result that is being made. */
  private notes: Notes | undefined

  constructor(
    readonly pages: Pages,
    readonly url: string,
    readonly options: ViewOptions,
    private onPromise: OnPromise,
    private readonly translates = true,
  ) {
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

  href(path: string): string {
    return this.weighed(this.origin + spellPath(this.pages, this.language, this.requestPrefix, path))
  }

  /** The href of a page in any language, with that language's origin. */
  hrefIn(language: Language, path: string): string {
    return this.weighed(language.origin + spellPath(this.pages, language, this.requestPrefix, path))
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
    if (path !== '/' && !page?.own?.declared && this.answer(HAS_LABELS)) this.markPersonal()
    return this.labels?.of(path, page)
  }

  /** The title of a page that this visitor may see. */
  title(page: Page): string {
    const given = this.label(page.path, page) ?? this.loadedTitle(page)
    if (given !== undefined) return given
    const registered = registeredTitle(this.pages, page)
    return registered === undefined ? derivedTitle(page, this.language?.tag) : this.text(registered)
  }

  canSee(page: Page): boolean {
    return !isGuarded(this.pages, page) || this.answer(gateOf(this.pages, page)) === true
  }

  /** Whether a path, registered or not, lies clear of every hidden page. */
  canReach(path: string): boolean {
    const { pages } = this
    return (
      !pages.graph.hasGuards || this.canSee(pageAt(pages, path) ?? pageAbove(pages, path) ?? homeOf(pages))
    )
  }

  /** Answers one of the questions that shared results depend on, and notes that it was asked. */
  answer(question: Question): unknown {
    const answer =
      typeof question === 'string'
        ? this.translation(question)
        : question === HAS_LABELS
          ? this.labels !== undefined
          : this.isOpen(question as Gate)
    if (this.notes) note(this.notes, question, answer)
    return answer
  }

  /**
   * What `build` gives, or gave to an earlier visitor who answered alike. `subject` is what it is built
   * for, and must belong to the snapshot; without one, nothing is kept. A `spare` result, which
   * is quickly made of shared parts, is kept only while there is room, so that it never drives them out.
   */
  share<Value>(kind: string | number, subject: unknown, build: () => Value, spare = false): Value {
    if (subject === undefined || this.labels?.renamesPages) return build()
    this.shelves ??= this.pages.shared.shelvesOf(this.localeKey())
    let shelf = this.shelves.get(kind)
    if (!shelf) {
      shelf = new Map()
      this.shelves.set(kind, shelf)
    }
    const outer = this.notes
    const found = recall(shelf, subject, this)
    if (found) {
      if (outer) addWeight(outer, found.weight)
      return found.value as Value
    }
    if (spare && !this.pages.shared.hasRoom) return build()
    const notes: Notes = { answers: new Map(), weight: 0, isPersonal: false }
    this.notes = notes
    try {
      const value = build()
      if (!notes.isPersonal) this.pages.shared.keep(shelf, subject, notes, value)
      return value
    } finally {
      this.notes = outer
      if (outer) addNotes(outer, notes)
    }
  }

  /** Gives what makes visitors with this one's language and hrefs, and nothing else of its own. */
  lookalike(): () => Visitor {
    const { pages, origin, language, requestPrefix: basePath } = this
    const options = { basePath, language: language?.tag }
    return () => Object.assign(new Visitor(pages, '/', options, 'fail'), { origin })
  }

  /** Keeps what is being made from being shared. */
  markPersonal(): void {
    if (this.notes) this.notes.isPersonal = true
  }

  /**
   * Runs `build`, and again each time promises that it met have settled, until it meets none. So views
   * are built by synchronous code, and only a view that needs a promise pays for one.
   */
  settle<Result>(build: () => Result): Result | Promise<Result> {
    const result = build()
    const round = this.calls?.nextRound()
    if (round) {
      return round.then(() => {
        this.closedGates = undefined
        return this.settle(build)
      })
    }
    // From here on only lazy fields call functions, and they can neither wait nor throw.
    this.onPromise = 'fail'
    if (this.calls) this.calls.onPromise = 'fail'
    return result
  }

  private localeKey(): string {
    return (this.language?.tag ?? '') + (this.origin && ' ') + this.requestPrefix
  }

  private weighed(href: string): string {
    if (this.notes) this.notes.weight += 2 + 2 * weightOf(href)
    return href
  }

  private translation(text: string): string {
    const { settings } = this.pages
    return settings.translate ? translated(settings, settings.translate, text, this.options.context) : text
  }

  private isOpen({ page, above }: Gate): boolean {
    if (this.options.run === 'none') return false
    if (above.length === 0) return !this.refuses(page)
    const { pages } = this
    this.closedGates ??= new Map()
    const closed = this.closedGates
    return !(
      closed.get(page.path) ??
      inherits(
        page,
        (heir) => gateOf(pages, heir).above.map((guarded) => gateOf(pages, guarded).page),
        { get: ({ path }) => closed.get(path), set: ({ path }, answer) => void closed.set(path, answer) },
        (ancestor) => this.refuses(ancestor),
      )
    )
  }

  private refuses(page: Page): boolean {
    const guard = page.options?.visible
    return guard !== undefined && this.functionCalls().result('guard', page, guard) !== true
  }

  private loadedTitle(page: Page): string | undefined {
    const load = page.options?.title
    if (typeof load !== 'function') return undefined
    this.markPersonal()
    if ((this.options.run ?? 'all') !== 'all') return undefined
    const title = this.functionCalls().result('title', page, load)
    return (typeof title === 'string' && title !== '') || typeof title === 'number'
      ? String(title)
      : undefined
  }

  private functionCalls(): FunctionCalls {
    this.calls ??= new FunctionCalls(
      this.pages.settings,
      this.options.context,
      this.language?.tag,
      this.onPromise,
    )
    return this.calls
  }
}

const STATIC: ViewOptions = { run: 'none' }

/** The visitor of a graph query: it runs no function, translates nothing and sees no guarded page. */
export function staticVisitor(pages: Pages): Visitor {
  return new Visitor(pages, '/', STATIC, 'fail', false)
}
