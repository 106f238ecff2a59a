import { isThenable } from '@linkweave/common'
import { LinkweaveError, reasonOf } from '../errors.js'
import type { Subject } from '../pages/types.js'
import type { Settings } from '../settings.js'
import type { RecordRequest } from '../types.js'

/** What becomes of a promise: `resolve` awaits it, `at` throws, and a lazy field goes without. */
export type OnPromise = 'await' | 'throw' | 'fail'

/** What a function has given so far, while it is running or must wait for guards. */
export const PENDING = Symbol('pending')

/** A function among a page's options. */
export type PageFunction = (request: RecordRequest) => unknown

type Kind = 'guard' | 'load' | 'parent' | 'title'

/** One call of one function, for one page. */
interface Call {
  readonly kind: Kind
  readonly subject: Subject
  /** `PENDING` until it has answered, and undefined if it failed. */
  result: unknown
  promise: Promise<unknown> | undefined
  /** Settles when `result` is set. It is made only once a view waits for the call. */
  waiting: Promise<void> | undefined
}

const ignore = (): void => {}

/** Runs the functions of one view, each at most once per page. */
export class FunctionCalls {
  private readonly calls = new Map<unknown, Map<string, Call>>()
  /** By id, whether a page's guard check fails, as far as this round knows. */
  failedChecks: Map<string, boolean> | undefined = undefined
  // What this round of building has met that is still running.
  private guards: Set<Promise<void>> | undefined = undefined
  private others: Set<Promise<void>> | undefined = undefined
  private reported: Set<string> | undefined = undefined

  constructor(
    private readonly settings: Settings,
    private readonly context: unknown,
    private readonly language: string | undefined,
    public onPromise: OnPromise,
  ) {}

  /**
   * What a function gave: undefined if it failed, and `PENDING` until it has answered.
   * `run` is called in its place, if it is given.
   */
  result(kind: Kind, subject: Subject, given: PageFunction, data?: unknown, run = given): unknown {
    const byId = this.calls.get(given) ?? (this.calls.set(given, new Map()).get(given) as Map<string, Call>)
    const id = kind + subject.id
    let call = byId.get(id)
    if (!call) {
      // Until the guards have answered, this may be something that the finished view does not need.
      if (kind !== 'guard' && this.guards) return PENDING
      call = this.start(kind, subject, run, data)
      byId.set(id, call)
    }
    return call.result === PENDING ? this.meet(call) : call.result
  }

  /** Ends a round of building. The promise settles when building again would get further. */
  nextRound(): Promise<unknown> | undefined {
    const pending = this.guards ?? this.others
    this.guards = undefined
    this.others = undefined
    if (pending) this.failedChecks = undefined
    return pending && Promise.all(pending)
  }

  /** Raises the `error` event for a function, once however often the view is built. */
  fail(kind: Kind, { path }: Subject, problem: string, cause?: unknown): void {
    const message = `The ${kind} function of ${path} ${problem}`
    this.reported ??= new Set()
    if (this.reported.has(message)) return
    this.reported.add(message)
    this.settings.report(new LinkweaveError(`${kind}_failed`, message, { cause, path }))
  }

  /** What a page's function is told. */
  requestFor({ params }: Subject, data?: unknown): RecordRequest {
    const { context, language } = this
    const request = language ? { params, context, language } : { params, context }
    return (data === undefined ? request : { ...request, data }) as RecordRequest
  }

  private start(kind: Kind, subject: Subject, run: PageFunction, data: unknown): Call {
    const call: Call = { kind, subject, result: undefined, promise: undefined, waiting: undefined }
    try {
      call.result = run(this.requestFor(subject, data))
    } catch (cause) {
      this.fail(kind, subject, `threw: ${reasonOf(cause)}`, cause)
    }
    if (isThenable(call.result)) {
      call.promise = Promise.resolve(call.result)
      call.promise.catch(ignore)
      call.result = PENDING
    }
    return call
  }

  private meet(call: Call): typeof PENDING | undefined {
    const { kind, subject } = call
    if (this.onPromise === 'await') {
      call.waiting ??= this.settle(call)
      if (kind === 'guard') this.guards = (this.guards ?? new Set()).add(call.waiting)
      else this.others = (this.others ?? new Set()).add(call.waiting)
      return PENDING
    }
    if (this.onPromise === 'fail') {
      const fix = 'Pass { neighbours: true } to resolve() or navigation().'
      this.fail(kind, subject, `gave a promise, which children, prev, next and menu cannot wait for. ${fix}`)
      return undefined
    }
    const problem = `The ${kind} function of ${subject.path} gave a promise.`
    const fix = 'Use resolve() instead of at(), and resolveMenu() instead of menu().'
    throw new LinkweaveError('unexpected_promise', `${problem} ${fix}`, { path: subject.path })
  }

  private async settle(call: Call): Promise<void> {
    const { timeoutMs } = this.settings
    let timer: ReturnType<typeof setTimeout> | undefined
    const deadline = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`timed out after ${timeoutMs} ms`)), timeoutMs)
    })
    try {
      call.result = await Promise.race([call.promise, deadline])
    } catch (cause) {
      call.result = undefined
      this.fail(call.kind, call.subject, `failed: ${reasonOf(cause)}`, cause)
    } finally {
      clearTimeout(timer)
    }
  }
}
