// All that visitors share is kept here, by one rule. A result is filed under its kind, its page, the language and
// the prefix. Below that it is filed under each answer that it depended on, such as a guard's. A later visitor is
// asked the same questions, and gets the result only if the answers are the same.

/** The dependency on whether the request has `labels`. */
export const HAS_LABELS = Symbol('labels')

/** What a result may depend on: a `GuardCheck`, a text that is translated by context, or `HAS_LABELS`. */
export type Dependency = object | string | typeof HAS_LABELS

/** A result that visitors share. */
export interface Result {
  readonly dependency: undefined
  readonly value: unknown
  /** In units of about 100 bytes. */
  readonly size: number
}

interface Fork {
  readonly dependency: Dependency
  /** The first answer is kept apart from the others, since most dependencies only ever get one. */
  readonly answer: unknown
  readonly next: Fork | Result
  others: Map<unknown, Fork | Result> | undefined
}

/** The results of one kind, by page. */
export type CacheBucket = Map<unknown, Fork | Result>
/** The buckets of one language and prefix, by kind. */
export type CacheBuckets = Map<string | number, CacheBucket>

// There is room for a small site in some twenty languages or prefixes. The bound is needed because the results of
// a long chain or a large ring grow with the square of its size, and because strangers may choose prefixes.
const BASE_SIZE = 100_000
const SIZE_PER_PAGE = 40
const LANGUAGES_PER_SIZE = 4
const MAX_SIZE = 1_500_000
// A text with more translations than this is worded for each visitor, so keeping them would not pay.
const MAX_ANSWERS = 100

/** The size of a string that a result holds. */
export const sizeOfText = (text: string): number => text.length >> 6

/** The kept result whose dependencies this visitor answers in the same way, if there is one. */
export function lookup(
  bucket: CacheBucket,
  subject: unknown,
  visitor: { answer(dependency: Dependency): unknown },
): Result | undefined {
  let found = bucket.get(subject)
  while (found !== undefined && found.dependency !== undefined) {
    const answer = visitor.answer(found.dependency)
    found = answer === found.answer ? found.next : found.others?.get(answer)
  }
  return found
}

function forksTo(result: Result, answers: readonly [Dependency, unknown][]): Fork | Result {
  return answers.reduceRight<Fork | Result>(
    (next, [dependency, answer]) => ({ dependency, answer, next, others: undefined }),
    result,
  )
}

/**
 * The results of one snapshot. Past its bound it empties. That is cruder than evicting the least used,
 * but it costs a hit nothing, and hits are what a server does all day.
 */
export class ResultStore {
  /** By URL, the views that were asked for without options and hold nothing of their request. */
  readonly views = new Map<string, unknown>()
  private readonly locales = new Map<string, CacheBuckets>()
  private readonly maxSize: number
  private size = 0

  constructor(pageCount: number, languageCount: number) {
    const factor = Math.max(1, languageCount / LANGUAGES_PER_SIZE)
    this.maxSize = Math.min(factor * (BASE_SIZE + SIZE_PER_PAGE * pageCount), MAX_SIZE)
  }

  /** Whether it is less than half full. */
  get hasRoom(): boolean {
    return this.size < this.maxSize / 2
  }

  /** The buckets for a key that names a language and a prefix. */
  bucketsOf(locale: string): CacheBuckets {
    let buckets = this.locales.get(locale)
    if (!buckets) {
      this.grow(20 + sizeOfText(locale))
      buckets = new Map()
      this.locales.set(locale, buckets)
    }
    return buckets
  }

  /** Files a result under the answers that it was built from. */
  keep(bucket: CacheBucket, subject: unknown, given: ReadonlyMap<Dependency, unknown>, result: Result): void {
    const answers = [...given]
    let fork = bucket.get(subject)
    if (!fork) bucket.set(subject, forksTo(result, answers))
    for (let index = 0; fork; index++) {
      const [dependency, answer] = answers[index] ?? []
      if (fork.dependency === undefined || fork.dependency !== dependency) return
      const next: Fork | Result | undefined = answer === fork.answer ? fork.next : fork.others?.get(answer)
      if (!next) {
        fork.others ??= new Map()
        if (fork.others.size >= MAX_ANSWERS) return
        fork.others.set(answer, forksTo(result, answers.slice(index + 1)))
      }
      fork = next
    }
    let size = 3 + result.size
    for (const [, answer] of answers) size += 1 + (typeof answer === 'string' ? sizeOfText(answer) : 0)
    this.grow(size)
  }

  private grow(size: number): void {
    this.size += size
    if (this.size <= this.maxSize) return
    this.locales.clear()
    this.views.clear()
    this.size = 0
  }
}
