export { bindRenderers, type Renderers } from './bind.js'
export { type ControlOptions, renderActionMenu, renderControl, renderControls } from './control.js'
export type { Csrf } from './csrf.js'
export { renderScripts, type ScriptOptions } from './document.js'
export { type FieldOptions, renderField } from './field.js'
export { type FilterBarOptions, renderFilterBar, renderFilterOptions } from './filters.js'
export { type FormOptions, renderForm } from './form.js'
export { renderHead } from './head.js'
export { type Attributes, attrs, type Content, type Html, html, rawHtml } from './html.js'
export { type ModalOptions, renderModal } from './modal.js'
export {
  type NavBarOptions,
  renderBreadcrumbs,
  renderMenu,
  renderNavBar,
  renderRelated,
  renderSitemap,
  type SitemapRenderOptions,
} from './navigation.js'
export { renderError, renderRegions, renderToast } from './notices.js'
export type { ClassName, LabelledOptions, PartName, RenderOptions } from './options.js'
export { renderStepper, type StepperOptions } from './stepper.js'
export {
  type ListOptions,
  type LoadMoreOptions,
  renderLoadMore,
  renderPagination,
  renderTableHead,
} from './table.js'
export { renderTabs, type TabsOptions } from './tabs.js'
