import { isThenable } from '@linkweave/common'
import { LinkweaveError, reasonOf } from '../errors.js'
import type { Page } from '../pages/pages.js'
import type { Settings } from '../settings.js'
import type { RecordRequest } from '../types.js'

/** What becomes of a promise: `resolve` awaits it, `at` throws, and a lazy field goes without. */
export type OnPromise = 'await' | 'throw' | 'fail'

/** What a function has given so far, while it is running or must wait for guards. */
export const PENDING = Symbol('pending')

type Kind = 'guard' | 'load' | 'parent' | 'title'

/** What a function is called for: a page, or an entry of a menu. */
export type Subject = Pick<Page, 'path' | 'params'>

const ignore = (): void => {}

/** Runs the functions of one view, each at most once per page. */
export class FunctionCalls {
  private readonly results: Record<Kind, Map<string, unknown> | undefined> = {
    guard: undefined,
    load: undefined,
    parent: undefined,
    title: undefined,
  }
  /** By path, whether a gate is closed, as far as this round knows. */
  closedGates: Map<string, boolean> | undefined
  private pendingGuards: Promise<void>[] | undefined
  private pendingOthers: Promise<void>[] | undefined

  constructor(
    private readonly settings: Settings,
    private readonly context: unknown,
    private readonly language: string | undefined,
    public onPromise: OnPromise,
  ) {}

  /** What the function gave: undefined if it failed, and `PENDING` until it has answered. */
  result(kind: Kind, subject: Subject, call: (request: RecordRequest) => unknown, data?: unknown): unknown {
    this.results[kind] ??= new Map()
    const results = this.results[kind]
    const known = results.get(subject.path)
    if (known !== undefined || results.has(subject.path)) return known
    // Until the guards have answered, this may be something that the finished view does not need.
    if (kind !== 'guard' && this.pendingGuards) return PENDING
    let result: unknown
    try {
      result = call(this.requestFor(subject, data))
    } catch (cause) {
      this.fail(kind, subject, `threw: ${reasonOf(cause)}`, cause)
    }
    if (isThenable(result)) result = this.adopt(kind, subject, Promise.resolve(result))
    results.set(subject.path, result)
    return result
  }

  /** Settles when building the view again would get further; undefined when nothing is running. */
  nextRound(): Promise<unknown> | undefined {
    const pending = this.pendingGuards ?? this.pendingOthers
    if (pending) this.closedGates = undefined
    if (this.pendingGuards) this.pendingGuards = undefined
    else this.pendingOthers = undefined
    return pending && Promise.all(pending)
  }

  /** Raises the `error` event for a function. */
  fail(kind: Kind, { path }: Subject, problem: string, cause?: unknown): void {
    this.settings.report(
      new LinkweaveError(`${kind}_failed`, `The ${kind} function of ${path} ${problem}`, { cause, path }),
    )
  }

  private requestFor({ params }: Subject, data: unknown): RecordRequest {
    const { context, language } = this
    const request = language ? { params, context, language } : { params, context }
    return (data === undefined ? request : { ...request, data }) as RecordRequest
  }

  private adopt(kind: Kind, subject: Subject, promise: Promise<unknown>): typeof PENDING | undefined {
    if (this.onPromise === 'await') {
      const list = kind === 'guard' ? 'pendingGuards' : 'pendingOthers'
      this[list] ??= []
      this[list].push(this.settle(kind, subject, promise))
      return PENDING
    }
    promise.catch(ignore)
    if (this.onPromise === 'fail') {
      const fix = 'Pass { neighbours: true } to resolve() or navigation().'
      this.fail(kind, subject, `gave a promise, which children, prev, next and menu cannot wait for. ${fix}`)
      return undefined
    }
    const problem = `The ${kind} function of ${subject.path} gave a promise.`
    const fix = 'Use resolve() instead of at(), and resolveMenu() instead of menu().'
    throw new LinkweaveError('unexpected_promise', `${problem} ${fix}`, { path: subject.path })
  }

  private async settle(kind: Kind, subject: Subject, promise: Promise<unknown>): Promise<void> {
    const { timeoutMs } = this.settings
    let timer: ReturnType<typeof setTimeout> | undefined
    const deadline = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`timed out after ${timeoutMs} ms`)), timeoutMs)
    })
    let result: unknown
    try {
      result = await Promise.race([promise, deadline])
    } catch (cause) {
      this.fail(kind, subject, `failed: ${reasonOf(cause)}`, cause)
    } finally {
      clearTimeout(timer)
    }
    this.results[kind]?.set(subject.path, result)
  }
}
