import { LinkweaveError, reasonOf } from '../errors.js'
import { normalizePath, normalizePrefix, withoutPrefix } from '../paths/path.js'
import { hrefOf } from '../settings.js'
import type { ViewOptions } from '../types.js'
import { type Answers, inherits, isGuarded } from './ancestry.js'
import { FunctionCalls, type OnPromise } from './functions.js'
import {
  derivedTitle,
  homeOf,
  lookupPath,
  type Place,
  placeAbove,
  placeAt,
  registeredTitle,
} from './place.js'
import type { Site } from './site.js'

/** How the site looks to one request: its titles, its prefix, and what is hidden from it. */
export class Visit {
  /** Set once a function had a say, or would have had: what was built is then not for other visitors. */
  varies = false
  /** The request's own base path. */
  readonly requestPrefix: string
  private readonly prefix: string
  private readonly labels: ReadonlyMap<string | undefined, string | undefined> | undefined
  private calls: FunctionCalls | undefined
  private hidden: Answers | undefined

  constructor(
    readonly site: Site,
    readonly options: ViewOptions,
    private onPromise: OnPromise,
    private readonly translate = site.settings.translate,
  ) {
    this.requestPrefix = normalizePrefix(options.basePath)
    this.prefix = site.settings.basePath + this.requestPrefix
    this.labels =
      options.labels &&
      new Map(Object.entries(options.labels).map(([path, label]) => [normalizePath(path), label]))
  }

  /** Whether nothing but functions could make this visit's titles and hrefs differ from another's. */
  get isPlain(): boolean {
    return !this.labels && !this.translate && this.requestPrefix === ''
  }

  /** The normal path that a URL means here; undefined past the limits. */
  pathOf(url: string): string | undefined {
    const path = lookupPath(this.site, url)
    return path && withoutPrefix(path, this.requestPrefix)
  }

  href(path: string): string {
    return hrefOf(this.site.settings, this.prefix, path)
  }

  /** A registered string in the visitor's language. */
  text(text: string): string {
    if (!this.translate) return text
    try {
      const translated = this.translate(text, this.options.context)
      return typeof translated === 'string' ? translated : text
    } catch (cause) {
      this.site.settings.report(
        new LinkweaveError('translate_failed', `translate() threw: ${reasonOf(cause)}`, { cause }),
      )
      return text
    }
  }

  /** The title that this request's `labels` give a path. */
  label(path: string | undefined): string | undefined {
    return this.labels?.get(path) || undefined
  }

  /** The title of a page that this visitor may see. */
  title(place: Place): string {
    const own = this.labels && (this.label(place.path) ?? this.label(place.pattern?.address.path))
    const given = own ?? this.loadedTitle(place)
    if (given !== undefined) return given
    const registered = registeredTitle(this.site, place)
    return registered === undefined ? derivedTitle(place) : this.text(registered)
  }

  canSee(place: Place): boolean {
    if (!isGuarded(this.site, place)) return true
    this.varies = true
    if (this.options.run === 'none') return false
    this.hidden ??= this.emptyAnswers()
    return !inherits(this.site, place, this.hidden, (ancestor) => {
      const guard = ancestor.options?.visible
      return guard !== undefined && this.functionCalls().result('guard', ancestor, guard) !== true
    })
  }

  /** Whether a path, registered or not, lies clear of every hidden page. */
  canReach(path: string): boolean {
    const { site } = this
    return !site.graph.hasGuards || this.canSee(placeAt(site, path) ?? placeAbove(site, path) ?? homeOf(site))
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
        this.hidden = undefined
        return this.settle(build)
      })
    }
    // From here on only lazy fields call functions, and they can neither wait nor throw.
    this.onPromise = 'fail'
    if (this.calls) this.calls.onPromise = 'fail'
    return result
  }

  private loadedTitle(place: Place): string | undefined {
    const load = place.options?.title
    if (typeof load !== 'function') return undefined
    this.varies = true
    if ((this.options.run ?? 'all') !== 'all') return undefined
    const title = this.functionCalls().result('title', place, load)
    return (typeof title === 'string' && title !== '') || typeof title === 'number'
      ? String(title)
      : undefined
  }

  private functionCalls(): FunctionCalls {
    this.calls ??= new FunctionCalls(this.site.settings, this.options.context, this.onPromise)
    return this.calls
  }

  private emptyAnswers(): Answers {
    const answers = new Map<string, boolean>()
    return {
      get: (place) => (place.guarded === false ? false : answers.get(place.path)),
      set: (place, answer) => void answers.set(place.path, answer),
    }
  }
}

/** The visit of a graph query: it runs no function, translates nothing and sees no guarded page. */
export function staticVisit(site: Site): Visit {
  return new Visit(site, { run: 'none' }, 'fail', (text) => text)
}
