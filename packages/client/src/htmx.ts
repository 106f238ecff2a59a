// What the client needs of htmx 2.x and 4.x, in types and helpers that cover both.

/** What the client notes on a request. */
interface Notes {
  /** The visitor has since chosen something else, so its answer leads nowhere. */
  isLate?: boolean
}

/** The request context of 4.x. */
export interface Context4 extends Notes {
  sourceElement: Element
  sourceEvent?: Event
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
  request: { action: string; method: string; headers: Record<string, string>; body: FormData; abort(): void }
  response?: { status: number; headers: Headers; raw: Response }
}

/** The `detail` of an htmx event: `ctx` on 4.x, the other fields on 2.x. */
export interface Detail extends Notes {
  ctx?: Context4
  elt: Element
  target: Element
  xhr: XMLHttpRequest
  requestConfig?: {
    elt: Element
    verb: string
    path: string
    headers: Record<string, string>
    triggeringEvent?: Event
  }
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
  triggeringEvent?: Event
}

/** A URL that is about to be pushed, or to replace the current one. */
export interface HistoryStep {
  type: string
  path: string
}

interface Htmx {
  config: { timeout: number }
  swap(target: Element, markup: string, spec: object, options: object): void
  ajax(method: string, url: string, options: object): Promise<void>
  process(element: Element, force?: boolean): void
}

/** The page's htmx. Only for use once it has loaded, which may be after this module. */
export const htmx = (): Htmx => (window as unknown as { htmx: Htmx }).htmx

/** A request can still be changed. */
export const CONFIG_REQUEST = 'htmx:configRequest htmx:config:request'
/** A request is about to be sent, and can still be dropped. */
export const BEFORE_REQUEST = 'htmx:beforeRequest htmx:before:request'
/** An answer has come, and nothing has been done with it. */
export const ANSWERED = 'htmx:beforeOnLoad htmx:after:request'
/** An answer is about to be swapped in. */
export const BEFORE_SWAP = 'htmx:beforeSwap htmx:before:swap'
/** An answer has been swapped in. */
export const SWAPPED = 'htmx:afterSwap htmx:after:swap'
/** What was swapped in has settled. */
export const SETTLED = 'htmx:afterSettle htmx:after:settle'

/** Listens on the document for some events, listed or separated by spaces, and returns the function that stops. */
export function listen<Kind extends Event = CustomEvent<Detail>>(
  names: string | string[],
  handler: (event: Kind) => void,
): () => void {
  const list = typeof names === 'string' ? names.split(' ') : names
  for (const name of list) document.addEventListener(name, handler as EventListener)
  return () => {
    for (const name of list) document.removeEventListener(name, handler as EventListener)
  }
}

/** Calls back when a request is about to put its URL in the history, with the step to change in place. */
export const onHistoryUpdate = (callback: (step: HistoryStep, source: Element) => void): unknown =>
  listen<CustomEvent<Detail & { history: HistoryStep; sourceElement?: Element }>>(
    'htmx:beforeHistoryUpdate htmx:before:history:update',
    ({ detail }) => callback(detail.history, detail.sourceElement ?? sourceOf(detail)),
  )

/** The element that made a request. */
export const sourceOf = (detail: Detail): Element =>
  detail.ctx?.sourceElement ?? detail.requestConfig?.elt ?? detail.elt

/** What stays the same object through all of a request's events. */
export const keyOf = (detail: Detail): object => detail.ctx ?? detail.xhr

/** What holds a request's target, and takes changes to its swap. */
export const stateOf = (detail: Detail): Context4 | Detail => detail.ctx ?? detail

/** The element that a request's answer is meant for. */
export const targetOf = (detail: Detail): HTMLElement => stateOf(detail).target as HTMLElement

/** What holds a request's method and headers. */
export const requestOf = (
  detail: Detail,
): { method?: string; verb?: string; headers: Record<string, string> } =>
  detail.ctx?.request ?? detail.requestConfig ?? detail

/** A header of a request. */
export const sentHeader = (detail: Detail, name: string): string | undefined =>
  requestOf(detail).headers?.[name]

/** The event that set off a request, unless a timer or a script did. */
export const causeOf = (detail: Detail): Event | undefined =>
  detail.ctx?.sourceEvent ?? (detail.requestConfig ?? detail).triggeringEvent

/** The method of a request, in lower case. */
export const methodOf = (detail: Detail): string =>
  (requestOf(detail).method ?? requestOf(detail).verb ?? '').toLowerCase()

/** The URL of a request that is being configured. */
export const pathOf = (detail: Detail): string => detail.ctx?.request.action ?? detail.path

/** The fields of a request that is being configured. */
export const fieldsOf = (detail: Detail): FormData => detail.ctx?.request.body ?? detail.formData

/** The status of a request's answer; 0 before there is one. */
export const statusOf = (detail: Detail): number => detail.ctx?.response?.status ?? detail.xhr?.status ?? 0

/** Whether a request's answer, if it has one, is no error. */
export const succeeded = (detail: Detail): boolean => statusOf(detail) < 400

/** Whether a request's answer says that it is HTML. */
export const isHtml = (detail: Detail): boolean => /html/.test(headerOf(detail, 'Content-Type') ?? '')

/** A header of a request's answer. */
export function headerOf({ ctx, xhr }: Detail, name: string): string | null | undefined {
  return ctx ? ctx.response?.headers.get(name) : xhr.getResponseHeader(name)
}

/** The body of a request's answer. */
export const markupOf = ({ ctx, xhr }: Detail): string => (ctx ? (ctx.text ?? '') : xhr.responseText)

/**
 * Calls back when an answer has come so far, before htmx acts on it, and even if what asked has left the page.
 * The step is given as the event of 4.x and as the `readyState` of 2.x.
 */
export function onAnswer(
  name: string,
  state: number,
  callback: (detail: Detail, event: Event) => void,
): void {
  listen(name, (event) => callback(event.detail, event))
  listen('htmx:beforeSend', ({ detail }) =>
    detail.xhr.addEventListener(
      'readystatechange',
      (event) => detail.xhr.readyState === state && callback(detail, event),
    ),
  )
}
