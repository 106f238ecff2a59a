// Small helpers for the page, its URLs and its settings.

/** Whether markup is a whole document. Some templates put a comment first. */
export const isPage = (markup: string): boolean =>
  /^\s*(<!--((?!-->).)*-->\s*)*<(!doctype|html)/is.test(markup)

/** Markup as a document in which nothing runs or loads. */
export const parse = (markup: string): Document => new DOMParser().parseFromString(markup, 'text/html')

/** The first element that matches. */
export const one = (selector: string, root: ParentNode = document): HTMLElement | null =>
  root.querySelector(selector)

/** Every element that matches. */
export const all = <Kind extends Element = HTMLElement>(
  selector: string,
  root: ParentNode = document,
): Kind[] => [...root.querySelectorAll<Kind>(selector)]

/** A URL as the browser would resolve it in this page. */
export const urlOf = (url: string): URL => new URL(url, document.baseURI)

/** The current URL as a server sees it. */
export const currentUrl = (): string => location.href.split('#')[0] as string

/** Whether a URL is on this page's origin. */
export const isOwnOrigin = (url: string): boolean => urlOf(url).origin === location.origin

/** The element that holds the settings. */
export const SETTINGS = 'meta[name=linkweave]'

/** What `renderScripts` left for the client. */
export function settings(): {
  csrf?: { token: string; field?: string; header?: string }
  failed?: string
  alert?: string
} {
  return JSON.parse(one(SETTINGS)?.getAttribute('content') ?? '{}')
}

/** The nearest element at or above an event's target that matches. */
export const nearest = (event: Event, selector: string): HTMLElement | null | undefined =>
  (event.target as Element).closest?.<HTMLElement>(selector)

/** An element while it is in the page, and otherwise the body, so that an event on it reaches the document. */
export const orBody = (element: Element | undefined): Element =>
  element?.isConnected ? element : document.body

/** Calls back whenever elements have been added to the page or taken from it, or a dialog opens or closes. */
export const onMutation = (callback: () => void): void =>
  new MutationObserver(callback).observe(document, {
    childList: true,
    subtree: true,
    attributeFilter: ['open'],
  })
