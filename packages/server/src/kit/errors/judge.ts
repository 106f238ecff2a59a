import { type ErrorContext, labels } from '@linkweave/controls'
import { splitSuffix } from '@linkweave/url'
import type { Incoming } from '../incoming.js'
import { classify, type Failure } from './classify.js'
import type { ErrorHandlerOptions } from './options.js'

const logToConsole = (error: unknown, { route, requestId }: ErrorContext): void =>
  // The route is the client's text, so it must not be read as a format string.
  console.error('%s [%s]', route, requestId ?? '-', error)

/** Hands an error to the app's `log`, or to the console if there is none or it fails. */
export function logError(
  { log = logToConsole }: Pick<ErrorHandlerOptions<unknown>, 'log'>,
  error: unknown,
  context: ErrorContext,
): void {
  try {
    log(error, context)
  } catch {
    logToConsole(error, context)
  }
}

/** Classifies what a handler threw, gives it its route and request id, and logs it if it should be. */
export function judge<Source>(
  thrown: unknown,
  { method, url }: Pick<Incoming, 'method' | 'url'>,
  statusSoFar: number,
  source: Source,
  options: ErrorHandlerOptions<Source>,
): Failure {
  const failure = classify(thrown, statusSoFar, options.labels?.internalError ?? labels.internalError)
  const isFault = failure.context.statusCode >= 500
  const id = isFault && { requestId: options.requestId?.(source) ?? crypto.randomUUID() }
  const context = { route: `${method} ${splitSuffix(url)[0]}`, ...id, ...failure.context }
  if (isFault || !failure.isMeant || context.cause !== undefined) logError(options, thrown, context)
  return { ...failure, context }
}
