// `hx-sync` cannot do this: it would cancel writes too, and each control would have to know what shares its target.

import { showFailure } from './errors.js'
import {
  BEFORE_REQUEST,
  causeOf,
  type Detail,
  headerOf,
  keyOf,
  listen,
  methodOf,
  onHeaders,
  requestOf,
  sourceOf,
  stateOf,
  statusOf,
  succeeded,
} from './htmx.js'
import { placingOf } from './placing.js'

const targetOf = (detail: Detail): Element => stateOf(detail).target as Element

const isRead = (detail: Detail): boolean => methodOf(detail) === 'get'

function outdates(later: Detail, earlier: Detail): unknown {
  // Each of two writes is shown, since only the server knows which of them it did last.
  if (!isRead(earlier)) return isRead(later) && targetOf(later) === targetOf(earlier)
  const isLeaving = isRead(later) && requestOf(earlier).headers['HX-Boosted']
  return (
    targetOf(later).contains(targetOf(earlier)) || (isLeaving && targetOf(earlier).contains(targetOf(later)))
  )
}

/** Of the visitor's requests for one place, shows the latest. An earlier read is cancelled, and a write runs on. */
export function showLatest(): void {
  // The requests that have no answer yet, each with the time at which the visitor asked.
  const waiting = new Map<object, [Detail, number]>()
  const overtaken = new WeakSet<object>()
  const overtake = (detail: Detail): void => {
    overtaken.add(keyOf(detail))
    waiting.delete(keyOf(detail))
    if (isRead(detail)) (detail.ctx?.request ?? detail.xhr).abort()
  }
  listen(BEFORE_REQUEST, (event) => {
    const { detail } = event
    const cause = causeOf(detail)
    const target = targetOf(detail)
    // Polls and lazy loads are not the visitor's choice, and answers that add to a target do not compete.
    if (!cause || !/^(click|submit|input|change|key)/.test(cause.type)) return
    if (/^(none|before|after|append|prepend)/.test(placingOf(detail, target).swap)) return
    waiting.set(keyOf(detail), [detail, cause.timeStamp])
    for (const [other, time] of waiting.values()) {
      // The second half of a double click waits in htmx's queue, so it may be sent after a later click.
      if (time > cause.timeStamp && isRead(detail) && outdates(other, detail)) event.preventDefault()
      if (time < cause.timeStamp && outdates(detail, other)) overtake(other)
    }
  })
  addEventListener('popstate', () => {
    for (const [detail] of waiting.values()) overtake(detail)
  })
  onHeaders((detail) => {
    const isGone = waiting.delete(keyOf(detail)) && !targetOf(detail).isConnected
    const source = sourceOf(detail)
    // 2.x fires an answer's events on what asked, where nobody hears them once it has left the page.
    if (!source.isConnected) source.dispatchEvent = (event) => document.body.dispatchEvent(event)
    if (!isGone && !overtaken.has(keyOf(detail))) return
    if (!succeeded(detail)) showFailure(source, statusOf(detail))
    // Its toasts and events still arrive, for which 4.x needs a target that is in the page.
    else if (!headerOf(detail, 'HX-Retarget') && !headerOf(detail, 'HX-Reswap'))
      Object.assign(detail.ctx ?? (detail.etc as object), {
        target: document.body,
        swap: 'none',
        swapOverride: 'none',
        push: 'false',
      })
  })
}
