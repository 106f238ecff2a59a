import { type LabelOptions, type Labels, labels, type Variant } from '@linkweave/controls'
import type { Csrf } from './csrf.js'
import type { Html } from './html.js'

/** The parts of the markup that have a class. The default is `lw-` and the name in kebab case. */
export type ClassName =
  | Variant
  | 'button'
  | 'controls'
  | 'icon'
  | 'badge'
  | 'hidden'
  | 'active'
  | 'disabled'
  | 'breadcrumbs'
  | 'breadcrumbList'
  | 'breadcrumb'
  | 'related'
  | 'relatedName'
  | 'menu'
  | 'menuList'
  | 'menuLink'
  | 'sitemap'
  | 'navBar'
  | 'topbar'
  | 'brand'
  | 'navList'
  | 'navLink'
  | 'dropdown'
  | 'dropdownList'
  | 'dropdownItem'
  | 'pagination'
  | 'pageList'
  | 'pageItem'
  | 'pageLink'
  | 'sortLink'
  | 'filters'
  | 'form'
  | 'field'
  | 'fieldError'
  | 'label'
  | 'input'
  | 'select'
  | 'choice'
  | 'checkbox'
  | 'tabList'
  | 'tab'
  | 'tabPanel'
  | 'stepper'
  | 'stepList'
  | 'step'
  | 'modal'
  | 'modalBox'
  | 'modalTitle'
  | 'toasts'
  | 'toast'
  | 'errors'
  | 'alert'
  | 'message'
  | 'success'
  | 'info'
  | 'warning'
  | 'error'

/** Every part that has a class. `ClassName` is closed, since programs may hold a complete map of it. */
export type PartName = ClassName | 'hint' | 'navContent'

/** What every renderer takes. */
export interface RenderOptions extends LabelOptions {
  /** Class names in place of the defaults. */
  readonly classes?: { readonly [Name in PartName]?: string } | undefined
  /** The markup of an icon, by name. Give nothing to keep the built-in one, if there is one. */
  readonly icons?: ((name: string) => Html | undefined) | undefined
  readonly csrf?: Csrf | undefined
}

/** What renderers of landmarks and groups take. */
export interface LabelledOptions extends RenderOptions {
  /** The accessible name. Two of a kind on one page need different ones. */
  readonly label?: string | undefined
}

const defaultClasses = /* @__PURE__ */ new Map<PartName, string>()

function defaultClass(name: PartName): string {
  let className = defaultClasses.get(name)
  if (className === undefined) {
    className = `lw-${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
    defaultClasses.set(name, className)
  }
  return className
}

function partClass(options: RenderOptions, name: PartName): string {
  return options.classes?.[name] ?? defaultClass(name)
}

/** Two classes as one attribute's value. Either may be empty. */
export function joinClasses(first: string | undefined, second: string | undefined): string | undefined {
  return (first && second ? `${first} ${second}` : first || second) || undefined
}

/** The `class` attribute for some parts. */
export function classOf(
  options: RenderOptions,
  ...names: (PartName | false | undefined)[]
): string | undefined {
  let classes: string | undefined
  for (const name of names) if (name) classes = joinClasses(classes, partClass(options, name))
  return classes
}

/** A default text, or its replacement. */
export function textOf(options: RenderOptions, name: keyof Labels): string {
  return options.labels?.[name] ?? labels[name]
}
