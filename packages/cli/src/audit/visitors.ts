import { headersOf } from '../crawl/headers.js'

/** Who an audit is run as. */
export interface Visitor {
  /** Undefined when signed out. */
  readonly name: string | undefined
  readonly context: unknown
  readonly headers: Headers
}

const EXAMPLE = "export const visitors = { clerk: { context: { role: 'clerk' }, headers: { cookie: '…' } } }"
// This is what a template such as `session=${process.env.CLERK}` gives when the variable is unset or empty.
const UNSET = /^\s*$|(?:^|[= ])undefined\s*(?:;|$)|^[\w.-]{1,20}=$|^(?:Bearer|Basic)\s*$/

function lineOf(visitor: string, [name, value]: [string, unknown]): string {
  if (typeof value !== 'string' || UNSET.test(value))
    throw new Error(
      `the header "${name}" of the visitor "${visitor}" has no value. Set the environment variable that it is read from.`,
    )
  return `${name}:${value}`
}

/** The visitor that `--as` names among a module's `visitors`. */
export function visitorNamed(name: string | undefined, visitors: unknown): Visitor {
  if (name === undefined) return { name, context: undefined, headers: new Headers() }
  const known = new Map<string, unknown>(Object.entries(visitors ?? {}))
  if (known.size === 0) throw new Error(`it exports no visitors, so there is no "${name}". Add: ${EXAMPLE}`)
  if (!known.has(name))
    throw new Error(`it has no visitor "${name}". --as takes one of: ${[...known.keys()].join(', ')}.`)
  const given = known.get(name)
  const { context, headers = {}, ...rest } = Object(given) as { context?: unknown; headers?: unknown }
  if (
    !given ||
    typeof given !== 'object' ||
    Object.keys(rest).length > 0 ||
    !headers ||
    typeof headers !== 'object'
  )
    throw new Error(`the visitor "${name}" must be an object of "context" and "headers", as in: ${EXAMPLE}`)
  const entries = headers instanceof Headers ? [...headers] : Object.entries(headers)
  const lines = entries.map((entry) => lineOf(name, entry))
  return { name, context, headers: headersOf(lines, `each header of the visitor "${name}"`) }
}
