import { isOwnOrigin, settings } from './dom.js'
import {
  CONFIG_REQUEST,
  type Detail,
  fieldsOf,
  listen,
  methodOf,
  pathOf,
  requestOf,
  sentHeader,
  targetOf,
} from './htmx.js'
import { inherited, movesFollowers, placingOf } from './placing.js'

// 4.x flattens arrays and objects to "1,2" and "[object Object]". This sends them as 2.x does.
function setValues(fields: FormData, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    fields.delete(name)
    for (const item of [value].flat())
      fields.append(
        name,
        typeof item === 'object' && !(item instanceof Blob) ? JSON.stringify(item) : (item as string),
      )
  }
}

// Where fields go in the query, one that is there already should reach the server once, and the field is the newer.
function withoutFields(detail: Detail): string {
  const url = pathOf(detail)
  if (!/get|delete/.test(methodOf(detail))) return url
  return url.replace(/^([^?#]*)\?([^#]*)/, (whole, path: string, search: string) => {
    const pairs = [...new URLSearchParams(search)]
    const kept = pairs.filter(([name]) => !fieldsOf(detail).has(name))
    return kept.length === pairs.length ? whole : path + (kept.length ? `?${new URLSearchParams(kept)}` : '')
  })
}

// What a request puts in the history: a URL, "true" for its own, or nothing.
function keptBy(detail: Detail): unknown {
  const { ctx, etc, elt } = detail
  const asked = ctx
    ? (ctx.push ?? ctx.replace)
    : (etc?.push ?? etc?.replace ?? inherited(elt, 'push-url') ?? inherited(elt, 'replace-url'))
  return asked ?? sentHeader(detail, 'HX-Boosted')
}

// As 4.x does, so that the server can tell when a whole page is wanted. Followers need one too.
function typeOf(detail: Detail): string {
  const target = targetOf(detail)
  const isFull =
    movesFollowers(detail, keptBy(detail)) || target === document.body || placingOf(detail, target).select
  return isFull ? 'full' : 'partial'
}

function addToken(detail: Detail): void {
  const { csrf } = settings()
  const fields = fieldsOf(detail)
  if (!csrf || methodOf(detail) === 'get' || !isOwnOrigin(pathOf(detail))) return
  if (csrf.header) requestOf(detail).headers[csrf.header] ??= csrf.token
  else if (csrf.field && !fields.has(csrf.field)) fields.set(csrf.field, csrf.token)
}

/** Makes both versions send the same request, with the CSRF token. */
export function evenOutRequests(): void {
  // 2.x shows the options of `htmx.ajax` and HX-Location only in the event before.
  let etc: Detail['etc']
  listen('htmx:confirm', ({ detail }) => {
    etc = detail.etc
  })
  listen(CONFIG_REQUEST, (event) => {
    const { detail } = event
    const { ctx } = detail
    if (ctx) {
      // With its target missing, 4.x would send the request and put the answer in the element itself.
      if (!ctx.target && ctx.sourceElement.hasAttribute('hx-target')) event.preventDefault()
      setValues(fieldsOf(detail), { ...ctx.vals, ...ctx.values })
      ctx.request.action = withoutFields(detail)
    } else {
      detail.path = withoutFields(detail)
      detail.headers['HX-Request-Type'] ??= typeOf({ ...detail, etc })
    }
    addToken(detail)
  })
  // 4.x sets this header after its request is configured.
  listen('htmx:before:request', ({ detail }) => {
    requestOf(detail).headers['HX-Request-Type'] = typeOf(detail)
  })
}
