import { withRendering } from '../load-rendering.js'
import { checkNames, type NamesOf } from '../option-names.js'
import type { Reporter } from '../report.js'
import type { ErrorHandlerOptions } from './options.js'

const OPTION_NAMES: NamesOf<ErrorHandlerOptions<unknown>> = {
  site: true,
  page: true,
  log: true,
  requestId: true,
  renderOptions: true,
  homeUrl: true,
  loginUrl: true,
  prefer: true,
  labels: true,
  classes: true,
  icons: true,
  csrf: true,
}

/** Reports each unknown option of `errorHandler`, to its `site` if it was given one, and loads what it needs. */
export function prepareErrorHandler<Source>(options: ErrorHandlerOptions<Source>): void {
  checkNames(options?.site as Reporter | undefined, 'errorHandler', options, OPTION_NAMES)
  // A server that is failing may be unable to open a file. If this fails, the first error to be answered says so.
  withRendering(() => {}).catch(() => {})
}
