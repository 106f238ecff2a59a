import { isTextLabel, type NameCheck, nearMissCheck, type OptionNames, tableCheck } from '@linkweave/common'

/** Every text that a factory or a renderer supplies by itself. */
export const labels = /* @__PURE__ */ Object.freeze({
  edit: 'Edit',
  delete: 'Delete',
  deleteSelected: 'Delete Selected',
  confirmDeleteSelected: 'Delete selected items?',
  save: 'Save',
  cancel: 'Cancel',
  details: 'Details',
  activate: 'Activate',
  deactivate: 'Deactivate',
  goBack: 'Go Back',
  goHome: 'Go Home',
  retry: 'Retry',
  close: 'Close',
  logIn: 'Log In',
  reportIssue: 'Report Issue',
  previous: 'Previous',
  next: 'Next',
  submit: 'Submit',
  ok: 'OK',
  yes: 'Yes',
  no: 'No',
  reset: 'Reset',
  confirm: 'Confirm',
  breadcrumbs: 'Breadcrumb',
  related: 'Related',
  menu: 'Menu',
  mainNavigation: 'Main',
  sitemap: 'Sitemap',
  more: 'More',
  actions: 'Actions',
  pagination: 'Pagination',
  firstPage: 'First page',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  lastPage: 'Last page',
  loadMore: 'Load more',
  selectAll: 'Select all',
  filters: 'Filters',
  search: 'Search',
  loading: 'Loading…',
  tabs: 'Sections',
  steps: 'Steps',
  completed: 'completed',
  skipped: 'skipped',
  name: 'Name',
  value: 'Value',
  other: 'Other',

  requestId: 'Request ID',
  internalError: 'Something went wrong on our side.',
  requestFailed: 'The request failed.',
})

/** Texts to use in place of the defaults. */
export type Labels = { readonly [Name in keyof typeof labels]?: string }

/** What every factory with a default text takes. */
export interface LabelOptions {
  readonly labels?: Labels | undefined
}

const checkLabels = /* @__PURE__ */ tableCheck(labels)

/** Makes the check for a factory's options from the names that they have besides `labels`. */
export function labelledCheck<Options extends LabelOptions>(
  names: OptionNames<Omit<Options, keyof LabelOptions>>,
): NameCheck {
  return nearMissCheck<LabelOptions>({ ...names, labels: checkLabels }, isTextLabel)
}

/** Warns of misspelt names for a factory that takes only `labels`. */
export const checkLabelOptions: NameCheck = /* @__PURE__ */ labelledCheck<LabelOptions>({})

/** One text, replaced if the options say so. */
export function labelOf(options: LabelOptions | undefined, name: keyof Labels): string {
  return options?.labels?.[name] ?? labels[name]
}
