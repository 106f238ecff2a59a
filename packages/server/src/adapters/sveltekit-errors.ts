// SvelteKit catches what a route throws before `handle` sees it, and tells only `handleError`, which cannot answer.
// So that hook notes the error, and `navigation` puts the answer in place of SvelteKit's bare one.
import {
  addLines,
  dropStale,
  type ErrorHandlerOptions,
  fetchHeaders,
  judge,
  logError,
  prepareErrorHandler,
} from '../kit/index.js'
import { answerError, type PageEvent } from './locals.js'

const amendments = new WeakMap<object, (response: Response) => Promise<Response>>()

// SvelteKit's client reads the answers for data, remote functions and actions, and a page has the app's `+error.svelte`.
async function isBare(
  event: PageEvent & { isDataRequest?: boolean; isRemoteRequest?: boolean },
  response: Response,
): Promise<boolean> {
  if (event.isDataRequest || event.isRemoteRequest || response.headers.has('x-sveltekit-page')) return false
  return !(await response.clone().text()).startsWith('{"type":"error"')
}

/**
 * SvelteKit's `handleError`: gives `+error.svelte` the status and message of what was thrown. With `navigation`,
 * an endpoint answers with a page, an htmx fragment or problem details.
 */
export function errorHandler<Event extends PageEvent = PageEvent>(
  options: ErrorHandlerOptions<Event> = {},
): (input: {
  error: unknown
  event: Event
  kind?: string
  status?: number
}) => { status: number; message: string; requestId?: string } | undefined {
  prepareErrorHandler(options)
  return (input) => {
    const { error, event, kind } = input
    // SvelteKit's own errors stay as they are. Before version 3, only the status tells them apart.
    if (kind === undefined ? (input.status ?? 500) !== 500 : kind !== 'unknown') return undefined
    const request = { method: event.request.method, url: event.url.pathname }
    const { context, headers } = judge(error, request, 200, event, options)
    const { statusCode: status, message, requestId } = context
    amendments.set(event.locals, async (response) => {
      const kept = new Headers(response.headers)
      if (!(await isBare(event, response))) {
        addLines(fetchHeaders(kept), headers)
        return new Response(response.body, { status: response.status, headers: kept })
      }
      const answer = await answerError(event, error, {
        ...options,
        requestId: () => requestId,
        // The error itself has been logged already.
        log: (fault, where) => void (fault !== error && logError(options, fault, where)),
      })
      dropStale(fetchHeaders(kept))
      addLines(fetchHeaders(kept), [...answer.headers])
      return new Response(answer.body, { status: answer.status, headers: kept })
    })
    return { status, message, ...(requestId !== undefined && { requestId }) }
  }
}

/** A response, with what `errorHandler` has to add if the request failed. */
export function withErrorAnswer({ locals }: PageEvent, response: Response): Response | Promise<Response> {
  return (response.status >= 400 && amendments.get(locals)?.(response)) || response
}
