import { compact, nearMissCheck } from '@linkweave/common'
import { isRequestUrl } from '@linkweave/url'

/** The methods that htmx can send. */
export type HxMethod = 'get' | 'post' | 'put' | 'patch' | 'delete'

/** An htmx request. One with only `include` submits the form that its control stands in. */
export interface HxRequest {
  readonly method?: HxMethod
  readonly url?: string
  readonly target?: string
  readonly include?: string
  readonly vals?: Readonly<Record<string, unknown>>
}

/** A request with any method. */
export function hxRequest(method: HxMethod, url: string, target?: string): HxRequest {
  return compact<HxRequest>({ method, url, target: target || undefined })
}

/** A GET request whose answer goes to `target`. */
export const hxGet = (url: string, target?: string): HxRequest => hxRequest('get', url, target)
/** A POST request whose answer goes to `target`. */
export const hxPost = (url: string, target?: string): HxRequest => hxRequest('post', url, target)
/** A PUT request whose answer goes to `target`. */
export const hxPut = (url: string, target?: string): HxRequest => hxRequest('put', url, target)
/** A PATCH request whose answer goes to `target`. */
export const hxPatch = (url: string, target?: string): HxRequest => hxRequest('patch', url, target)
/** A DELETE request whose answer goes to `target`. */
export const hxDelete = (url: string, target?: string): HxRequest => hxRequest('delete', url, target)

/** A copy that also sends the fields that `selector` finds. */
export function withInclude(request: HxRequest, selector: string | undefined): HxRequest {
  return compact<HxRequest>({ ...request, include: selector || undefined })
}

const checkRequest = /* @__PURE__ */ nearMissCheck<HxRequest>({
  method: true,
  url: true,
  target: true,
  include: true,
  vals: true,
})

/** A request as `hx-*` attributes. A URL that is not relative or http(s) is left out, since htmx 4 would run it. */
export function requestAttrs(request: HxRequest): Record<string, string> {
  checkRequest('requestAttrs', request)
  const { method, url, target, include, vals } = request
  return compact({
    ...(method && isRequestUrl(url) && { [`hx-${method}`]: url }),
    'hx-target': target,
    'hx-include': include,
    'hx-vals': vals && JSON.stringify(vals),
  }) as Record<string, string>
}
