import { compact } from '@linkweave/common'
import { renderActionMenu, renderControl, renderControls } from './control.js'
import { renderScripts } from './document.js'
import { renderField } from './field.js'
import { renderFilterBar, renderFilterOptions } from './filters.js'
import { renderForm } from './form.js'
import { renderHead } from './head.js'
import type { Html } from './html.js'
import { renderModal } from './modal.js'
import { renderBreadcrumbs, renderMenu, renderNavBar, renderRelated, renderSitemap } from './navigation.js'
import { renderError, renderRegions, renderToast } from './notices.js'
import { asChecked, checkRenderOptions } from './option-names.js'
import { classOf, type PartName, type RenderOptions } from './options.js'
import { renderStepper } from './stepper.js'
import { renderLoadMore, renderPagination, renderTableHead } from './table.js'
import { renderTabs } from './tabs.js'

// These renderers take their data first, and then options.
const RENDERERS = {
  renderActionMenu,
  renderBreadcrumbs,
  renderControl,
  renderControls,
  renderError,
  renderField,
  renderFilterBar,
  renderFilterOptions,
  renderForm,
  renderLoadMore,
  renderMenu,
  renderModal,
  renderNavBar,
  renderPagination,
  renderRegions,
  renderRelated,
  renderSitemap,
  renderStepper,
  renderTableHead,
  renderTabs,
  renderToast,
}

/** Every renderer, with the same options behind each. */
export interface Renderers extends Readonly<typeof RENDERERS> {
  readonly renderHead: typeof renderHead
  readonly renderScripts: typeof renderScripts
  /** The `class` of some parts, for markup of your own: `classOf('button', 'primary')`. */
  readonly classOf: (...parts: PartName[]) => string
  /** What was bound, for the functions of `linkweave/controls` that take `labels`. */
  readonly options: RenderOptions
}

function overlay<Names extends object>(bound: Names | undefined, own: Names | undefined): Names | undefined {
  if (!bound || !own) return own ?? bound
  return { ...bound, ...compact<Names>(own) }
}

/** Binds `classes`, `labels`, `icons` and `csrf` to every renderer. A call's own options win, name by name. */
export function bindRenderers(given: RenderOptions): Renderers {
  checkRenderOptions('bindRenderers', given)
  const { classes, labels, icons, csrf } = given
  const options = { classes, labels, icons, csrf }
  const withBound = <Own extends RenderOptions>(own: Own): Own => ({
    ...own,
    classes: overlay(classes, own.classes),
    labels: overlay(labels, own.labels),
    icons: icons && own.icons ? (name: string) => own.icons?.(name) ?? icons(name) : (own.icons ?? icons),
    csrf: own.csrf ?? csrf,
  })
  const bound: Record<string, unknown> = {}
  for (const [name, render] of Object.entries<(data: never, options: never) => Html>(RENDERERS))
    bound[name] = (data: never, own?: RenderOptions) =>
      render(data, (own ? withBound(own) : asChecked(options)) as never)
  return {
    ...(bound as typeof RENDERERS),
    renderHead,
    renderScripts: (own) => renderScripts(withBound(own)),
    classOf: (...parts) => classOf(options, ...parts) ?? '',
    options,
  }
}
