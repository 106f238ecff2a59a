import { all, nearest, one, onMutation } from './dom.js'
import { ANSWERED, listen, SWAPPED, sourceOf, succeeded } from './htmx.js'

const TICK_MS = 100

function open(dialog: Element | null | undefined): void {
  if (dialog instanceof HTMLDialogElement && !dialog.open) dialog.showModal()
}

function dismiss(notice: HTMLElement | null | undefined): void {
  if (notice instanceof HTMLDialogElement) notice.close('cancel')
  else notice?.remove()
}

function countDown(toast: HTMLElement, milliseconds: number): void {
  if (milliseconds <= 0) toast.remove()
  else if (toast.isConnected)
    setTimeout(
      () => countDown(toast, milliseconds - (toast.matches(':hover,:focus-within') ? 0 : TICK_MS)),
      TICK_MS,
    )
}

function startNewcomers(): void {
  for (const element of all('[data-lw-timeout],[data-lw-open]')) {
    const { lwTimeout } = element.dataset
    delete element.dataset.lwTimeout
    delete element.dataset.lwOpen
    if (lwTimeout) countDown(element, Number(lwTimeout) * 1000)
    else open(element)
  }
}

// An empty id stands for whichever dialog the control's request brings.
function dialogOf(control: Element): Element | null | undefined {
  const id = control.getAttribute('data-lw-modal')
  if (id === null) return null
  return id
    ? document.getElementById(id)
    : one(control.getAttribute('hx-target') ?? 'body')?.querySelector('dialog')
}

/** Opens and closes dialogs, and dismisses toasts and errors, by a button or after their time. */
export function operateNotices(): void {
  listen<MouseEvent>('click', (event) => {
    const opener = nearest(event, '[data-lw-modal]:not([hx-get],[hx-post],[hx-put],[hx-patch],[hx-delete])')
    if (opener) open(dialogOf(opener))
    if (nearest(event, '[data-lw-dismiss]')) dismiss(nearest(event, '[data-lw-notice],dialog'))
  })
  listen(SWAPPED, ({ detail }) => succeeded(detail) && open(dialogOf(sourceOf(detail))))
  listen(ANSWERED, ({ detail }) => {
    const { parentElement: dialog } = sourceOf(detail)
    if (succeeded(detail) && sourceOf(detail).matches('form') && dialog instanceof HTMLDialogElement)
      dialog.close('primary')
  })
  onMutation(startNewcomers)
  startNewcomers()
}
