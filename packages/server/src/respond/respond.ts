import type { Toast } from 'linkweave/controls'
import { link, toJson, toXml } from 'linkweave/forms'
import type { Html } from 'linkweave/html'
import { HTMX_VARY } from 'linkweave/htmx'
import { linkHeader, type WebLink } from 'linkweave/linkheader'
import { type Answer, HTML_TYPE, textAnswer } from '../answer.js'
import type { Incoming } from '../incoming.js'
import { DEFAULT_MAX_HEADER_BYTES } from '../link-header.js'
import { ALL_FORMATS, choicesOf, type Format, negotiate } from './formats.js'
import { toHal } from './hal.js'
import { FORGET_TOAST, toastsOf } from './see-other.js'

type Markup = Html | string | PromiseLike<Html | string>

/** How `respond` shows a resource. */
export interface RespondOptions {
  /** The whole page. `toasts` holds what `seeOther` left for it. Without this, HTML is not offered. */
  readonly html?: (page: { readonly toasts: readonly Toast[] }) => Markup
  /** What htmx gets when it wants a fragment; the whole page without it. */
  readonly fragment?: () => Markup
  /** Links beside the view's own, such as `paginationLinks(info)`. They go in the `Link` header and in the data. */
  readonly links?: readonly WebLink[]
  readonly status?: number
  /** The formats to offer, best first; all by default. */
  readonly formats?: readonly Format[]
  /** The name of the XML root element. */
  readonly root?: string
}

function dataBody(format: Format, resource: object, request: Incoming, options: RespondOptions): string {
  const all = [...(options.links ?? []), ...(request.navigation?.view.links ?? [])]
  if (format === 'hal' || format === 'hal-forms')
    return JSON.stringify(toHal(Array.isArray(resource) ? { items: resource } : resource, request.url, all))
  const links = all.map(({ rel, href, title }) => link({ rel, href, label: title }))
  const hasRoom = links.length > 0 && !Array.isArray(resource) && !('links' in resource)
  const whole = hasRoom ? { ...resource, links } : resource
  return format === 'xml' ? toXml(whole, options) : JSON.stringify(toJson(whole))
}

/** A resource in the format that the client asks for, or a 406 with the choices. */
export async function respondAnswer(
  request: Incoming,
  resource: object,
  options: RespondOptions = {},
): Promise<Answer> {
  const { html, fragment, links = [], status = 200 } = options
  const render = fragment && request.htmx.wantsFragment ? fragment : html
  const formats = (options.formats ?? ALL_FORMATS).filter((format) => format !== 'html' || render)
  const vary = { Vary: fragment ? `Accept, ${HTMX_VARY}` : 'Accept' }
  const chosen = negotiate(request, formats)
  if (!chosen) {
    const refusal = textAnswer(406, choicesOf(formats))
    return { ...refusal, headers: { ...refusal.headers, ...vary } }
  }
  // The adapter adds the view's links after these, and both together must fit a proxy's buffer.
  const header = linkHeader(links, { maxBytes: DEFAULT_MAX_HEADER_BYTES / 2 })
  const headers = { ...vary, ...(header && { Link: header }) }
  if (chosen.format !== 'html' || !render) {
    const type = chosen.format === 'xml' ? `${chosen.type}; charset=utf-8` : chosen.type
    return {
      status,
      headers: { ...headers, 'Content-Type': type },
      body: dataBody(chosen.format, resource, request, options),
    }
  }
  const toasts = render === html ? toastsOf(request) : []
  const once = toasts.length > 0 && { ...FORGET_TOAST, 'Cache-Control': 'no-store' }
  return {
    status,
    headers: { ...headers, 'Content-Type': HTML_TYPE, ...once },
    body: String(await render({ toasts })),
  }
}
