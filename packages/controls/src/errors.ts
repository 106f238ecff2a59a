import { nearMissCheck } from '@linkweave/common'
import { backButton, dismissButton, goHomeButton, redirectLink, retryButton } from './buttons.js'
import type { Control } from './control.js'
import { checkLabelOptions, type LabelOptions, labelledCheck, labelOf } from './labels.js'
import type { Notice } from './notices.js'
import { type HxMethod, hxRequest } from './requests.js'

/** An error as a user is told of it. */
export interface ErrorContext extends Notice {
  readonly statusCode: number
  /** Logged, never shown. */
  readonly cause?: unknown
  readonly route?: string
  readonly requestId?: string
  /** What is wrong with each field of a submission. */
  readonly errors?: Readonly<Record<string, string>>
  readonly closable?: boolean
  /** Set as `data-theme`, for the app's own CSS. */
  readonly theme?: string
}

const checkContext = /* @__PURE__ */ nearMissCheck<ErrorContext>({
  message: true,
  controls: true,
  oobTarget: true,
  oobSwap: true,
  statusCode: true,
  cause: true,
  route: true,
  requestId: true,
  errors: true,
  closable: true,
  theme: true,
})

/** Throw it from a handler, and the adapter's `errorHandler` answers with its context. */
export class HttpError extends Error {
  override readonly name = 'HttpError'
  readonly context: ErrorContext
  readonly status: number

  constructor(context: ErrorContext) {
    super(
      `HTTP ${context.statusCode}: ${context.message}`,
      'cause' in context ? { cause: context.cause } : undefined,
    )
    checkContext('HttpError', context)
    this.context = context
    this.status = context.statusCode
  }
}

/** Where the ways out of an error lead. A control without its URL is left out. */
export interface ErrorControlOptions extends LabelOptions {
  readonly retryMethod?: HxMethod | undefined
  readonly retryUrl?: string | undefined
  readonly retryTarget?: string | undefined
  readonly homeUrl?: string | undefined
  readonly loginUrl?: string | undefined
}

const checkOptions = /* @__PURE__ */ labelledCheck<ErrorControlOptions>({
  retryMethod: true,
  retryUrl: true,
  retryTarget: true,
  homeUrl: true,
  loginUrl: true,
})

const close = (options?: LabelOptions): Control => dismissButton(labelOf(options, 'close'))
const goBack = (options?: LabelOptions): Control => backButton(labelOf(options, 'goBack'))

function forNotFound(homeUrl: string | undefined, options?: LabelOptions): Control[] {
  return [goBack(options), ...(homeUrl ? [goHomeButton(labelOf(options, 'goHome'), homeUrl, 'body')] : [])]
}

function forUnauthorized(loginUrl: string | undefined, options?: LabelOptions): Control[] {
  return [...(loginUrl ? [redirectLink(labelOf(options, 'logIn'), loginUrl)] : []), close(options)]
}

const forForbidden = (options?: LabelOptions): Control[] => [goBack(options), close(options)]

function forServerError(options: ErrorControlOptions = {}): Control[] {
  const { retryMethod = 'get', retryUrl, retryTarget } = options
  const retry = retryUrl
    ? [retryButton(labelOf(options, 'retry'), hxRequest(retryMethod, retryUrl, retryTarget))]
    : []
  return [...retry, close(options)]
}

/** Go Back and Go Home. */
export function notFoundControls(homeUrl?: string, options?: LabelOptions): Control[] {
  checkLabelOptions('notFoundControls', options)
  return forNotFound(homeUrl, options)
}

/** Log In and Close. */
export function unauthorizedControls(loginUrl?: string, options?: LabelOptions): Control[] {
  checkLabelOptions('unauthorizedControls', options)
  return forUnauthorized(loginUrl, options)
}

/** Go Back and Close. */
export function forbiddenControls(options?: LabelOptions): Control[] {
  checkLabelOptions('forbiddenControls', options)
  return forForbidden(options)
}

/** Retry and Close, for a 500. */
export function internalErrorControls(options: ErrorControlOptions = {}): Control[] {
  checkOptions('internalErrorControls', options)
  return forServerError(options)
}

/** Retry and Close, for a 503. */
export const serviceErrorControls = (options?: ErrorControlOptions): Control[] => {
  checkOptions('serviceErrorControls', options)
  return forServerError(options)
}

/** The usual ways out of an error with this status. */
export function errorControlsForStatus(status: number, options: ErrorControlOptions = {}): Control[] {
  checkOptions('errorControlsForStatus', options)
  if (status === 401) return forUnauthorized(options.loginUrl, options)
  if (status === 403) return forForbidden(options)
  if (status === 404) return forNotFound(options.homeUrl, options)
  return status >= 500 ? forServerError(options) : [close(options)]
}
