export {
  bulkActions,
  formActions,
  newRowFormActions,
  resourceActions,
  rowActions,
  rowFormActions,
  tableRowActions,
} from './action-sets.js'
export {
  backButton,
  catalogRowAction,
  confirmAction,
  dismissButton,
  emptyStateAction,
  goHomeButton,
  htmxAction,
  type ReportOptions,
  redirectLink,
  reportIssueButton,
  retryButton,
} from './buttons.js'
export {
  type Control,
  type Swap,
  type Variant,
  withConfirm,
  withDisabled,
  withErrorTarget,
  withIcon,
  withSwap,
  withVariant,
} from './control.js'
export {
  type ErrorContext,
  type ErrorControlOptions,
  errorControlsForStatus,
  forbiddenControls,
  HttpError,
  internalErrorControls,
  notFoundControls,
  serviceErrorControls,
  unauthorizedControls,
} from './errors.js'
export {
  checkboxField,
  dateField,
  type FilterBar,
  type FilterField,
  type FilterOption,
  filterBar,
  rangeField,
  searchField,
  selectField,
  selectFields,
  selectOptions,
  updateOptions,
} from './filters.js'
export { type LabelOptions, type Labels, labels } from './labels.js'
export {
  type ModalButton,
  type ModalConfig,
  modalButtons,
  modalButtonsWith,
  reportIssueModal,
} from './modals.js'
export { type NavBarItem, type NavConfig, navItemFromControl, splitNav } from './nav-bar.js'
export {
  errorToast,
  infoToast,
  type Notice,
  successToast,
  type Toast,
  warningToast,
  withAutoDismiss,
  withControls,
  withOob,
} from './notices.js'
export {
  computeTotalPages,
  type PageInfo,
  pageOf,
  paginationControls,
  paginationLinks,
  urlForPage,
} from './paging.js'
export { type ListParams, withQuery } from './query.js'
export {
  type HxMethod,
  type HxRequest,
  hxDelete,
  hxGet,
  hxPatch,
  hxPost,
  hxPut,
  requestAttrs,
  withInclude,
} from './requests.js'
export { type Step, type Stepper, stepper } from './stepper.js'
export { type Column, type SortableColOptions, sortableCol, sortOf } from './tables.js'
export { setActiveTab, type TabConfig, type TabItem, tabConfig } from './tabs.js'
