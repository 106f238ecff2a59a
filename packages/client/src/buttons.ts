import { listen, nearest } from './htmx.js'

function syncSelectAll({ target }: Event): void {
  for (const master of document.querySelectorAll<HTMLInputElement>('[data-lw-select-all]')) {
    const boxes = [
      ...document.querySelectorAll<HTMLInputElement>(master.dataset.lwSelectAll as string),
    ].filter((box) => !box.disabled)
    if (master === target) for (const box of boxes) box.checked = master.checked
    const checked = boxes.filter((box) => box.checked).length
    master.checked = checked > 0 && checked === boxes.length
    master.indeterminate = checked > 0 && checked < boxes.length
  }
}

function syncValidity(): void {
  for (const input of document.querySelectorAll('[data-lw-check]')) {
    input.ariaInvalid = String(
      Boolean(document.querySelector(input.getAttribute('hx-target') as string)?.textContent),
    )
  }
}

function confirmFirst(event: Event): void {
  const question = nearest(event, '[data-lw-confirm]')?.dataset.lwConfirm
  if (!question || confirm(question)) return
  event.preventDefault()
  event.stopPropagation()
}

/** Makes back buttons, select-all boxes, live checks, and questions on plain links and submit buttons work. */
export function operateButtons(): void {
  // On the way down, so that a refusal also stops a boosted link.
  document.addEventListener('click', confirmFirst, true)
  listen<MouseEvent>('click', (event) => nearest(event, '[data-lw-back]') && history.back())
  listen<Event>('change htmx:afterSettle htmx:after:settle', syncSelectAll)
  listen('htmx:afterSettle htmx:after:settle', syncValidity)
}
