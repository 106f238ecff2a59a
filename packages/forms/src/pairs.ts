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

const MAX_PAIRS = 1000
const MAX_DEPTH = 32

const tooMany = (): SubmissionError =>
  new SubmissionError(413, `The submission has more than ${MAX_PAIRS} fields, which is the limit.`)

function* flatten(name: string, value: unknown, depth: number): Generator<Pair | undefined> {
  if (depth > MAX_DEPTH)
    throw new SubmissionError(
      400,
      `The submission is nested more than ${MAX_DEPTH} deep, which is the limit.`,
    )
  if (value instanceof Blob) yield [name, value as File]
  else if (value instanceof Date) yield [name, value.toJSON()]
  else if (typeof value !== 'object' || value === null) yield [name, String(value ?? '')]
  else {
    const keys = Object.keys(value)
    // Counted like a pair, so that a million empty arrays are refused as quickly.
    if (keys.length === 0) yield undefined
    for (const key of keys) {
      const inner = depth === 0 ? key : Array.isArray(value) ? name : `${name}[${key}]`
      yield* flatten(inner, (value as Record<string, unknown>)[key], depth + 1)
    }
  }
}

/** A submission as pairs. An array repeats its name, and an object's keys go in brackets. */
export function pairsOf(submission: Submission): Pair[] {
  if (submission == null) return []
  if (typeof submission !== 'object' || Array.isArray(submission)) {
    throw new SubmissionError(400, 'The submission must be an object of fields, such as {"name": "value"}.')
  }
  const given = Symbol.iterator in submission ? (submission as Iterable<Pair>) : flatten('', submission, 0)
  const pairs: Pair[] = []
  let count = 0
  for (const pair of given) {
    if (++count > MAX_PAIRS) throw tooMany()
    if (pair)
      pairs.push([pair[0].toWellFormed(), typeof pair[1] === 'string' ? pair[1].toWellFormed() : pair[1]])
  }
  return pairs
}
