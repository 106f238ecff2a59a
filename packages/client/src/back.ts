// On Back and Forward, 2.x goes round its usual events, ignores errors and leaves the scroll position to chance.

import { prepareToFollow } from './arrival.js'
import { currentUrl, isPage, parse } from './dom.js'
import { showFailure } from './errors.js'
import { takeSettings, takeShell } from './head.js'
import { htmx, listen } from './htmx.js'

const entry = (): string =>
  (window as { navigation?: { currentEntry: { key: string } | null } }).navigation?.currentEntry?.key ??
  location.href

/** Makes 2.x restore a page as 4.x does: with its head, its scroll position, or its error. */
export function restorePages(): void {
  const positions: Record<string, number> = {}
  let restoring: XMLHttpRequest | undefined
  listen('scroll htmx:beforeHistoryUpdate', () => {
    if (!restoring) positions[entry()] = scrollY
  })
  listen('htmx:historyCacheMiss', ({ detail }) => {
    const { xhr, historyElt, swapSpec } = detail
    const follow = prepareToFollow()
    const earlier = restoring
    restoring = xhr
    earlier?.abort()
    xhr.timeout = htmx().config.timeout
    // Ahead of htmx's own handler, which wires up the new links by the body's attributes.
    xhr.onreadystatechange = () =>
      xhr.readyState > 3 && isPage(xhr.response) && takeShell(parse(xhr.response))
    xhr.onloadend = () => {
      if (restoring !== xhr) return
      restoring = undefined
      const { status, response, responseURL } = xhr
      if (!isPage(response)) return (!status || status >= 400) && showFailure(document.body, status)
      if (status >= 400) htmx().swap(historyElt, response, swapSpec, { historyRequest: true })
      if (responseURL !== currentUrl()) history.replaceState(history.state, '', responseURL)
      const page = parse(response)
      takeSettings(page)
      follow(page)
      return scrollTo({ top: positions[entry()] ?? scrollY, behavior: 'instant' })
    }
  })
}
