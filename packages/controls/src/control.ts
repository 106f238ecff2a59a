import { compact } from '@linkweave/common'
import type { HxRequest } from './requests.js'

/** How a control looks. Absent means `secondary`. */
export type Variant = 'primary' | 'secondary' | 'danger' | 'ghost' | 'link'

type SwapStyle =
  'innerHTML' | 'outerHTML' | 'none' | 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend' | 'delete'

/** An `hx-swap` value: a style, and perhaps modifiers. */
export type Swap = SwapStyle | `${SwapStyle} ${string}`

/** Something that a user can do next. */
export interface Control {
  readonly kind: 'retry' | 'link' | 'htmx' | 'dismiss' | 'back' | 'home' | 'report'
  readonly label: string
  /** Where it leads without JavaScript. */
  readonly href?: string
  readonly request?: HxRequest
  readonly variant?: Variant
  readonly icon?: string
  readonly confirm?: string
  readonly pushUrl?: string
  readonly swap?: Swap
  readonly disabled?: boolean
  /** Where an error answer is shown, in place of `#error-status`. */
  readonly errorTarget?: string
  /** The dialog that it opens, after its request if it has one. */
  readonly modalId?: string
}

const copy = (control: Control, field: keyof Control, value: unknown): Control =>
  compact<Control>({ ...control, [field]: value || undefined })

/** A copy with another swap. */
export const withSwap = (control: Control, swap: Swap): Control => copy(control, 'swap', swap)
/** A copy with another look. */
export const withVariant = (control: Control, variant: Variant): Control => copy(control, 'variant', variant)
/** A copy with an icon, by name. */
export const withIcon = (control: Control, icon: string): Control => copy(control, 'icon', icon)
/** A copy that asks before it sends its request. */
export const withConfirm = (control: Control, question: string | undefined): Control =>
  copy(control, 'confirm', question)
/** A copy that is disabled, or not. */
export const withDisabled = (control: Control, disabled: boolean): Control =>
  copy(control, 'disabled', disabled)
/** A copy that shows an error answer at `selector`. */
export const withErrorTarget = (control: Control, selector: string | undefined): Control =>
  copy(control, 'errorTarget', selector)
