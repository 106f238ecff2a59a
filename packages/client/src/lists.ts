// A list's links and filter bar hold the query as it was when they were rendered. Other lists may have moved since.
import { all, one, urlOf } from './dom.js'
import { CONFIG_REQUEST, fieldsOf, listen, onHistoryUpdate, pathOf, sourceOf } from './htmx.js'

// The parameters that a control changes. The first is its list's page parameter, which tells lists apart.
const namesOf = (control: Element): string[] => JSON.parse((control as HTMLElement).dataset.lwList ?? '[]')

function withOtherLists(path: string, source: Element, fields?: FormData): string {
  const url = urlOf(path)
  const own = namesOf(source)
  if (!own[0] || url.pathname !== location.pathname) return path
  // A control that was given no names, and has no pager of its own, resets every list that it reloads.
  const resets = own[0] === 'page' && !one(`[data-lw-list='["page"]']`)
  for (const other of all('[data-lw-list]')) {
    const names = namesOf(other)
    if (names[0] === own[0] || (resets && other.closest(source.getAttribute('hx-target') as string))) continue
    for (const name of names) {
      if (own.includes(name)) continue
      fields?.delete(name)
      url.searchParams.delete(name)
      for (const value of new URLSearchParams(location.search).getAll(name))
        url.searchParams.append(name, value)
      path = url.href
    }
  }
  return path
}

/** Makes each list keep the page, sort and search that the other lists have in the address bar. */
export function keepOtherLists(): void {
  listen(CONFIG_REQUEST, ({ detail }) => {
    const path = withOtherLists(pathOf(detail), sourceOf(detail), fieldsOf(detail))
    Object.assign(detail.ctx?.request ?? detail, { path, action: path })
  })
  // Another list's answer may have come in the meantime.
  onHistoryUpdate((step, source) => {
    step.path = withOtherLists(step.path, source)
  })
}
