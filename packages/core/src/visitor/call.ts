// One call of one page function: what it is told, how long it may take, and its signal.

import type { RecordRequest } from '../page-types.js'
import type { Subject } from '../pages/types.js'
import type { Params } from '../types.js'
import type { RequestScope } from './request.js'

/** A function among a page's options. */
export type PageFunction = (request: RecordRequest) => unknown

/** Which option a function was given as. */
export type Kind = 'guard' | 'load' | 'parent' | 'title' | 'href'

/** The view that a call is made for. */
export interface Caller {
  readonly scope: RequestScope
  readonly context: unknown
  readonly language: string | undefined
  /** The signals that say that nobody waits for the view any more. */
  outerSignals(): readonly AbortSignal[]
}

/** One call of one function, for one page. */
export class Call {
  /** `PENDING` until it has answered, and undefined if it failed. */
  result: unknown = undefined
  promise: Promise<unknown> | undefined = undefined
  /** Settles when `result` is set. It is made only once a view waits for the call. */
  waiting: Promise<void> | undefined = undefined
  failure: { readonly cause: unknown } | undefined = undefined
  /** Whether a guard has looked at its page. If not, its answer holds for every page. */
  readsPage = false
  /** The later calls of the same function in this view, by kind and page. */
  others: Map<string, Call> | undefined = undefined
  /** Set if the request's deadline cut it short, rather than its own timeout. */
  missedDeadline = false
  private hasEnded = false
  private controller: AbortController | undefined = undefined
  private timeout: Error | undefined = undefined
  private timer: ReturnType<typeof setTimeout> | undefined = undefined
  private onTimeout: ((reason: Error) => void) | undefined = undefined
  private stopListening: (() => void) | undefined = undefined

  /** With `isDemanded`, a handler has asked for the result, so only `timeoutMs` applies. */
  constructor(
    readonly kind: Kind,
    readonly subject: Subject,
    readonly given: PageFunction,
    private readonly caller: Caller,
    private readonly isDemanded: boolean,
  ) {}

  /** What the function is told. */
  request(data: unknown): RecordRequest {
    return new FunctionRequest(this, this.caller, data)
  }

  /** Made when it is first read, so a function that ignores it pays for no controller, listener or timer. */
  get signal(): AbortSignal {
    if (this.controller) return this.controller.signal
    const controller = new AbortController()
    this.controller = controller
    if (this.timeout) controller.abort(this.timeout)
    else if (!this.hasEnded) {
      this.startTimer()
      this.follow(controller, this.caller.outerSignals())
    }
    return controller.signal
  }

  /** Whether it was cancelled because its client went away. */
  get isAbandoned(): boolean {
    return this.controller?.signal.aborted === true && this.controller.signal.reason !== this.timeout
  }

  /** The function's promise, which rejects instead when its time is up. */
  inTime(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.promise?.then(resolve, reject)
      this.onTimeout = reject
      if (this.timeout) reject(this.timeout)
      else if (!this.hasEnded) this.startTimer()
    })
  }

  /** Notes that the function has answered. Its signal then never fires. */
  end(): void {
    this.hasEnded = true
    if (this.timer !== undefined) clearTimeout(this.timer)
    this.stopListening?.()
  }

  private follow(controller: AbortController, signals: readonly AbortSignal[]): void {
    const stops = signals.map((signal) => onAbort(signal, () => controller.abort(signal.reason)))
    this.stopListening = () => {
      for (const stop of stops) stop()
    }
  }

  private startTimer(): void {
    if (this.timer !== undefined) return
    const { scope } = this.caller
    const { timeoutMs, deadlineMs } = scope.settings
    const left = this.isDemanded ? timeoutMs : scope.deadline.remaining()
    const expire = (): void => {
      this.missedDeadline = left < timeoutMs
      if (this.missedDeadline) scope.deadline.isPast = true
      const message = this.missedDeadline
        ? `had not answered at the request's deadline of ${deadlineMs} ms`
        : `timed out after ${timeoutMs} ms`
      this.timeout = Object.assign(new Error(message), { name: 'TimeoutError' })
      this.onTimeout?.(this.timeout)
      this.controller?.abort(this.timeout)
      this.stopListening?.()
    }
    this.timer = setTimeout(expire, Math.min(left, timeoutMs))
  }
}

// One listener serves all the calls of a request, since Node warns of a leak past ten on one signal.
const listeners = new WeakMap<AbortSignal, Set<() => void>>()

function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const all = listeners.get(signal) ?? new Set()
  if (signal.aborted) listener()
  else if (!listeners.has(signal)) {
    listeners.set(signal, all)
    signal.addEventListener('abort', () => [...all].map((one) => one()), { once: true })
  }
  all.add(listener)
  return () => void all.delete(listener)
}

// A class, so that `signal` can be a getter at no cost to each request.
class FunctionRequest implements RecordRequest {
  declare readonly params: Params
  declare readonly context: unknown
  declare readonly language?: string
  declare readonly data: unknown
  readonly #call: Call

  constructor(call: Call, { context, language }: Caller, data: unknown) {
    this.#call = call
    this.params = call.subject.params
    this.context = context
    if (language) this.language = language
    if (data !== undefined) this.data = data
  }

  get signal(): AbortSignal {
    return this.#call.signal
  }

  static noteRead(request: FunctionRequest, name: string | symbol): void {
    if (name !== 'context' && name !== 'language' && name !== 'signal') request.#call.readsPage = true
  }
}

const WATCHER: ProxyHandler<FunctionRequest> = {
  get(request, name) {
    FunctionRequest.noteRead(request, name)
    return request[name as keyof FunctionRequest]
  },
  getOwnPropertyDescriptor(request, name) {
    FunctionRequest.noteRead(request, name)
    return Reflect.getOwnPropertyDescriptor(request, name)
  },
}

/** A call's request, which sets the call's `readsPage` when anything of the page is read from it. */
export const watched = (request: RecordRequest): RecordRequest =>
  new Proxy(request as FunctionRequest, WATCHER)
