import { type Detail, headerOf, htmx, listen, settings, sourceOf, statusOf } from './htmx.js'

const DEFAULT_TARGET = '#error-status'

// The box that shows each element's last error, so that its next success can clear it.
const shownFor = new WeakMap<Element, Element>()

const ownTarget = (source: Element): string | undefined =>
  source.closest<HTMLElement>('[data-lw-error-target]')?.dataset.lwErrorTarget

function boxAt(selector = DEFAULT_TARGET): Element {
  let box = document.querySelector(selector) ?? document.querySelector(DEFAULT_TARGET)
  if (!box) {
    box = Object.assign(document.createElement('div'), { id: DEFAULT_TARGET.slice(1) })
    ;(document.querySelector('main') ?? document.body).prepend(box)
  }
  return box
}

function showText(source: Element, box: Element, status: number): void {
  const { failed = 'The request failed.', alert = '' } = settings()
  const text = status ? `${failed} (${status})` : failed
  box.replaceChildren(
    Object.assign(document.createElement('div'), { role: 'alert', className: alert, textContent: text }),
  )
  shownFor.set(source, box)
}

function showMarkup(source: Element, box: Element, markup: string, swap: string | null | undefined): void {
  const position = /^(?:before|after)(?:begin|end)/.exec(swap ?? '')?.[0]
  if (!position) box.replaceChildren()
  box.insertAdjacentHTML((position ?? 'beforeend') as InsertPosition, markup)
  shownFor.set(source, box)
  // The server knows the URL to try again, but not how the answer was going to be swapped in.
  for (const retry of box.querySelectorAll('[data-lw-retry]')) {
    shownFor.set(retry, box)
    for (const name of ['hx-swap', 'hx-select']) {
      const value = source.getAttribute(name)
      if (value && !retry.hasAttribute(name)) retry.setAttribute(name, value)
    }
  }
  htmx().process(box.parentElement ?? box)
}

/** Shows an error answer unless htmx should swap it in as usual, and says whether it did. */
function takeOver(detail: Detail): boolean {
  const { ctx, xhr } = detail
  const source = sourceOf(detail)
  const status = statusOf(detail)
  const markup = ctx ? (ctx.text ?? '') : xhr.responseText
  const retarget = headerOf(detail, 'HX-Retarget')
  const isHtml = /html/.test(headerOf(detail, 'Content-Type') ?? '') && markup.trim() !== ''
  const isPage = /^\s*<(?:!doctype|html)/i.test(markup)
  const isDelete = /^delete$/i.test(ctx?.request.method ?? detail.requestConfig?.verb ?? '')
  const isFromErrorHandler = headerOf(detail, 'HX-Reselect') === '[data-lw-error]'

  const isRejectedForm = status === 422 && !isDelete && !ownTarget(source)
  const fitsItsTarget = isPage ? (ctx ?? detail).target === document.body : isRejectedForm
  if (retarget ? !isFromErrorHandler : isHtml && fitsItsTarget) return false

  const box = boxAt(retarget && retarget !== DEFAULT_TARGET ? retarget : ownTarget(source))
  // Anything but an HTML fragment could be a proxy's page, or JSON that holds a user's text.
  if (isHtml && !isPage) showMarkup(source, box, markup, headerOf(detail, 'HX-Reswap'))
  else showText(source, box, status)
  return true
}

/** Shows failed requests at their error target, and never in place of what asked. */
export function showErrors(): void {
  // 2.x throws if it cannot find the target that the server names.
  listen('htmx:beforeOnLoad', ({ detail }) => statusOf(detail) >= 400 && boxAt())
  listen('htmx:beforeSwap', ({ detail }) => {
    if (statusOf(detail) >= 400) detail.shouldSwap = !takeOver(detail)
  })
  listen('htmx:before:swap', (event) => {
    if (statusOf(event.detail) >= 400 && takeOver(event.detail)) event.preventDefault()
  })
  listen('htmx:sendError htmx:timeout htmx:error', ({ type, detail }) => {
    if (type === 'htmx:error' && (!detail.ctx || detail.ctx.response)) return
    showText(sourceOf(detail), boxAt(ownTarget(sourceOf(detail))), 0)
  })
  listen('htmx:beforeOnLoad htmx:after:request', ({ detail }) => {
    const box = statusOf(detail) < 400 && shownFor.get(sourceOf(detail))
    if (!box) return
    shownFor.delete(sourceOf(detail))
    // Later, since a Retry button must stay in the page until its answer has been swapped in.
    const stale = [...box.childNodes]
    setTimeout(() => stale.map((node) => node.remove()))
  })
}
