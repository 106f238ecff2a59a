// Decides what becomes of an answer that is a whole page.
import { prepareArrival, takeToasts } from './arrival.js'
import { all, currentUrl, isPage, one, parse, urlOf } from './dom.js'
import { takeSettings, takeShell } from './head.js'
import {
  ANSWERED,
  type Detail,
  headerOf,
  keyOf,
  listen,
  markupOf,
  SWAPPED,
  sentHeader,
  sourceOf,
  stateOf,
  statusOf,
  targetOf,
} from './htmx.js'
import { inherited, NO_SWAP, placingOf } from './placing.js'

interface Swap {
  target: HTMLElement
  select: string | undefined
  swap: string
  text: string
}

interface Plan {
  /** The swap to make, where it is not the one that htmx would make. */
  change?: Swap | undefined
  /** Whether there is a place for the answer; unset where that is as for any fragment. */
  fits?: boolean
  finish?: () => void
}

const plans = new WeakMap<object, Plan>()

/** Whether a whole page, or an answer that is selected from, has a place to go. */
export const fits = (detail: Detail): boolean | undefined => plans.get(keyOf(detail))?.fits

function planPage(detail: Detail, asked: Swap): Plan {
  const { ctx, xhr, pathInfo } = detail
  const { target, select, swap } = asked
  const { body } = document
  const page = parse(asked.text)
  const status = statusOf(detail)
  const url = ctx?.response?.raw.url ?? xhr.responseURL
  const isRedirected =
    ctx?.response?.raw.redirected ?? url !== urlOf(pathInfo.finalRequestPath).href.split('#')[0]
  const isBoosted = sentHeader(detail, 'HX-Boosted') ?? sentHeader(detail, 'HX-History-Restore-Request')
  const isUnused = /^(none|delete)/.test(swap)
  const isFound = !isUnused && (select ? one(select, page) : target === body)
  const part = !isUnused && !isFound && !select && page.getElementById(target.id)
  const isNavigation = isBoosted || (!select && sentHeader(detail, 'HX-Request-Type') === 'full')
  const becomesPage = isRedirected
    ? !isFound && (!isUnused || urlOf(url).pathname !== location.pathname)
    : !isFound && !isUnused && !part && isNavigation && status < 400
  const isWhole = becomesPage || (isFound && !select)
  takeSettings(page)

  if (isWhole && status < 400 && stateOf(detail).isLate) {
    Object.assign(ctx ?? detail.etc ?? {}, { push: 'false' })
    takeToasts(page)
    return { fits: true, change: { ...asked, swap: NO_SWAP } }
  }

  // Any other error is shown beside what the user was doing.
  const isWanted = status < 400 || status === 422 || isBoosted
  if (!isWhole && !(isWanted && (isFound || part))) {
    takeToasts(page)
    return { fits: status < 400 && (isUnused || !!select) }
  }

  if (becomesPage || (isRedirected && (isWhole || select === inherited(body, 'select')))) {
    const replaces = url === currentUrl() || sentHeader(detail, 'HX-History-Restore-Request')
    Object.assign(ctx ?? detail.etc ?? {}, replaces ? { replace: 'true', push: null } : { push: 'true' })
  }
  if (isWhole) takeShell(page)
  // Or 2.x would select by the shell that has just been taken.
  let change = isWhole ? asked : undefined
  if (becomesPage) {
    change = { ...asked, target: body, select: undefined, swap: 'innerHTML show:top' }
    // 4.x would go on to apply the answer's own steering.
    if (ctx) ctx.hx = { trigger: ctx.hx?.trigger }
  } else if (part) {
    const beside = all('head>title,[hx-swap-oob]', page).map((element) =>
      part.contains(element) ? '' : element.outerHTML,
    )
    change = { ...asked, text: beside.join('') + (/^outer/.test(swap) ? part.outerHTML : part.innerHTML) }
  }
  const finish = prepareArrival(
    page,
    url,
    sourceOf(detail),
    isWhole ? body : target,
    isBoosted || becomesPage,
  )
  return { fits: true, change, finish }
}

function planOf(detail: Detail): Plan {
  const retarget = headerOf(detail, 'HX-Retarget')
  // One that is relative to the requester, such as "closest tr", is no CSS selector, and is left to htmx.
  const named = retarget && CSS.supports(`selector(${retarget})`) && one(retarget)
  const target = named || targetOf(detail)
  const { select, swap, isOutsideShell } = placingOf(detail, retarget && !named ? null : target)
  const asked = {
    target,
    select: headerOf(detail, 'HX-Reselect') ?? select,
    swap: headerOf(detail, 'HX-Reswap') ?? swap,
    text: markupOf(detail),
  }
  const plan: Plan = isPage(asked.text) ? planPage(detail, asked) : {}
  if (isOutsideShell) plan.change ??= asked
  // Selecting from it would empty the shell.
  if (statusOf(detail) === 422 && sentHeader(detail, 'HX-Boosted') && asked.select && !retarget)
    plan.fits ??= !!one(asked.select, parse(asked.text))
  return plan
}

/** Keeps whole pages out of parts of the page, and makes the head and the followers keep up with navigation. */
export function placePages(): void {
  listen(ANSWERED, ({ detail }) => {
    const plan = planOf(detail)
    plans.set(keyOf(detail), plan)
    if (detail.ctx) Object.assign(detail.ctx, plan.change)
  })
  listen('htmx:beforeSwap', ({ detail }) => {
    const change = plans.get(detail.xhr)?.change
    if (!change) return
    const { target, select = 'unset', swap, text } = change
    // Otherwise the target is as htmx has found it, which may be by HX-Retarget.
    if (target === document.body && isPage(text)) detail.target = target
    Object.assign(detail, { selectOverride: select, swapOverride: swap, serverResponse: text })
  })
  listen(SWAPPED, ({ detail }) => {
    const finish = plans.get(keyOf(detail))?.finish
    // 2.x fires this once for each element that it swaps in.
    plans.delete(keyOf(detail))
    finish?.()
  })
}
