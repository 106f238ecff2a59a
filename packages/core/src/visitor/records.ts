import { isThenable } from '@linkweave/common'
import type { PageRequest } from '../page-types.js'

/** What a `load` gave. In a box, so that "nothing" differs from a failure. */
export interface Loaded {
  readonly data: unknown
}

type Load = (request: PageRequest) => unknown

interface Attempt {
  readonly load: Load
  readonly language: string | undefined
  /** It throws or rejects as the `load` did. */
  outcome: () => Loaded | Promise<Loaded>
  hasFailed: boolean
}

function attempt(load: Load, request: PageRequest): Attempt {
  const made: Attempt = {
    load,
    language: request.language,
    outcome: () => ({ data: undefined }),
    hasFailed: false,
  }
  const succeed = (data: unknown): Loaded => {
    const loaded = { data: data ?? undefined }
    made.outcome = () => loaded
    return loaded
  }
  const fail = (error: unknown): void => {
    made.hasFailed = true
    made.outcome = () => {
      throw error
    }
  }
  try {
    const given = load(request)
    if (isThenable(given)) {
      // Once only: a query builder's `then` runs its query each time.
      const promise = Promise.resolve(given).then(succeed)
      promise.catch(fail)
      made.outcome = () => promise
    } else succeed(given)
  } catch (error) {
    fail(error)
  }
  return made
}

/** The records of one view, by page. They outlast `timeoutMs`, so that a handler can wait for a late one. */
export class Records {
  private readonly attempts: Map<string, Attempt>

  /** Takes over what an earlier view of the same request loaded, failures aside. */
  constructor(earlier?: Records) {
    this.attempts = new Map([...(earlier?.attempts ?? [])].filter(([, { hasFailed }]) => !hasFailed))
  }

  /** How many have been asked for. */
  get size(): number {
    return this.attempts.size
  }

  /** Whether a page's record has been asked for. */
  has(id: string): boolean {
    return this.attempts.has(id)
  }

  /** Runs `load`, unless its record is here already. */
  load(id: string, load: Load, request: PageRequest): Loaded | Promise<Loaded> {
    let known = this.attempts.get(id)
    if (known?.load !== load || known.language !== request.language) {
      known = attempt(load, request)
      this.attempts.set(id, known)
    }
    return known.outcome()
  }
}
