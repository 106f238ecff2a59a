import { fire } from './calls.js'
import { all, isPage, one, orBody, parse, settings } from './dom.js'
import {
  ANSWERED,
  BEFORE_SWAP,
  type Detail,
  headerOf,
  htmx,
  isHtml,
  listen,
  markupOf,
  methodOf,
  sourceOf,
  statusOf,
  succeeded,
} from './htmx.js'
import { fits } from './pages.js'

const DEFAULT_TARGET = '#error-status'

// The box that shows each element's last error, so that its next success can clear it.
const shownFor = new WeakMap<Element, Element>()

const ownTarget = (source: Element): string | undefined =>
  source.closest<HTMLElement>('[data-lw-error-target]')?.dataset.lwErrorTarget

const div = (properties: Partial<HTMLElement>): HTMLElement =>
  Object.assign(document.createElement('div'), properties)

function boxAt(selector = DEFAULT_TARGET): Element {
  let box = one(selector) ?? one(DEFAULT_TARGET)
  if (!box) {
    box = div({ id: DEFAULT_TARGET.slice(1) })
    ;(one('main') ?? document.body).prepend(box)
  }
  return box
}

function showText(source: Element, box: Element, status: number): void {
  const { failed = 'The request failed.', alert = '' } = settings()
  const text = status ? `${failed} (${status})` : failed
  box.replaceChildren(div({ role: 'alert', className: alert, textContent: text }))
  shownFor.set(source, box)
}

/** Says at an element's error target that its request failed. */
export const showFailure = (source: Element, status: number): void =>
  showText(source, boxAt(ownTarget(source)), status)

function showMarkup(source: Element, box: Element, markup: string, swap: string | null | undefined): void {
  const position = /^(before|after)(begin|end)/.exec(swap ?? '')?.[0]
  if (!position) box.replaceChildren()
  box.insertAdjacentHTML((position ?? 'beforeend') as InsertPosition, markup)
  shownFor.set(source, box)
  // The server knows the URL to try again, but not how the answer was going to be swapped in.
  for (const retry of all('[data-lw-retry]', box)) {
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
  const source = sourceOf(detail)
  const status = statusOf(detail)
  const markup = markupOf(detail)
  const retarget = headerOf(detail, 'HX-Retarget')
  const hasHtml = isHtml(detail) && markup.trim()
  const isDelete = methodOf(detail) === 'delete'
  const isFromErrorHandler = headerOf(detail, 'HX-Reselect') === '[data-lw-error]'

  const isRejectedForm = status === 422 && !isDelete && !ownTarget(source)
  const fitsItsTarget = fits(detail) ?? isRejectedForm
  if (retarget && fits(detail) !== false ? !isFromErrorHandler : hasHtml && fitsItsTarget) return false

  const box = boxAt(
    isFromErrorHandler && retarget && retarget !== DEFAULT_TARGET ? retarget : ownTarget(source),
  )
  // Anything but an HTML fragment, or our own error in a page, could be a proxy's page or JSON with a user's text.
  const shown = hasHtml && (isPage(markup) ? one('[data-lw-error]', parse(markup))?.outerHTML : markup)
  if (shown) showMarkup(source, box, shown, headerOf(detail, 'HX-Reswap'))
  else showText(source, box, status)
  return true
}

/** Shows failed requests at their error target, and never in place of what asked. */
export function showErrors(): void {
  // 2.x throws if it cannot find the target that the server names.
  listen('htmx:beforeOnLoad', ({ detail }) => succeeded(detail) || boxAt())
  listen(BEFORE_SWAP, (event) => {
    const { detail } = event
    if (succeeded(detail) && fits(detail) !== false) return
    if (!detail.ctx) detail.shouldSwap = !takeOver(detail)
    else if (takeOver(detail)) event.preventDefault()
  })
  listen('htmx:sendError htmx:timeout htmx:error', ({ type, detail }) => {
    const { ctx } = detail
    if (type === 'htmx:error' && (!ctx || ctx.text !== undefined)) return
    // An answer that was cut short has no status on 2.x either.
    delete ctx?.response
    const source = sourceOf(detail)
    showFailure(source, 0)
    // `on` takes this from htmx only where there is an answer.
    fire(orBody(source), 'afterRequest', detail)
  })
  listen(ANSWERED, ({ detail }) => {
    const box = succeeded(detail) && shownFor.get(sourceOf(detail))
    if (!box) return
    shownFor.delete(sourceOf(detail))
    // Later, since a Retry button must stay in the page until its answer has been swapped in.
    const stale = [...box.childNodes]
    setTimeout(() => stale.map((node) => node.remove()))
  })
}
