// A pattern's title and parent functions are asked about each entry once, when it is listed, and for no visitor.
import { isThenable } from '@linkweave/common'
import { decodeParams, isLocalUrl } from '@linkweave/url'
import { reasonOf, shown } from '../errors.js'
import type { Declaration } from '../graph/graph.js'
import type { RecordRequest } from '../page-types.js'
import type { Entry } from './types.js'

type Ask = (request: RecordRequest) => unknown

/** A request for no visitor, which notes what is read from it. */
class Reads implements ProxyHandler<RecordRequest> {
  context = false
  language = false

  get(request: RecordRequest, name: keyof RecordRequest): unknown {
    if (name === 'context' || name === 'language') this[name] = true
    return name === 'signal' ? new AbortController().signal : request[name]
  }
}

function requestFor({ path, encodedParams, data }: Entry, language: string | undefined): RecordRequest {
  const params = path.includes('%') ? decodeParams(encodedParams) : encodedParams
  return { params, context: undefined, language, data }
}

function titleIn(answer: unknown): string | undefined {
  if (typeof answer === 'number' || typeof answer === 'bigint') return String(answer)
  if (!answer || typeof answer === 'string') return (answer as string) || undefined
  throw new Error(`its title is ${shown(answer)}. Return a string, or nothing.`)
}

function parentIn(answer: unknown): string | undefined {
  if (!answer || isLocalUrl(answer)) return (answer as string) || undefined
  throw new Error(`its parent is ${shown(answer)}. Give a path such as "/categories/7", or nothing.`)
}

// `keep` gets the answer. A function that needs a context may well fail without one, which is no fault.
function ask(
  given: Ask,
  request: RecordRequest,
  keep: (answer: unknown, reads: Reads, isAsync: boolean) => void,
): Promise<void> | undefined {
  const reads = new Reads()
  function fail(cause: unknown): undefined {
    if (!reads.context) throw cause
    keep(undefined, reads, false)
  }
  let answer: unknown
  try {
    answer = given(new Proxy(request, reads))
  } catch (cause) {
    return fail(cause)
  }
  if (isThenable(answer)) return Promise.resolve(answer).then((late) => keep(late, reads, true), fail)
  keep(answer, reads, false)
  return undefined
}

/** Fills in an entry's title and parent. It gives a promise only if one of the functions did. */
export function askFunctions(
  { title, parent, load }: Declaration,
  entry: Entry,
  language: string | undefined,
): Promise<void> | undefined {
  entry.parent = parentIn(entry.parent)
  // With a `load`, these functions count on a record.
  if (load && entry.data === undefined) return undefined
  const request = requestFor(entry, language)
  const askParent = (): Promise<void> | undefined =>
    typeof parent === 'function' && entry.parent === undefined
      ? ask(parent, request, (answer, reads) => {
          entry.parent = parentIn(answer)
          entry.hasPersonalParent = reads.context || (reads.language && language !== undefined)
        })
      : undefined
  if (typeof title !== 'function' || entry.options?.title !== undefined) return askParent()
  const titled = ask(title, request, (answer, reads, isAsync) => {
    entry.title = titleIn(answer)
    entry.hasPersonalTitle = reads.context || (reads.language && isAsync && language !== undefined)
    if (reads.language && language && !entry.hasPersonalTitle)
      entry.titles = new Map([[language, entry.title]])
  })
  return titled ? titled.then(askParent) : askParent()
}

/** An entry's title in a language, as the pattern's function gives it for no visitor. */
export function titleInLanguage(
  { title }: Declaration,
  entry: Entry,
  language: string | undefined,
  onFault: (problem: string) => void,
): string | undefined {
  const { titles } = entry
  if (!titles || !language) return entry.title
  if (!titles.has(language)) {
    titles.set(language, entry.title)
    try {
      const answer = (title as Ask)(requestFor(entry, language))
      if (isThenable(answer)) Promise.resolve(answer).catch(() => {})
      titles.set(language, titleIn(answer))
    } catch (cause) {
      onFault(`failed in "${language}": ${reasonOf(cause)}`)
    }
  }
  return titles.get(language)
}
