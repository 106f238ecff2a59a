import { isThenable } from '@linkweave/common'
import { LinkweaveError, reasonOf } from '../errors.js'
import { REQUEST } from '../internal.js'
import type { Subject } from '../pages/types.js'
import { Call, type Caller, type Kind, type PageFunction, watched } from './call.js'
import type { RequestScope, VisitOptions } from './request.js'

/** What becomes of a promise: `resolve` awaits it, `at` throws, and a lazy field goes without. */
export type OnPromise = 'await' | 'throw' | 'fail'

/** What a function has given so far, while it is running or must wait for guards. */
export const PENDING = Symbol('pending')

/** Runs the functions of one view, each at most once per page. */
export class FunctionCalls implements Caller {
  readonly context: unknown
  /** By id, whether a page's guard check fails, as far as this round knows. */
  failedChecks: Map<string, boolean> | undefined = undefined
  /** Set while a handler asks for something, which the request's deadline does not cut short. */
  isDemanded = false
  // The first call of each function. Most views call only one, so that is kept apart.
  private first: Call | undefined = undefined
  private firsts: Map<PageFunction, Call> | undefined = undefined
  // What this round of building has met that is still running.
  private guards: Set<Promise<void>> | undefined = undefined
  private others: Set<Promise<void>> | undefined = undefined

  constructor(
    readonly scope: RequestScope,
    private readonly options: VisitOptions,
    readonly language: string | undefined,
    public onPromise: OnPromise,
  ) {
    this.context = options.context
  }

  /**
   * What a function gave: undefined if it failed, and `PENDING` until it has answered.
   * `run` is called in its place, if it is given.
   */
  result(kind: Kind, subject: Subject, given: PageFunction, data?: unknown, run = given): unknown {
    let call = this.find(kind, subject, given)
    if (!call) {
      // Until the guards have answered, this may be something that the finished view does not need.
      if (kind !== 'guard' && this.guards) return PENDING
      call = new Call(kind, subject, given, this, this.isDemanded)
      const isFirst = this.keep(call)
      const request = call.request(data)
      this.start(call, run, kind === 'guard' && isFirst ? watched(request) : request)
    }
    return call.result === PENDING ? this.meet(call) : call.result
  }

  /** Why a function that was called gave nothing, if it failed. */
  failureOf(kind: Kind, subject: Subject, given: PageFunction): Call['failure'] {
    return this.find(kind, subject, given)?.failure
  }

  /** Runs a `load` for a handler, which waits for it however long it takes, and gets its error. */
  async demand(subject: Subject, run: PageFunction): Promise<unknown> {
    const call = new Call('load', subject, run, this, true)
    try {
      return await run(call.request(undefined))
    } finally {
      call.end()
    }
  }

  /** Ends a round of building. The promise settles when building again would get further. */
  nextRound(): Promise<unknown> | undefined {
    const pending = this.guards ?? this.others
    if (!pending) return undefined
    this.guards = undefined
    this.others = undefined
    this.failedChecks = undefined
    return this.isDemanded ? Promise.all(pending) : this.scope.deadline.during(Promise.all(pending))
  }

  /** Raises the `error` event for a function. A request raises one for each `cause`, or else for each `problem`. */
  fail(kind: Kind, { path }: Subject, problem: string, cause?: unknown, key = kind + problem): void {
    const message = `The ${kind} function of ${path} ${problem}`
    this.scope.report(key, cause, () => new LinkweaveError(`${kind}_failed`, message, { cause, path }))
  }

  outerSignals(): AbortSignal[] {
    const { options } = this
    return [options.signal, options[REQUEST]?.clientSignal?.()].flatMap((signal) => signal ?? [])
  }

  private firstCallOf(given: PageFunction): Call | undefined {
    return this.first?.given === given ? this.first : this.firsts?.get(given)
  }

  // A guard that has not looked at its page answers for all. One that is still running may yet look, and is
  // then asked about each of the others in the next round.
  private find(kind: Kind, subject: Subject, given: PageFunction): Call | undefined {
    const first = this.firstCallOf(given)
    if (first?.kind === kind && ((kind === 'guard' && !first.readsPage) || first.subject.id === subject.id))
      return first
    return first?.others?.get(kind + subject.id)
  }

  // Returns whether it is the first call of its function.
  private keep(call: Call): boolean {
    const first = this.firstCallOf(call.given)
    if (first) first.others = (first.others ?? new Map()).set(call.kind + call.subject.id, call)
    else if (this.first) this.firsts = (this.firsts ?? new Map()).set(call.given, call)
    else this.first = call
    return !first
  }

  private start(call: Call, run: PageFunction, request: Parameters<PageFunction>[0]): void {
    try {
      call.result = run(request)
    } catch (cause) {
      this.noteFailure(call, `threw: ${reasonOf(cause)}`, cause)
    }
    if (isThenable(call.result)) {
      const end = (): void => call.end()
      call.promise = Promise.resolve(call.result)
      call.promise.then(end, end)
      call.result = PENDING
    } else call.end()
  }

  private noteFailure(call: Call, problem: string, cause: unknown): void {
    call.result = undefined
    call.failure = { cause }
    // A client that leaves is no fault of the app's.
    if (call.isAbandoned) return
    this.fail(call.kind, call.subject, problem, cause, call.missedDeadline ? 'deadline' : undefined)
  }

  private meet(call: Call): typeof PENDING | undefined {
    const { kind, subject } = call
    if (this.onPromise === 'await') {
      call.waiting ??= call.inTime().then(
        (result) => {
          call.result = result
        },
        (cause) => this.noteFailure(call, `failed: ${reasonOf(cause)}`, cause),
      )
      if (kind === 'guard') this.guards = (this.guards ?? new Set()).add(call.waiting)
      else this.others = (this.others ?? new Set()).add(call.waiting)
      return PENDING
    }
    if (this.onPromise === 'fail') {
      const fix =
        'Pass { neighbours: true } to resolve() or navigation(). For linkTo to any other page, load what it needs in "context".'
      const problem = `gave a promise, which children, prev, next, menu and linkTo cannot wait for. ${fix}`
      this.fail(kind, subject, problem, undefined, problem)
      return undefined
    }
    const problem = `The ${kind} function of ${subject.path} gave a promise.`
    const fix = 'Use resolve() instead of at(), and resolveMenu() instead of menu().'
    throw new LinkweaveError('unexpected_promise', `${problem} ${fix}`, { path: subject.path })
  }
}
