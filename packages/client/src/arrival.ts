// What is left to do once a page has been swapped in.

import { all, currentUrl, one } from './dom.js'
import { focusContent, pagerOf } from './focus.js'
import { takeHead } from './head.js'
import { htmx } from './htmx.js'
import { followers } from './placing.js'

/** Shows the toasts of a page that is not itself shown, since the server sends them only once. */
export const takeToasts = (page: Document, region = one('#toasts')): void =>
  region?.append(...all('#toasts>*', page))

// A search that is in use stays, with its form, which may be about to send what was typed in the meantime.
function renew(follower: HTMLElement, fresh: HTMLElement): void {
  const box = one('input:focus:not([method=post] *,[hx-post] *)', follower) as HTMLInputElement | null
  const twin = box && (one(`[name="${CSS.escape(box.name)}"]`, fresh) as HTMLInputElement | null)
  follower.replaceWith(fresh)
  if (twin) {
    // The box has no form now if its form is round the follower, and that one stays where it is.
    ;((box.form && twin.form) ?? twin).replaceWith(box.form ?? box)
    box.focus()
  }
  htmx().process(fresh)
}

/**
 * Call it before a swap. The function that it returns takes from a page what the swap has left in place:
 * the head, the followers and the toasts.
 */
export function prepareToFollow(): (page: Document) => void {
  const stale = followers()
  const toasts = one('#toasts')
  return (page) => {
    takeHead(page)
    for (const follower of stale.filter(({ isConnected }) => isConnected)) {
      const fresh = page.getElementById(follower.id)
      if (fresh) renew(follower, fresh)
      else follower.replaceChildren()
    }
    takeToasts(page, toasts)
  }
}

/**
 * Call it before a page, or a part of one, is swapped in. The function that it returns takes only toasts unless the
 * swap was a navigation: one that changed the URL, or that `isWhole` and shows the page at `url`.
 */
export function prepareArrival(
  page: Document,
  url: string,
  source: Element,
  target: HTMLElement,
  isWhole: unknown,
): () => void {
  const { href, pathname } = location
  const follow = prepareToFollow()
  const toasts = one('#toasts')
  // Back and Forward come from the body, and leave the focus to the browser.
  const keepsFocus = pagerOf(source) || (source === document.body && url === currentUrl())
  return () => {
    if (location.href === href && target !== document.body && !(isWhole && url === currentUrl()))
      return takeToasts(page, toasts)
    follow(page)
    if (!keepsFocus && (isWhole || location.pathname !== pathname))
      focusContent(document.getElementById(target.id) ?? document.body)
  }
}
