import { type ErrorContext, HttpError } from '@linkweave/controls'
import { type HeaderLines, valuesOf } from '../headers.js'
import { isListOutage, RETRY_LATER } from '../outage.js'

/** What a thrown value means for the response. */
export interface Failure {
  readonly context: ErrorContext
  readonly headers: HeaderLines
  /** Whether it was written for the visitor. What was not is logged. */
  readonly isMeant: boolean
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

/** A request or a response, as HTTP clients hang them on their errors. */
interface Message {
  headers?: Record<string, unknown> | Headers
  url?: unknown
}

// This covers http-errors, Fastify's errors, Hono's HTTPException, and the errors of SDKs and HTTP clients.
interface Foreign extends Message {
  status?: unknown
  statusCode?: unknown
  message?: unknown
  expose?: boolean
  res?: Message
  response?: Message
  request?: Message
}

// hapi gives every error this shape, with a 500 unless it had the shape already.
interface Boom {
  isBoom?: boolean
  output?: { statusCode?: unknown; headers?: Message['headers']; payload?: { message?: unknown } }
  /** Where @hapi/wreck keeps another server's answer. */
  data?: { isResponseError?: boolean } | null
}

const isWithin = (status: unknown, max: number): status is number =>
  Number.isInteger(status) && Number(status) >= 400 && Number(status) <= max

function linesOf(headers: Message['headers']): HeaderLines {
  if (typeof headers !== 'object' || headers === null) return []
  const pairs = Symbol.iterator in headers ? [...(headers as Headers)] : Object.entries(headers)
  return pairs.flatMap(([name, value]) => valuesOf(value).map((one) => [name, one] as const))
}

// The Headers of a fetched response can be recognised only by their refusing every change.
function isReadOnly(headers: Message['headers']): boolean {
  try {
    if (typeof headers?.delete === 'function') headers.delete('x-linkweave-absent')
    return false
  } catch {
    return true
  }
}

// Some SDKs copy the headers first. Servers send a Date, which an app has no cause to put on its own error.
const wereReceived = (headers: Message['headers']): boolean =>
  isReadOnly(headers) || linesOf(headers).some(([name]) => /^date$/i.test(name))

const isMessage = (value: Message | undefined): boolean => value?.headers != null || value?.url != null

function carriesAnotherAnswer({ headers, res, response, request }: Foreign): boolean {
  return (
    isMessage(response) ||
    isMessage(request) ||
    Boolean(res?.url) ||
    wereReceived(headers) ||
    wereReceived(res?.headers)
  )
}

// The body is not the one that the error's headers described.
const headersOf = ({ res, headers }: Foreign): HeaderLines =>
  linesOf(res?.headers ?? headers).filter(
    ([name]) => !/^(?:content-(?!range|security)|transfer-encoding)/i.test(name),
  )

function fromBoom({ isBoom, output, data }: Boom): Foreign | undefined {
  if (!isBoom || !output || output.statusCode === 500 || data?.isResponseError) return undefined
  return { status: output.statusCode, message: output.payload?.message, headers: output.headers }
}

/**
 * Sorts a thrown value into the app's own `HttpError`, its own 4xx in another library's shape, or a fault.
 * A fault is a 500, unless `statusSoFar` is an error's already. A list that has not come is always a 503.
 */
export function classify(error: unknown, statusSoFar: number, internalMessage: string): Failure {
  if (error instanceof HttpError && isWithin(error.status, 599))
    return { context: error.context, headers: [], isMeant: true }
  if (isListOutage(error))
    return { context: { statusCode: 503, message: internalMessage }, headers: [RETRY_LATER], isMeant: false }
  const thrown: Foreign & Boom = typeof error === 'object' && error !== null ? error : {}
  const boom = fromBoom(thrown)
  const foreign = boom ?? thrown
  const own = foreign.status ?? foreign.statusCode
  if (!isWithin(own, 499) || carriesAnotherAnswer(foreign)) {
    const chosen = boom?.status ?? statusSoFar
    const statusCode = isWithin(chosen, 599) ? chosen : 500
    const message = statusCode < 500 ? phraseOf(statusCode) : internalMessage
    // The app chose this 5xx, through Boom or http-errors, and so its headers too.
    const isOwn = own === statusCode && (boom || foreign.expose === false) && !carriesAnotherAnswer(foreign)
    return { context: { statusCode, message }, headers: isOwn ? headersOf(foreign) : [], isMeant: false }
  }
  const message =
    (foreign.expose !== false && typeof foreign.message === 'string' && foreign.message) || phraseOf(own)
  return { context: { statusCode: own, message }, headers: headersOf(foreign), isMeant: true }
}
