import { one, parse } from './dom.js'
import {
  BEFORE_SWAP,
  headerOf,
  htmx,
  isHtml,
  listen,
  markupOf,
  SETTLED,
  sourceOf,
  stateOf,
  statusOf,
  succeeded,
  targetOf,
} from './htmx.js'

// The dialog itself stays, so it still knows where to give the focus back.
const SWAP = 'innerHTML settle:0'

// The form that each dialog held before its first 422.
const blanks = new WeakMap<object, HTMLElement>()

const dialogOf = (form: Element): HTMLDialogElement | false =>
  form.matches('dialog>[data-lw-error-target]') && (form.parentElement as HTMLDialogElement)

/** Puts a modal that a 422 holds in the place of the one that asked, and blanks a modal that has succeeded. */
export function operateModalForms(): void {
  listen('htmx:beforeSwap htmx:after:request', ({ detail }) => {
    const form = sourceOf(detail) as HTMLElement
    const dialog = dialogOf(form)
    if (!dialog || statusOf(detail) !== 422 || headerOf(detail, 'HX-Retarget')) return
    const select = `dialog#${CSS.escape(dialog.id)}>*`
    if (!dialog.id || !isHtml(detail) || !one(select, parse(markupOf(detail)))) return
    if (!blanks.has(dialog)) blanks.set(dialog, form)
    if (!dialog.open) dialog.showModal()
    // Each version ignores the other's names.
    Object.assign(stateOf(detail), {
      target: dialog,
      swap: SWAP,
      select,
      shouldSwap: true,
      swapOverride: SWAP,
      selectOverride: select,
    })
  })
  listen(BEFORE_SWAP, (event) => {
    const { detail } = event
    if (!blanks.has(targetOf(detail)) || statusOf(detail) !== 422) return
    // Or it would also be shown as an error, inside the dialog that it replaces.
    event.stopImmediatePropagation()
    // 4.x never wires up again what it has swapped out itself.
    detail.ctx?.sourceElement.remove()
  })
  listen(SETTLED, (event) => {
    const dialog = event.target as HTMLElement
    if (blanks.has(dialog)) (one('[aria-invalid=true]', dialog) ?? dialog).focus()
  })
  // Not before the end, since the form must stay in the page until its answer has been swapped in.
  listen('htmx:afterRequest htmx:finally:request', ({ detail }) => {
    const source = sourceOf(detail) as HTMLElement
    const dialog = dialogOf(source)
    if (!dialog || dialog.open || !statusOf(detail) || !succeeded(detail)) return
    const form = blanks.get(dialog) ?? source
    if (blanks.delete(dialog)) {
      source.replaceWith(form)
      htmx().process(form)
    }
    // A field named "reset" would hide the form's own method.
    HTMLFormElement.prototype.reset.call(form)
    one(form.dataset.lwErrorTarget as string, form)?.replaceChildren()
  })
}
