import { causeOf, type Detail, keyOf, listen, methodOf, sourceOf } from './htmx.js'

// Long enough for the next page to arrive; the element is freed if that turns out to be a download.
const LEAVING_MS = 5000

interface Press {
  ctx?: { keepIndicators?: boolean }
  keepIndicators?: boolean
}
type PressEvent = CustomEvent<Detail & Press>

// Each element's latest request, since `hx-sync` lets an earlier one end after it has begun.
const latest = new WeakMap<Element, object>()

const isPress = (detail: Detail): boolean => /^(click|submit)$/.test(causeOf(detail)?.type as string)

/** Marks an element as busy while its unsafe request is under way, and drops a second click or submit on it. */
export function sendOnce(): void {
  // The last events before each version would queue the request.
  listen<PressEvent>('htmx:confirm htmx:config:request', (event) => {
    const source = sourceOf(event.detail)
    // The answer may have come and still be waiting out a `swap` delay.
    const canHold = ':is([aria-busy=true],.htmx-swapping,.htmx-swapping *):not([hx-sync],[data-hx-sync])'
    if (latest.has(source) && isPress(event.detail) && source.matches(canHold)) {
      event.preventDefault()
      event.stopImmediatePropagation()
    }
  })
  listen<PressEvent>('htmx:beforeSend htmx:before:request', ({ detail }) => {
    if (methodOf(detail) === 'get' || !isPress(detail)) return
    const source = sourceOf(detail)
    const request = keyOf(detail)
    latest.set(source, request)
    source.ariaBusy = 'true'
    const release = (): void => {
      if (latest.get(source) === request) source.ariaBusy = null
    }
    const stop = listen<PressEvent>(
      'htmx:afterRequest htmx:finally:request htmx:onLoadError',
      ({ detail }) => {
        if (keyOf(detail) !== request) return
        stop()
        if ((detail.ctx ?? detail).keepIndicators) setTimeout(release, LEAVING_MS)
        else release()
      },
    )
  })
}
