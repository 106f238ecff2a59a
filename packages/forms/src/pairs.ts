/** A name and a value, as a form sends them. */
export type Pair = readonly [name: string, value: string | File]

/** A submission: `URLSearchParams`, `FormData`, or the object that a body parser or `JSON.parse` gave. */
export type Submission = URLSearchParams | FormData | Readonly<Record<string, unknown>> | null | undefined

/** A submission that cannot be read at all. `errorHandler` answers with its `status`. */
export class SubmissionError extends Error {
  override readonly name = 'SubmissionError'

  constructor(
    readonly status: 400 | 413,
    message: string,
  ) {
    super(message)
  }
}

/** The most pairs that a submission may have. */
export const MAX_PAIRS = 1000
/** The deepest that a parsed body may nest. */
export const MAX_DEPTH = 32

/** The texts among pairs, without the files. */
export const textsIn = (pairs: readonly Pair[]): string[] =>
  pairs.flatMap(([, value]) => (typeof value === 'string' ? value : []))
