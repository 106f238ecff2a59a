import { sizeOf } from './size.js'
import { type CacheBuckets, type Dependency, lookup, type Result, type ResultStore } from './store.js'

/** The request that a recorder works for. */
export interface Requester {
  /** Names its language and prefix; undefined for a request that can share nothing. */
  localeKey(): string | undefined
  answerTo(dependency: Dependency): unknown
}

/** What one result has depended on while it is being built. */
interface Recording {
  readonly answers: Map<Dependency, unknown>
  /** The size of each cached result that went into it. */
  parts: Map<unknown, number> | undefined
  isCacheable: boolean
}

// A visitor who answers one question in two ways has built something that no one else can use.
function record(recording: Recording, dependency: Dependency, answer: unknown): void {
  if (!recording.answers.has(dependency)) recording.answers.set(dependency, answer)
  else if (recording.answers.get(dependency) !== answer) recording.isCacheable = false
}

function addPart(recording: Recording | undefined, { value, size }: Result): void {
  if (recording) recording.parts = (recording.parts ?? new Map()).set(value, size)
}

/** One request's side of the cache. It looks results up, and records what a new one depends on. */
export class Recorder {
  private buckets: CacheBuckets | undefined = undefined
  private recording: Recording | undefined = undefined

  constructor(
    private readonly store: ResultStore,
    private readonly requester: Requester,
  ) {}

  /** The request's answer for a dependency. The result that is being built then depends on it. */
  answer(dependency: Dependency): unknown {
    const answer = this.requester.answerTo(dependency)
    if (this.recording) record(this.recording, dependency, answer)
    return answer
  }

  /** Keeps the result that is being built out of the cache, because it holds something of this request's own. */
  markUncacheable(): void {
    if (this.recording) this.recording.isCacheable = false
  }

  /**
   * Returns the cached value if this request's guard results and translations match. Otherwise it calls `build`.
   * `subject` is what the value is built for, and must belong to the snapshot. Without one, nothing is kept.
   * A value that `isCheap` to make from other cached ones is kept only while there is room.
   */
  cached<Value>(kind: string | number, subject: unknown, build: () => Value, isCheap = false): Value {
    const buckets = subject === undefined ? undefined : (this.buckets ?? this.findBuckets())
    if (!buckets) return build()
    let bucket = buckets.get(kind)
    if (!bucket) {
      bucket = new Map()
      buckets.set(kind, bucket)
    }
    const outer = this.recording
    const found = lookup(bucket, subject, this)
    if (found) {
      addPart(outer, found)
      return found.value as Value
    }
    if (isCheap && !this.store.hasRoom) return build()
    const recording: Recording = { answers: new Map(), parts: undefined, isCacheable: true }
    this.recording = recording
    try {
      const value = build()
      if (recording.isCacheable) {
        const result = { dependency: undefined, value, size: sizeOf(value, recording.parts) }
        this.store.keep(bucket, subject, recording.answers, result)
        addPart(outer, result)
      }
      return value
    } finally {
      this.recording = outer
      if (outer) for (const [dependency, answer] of recording.answers) record(outer, dependency, answer)
      if (!recording.isCacheable) this.markUncacheable()
    }
  }

  private findBuckets(): CacheBuckets | undefined {
    const key = this.requester.localeKey()
    this.buckets = key === undefined ? undefined : this.store.bucketsOf(key)
    return this.buckets
  }
}
