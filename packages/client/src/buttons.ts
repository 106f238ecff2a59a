import { all, nearest, one } from './dom.js'
import { listen, SETTLED } from './htmx.js'

function syncSelectAll({ target }: Event): void {
  for (const master of all<HTMLInputElement>('[data-lw-select-all]')) {
    const boxes = all<HTMLInputElement>(master.dataset.lwSelectAll as string).filter((box) => !box.disabled)
    if (master === target) for (const box of boxes) box.checked = master.checked
    const checked = boxes.filter((box) => box.checked).length
    master.checked = checked > 0 && checked === boxes.length
    master.indeterminate = checked > 0 && checked < boxes.length
  }
}

function syncValidity(): void {
  for (const input of all('[data-lw-check]')) {
    input.ariaInvalid = String(Boolean(one(input.getAttribute('hx-target') as string)?.textContent))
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
  listen('change', syncSelectAll)
  listen(SETTLED, syncSelectAll)
  listen(SETTLED, syncValidity)
}
