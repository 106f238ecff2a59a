// What the client needs of htmx 2.x and 4.x, in types and helpers that cover both.

/** The request context of 4.x. */
export interface Context4 {
  sourceElement: Element
  target?: Element | string
  text?: string
  select?: string | undefined
  swap?: string
  push?: string | boolean
  replace?: string | boolean
  hx?: Record<string, string | undefined>
  vals?: Record<string, unknown>
  values?: Record<string, unknown>
  fetch?: typeof fetch
  request: { action: string; method: string; headers: Record<string, string>; body: FormData }
  response?: { status: number; headers: Headers; raw: Response }
}

/** The `detail` of an htmx event: `ctx` on 4.x, the other fields on 2.x. */
export interface Detail {
  ctx?: Context4
  elt: Element
  target: Element
  xhr: XMLHttpRequest
  requestConfig?: { elt: Element; verb: string; path: string; headers: Record<string, string> }
  /** The options of `htmx.ajax`. */
  etc?: { select?: string; swapOverride?: string; push?: string; replace?: string } | undefined
  pathInfo: { finalRequestPath: string }
  historyElt: Element
  swapSpec: object
  /** The swaps that 4.x is about to make, the main one first. */
  tasks?: { target: Element | null }[]
  path: string
  verb: string
  headers: Record<string, string>
  formData: FormData
  shouldSwap: boolean
}

interface Htmx {
  config: { timeout: number }
  swap(target: Element, markup: string, spec: object, options: object): void
  ajax(method: string, url: string, options: object): Promise<void>
  process(element: Element, force?: boolean): void
}

/** The page's htmx. Only for use once it has loaded, which may be after this module. */
export const htmx = (): Htmx => (window as unknown as { htmx: Htmx }).htmx

/** Listens on the document for some events, listed or separated by spaces, and returns the function that stops. */
export function listen<Kind extends Event = CustomEvent<Detail>>(
  names: string | string[],
  handler: (event: Kind) => void,
): () => void {
  const stopper = new AbortController()
  for (const name of Array.isArray(names) ? names : names.split(' '))
    document.addEventListener(name, handler as EventListener, { signal: stopper.signal })
  return () => stopper.abort()
}

/** The element that made a request. */
export const sourceOf = (detail: Detail): Element =>
  detail.ctx?.sourceElement ?? detail.requestConfig?.elt ?? detail.elt

/** The status of a request's answer; 0 before there is one. */
export const statusOf = (detail: Detail): number => detail.ctx?.response?.status ?? detail.xhr?.status ?? 0

/** A header of a request's answer. */
export function headerOf({ ctx, xhr }: Detail, name: string): string | null | undefined {
  return ctx ? ctx.response?.headers.get(name) : xhr.getResponseHeader(name)
}

/** The body of a request's answer. */
export const markupOf = ({ ctx, xhr }: Detail): string => (ctx ? (ctx.text ?? '') : xhr.responseText)

/** Whether markup is a whole document. Some templates put a comment first. */
export const isPage = (markup: string): boolean =>
  /^\s*(?:<!--(?:(?!-->).)*-->\s*)*<(?:!doctype|html)/is.test(markup)

/** Markup as a document in which nothing runs or loads. */
export const parse = (markup: string): Document => new DOMParser().parseFromString(markup, 'text/html')

/** The first element that matches. */
export const one = (selector: string, root: ParentNode = document): HTMLElement | null =>
  root.querySelector(selector)

/** Every element that matches. */
export const all = (selector: string, root: ParentNode = document): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(selector),
]

/** Whether a URL is on this page's origin. */
export const isOwnOrigin = (url: string): boolean => new URL(url, document.baseURI).origin === location.origin

/** What `renderScripts` left for the client. */
export function settings(): {
  csrf?: { token: string; field?: string; header?: string }
  failed?: string
  alert?: string
} {
  return JSON.parse(document.querySelector<HTMLMetaElement>('meta[name=linkweave]')?.content ?? '{}')
}

/** The nearest element at or above an event's target that matches. */
export const nearest = (event: Event, selector: string): HTMLElement | null | undefined =>
  (event.target as Element).closest?.<HTMLElement>(selector)
