// `hx-sync` cannot do this: it would cancel writes too, and each control would have to know what shares its target.

import { attachmentOf } from './downloads.js'
import { showFailure } from './errors.js'
import {
  BEFORE_REQUEST,
  causeOf,
  type Detail,
  headerOf,
  keyOf,
  listen,
  methodOf,
  onAnswer,
  sentHeader,
  sourceOf,
  stateOf,
  statusOf,
  succeeded,
  targetOf,
} from './htmx.js'
import { NO_SWAP, placingOf } from './placing.js'

const isRead = (detail: Detail): boolean => methodOf(detail) === 'get'

const isBoosted = (detail: Detail): unknown => sentHeader(detail, 'HX-Boosted')

// On 4.x the target may be missing, or a selector that the app has set.
const isGone = (detail: Detail): boolean => targetOf(detail)?.isConnected === false

function outdates(later: Detail, earlier: Detail): unknown {
  // Each of two writes is shown, since only the server knows which of them it did last.
  if (!isRead(earlier)) return isRead(later) && targetOf(later) === targetOf(earlier)
  const isLeaving = isRead(later) && isBoosted(earlier)
  return (
    targetOf(later).contains(targetOf(earlier)) || (isLeaving && targetOf(earlier).contains(targetOf(later)))
  )
}

/** Of the visitor's requests for one place, shows the latest. An earlier read is cancelled, and a write runs on. */
export function showLatest(): void {
  // The requests whose answer is not complete, each with the time at which the visitor asked.
  const waiting = new Map<object, [Detail, number]>()
  // When the visitor last asked for another page, and when for any new content.
  let leftAt = 0
  let movedAt = 0
  const overtake = (detail: Detail): void => {
    stateOf(detail).isLate = true
    waiting.delete(keyOf(detail))
    if (isRead(detail) && !attachmentOf(detail)) (detail.ctx?.request ?? detail.xhr).abort()
  }
  listen(BEFORE_REQUEST, (event) => {
    const { detail } = event
    const cause = causeOf(detail)
    // Polls and lazy loads are not the visitor's choice, and answers that add to a target do not compete.
    if (!cause || !/^(click|submit|input|change|keyup|keydown)$/.test(cause.type)) return
    if (/^(none|before|after|append|prepend)/.test(placingOf(detail, targetOf(detail)).swap)) return
    if (isRead(detail) || isBoosted(detail)) movedAt = cause.timeStamp
    if (isRead(detail) && isBoosted(detail)) leftAt = cause.timeStamp
    waiting.set(keyOf(detail), [detail, cause.timeStamp])
    for (const [other, time] of waiting.values()) {
      // The second half of a double click waits in htmx's queue, so it may be sent after a later click.
      if (time > cause.timeStamp && isRead(detail) && outdates(other, detail)) event.preventDefault()
      if (time < cause.timeStamp && outdates(detail, other)) overtake(other)
    }
  })
  addEventListener('popstate', (event) => {
    // A jump within the page fires this too, with no state.
    if (!event.state) return
    movedAt = event.timeStamp
    for (const [detail] of waiting.values()) overtake(detail)
  })
  onAnswer('htmx:after:request', 4, (detail) => {
    const { ctx, xhr } = detail
    const state = stateOf(detail)
    const source = sourceOf(detail)
    const isLeft =
      state.isLate || (causeOf(detail)?.timeStamp as number) < (isGone(detail) ? movedAt : leftAt)
    // An earlier write's answer may have put a new element in the target's place.
    if (waiting.delete(keyOf(detail)) && !isLeft && isGone(detail))
      state.target = document.getElementById(targetOf(detail).id) ?? targetOf(detail)
    const isHidden = state.isLate || isGone(detail)
    // 2.x fires an answer's events on what asked, where nobody hears them once it has left the page.
    if (!source.isConnected) source.dispatchEvent = (event) => document.body.dispatchEvent(event)
    if (!succeeded(detail)) return isHidden && !isRead(detail) && showFailure(source, statusOf(detail))
    if (headerOf(detail, 'HX-Retarget') || headerOf(detail, 'HX-Reswap')) return
    // Its toasts and events still arrive, for which both versions need a target that is in the page.
    if (isHidden) {
      state.target = document.body
      Object.assign(ctx ?? (detail.etc as object), { swap: NO_SWAP, swapOverride: NO_SWAP, push: 'false' })
    }
    if (!isLeft) return
    // It may not lead the visitor away from what they have chosen since.
    state.isLate = true
    if (ctx) ctx.hx = { trigger: ctx.hx?.trigger }
    else {
      const get = xhr.getResponseHeader
      xhr.getResponseHeader = (name) => (/HX-[^T]/.test(name) ? null : get.call(xhr, name))
    }
  })
}
