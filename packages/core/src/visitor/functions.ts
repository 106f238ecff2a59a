import { LinkweaveError, reasonOf } from '../errors.js'
import { isThenable } from '../graph/state.js'
import type { Page } from '../pages/pages.js'
import type { Settings } from '../settings.js'
import type { PageRequest } from '../types.js'

/** What becomes of a promise: `resolve` awaits it, `at` throws, and a lazy field goes without. */
export type OnPromise = 'await' | 'throw' | 'fail'

type Kind = 'title' | 'guard'

const ignore = (): void => {}

/** Runs the title functions and guards of one view, each at most once per page. */
export class FunctionCalls {
  private readonly results: Partial<Record<Kind, Map<string, unknown>>> = {
    guard: undefined,
    title: undefined,
  }
  private pendingGuards: Promise<void>[] = []
  private pendingTitles: Promise<void>[] = []

  constructor(
    private readonly settings: Settings,
    private readonly context: unknown,
    private readonly language: string | undefined,
    public onPromise: OnPromise,
  ) {}

  /** What the function gave; undefined if it failed or is still running. */
  result(kind: Kind, page: Page, call: (request: PageRequest) => unknown): unknown {
    this.results[kind] ??= new Map()
    const results = this.results[kind]
    const known = results.get(page.path)
    if (known !== undefined || results.has(page.path)) return known
    // Until the guards have answered, this may be a title that the finished view does not need.
    if (kind === 'title' && this.pendingGuards.length > 0) return undefined
    let result: unknown
    try {
      const { context, language } = this
      result = call(language ? { params: page.params, context, language } : { params: page.params, context })
    } catch (cause) {
      this.fail(kind, page, `threw: ${reasonOf(cause)}`, cause)
    }
    if (isThenable(result)) {
      this.adopt(kind, page, Promise.resolve(result))
      result = undefined
    }
    results.set(page.path, result)
    return result
  }

  /** Settles when building the view again would get further; undefined when nothing is running. */
  nextRound(): Promise<unknown> | undefined {
    const pending = this.pendingGuards.length > 0 ? this.pendingGuards : this.pendingTitles
    if (pending.length === 0) return undefined
    if (pending === this.pendingGuards) this.pendingGuards = []
    else this.pendingTitles = []
    return Promise.all(pending)
  }

  private adopt(kind: Kind, page: Page, promise: Promise<unknown>): void {
    if (this.onPromise === 'await') {
      const pending = kind === 'guard' ? this.pendingGuards : this.pendingTitles
      pending.push(this.settle(kind, page, promise))
      return
    }
    promise.catch(ignore)
    if (this.onPromise === 'fail') {
      this.fail(
        kind,
        page,
        'gave a promise, which children, prev, next and menu cannot wait for. Pass { neighbours: true } to resolve() or navigation().',
      )
      return
    }
    const problem = `The ${kind} function of ${page.path} gave a promise.`
    throw new LinkweaveError(
      'unexpected_promise',
      `${problem} Use resolve() instead of at(), and resolveMenu() instead of menu().`,
      { path: page.path },
    )
  }

  private async settle(kind: Kind, page: Page, promise: Promise<unknown>): Promise<void> {
    const { timeoutMs } = this.settings
    let timer: ReturnType<typeof setTimeout> | undefined
    const deadline = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`timed out after ${timeoutMs} ms`)), timeoutMs)
    })
    try {
      this.results[kind]?.set(page.path, await Promise.race([promise, deadline]))
    } catch (cause) {
      this.fail(kind, page, `failed: ${reasonOf(cause)}`, cause)
    } finally {
      clearTimeout(timer)
    }
  }

  private fail(kind: Kind, { path }: Page, problem: string, cause?: unknown): void {
    this.settings.report(
      new LinkweaveError(`${kind}_failed`, `The ${kind} function of ${path} ${problem}`, { cause, path }),
    )
  }
}
