import { checkReportOptions, type ReportOptions, reportUrl } from './buttons.js'
import type { Swap, Variant } from './control.js'
import { checkLabelOptions, type LabelOptions, type Labels, labelOf } from './labels.js'

/** A dialog's button. `primary` submits, `cancel` closes, and `secondary` resets the dialog's fields. */
export interface ModalButton {
  readonly label: string
  readonly role: 'primary' | 'cancel' | 'secondary'
  readonly variant: Variant
}

/** A dialog. With `hxPost`, its primary button posts its fields, and it closes once that has worked. */
export interface ModalConfig {
  readonly id: string
  readonly title: string
  readonly buttons: readonly ModalButton[]
  readonly hxPost?: string
  readonly hxTarget?: string
  readonly hxSwap?: Swap
}

type ButtonSet =
  'ok' | 'yesNo' | 'saveCancel' | 'saveCancelReset' | 'submitCancel' | 'confirmCancel' | 'deleteCancel'

function buttonSets(options?: LabelOptions): Readonly<Record<ButtonSet, readonly ModalButton[]>> {
  const button = (name: keyof Labels, role: ModalButton['role'], variant: Variant): ModalButton =>
    Object.freeze({ label: labelOf(options, name), role, variant })
  const cancel = button('cancel', 'cancel', 'ghost')
  const save = button('save', 'primary', 'primary')
  const set = (...buttons: ModalButton[]): readonly ModalButton[] => Object.freeze(buttons)
  return Object.freeze({
    ok: set(button('ok', 'primary', 'primary')),
    yesNo: set(button('no', 'cancel', 'ghost'), button('yes', 'primary', 'primary')),
    saveCancel: set(cancel, save),
    saveCancelReset: set(button('reset', 'secondary', 'secondary'), cancel, save),
    submitCancel: set(cancel, button('submit', 'primary', 'primary')),
    confirmCancel: set(cancel, button('confirm', 'primary', 'danger')),
    deleteCancel: set(cancel, button('delete', 'primary', 'danger')),
  })
}

/** `modalButtons` with other labels. */
export function modalButtonsWith(
  options?: LabelOptions,
): Readonly<Record<ButtonSet, readonly ModalButton[]>> {
  checkLabelOptions('modalButtonsWith', options)
  return buttonSets(options)
}

/** The usual sets of buttons. */
export const modalButtons: ReturnType<typeof modalButtonsWith> = /* @__PURE__ */ buttonSets()

/** The dialog that `reportIssueButton` loads. It posts to the same URL. */
export function reportIssueModal(requestId?: string, options: ReportOptions = {}): ModalConfig {
  checkReportOptions('reportIssueModal', options)
  return {
    id: 'report-issue-modal',
    title: labelOf(options, 'reportIssue'),
    buttons: buttonSets(options).submitCancel,
    hxPost: reportUrl(requestId, options),
    hxSwap: 'none',
  }
}
