import { type Context4, type Detail, isOwnOrigin, listen, settings } from './htmx.js'
import { inherited, movesFollowers, placingOf } from './placing.js'

// 4.x flattens arrays and objects to "1,2" and "[object Object]". This sends them as 2.x does.
function setValues(fields: FormData, values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    fields.delete(name)
    for (const one of [value].flat())
      fields.append(
        name,
        typeof one === 'object' && !(one instanceof Blob) ? JSON.stringify(one) : (one as string),
      )
  }
}

// A field that is also in the URL should reach the server once, and the field is the newer of the two.
function withoutFields(url: string, fields: FormData): string {
  return url.replace(/^([^?#]*)\?([^#]*)/, (whole, path: string, search: string) => {
    const pairs = [...new URLSearchParams(search)]
    const kept = pairs.filter(([name]) => !fields.has(name))
    return kept.length === pairs.length
      ? whole
      : path + (kept.length > 0 ? `?${new URLSearchParams(kept)}` : '')
  })
}

function addToken(method: string, url: string, headers: Record<string, string>, fields: FormData): void {
  const { csrf } = settings()
  if (!csrf || /^get$/i.test(method) || !isOwnOrigin(url)) return
  if (csrf.header) headers[csrf.header] ??= csrf.token
  else if (csrf.field && !fields.has(csrf.field)) fields.set(csrf.field, csrf.token)
}

// As 4.x does, so that the server can tell when a whole page is wanted. Followers need one too.
function typeOf(detail: Detail, target: unknown, isMove: boolean): string {
  return isMove || target === document.body || placingOf(detail, target as Element).select
    ? 'full'
    : 'partial'
}

function configure2(detail: Detail, etc: Detail['etc']): void {
  const { elt, target, headers, formData } = detail
  detail.path = withoutFields(detail.path, formData)
  const kept =
    etc?.push ??
    etc?.replace ??
    inherited(elt, 'push-url') ??
    inherited(elt, 'replace-url') ??
    headers['HX-Boosted']
  headers['HX-Request-Type'] ??= typeOf(
    { ...detail, etc },
    target,
    movesFollowers(detail.verb, detail.path, kept),
  )
  addToken(detail.verb, detail.path, headers, formData)
}

/** Makes both versions send the same request, with the CSRF token. */
export function evenOutRequests(): void {
  // 2.x shows the options of `htmx.ajax` and HX-Location only in the event before.
  let etc: Detail['etc']
  listen('htmx:confirm', ({ detail }) => {
    etc = detail.etc
  })
  listen('htmx:configRequest', ({ detail }) => configure2(detail, etc))
  // 4.x sets this header after its request is configured.
  listen('htmx:before:request', ({ detail }) => {
    const { request, target, push, replace } = detail.ctx as Context4
    const isMove = movesFollowers(
      request.method,
      request.action,
      push ?? replace ?? request.headers['HX-Boosted'],
    )
    request.headers['HX-Request-Type'] = typeOf(detail, target, isMove)
  })
  listen('htmx:config:request', (event) => {
    const { ctx } = event.detail
    if (!ctx) return
    // With its target missing, 4.x would send the request and put the answer in the element itself.
    if (!ctx.target && ctx.sourceElement.hasAttribute('hx-target')) event.preventDefault()
    const { request } = ctx
    setValues(request.body, { ...ctx.vals, ...ctx.values })
    request.action = withoutFields(request.action, request.body)
    addToken(request.method, request.action, request.headers, request.body)
  })
}
