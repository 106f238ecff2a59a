import { isThenable } from '@linkweave/common'
import type { LinkRelation, Registry, View, ViewOptions } from '@linkweave/core'
import { internalsOf, REQUEST, type RequestState } from '@linkweave/core/internal'
import { hostOf, normalizePath, normalizePrefix, withoutPrefix } from '@linkweave/url'
import type { Personal } from './answer.js'
import { DEFAULT_MAX_HEADER_BYTES, headerOf, headerWithChildren } from './link-header.js'
import { isRead } from './methods.js'
import type { NavigationOptions } from './navigation-options.js'
import { reportFault } from './report.js'

/** What `resolveNav` takes. */
export interface ResolveOptions extends Omit<ViewOptions, 'recordsFrom'> {
  /** Another page to stand on, as when a failed form is shown again under the URL that it was posted to. */
  readonly url?: string | undefined
}

/** Gives the signal that fires when the client goes away. It is called only if a page function reads its own. */
export type SignalSource = () => AbortSignal | undefined

type RequestOptions = { -readonly [Name in keyof ViewOptions]: ViewOptions[Name] } & {
  [REQUEST]: RequestState
}

/** The view of one request, and what it takes to work it out again. */
export class Navigation {
  /** Set by `start`. */
  view!: View
  /** Set where the answer is judged as it passes the adapter, rather than as its head is written. */
  personal: Personal | undefined
  // Every view of the request gets this one object, since they share a deadline and report each error once.
  private readonly state: RequestState
  private mayHavePrefix = false
  private options: RequestOptions
  private hasChildLinks = false
  // The header is written at once, so the children for it are found with the view.
  private children: { readonly view: View; readonly links: readonly LinkRelation[] } | undefined

  constructor(
    readonly site: Registry,
    readonly method: string | undefined,
    private url: string,
    signalOf: SignalSource,
    private readonly maxHeaderBytes = DEFAULT_MAX_HEADER_BYTES,
  ) {
    let signal: AbortSignal | undefined
    this.state = {
      isUnidentified: false,
      loadsOnDemand: method === 'OPTIONS',
      clientSignal: () => (signal ??= signalOf()),
    }
    this.options = { [REQUEST]: this.state }
  }

  /** Works out the view, through a promise only if something that it needs is one. Never fails. */
  start<Request, Rest extends unknown[] = []>(
    request: Request,
    settings: NavigationOptions<Request, unknown, Rest>,
    host?: string,
    rest?: Rest,
    run?: 'none',
  ): Promise<void> | undefined {
    const { context, basePath, language, menu, neighbours } = settings
    const options: RequestOptions = {
      host,
      basePath: undefined,
      language: undefined,
      menu,
      neighbours,
      context: undefined,
      [REQUEST]: this.state,
    }
    if (run) options.run = run
    this.options = options
    this.mayHavePrefix = basePath !== undefined
    this.hasChildLinks = settings.childLinks === true && isRead(this.method)
    try {
      options.basePath = basePath?.(request)
      options.language = language?.(request)
      const given = context?.(request, ...((rest ?? []) as Rest))
      const pending = isThenable(given)
        ? Promise.resolve(given).then((value) => this.look(value))
        : this.look(given)
      return pending?.catch((cause) => this.fallBack(cause))
    } catch (cause) {
      return this.fallBack(cause)
    }
  }

  /** Works out the view again, with `options` on top of the request's own. */
  async resolveAgain({ url = this.url, ...options }: ResolveOptions = {}): Promise<View> {
    if (url !== this.url) {
      // Another page is still this request's: in its language, and on its host.
      this.options.language = this.view.language
      this.options.host ??= hostOf(this.url)
      this.url = url
    }
    if ('context' in options) this.state.isUnidentified = false
    const labels = options.labels && { ...this.options.labels, ...options.labels }
    // After a write, what was loaded before it may be stale.
    const isAlike =
      isRead(this.method) && (!('context' in options) || options.context === this.options.context)
    this.options = { ...this.options, ...options, labels: labels ?? this.options.labels }
    this.view = await this.site.resolve(this.url, {
      ...this.options,
      // The handler asks for this view, so its records are loaded even where none is loaded ahead.
      run: this.options.run ?? 'all',
      recordsFrom: isAlike ? this.view : undefined,
    })
    await this.findChildren()
    return this.view
  }

  /** The view without loaded titles, and with `run: 'none'` without guarded pages too. */
  plainView(run: 'guards' | 'none'): View | Promise<View> {
    return this.site.atOrResolve(this.url, { ...this.options, labels: undefined, run })
  }

  /** The view that shared caches may keep. No function runs for it, so it is never a promise. */
  viewForAnyone(): View {
    return this.plainView('none') as View
  }

  /** Whether everyone who asks for this URL is sent to the view's `movedTo`, whatever their session holds. */
  isMovedForAnyone(): boolean {
    if (this.state.isUnidentified) return false
    const prefix = normalizePrefix(this.options.basePath)
    const sitePrefix = normalizePrefix(internalsOf(this.site).options.basePath)
    const path = withoutPrefix(normalizePath(this.url) ?? '/', sitePrefix)
    // Even no prefix may be a session's choice, where another session has one.
    if (this.mayHavePrefix && withoutPrefix(path, prefix) === path) return false
    const { movedTo } = this.site.at(this.url, { ...this.options, language: undefined, run: 'none' })
    return movedTo === this.view.movedTo
  }

  /** The first children of a view's page. It is a promise only if one of their functions gave one. */
  childrenOf(view: View): readonly LinkRelation[] | Promise<readonly LinkRelation[]> {
    return view === this.children?.view ? this.children.links : internalsOf(this.site).firstChildren(view)
  }

  /** The first children that shared caches may keep. */
  childrenForAnyone(view = this.viewForAnyone()): readonly LinkRelation[] {
    return this.childrenOf(view) as readonly LinkRelation[]
  }

  /** What to add to the `Link` header of a response to GET or HEAD; `''` for nothing. */
  header(status: number, isShared: boolean, view: View = this.view): string {
    if (status < 200 || status > 299) return ''
    try {
      const shown = isShared ? this.viewForAnyone() : view
      if (!this.hasChildLinks) return headerOf(shown.links, this.maxHeaderBytes)
      const children = isShared ? this.childrenForAnyone(shown) : this.childrenFoundFor(view)
      return headerWithChildren(shown.links, children, this.maxHeaderBytes)
    } catch (cause) {
      reportFault(this.site, this.url, cause)
      return ''
    }
  }

  // The app may have put a view of its own in the place of the request's, and its guards cannot be waited for now.
  private childrenFoundFor(view: View): readonly LinkRelation[] {
    if (view === this.children?.view) return this.children.links
    return view.path === this.view.path ? this.childrenForAnyone() : []
  }

  private findChildren(): Promise<void> | undefined {
    if (!this.hasChildLinks) return undefined
    const { view } = this
    const keep = (links: readonly LinkRelation[]): undefined => {
      this.children = { view, links }
    }
    const found = this.childrenOf(view)
    return found instanceof Promise ? found.then(keep) : keep(found)
  }

  private look(context: unknown): Promise<void> | undefined {
    this.options.context = context
    const view = this.site.atOrResolve(this.url, this.options)
    if (!(view instanceof Promise)) {
      this.view = view
      return this.findChildren()
    }
    return view.then((resolved) => {
      this.view = resolved
      return this.findChildren()
    })
  }

  // Nobody knows who is asking, so every guarded page is hidden. A public page still gets its record.
  private fallBack(cause: unknown): Promise<void> | undefined {
    reportFault(this.site, this.url, cause)
    this.state.isUnidentified = true
    return this.look(undefined)
  }
}
