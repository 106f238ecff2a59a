import type { Registry, View } from '@linkweave/core'
import {
  createFetchRunner,
  createHelpers,
  type ErrorHandlerOptions,
  type FetchNavigationOptions,
  prepareErrorHandler,
  webTranslation,
} from '../kit/index.js'

export { type FetchNavigationOptions, seeOther } from '../kit/index.js'

const itself = (request: Request): Request => request
const helpers = createHelpers(webTranslation(itself, itself, () => {}))

/**
 * Wraps a fetch handler: it gets the view as its second argument, and its response gets the `Link` header.
 * Further arguments, such as a worker's `env`, are passed on to it and to `context`. A skipped request gets
 * the view that anyone may see, and no header.
 */
export function withNavigation<Context, Rest extends unknown[] = []>(
  site: Registry<Context>,
  handler: (request: Request, nav: View, ...rest: Rest) => Response | Promise<Response>,
  options?: FetchNavigationOptions<Request, NoInfer<Context>, Rest>,
): (request: Request, ...rest: Rest) => Promise<Response>
/** As above, where only `context` names the further arguments. */
export function withNavigation<Context, Rest extends unknown[]>(
  site: Registry<Context>,
  handler: (request: Request, nav: View) => Response | Promise<Response>,
  options: FetchNavigationOptions<Request, NoInfer<Context>, Rest>,
): (request: Request, ...rest: Rest) => Promise<Response>
export function withNavigation<Context, Rest extends unknown[]>(
  site: Registry<Context>,
  handler: (request: Request, nav: View, ...rest: Rest) => Response | Promise<Response>,
  options: FetchNavigationOptions<Request, Context, Rest> = {},
): (request: Request, ...rest: Rest) => Promise<Response> {
  const run = createFetchRunner(site, options, 'withNavigation')
  return (request, ...rest) =>
    run({
      source: request,
      key: request,
      rest,
      request,
      url: request.url,
      next: (nav) => handler(request, nav, ...rest),
    })
}

/** Gives the function that turns what a handler threw into a page, an htmx fragment or problem details. */
export function errorHandler(
  options: ErrorHandlerOptions<Request> = {},
): (error: unknown, request: Request) => Promise<Response> {
  prepareErrorHandler(options)
  return (error, request) => helpers.answerError(request, error, options)
}

/** Works out the view again, with `labels` or a fuller `context`. The header follows. */
export const resolveNav = helpers.resolveNav

/** Answers with a resource as HTML, JSON, XML, HAL or HAL-FORMS, whichever the client asks for. */
export const respond = helpers.respond

/** The format that the client asks for, or else a 406 `HttpError`. Call it before a write. */
export const acceptedFormat = helpers.acceptedFormat
