import { compact } from '@linkweave/common'
import type { Control, Swap } from './control.js'

/** What toasts and errors share: a message, what to do about it, and where it goes out of band. */
export interface Notice {
  readonly message: string
  readonly controls?: readonly Control[]
  readonly oobTarget?: string
  readonly oobSwap?: Swap
}

/** A passing message. */
export interface Toast extends Notice {
  readonly variant: 'success' | 'info' | 'warning' | 'error'
  /** Seconds until it goes, not counting time under the pointer or in focus. */
  readonly autoDismiss?: number
}

/** Says that something worked. */
export const successToast = (message: string): Toast => ({ message, variant: 'success' })
/** Tells the user something. */
export const infoToast = (message: string): Toast => ({ message, variant: 'info' })
/** Warns the user. */
export const warningToast = (message: string): Toast => ({ message, variant: 'warning' })
/** Says that something failed. */
export const errorToast = (message: string): Toast => ({ message, variant: 'error' })

/** A copy that goes by itself after `seconds`; 0 makes it stay. */
export function withAutoDismiss(toast: Toast, seconds: number): Toast {
  return compact<Toast>({ ...toast, autoDismiss: seconds > 0 ? seconds : undefined })
}

/** A copy of a toast or an error context with more controls. */
export function withControls<Kind extends Notice>(notice: Kind, ...controls: Control[]): Kind {
  return { ...notice, controls: [...(notice.controls ?? []), ...controls] }
}

/** A copy of a toast or an error context that goes to `target`, whatever the request's own target is. */
export function withOob<Kind extends Notice>(notice: Kind, target: string, swap?: Swap): Kind {
  return { ...notice, oobTarget: target, ...(swap && { oobSwap: swap }) }
}
