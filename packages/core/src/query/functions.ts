import { LinkweaveError, reasonOf } from '../errors.js'
import { isThenable } from '../graph/state.js'
import type { Settings } from '../settings.js'
import type { PageRequest } from '../types.js'
import type { Place } from './place.js'

/** What becomes of a promise: `resolve` awaits it, `at` throws, and a lazy field goes without. */
export type OnPromise = 'await' | 'throw' | 'fail'

type Kind = 'title' | 'guard'

const ignore = (): void => {}

/** Runs the title functions and guards of one view, each at most once per page. */
export class FunctionCalls {
  private readonly results = new Map<string, unknown>()
  private pendingGuards: Promise<void>[] = []
  private pendingTitles: Promise<void>[] = []

  constructor(
    private readonly settings: Settings,
    private readonly context: unknown,
    public onPromise: OnPromise,
  ) {}

  /** What the function gave; undefined if it failed or is still running. */
  result(kind: Kind, place: Place, call: (request: PageRequest) => unknown): unknown {
    const key = kind === 'title' ? place.path : `guard ${place.path}`
    if (this.results.has(key)) return this.results.get(key)
    // Until the guards have answered, this may be a title that the finished view does not need.
    if (kind === 'title' && this.pendingGuards.length > 0) return undefined
    let result: unknown
    try {
      result = call({ params: place.params, context: this.context })
    } catch (cause) {
      this.fail(kind, place, `threw: ${reasonOf(cause)}`, cause)
    }
    if (isThenable(result)) {
      this.adopt(kind, place, key, Promise.resolve(result))
      result = undefined
    }
    this.results.set(key, result)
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

  private adopt(kind: Kind, place: Place, key: string, promise: Promise<unknown>): void {
    if (this.onPromise === 'await') {
      const pending = kind === 'guard' ? this.pendingGuards : this.pendingTitles
      pending.push(this.settle(kind, place, key, promise))
      return
    }
    promise.catch(ignore)
    if (this.onPromise === 'fail') {
      this.fail(
        kind,
        place,
        'gave a promise, which children, prev, next and menu cannot wait for. Pass { neighbours: true } to resolve() or navigation().',
      )
      return
    }
    const problem = `The ${kind} function of ${place.path} gave a promise.`
    throw new LinkweaveError(
      'unexpected_promise',
      `${problem} Use resolve() instead of at(), and resolveMenu() instead of menu().`,
      { path: place.path },
    )
  }

  private async settle(kind: Kind, place: Place, key: string, promise: Promise<unknown>): Promise<void> {
    const { timeoutMs } = this.settings
    let timer: ReturnType<typeof setTimeout> | undefined
    const deadline = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`timed out after ${timeoutMs} ms`)), timeoutMs)
    })
    try {
      this.results.set(key, await Promise.race([promise, deadline]))
    } catch (cause) {
      this.fail(kind, place, `failed: ${reasonOf(cause)}`, cause)
    } finally {
      clearTimeout(timer)
    }
  }

  private fail(kind: Kind, { path }: Place, problem: string, cause?: unknown): void {
    this.settings.report(
      new LinkweaveError(`${kind}_failed`, `The ${kind} function of ${path} ${problem}`, { cause, path }),
    )
  }
}
