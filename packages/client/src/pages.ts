// Decides what becomes of an answer that is a whole page.
import { focusContent, pagerOf } from './focus.js'
import { takeHead, takeSettings, takeShell } from './head.js'
import {
  all,
  type Detail,
  headerOf,
  htmx,
  isPage,
  listen,
  markupOf,
  one,
  parse,
  sourceOf,
  statusOf,
} from './htmx.js'
import { followers, placingOf } from './placing.js'

interface Plan {
  /** What 2.x is told once it is about to swap. */
  changes?: object
  /** Whether there is a place for the answer; unset where that is as for any fragment. */
  fits?: boolean
  finish?: (() => void) | undefined
}

const plans = new WeakMap<object, Plan>()
const planOf = (detail: Detail): Plan | undefined => plans.get(detail.ctx ?? detail.xhr)

/** Whether a whole page, or an answer that is selected from, has a place to go. */
export const fits = (detail: Detail): boolean | undefined => planOf(detail)?.fits

/** Makes those of the followers that a swap has left in place show a page. */
export function follow(page: Document, stale: HTMLElement[]): void {
  takeHead(page)
  for (const follower of stale) {
    if (!follower.isConnected) continue
    const fresh = page.getElementById(follower.id)
    if (!fresh) follower.replaceChildren()
    else {
      follower.replaceWith(fresh)
      htmx().process(fresh)
    }
  }
}

// One that is relative to the requester, such as "closest tr", finds nothing here and is left to htmx.
function retargetOf(selector: string): HTMLElement | null {
  return CSS.supports(`selector(${selector})`) ? one(selector) : null
}

function plan(detail: Detail): Plan {
  const { ctx, xhr, requestConfig, pathInfo } = detail
  const { body } = document
  const { href, pathname } = location
  const source = sourceOf(detail)
  const status = statusOf(detail)
  const { headers } = (ctx?.request ?? requestConfig) as { headers: Record<string, string> }
  const retarget = headerOf(detail, 'HX-Retarget')
  let target = (retarget ? retargetOf(retarget) : (ctx ?? detail).target) as HTMLElement
  const placing = placingOf(detail, target)
  let select = headerOf(detail, 'HX-Reselect') ?? placing.select
  let swap = headerOf(detail, 'HX-Reswap') ?? placing.swap
  let text = markupOf(detail)
  let isSteered = placing.isOutsideShell
  const result: Plan = {}

  if (target && isPage(text)) {
    const page = parse(text)
    const url = ctx?.response?.raw.url ?? xhr.responseURL
    const isRedirected = ctx
      ? ctx.response?.raw.redirected
      : url !== new URL(pathInfo.finalRequestPath, document.baseURI).href.split('#')[0]
    const isBoosted = headers['HX-Boosted']
    const isRestored = headers['HX-History-Restore-Request']
    const isUnused = /^(?:none|delete)/.test(swap)
    const part = page.getElementById(target.id)
    const isFound = select ? one(select, page) : target === body && !isUnused
    // Any other error is shown beside what the user was doing.
    const isWanted = status < 400 || status === 422 || isBoosted || isRestored
    const isNavigation = isBoosted || (!select && headers['HX-Request-Type'] === 'full')
    const becomesPage =
      !isFound &&
      (isRedirected
        ? !isUnused || new URL(url).pathname !== pathname
        : status < 400 && !isUnused && isNavigation && (select || !part))

    if (becomesPage || (isRedirected && isFound && target === body && !isBoosted)) {
      const history = url === href || isRestored ? { replace: 'true', push: null } : { push: 'true' }
      Object.assign(ctx ?? detail.etc ?? {}, history)
    }
    if (becomesPage) {
      target = body
      select = undefined
      swap = 'innerHTML show:top'
      isSteered = true
      // 4.x would go on to apply the answer's own steering.
      if (ctx) ctx.hx = { trigger: ctx.hx?.trigger }
    } else if (!isFound && !select && part && !isUnused && isWanted) {
      text =
        (one('title', page.head)?.outerHTML ?? '') + (/^outer/.test(swap) ? part.outerHTML : part.innerHTML)
      isSteered = true
    }
    result.fits = Boolean(
      becomesPage || (target === body && !isUnused && !select)
        ? true
        : isWanted && (isFound || (!select && part && !isUnused) || (status < 400 && (select || isUnused))),
    )
    takeSettings(page)
    if (result.fits && (becomesPage || !isUnused)) {
      const stale = followers().filter((follower) => !target.contains(follower))
      const isWhole = target === body
      const staysInPager = pagerOf(source)
      if (isWhole && !select) takeShell(page)
      result.finish = () => {
        const isArrival = isWhole || isRestored || (isBoosted && url === location.href.split('#')[0])
        if (!isArrival && location.href === href) return
        // The page has used up the toasts that waited for it.
        const toasts = one('#toasts')
        if (toasts && toasts === region) toasts.append(...all('#toasts>*', page))
        follow(page, stale)
        if (!staysInPager && !isRestored && (isBoosted || becomesPage || location.pathname !== pathname))
          focusContent(document.getElementById(target.id) ?? (target.isConnected ? target : body))
      }
      const region = one('#toasts:not([data-lw-follow],[data-lw-follow] *)')
    }
  } else if (select && status === 422 && headers['HX-Boosted'] && !one(select, parse(text)))
    result.fits = false

  if (isSteered) {
    if (ctx) Object.assign(ctx, target && { target }, { select, swap, text })
    else
      result.changes = {
        ...(target && { target }),
        selectOverride: select ?? 'unset',
        swapOverride: swap,
        serverResponse: text,
      }
  }
  return result
}

/** Keeps whole pages out of parts of the page, and makes the head and the followers keep up with navigation. */
export function placePages(): void {
  listen('htmx:beforeOnLoad htmx:after:request', ({ detail }) =>
    plans.set(detail.ctx ?? detail.xhr, plan(detail)),
  )
  listen('htmx:beforeSwap', ({ detail }) => Object.assign(detail, planOf(detail)?.changes))
  listen('htmx:afterSwap htmx:after:swap', ({ detail }) => {
    const finish = planOf(detail)?.finish
    // 2.x fires this once for each element that it swaps in.
    plans.delete(detail.ctx ?? detail.xhr)
    finish?.()
  })
}
