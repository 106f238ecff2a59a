import type { ErrorContext } from '@linkweave/controls'
import type { Registry, View } from '@linkweave/core'
import type { Html, RenderOptions } from '@linkweave/html'

/** What an error page is made of. */
export interface ErrorPage {
  readonly error: ErrorContext
  /** The status's reason phrase. */
  readonly title: string
  /** The rendered error, with its controls. */
  readonly content: Html
  /** The request's view without loaded titles, if it has one. */
  readonly nav: View | undefined
}

/** What every adapter's `errorHandler` takes. `Source` is the response, reply or context at hand. */
export interface ErrorHandlerOptions<Source> extends RenderOptions {
  /** Gives a request that `navigation` skipped, or never reached, the view that anyone may see. */
  readonly site?: Pick<Registry<never>, 'at'>
  /** Puts the error in the app's layout. */
  readonly page?: (page: ErrorPage, source: Source) => Html | string | PromiseLike<Html | string>
  /** Gets each 5xx, each error that is not shown, and each with a `cause`; `console.error` by default. */
  readonly log?: (error: unknown, context: ErrorContext) => void
  /** The id that ties what the user sees to the log; a random one by default. */
  readonly requestId?: (source: Source) => string | undefined
  /** This request's `labels`, `classes`, `icons` or `csrf`. Each that it gives replaces the fixed one. */
  readonly renderOptions?: (source: Source) => RenderOptions | undefined
  readonly homeUrl?: string
  readonly loginUrl?: string
  /** What a client gets that accepts anything and sent no JSON; `html` by default. */
  readonly prefer?: 'html' | 'json'
}
