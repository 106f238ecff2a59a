import { all, one, urlOf } from './dom.js'
import {
  CONFIG_REQUEST,
  type Detail,
  fieldsOf,
  type HistoryStep,
  listen,
  methodOf,
  onHistoryUpdate,
  pathOf,
  sourceOf,
  targetOf,
} from './htmx.js'

const BAR = '[data-lw-sort]'

// The query that each bar's target was last loaded with, which the address bar does not always show.
const shown = new WeakMap<Element, URLSearchParams>()
let lastSearch: URL | undefined

function keepSort(detail: Detail): void {
  if (methodOf(detail) !== 'get') return
  const url = urlOf(pathOf(detail))
  const fields = fieldsOf(detail)
  for (const bar of all(BAR)) {
    const names: string[] = JSON.parse(bar.dataset.lwSort as string)
    if (bar === sourceOf(detail)) {
      const query = shown.get(bar)
      const atLoad = new URLSearchParams(location.pathname.startsWith(url.pathname) ? location.search : '')
      for (const name of names) {
        const value = (query ?? atLoad).get(name)
        if (value) fields.set(name, value)
        else if (query) fields.delete(name)
      }
    } else if (targetOf(detail)?.matches?.(bar.getAttribute('hx-target') as string)) {
      // A sort link that includes the bar would otherwise be overruled by the bar's hidden fields.
      for (const name of names)
        if (url.searchParams.has(name) && one(`[name=${CSS.escape(name)}]`, bar)) fields.delete(name)
      shown.set(bar, new URLSearchParams([...fields, ...url.searchParams] as string[][]))
    }
  }
}

function mergeHistory(step: HistoryStep, bar: Element): void {
  if (!bar?.matches(BAR)) return
  const url = urlOf(step.path)
  const before = lastSearch?.href === location.href ? [...lastSearch.searchParams] : []
  const continues = ([name, value]: [string, string], index: number): unknown => {
    const [nameBefore, was] = before[index] as [string, string]
    const isTyped = was && one(`[type=search][name=${CSS.escape(name)}]`, bar)
    return (
      name === nameBefore && (value === was || (isTyped && (value.startsWith(was) || was.startsWith(value))))
    )
  }
  if (before.length === url.searchParams.size && [...url.searchParams].every(continues)) step.type = 'replace'
  lastSearch = url
}

/** Makes a filter bar keep its list's sort, and a search that is typed bit by bit one step of history. */
export function operateSearches(): void {
  listen(CONFIG_REQUEST, ({ detail }) => keepSort(detail))
  onHistoryUpdate(mergeHistory)
}
