import type { Toast } from '@linkweave/controls'
import type { LinkRelation, View } from '@linkweave/core'
import { link, plainData, toJson, toXml } from '@linkweave/forms'
import { type Html, renderToast } from '@linkweave/html'
import { HTMX_VARY } from '@linkweave/htmx'
import { linkHeader, type WebLink } from '@linkweave/linkheader'
import { type Answer, HTML_TYPE, type Outgoing, textAnswer } from '../answer.js'
import { isSharedCacheable, replaceLifetimes } from '../caching.js'
import type { HeaderLines } from '../headers.js'
import type { Incoming } from '../incoming.js'
import { DEFAULT_MAX_HEADER_BYTES } from '../link-header.js'
import { checkNames, type NamesOf } from '../option-names.js'
import { reportFault } from '../report.js'
import { ALL_FORMATS, choicesOf, type Format, negotiate } from './formats.js'
import { hasOwnItem, isRecord, toHal } from './hal.js'
import { FORGET_TOAST, toastsOf } from './see-other.js'

type Markup = Html | string | PromiseLike<Html | string>

/** How `respond` shows a resource. */
export interface RespondOptions {
  /** The whole page. `toasts` holds what `seeOther` left for it. Without this, HTML is not offered. */
  readonly html?: (page: { readonly toasts: readonly Toast[] }) => Markup
  /** What htmx gets when it wants a fragment; the whole page without it. */
  readonly fragment?: () => Markup
  /** Renders what `seeOther` left for a fragment, which takes it to `#toasts`; `renderToast` by default. */
  readonly toast?: (toast: Toast) => Markup
  /** Links beside the view's own, such as `paginationLinks(info)`. They go in the `Link` header and in the data. */
  readonly links?: readonly WebLink[]
  /** The one that the response has so far by default. A 204, 205 or 304 has no body. */
  readonly status?: number
  /** The formats to offer, best first; all by default. */
  readonly formats?: readonly Format[]
  /** The name of the XML root element. */
  readonly root?: string
}

const OPTION_NAMES: NamesOf<RespondOptions> = {
  html: true,
  fragment: true,
  toast: true,
  links: true,
  status: true,
  formats: true,
  root: true,
}

const BODILESS = [204, 205, 304]
const TOO_LATE =
  'respond() had sent links that not everyone may see when the answer was given a lifetime, so it was marked private. Set Cache-Control before calling respond().'

const isHal = (format: Format): boolean => format === 'hal' || format === 'hal-forms'

function dataBody(
  format: Format,
  data: unknown,
  self: string,
  links: readonly WebLink[],
  root?: string,
): string {
  if (isHal(format)) return JSON.stringify(toHal(data, self, links))
  const hasRoom = links.length > 0 && isRecord(data) && !('links' in data)
  const whole = hasRoom
    ? { ...data, links: links.map(({ rel, href, title }) => link({ rel, href, label: title })) }
    : data
  return format === 'xml' ? toXml(whole, { root }) : JSON.stringify(toJson(whole))
}

const areSame = (some: readonly LinkRelation[], others: readonly LinkRelation[]): boolean =>
  some === others || JSON.stringify(some) === JSON.stringify(others)

// The view's links go by the same rule as in the header, so the adapter is told if they are personal.
async function withViewLinks(
  { navigation, url }: Incoming,
  response: Outgoing,
  write: (links: readonly LinkRelation[]) => string,
  wantsChildren: boolean,
): Promise<Pick<Answer, 'body' | 'personal'>> {
  if (!navigation) return { body: write([]) }
  const { view } = navigation
  const anyone = navigation.viewForAnyone()
  const takesChildren = ({ links }: View): boolean => wantsChildren && !hasOwnItem(null, links)
  const links = takesChildren(anyone)
    ? [...anyone.links, ...navigation.childrenForAnyone(anyone)]
    : anyone.links
  if (isSharedCacheable(response.headers)) return { body: write(links) }
  const own = takesChildren(view) ? [...view.links, ...(await navigation.childrenOf(view))] : view.links
  if (areSame(links, own)) return { body: write(links) }
  const body = write(own)
  const onClosed = (): void => reportFault(navigation.site, url, new Error(TOO_LATE))
  return { body, personal: { body, forAnyone: () => write(links), onClosed } }
}

/** A resource in the format that the client asks for, or a 406 with the choices. */
export async function respondAnswer(
  request: Incoming,
  response: Outgoing,
  resource: object,
  options: RespondOptions = {},
): Promise<Answer> {
  checkNames(request.navigation?.site, 'respond', options, OPTION_NAMES)
  const { html, fragment, links = [], status = response.status } = options
  const vary = ['Vary', fragment ? `Accept, ${HTMX_VARY}` : 'Accept'] as const
  // The adapter adds the view's links after these, and both together must fit a proxy's buffer.
  const header = linkHeader(links, { maxBytes: DEFAULT_MAX_HEADER_BYTES / 2 })
  const headers: HeaderLines = header ? [vary, ['Link', header]] : [vary]
  if (BODILESS.includes(status)) return { status, headers, body: null }

  const render = fragment && request.htmx.wantsFragment ? fragment : html
  const formats = (options.formats ?? ALL_FORMATS).filter((format) => format !== 'html' || render)
  const chosen = negotiate(request, formats)
  if (!chosen) {
    const refusal = textAnswer(406, choicesOf(formats))
    return { ...refusal, headers: [...refusal.headers, vary] }
  }
  if (chosen.format !== 'html' || !render) {
    const type = chosen.format === 'xml' ? `${chosen.type}; charset=utf-8` : chosen.type
    const data = plainData(resource) ?? null
    const write = (viewLinks: readonly LinkRelation[]): string =>
      dataBody(chosen.format, data, request.url, [...links, ...viewLinks], options.root)
    return {
      status,
      headers: [...headers, ['Content-Type', type]],
      ...(await withViewLinks(request, response, write, isHal(chosen.format) && !hasOwnItem(data, links))),
    }
  }
  // The client shows a failed fragment as an error, so its toast waits for a later answer.
  const toasts = render === html || status < 400 ? toastsOf(request) : []
  let body = String(await render({ toasts }))
  // Toasts come last, since a parser that meets a <div> first drops the table rows after it.
  for (const toast of render === html ? [] : toasts)
    body += `<div hx-swap-oob="beforeend:#toasts">${await (options.toast ?? renderToast)(toast)}</div>`
  const page: Answer = { status, headers: [...headers, ['Content-Type', HTML_TYPE]], body }
  if (toasts.length === 0) return page
  replaceLifetimes(response.headers, 'no-store')
  return {
    ...page,
    headers: [...page.headers, FORGET_TOAST, ['Cache-Control', 'no-store']],
    personal: { body, forAnyone: undefined },
  }
}
