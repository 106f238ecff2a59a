// What is left to do once a page has been swapped in.

import { all, currentUrl, one } from './dom.js'
import { focusContent, pagerOf } from './focus.js'
import { takeHead } from './head.js'
import { htmx } from './htmx.js'
import { followers } from './placing.js'

/**
 * Call it before a swap. The function that it returns takes from a page what the swap has left in place:
 * the head, the followers, and the toasts, which the server sends only once.
 */
export function prepareToFollow(): (page: Document) => void {
  const stale = followers()
  const toasts = one('#toasts')
  return (page) => {
    takeHead(page)
    for (const follower of stale.filter(({ isConnected }) => isConnected)) {
      const fresh = page.getElementById(follower.id)
      if (fresh) {
        follower.replaceWith(fresh)
        htmx().process(fresh)
      } else follower.replaceChildren()
    }
    toasts?.append(...all('#toasts>*', page))
  }
}

/**
 * Call it before a page, or a part of one, is swapped in. The function that it returns does nothing unless the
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
  // Back and Forward come from the body, and leave the focus to the browser.
  const keepsFocus = pagerOf(source) || (source === document.body && url === currentUrl())
  return () => {
    if (location.href === href && target !== document.body && !(isWhole && url === currentUrl())) return
    follow(page)
    if (!keepsFocus && (isWhole || location.pathname !== pathname))
      focusContent(document.getElementById(target.id) ?? document.body)
  }
}
