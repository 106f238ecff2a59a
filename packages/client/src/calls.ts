import { one, urlOf } from './dom.js'
import {
  ANSWERED,
  BEFORE_REQUEST,
  BEFORE_SWAP,
  CONFIG_REQUEST,
  type Detail,
  htmx,
  listen,
  sourceOf,
  statusOf,
} from './htmx.js'

const EVENTS = {
  confirm: 'htmx:confirm',
  configRequest: CONFIG_REQUEST,
  beforeRequest: BEFORE_REQUEST,
  afterRequest: ANSWERED,
  beforeSwap: BEFORE_SWAP,
  afterSwap: 'htmx:afterSettle htmx:after:swap',
  responseError: 'htmx:responseError htmx:response:error',
  authorizeError: 'lw:authorize-error',
}

/** An event, the same on both versions. */
export interface ClientEvent {
  /** The element that made the request or, for an event of the app's own, that it was fired on. */
  readonly element: Element
  /** The status of the answer; 0 where there is none. */
  readonly status: number
  /**
   * What `fire` or `HX-Trigger` gave. `configRequest` has `headers` and `formData`, to change in place.
   * `confirm` has `question`, `issueRequest()` and `dropRequest()`.
   */
  readonly detail: Readonly<Record<string, unknown>>
  /** The browser's own event. Preventing it drops the request, the swap or the question that is about to follow. */
  readonly event: Event
}

/** A request for `ajax`. */
export interface AjaxRequest {
  readonly method?: 'get' | 'post' | 'put' | 'patch' | 'delete'
  readonly url: string
  /** Without one, the answer is not swapped in. */
  readonly target?: string | Element
  readonly swap?: string
  readonly vals?: Readonly<Record<string, unknown>>
  readonly headers?: Readonly<Record<string, string>>
}

let hasLoaded = false
const LOAD = 'htmx:load htmx:after:process'

/** Starts noting whether htmx has been through the page. */
export function watchFirstLoad(): void {
  listen(LOAD, () => {
    hasLoaded = true
  })
}

interface Question extends Detail {
  question?: string
  issueRequest(skipsQuestion: boolean): void
  dropRequest?(): void
}

// What a handler needs of an event, under the names of 2.x; nothing for an event that it should not hear.
function sharedDetail(name: string, detail: Question): object | undefined {
  const { ctx, dropRequest = () => {} } = detail
  if (name === 'configRequest' && ctx) return { headers: ctx.request.headers, formData: ctx.request.body }
  if (name !== 'confirm') return {}
  // 2.x fires this for every request.
  const question = (ctx as { confirm?: string } | undefined)?.confirm ?? detail.question
  // On 4.x, a question that is never answered would hold up the element's next request for good.
  ctx?.sourceElement.addEventListener('htmx:config:request', dropRequest, { once: true })
  return question ? { question, dropRequest, issueRequest: () => detail.issueRequest(true) } : undefined
}

/** Listens for one of htmx's events by a name that is the same on both versions, or for any of the app's own. */
export function on(
  name: keyof typeof EVENTS | (string & {}),
  handler: (event: ClientEvent) => void,
): () => void {
  // 2.x fires some events once per element swapped in, all with one request.
  const heard = new WeakSet<object>()
  const known = Object.hasOwn(EVENTS, name) ? EVENTS[name as keyof typeof EVENTS].split(' ') : []
  // An event of the app's own may have one of these names too.
  return listen([name, ...known], (event) => {
    const detail = event.detail ?? {}
    const shared = event.type === name ? {} : sharedDetail(name, detail as Question)
    if (!shared || (detail.xhr && heard.has(detail.xhr))) return
    if (detail.xhr) heard.add(detail.xhr)
    handler({
      element: sourceOf(detail) ?? event.target,
      status: statusOf(detail),
      detail: { ...detail, ...shared },
      event,
    })
  })
}

/** Calls back with the body, then with each element that htmx adds. Returns the function that stops it. */
export function onLoad(callback: (element: Element) => void): () => void {
  if (hasLoaded) callback(document.body)
  return listen<Event>(LOAD, (event) => callback(event.target as Element))
}

function find(element: string | Element): Element {
  const found = typeof element === 'string' ? one(element) : element
  if (!found) throw new Error(`linkweave: nothing matches ${element}`)
  return found
}

/** Sends a request through htmx, and settles once it is over. */
export async function ajax({ method = 'get', url, target, swap, vals, headers }: AjaxRequest): Promise<void> {
  // htmx 4 would run a "js:" URL.
  if (!/^https?:$/.test(urlOf(url).protocol)) throw new Error(`linkweave: ${url} is not an http(s) URL`)
  const element = find(target ?? document.body)
  const options = { target: element, swap: swap ?? (target ? 'innerHTML' : 'none'), values: vals, headers }
  // Only 2.x rejects when the network fails. Both show that at the error target.
  await htmx()
    .ajax(method, url, options)
    .catch(() => {})
}

/** Fires a bubbling event that `hx-trigger` and `on` can hear. */
export function fire(element: string | Element, name: string, detail: object = {}): void {
  find(element).dispatchEvent(new CustomEvent(name, { bubbles: true, cancelable: true, detail }))
}

/** Makes htmx read markup that a script added or changed. */
export function process(element: string | Element): void {
  htmx().process(find(element), true)
}
