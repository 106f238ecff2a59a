import type { LinkweaveError } from '../errors.js'
import { REQUEST, type RequestState } from '../internal.js'
import type { Settings } from '../settings.js'
import type { ViewOptions } from '../types.js'
import { Deadline } from './deadline.js'

/** A view's options, with what an adapter may add. */
export type VisitOptions = ViewOptions & { readonly [REQUEST]?: RequestState }

/** What all the views of one request share: its deadline, and the failures that it has reported. */
export class RequestScope {
  private started: Deadline | undefined = undefined
  private startedForLists: Deadline | undefined = undefined
  private causes: Set<unknown> | undefined = undefined

  constructor(readonly settings: Settings) {}

  get deadline(): Deadline {
    this.started ??= new Deadline(this.settings.deadlineMs)
    return this.started
  }

  /** The wait for a first listing is counted apart, or a list that hangs would hide every page with an async guard. */
  get listDeadline(): Deadline {
    this.startedForLists ??= new Deadline(this.settings.deadlineMs)
    return this.startedForLists
  }

  /** Whether the deadline has passed. */
  get isLate(): boolean {
    return this.started?.isPast === true
  }

  /** Raises the `error` event, unless this request has done so for the same `problem`, or the same thrown object. */
  report(problem: string, cause: unknown, createError: () => LinkweaveError): void {
    this.causes ??= new Set()
    const isKnown = this.causes.has(problem) || this.causes.has(cause)
    this.causes.add(problem)
    if (typeof cause === 'object' && cause !== null) this.causes.add(cause)
    if (!isKnown) this.settings.report(createError())
  }
}

/** The scope of the request that a view belongs to. Without an adapter, each view is a request of its own. */
export function scopeOf(settings: Settings, options: VisitOptions): RequestScope {
  const state = options[REQUEST]
  if (!state) return new RequestScope(settings)
  state.scope ??= new RequestScope(settings)
  return state.scope as RequestScope
}
