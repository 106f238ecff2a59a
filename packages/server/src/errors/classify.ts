import { type ErrorContext, HttpError } from 'linkweave/controls'

/** What a thrown value means for the response. */
export interface Failure {
  readonly context: ErrorContext
  readonly headers: Record<string, string>
}

const PHRASES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
}

/** The reason phrase of an error status. */
export const phraseOf = (status: number): string => PHRASES[status] ?? `HTTP ${status}`

// The shapes of http-errors, Fastify's errors and Hono's HTTPException.
interface Foreign {
  status?: unknown
  statusCode?: unknown
  message?: unknown
  expose?: boolean
  headers?: Record<string, unknown> | Headers
  res?: { headers?: Headers }
}

const isWithin = (status: unknown, max: number): status is number =>
  Number.isInteger(status) && Number(status) >= 400 && Number(status) <= max

function headersOf({ headers, res }: Foreign): Record<string, string> {
  const given = res?.headers ?? headers ?? {}
  const pairs = Symbol.iterator in given ? [...(given as Headers)] : Object.entries(given)
  // The body is not the one that those headers described.
  const kept = pairs.filter(([name]) => !/^(?:content-(?!range)|transfer-encoding)/i.test(name))
  return Object.fromEntries(kept.map(([name, value]) => [name, String(value)]))
}

/** Sorts a thrown value into the app's own `HttpError`, another library's 4xx, or a 500. */
export function classify(error: unknown, internalMessage: string): Failure {
  if (error instanceof HttpError && isWithin(error.status, 599))
    return { context: error.context, headers: {} }
  const foreign: Foreign = typeof error === 'object' && error !== null ? error : {}
  const statusCode = foreign.status ?? foreign.statusCode
  if (!isWithin(statusCode, 499))
    return { context: { statusCode: 500, message: internalMessage }, headers: {} }
  const message =
    (foreign.expose !== false && typeof foreign.message === 'string' && foreign.message) ||
    phraseOf(statusCode)
  return { context: { statusCode, message }, headers: headersOf(foreign) }
}
