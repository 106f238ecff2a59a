import { headerOf, htmx, listen, sourceOf, statusOf } from './htmx.js'

// The dialog itself stays, so it still knows where to give the focus back.
const SWAP = 'innerHTML settle:0ms'

// What each dialog held before its first 422.
const blanks = new WeakMap<EventTarget, Node[]>()
const rejected = new WeakSet<object>()

const dialogOf = (form: Element): HTMLDialogElement | false =>
  form.matches('dialog>form[data-lw-error-target]') && (form.parentElement as HTMLDialogElement)

/** Puts a modal that a 422 holds in the place of the one that asked, and blanks a modal that has succeeded. */
export function operateModalForms(): void {
  listen('htmx:beforeSwap htmx:after:request', ({ detail }) => {
    const { ctx, xhr } = detail
    const dialog = dialogOf(sourceOf(detail))
    if (!dialog || statusOf(detail) !== 422 || headerOf(detail, 'HX-Retarget')) return
    if (!/html/.test(headerOf(detail, 'Content-Type') ?? '')) return
    const select = `dialog#${CSS.escape(dialog.id)}>*`
    if (!new DOMParser().parseFromString(ctx?.text ?? xhr.responseText, 'text/html').querySelector(select))
      return
    rejected.add(ctx ?? xhr)
    if (!blanks.has(dialog)) blanks.set(dialog, [...dialog.childNodes])
    if (!dialog.open) dialog.showModal()
    Object.assign(
      ctx ?? detail,
      { target: dialog },
      ctx ? { swap: SWAP, select } : { shouldSwap: true, swapOverride: SWAP, selectOverride: select },
    )
  })
  // Or it would also be shown as an error, inside the dialog that it replaces.
  listen(
    'htmx:beforeSwap htmx:before:swap',
    (event) => rejected.has(event.detail.ctx ?? event.detail.xhr) && event.stopImmediatePropagation(),
  )
  listen('htmx:afterSettle htmx:after:settle', (event) => {
    const dialog = event.target as Element
    if (!blanks.has(dialog)) return
    const first = (selector: string): HTMLElement | null => dialog.querySelector(selector)
    const fields = 'input:not([type=hidden]),select,textarea,button'
    ;(first(`:is([aria-invalid=true],[aria-invalid=true] *):is(${fields})`) ?? first(fields))?.focus()
  })
  // Not before the end, since the form must stay in the page until its answer has been swapped in.
  listen('htmx:afterRequest htmx:finally:request', ({ detail }) => {
    const dialog = dialogOf(sourceOf(detail))
    if (!dialog || dialog.open || !statusOf(detail) || statusOf(detail) >= 400) return
    const blank = blanks.get(dialog)
    if (blank) {
      blanks.delete(dialog)
      dialog.replaceChildren(...blank)
      htmx().process(dialog, true)
    }
    const form = dialog.querySelector('form') as HTMLFormElement
    // A field named "reset" would hide the form's own method.
    HTMLFormElement.prototype.reset.call(form)
    form.querySelector(form.dataset.lwErrorTarget as string)?.replaceChildren()
  })
}
