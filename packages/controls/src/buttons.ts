import type { NameCheck } from '@linkweave/common'
import { isDotSegment } from '@linkweave/url'
import { type Control, withConfirm } from './control.js'
import { checkLabelOptions, type LabelOptions, labelledCheck, labelOf } from './labels.js'
import { type HxRequest, hxGet } from './requests.js'

/** Where the app serves its report-issue dialog, and where the page shows it. */
export interface ReportOptions extends LabelOptions {
  /**
   * The dialog's URL. A request id is added to it as a segment.
   * @default '/report-issue'
   */
  readonly url?: string | undefined
  /**
   * The element that the dialog is loaded into.
   * @default '#report-modal-container'
   */
  readonly target?: string | undefined
}

/** Warns of misspelt `ReportOptions`. */
export const checkReportOptions: NameCheck = /* @__PURE__ */ labelledCheck<ReportOptions>({
  url: true,
  target: true,
})

/** The URL for reporting one request. */
export function reportUrl(requestId: string | undefined, { url = '/report-issue' }: ReportOptions): string {
  // A browser would resolve a dot segment, even an escaped one, to another route.
  return requestId && !isDotSegment(requestId)
    ? `${url}/${encodeURIComponent(requestId.toWellFormed())}`
    : url
}

/** Sends a request. */
export function htmxAction(label: string, request: HxRequest): Control {
  return { kind: 'htmx', label, request }
}

/** Sends a failed request again. */
export function retryButton(label: string, request: HxRequest): Control {
  return { kind: 'retry', label, request, variant: 'primary' }
}

/** Sends a destructive request, after asking. */
export function confirmAction(label: string, request: HxRequest, confirm: string | undefined): Control {
  return withConfirm({ ...htmxAction(label, request), variant: 'danger' }, confirm)
}

/** Goes back in the browser's history. */
export function backButton(label: string): Control {
  return { kind: 'back', label }
}

/** Closes the toast, error or dialog that it stands in. */
export function dismissButton(label: string): Control {
  return { kind: 'dismiss', label }
}

/** Loads the home page into `target`. */
export function goHomeButton(label: string, homeUrl: string, target: string): Control {
  return { kind: 'home', label, href: homeUrl, pushUrl: homeUrl, request: hxGet(homeUrl, target) }
}

/** A plain link. */
export function redirectLink(label: string, href: string): Control {
  return { kind: 'link', label, href }
}

/** Loads and opens the report-issue dialog. */
export function reportIssueButton(label: string, requestId?: string, options: ReportOptions = {}): Control {
  checkReportOptions('reportIssueButton', options)
  return {
    kind: 'report',
    label,
    request: hxGet(reportUrl(requestId, options), options.target ?? '#report-modal-container'),
  }
}

/** Offers to make the first item of an empty list. */
export function emptyStateAction(label: string, createUrl: string, target: string): Control {
  return { ...htmxAction(label, hxGet(createUrl, target)), variant: 'primary' }
}

/** Loads a row's details into `target`. */
export function catalogRowAction(detailUrl: string, target: string, options?: LabelOptions): Control {
  checkLabelOptions('catalogRowAction', options)
  return {
    ...htmxAction(labelOf(options, 'details'), hxGet(detailUrl, target)),
    variant: 'ghost',
    swap: 'innerHTML',
  }
}
