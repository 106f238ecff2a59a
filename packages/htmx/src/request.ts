import { compact } from '@linkweave/common'

/** Request headers: the platform's `Headers`, or Node's object with lower-case names. */
export type RequestHeaders =
  { get(name: string): string | null } | Readonly<Record<string, string | string[] | undefined>>

/** What htmx says about a request, the same for 2.x and 4.x. All of it is the client's word. */
export interface HtmxRequest {
  readonly isHtmx: boolean
  /** Whether to answer with a fragment rather than a whole page. Send `Vary: HTMX_VARY` with both. */
  readonly wantsFragment: boolean
  readonly boosted: boolean
  readonly historyRestore: boolean
  readonly currentUrl?: string
  readonly targetId?: string
  readonly triggerId?: string
  /** Only 2.x sends it. */
  readonly triggerName?: string
  readonly prompt?: string
}

/** The `Vary` value of any answer that depends on `wantsFragment`. */
export const HTMX_VARY = 'HX-Request, HX-Boosted, HX-History-Restore-Request, HX-Request-Type'

function decode(text: string | undefined): string | undefined {
  try {
    return text && decodeURIComponent(text)
  } catch {
    return text
  }
}

// 4.x names an element as "div#list", or as "div" when it has no id.
const idIn = (element: string | undefined): string | undefined => decode(/#(.+)/s.exec(element ?? '')?.[1])

/** Reads htmx's request headers. */
export function htmxRequest(headers: RequestHeaders): HtmxRequest {
  const read = (name: string): string | undefined => {
    const value =
      typeof headers.get === 'function' ? headers.get(name) : (headers as Record<string, unknown>)[name]
    return value == null ? undefined : String(value)
  }
  // 2.x encodes a value only when it must, and then says so.
  const flagged = (name: string): string | undefined =>
    read(`${name}-uri-autoencoded`) ? decode(read(name)) : read(name)
  const source = read('hx-source')
  const type = read('hx-request-type')
  const historyRestore = read('hx-history-restore-request') === 'true'
  const boosted = read('hx-boosted') === 'true'
  const isHtmx = historyRestore || read('hx-request') === 'true'
  const isVersion4 = source !== undefined
  const texts = {
    currentUrl: flagged('hx-current-url'),
    targetId: isVersion4 || read('hx-target')?.includes('#') ? idIn(read('hx-target')) : flagged('hx-target'),
    triggerId: isVersion4 ? idIn(source) : flagged('hx-trigger'),
    triggerName: flagged('hx-trigger-name'),
    prompt: isVersion4 ? decode(read('hx-prompt')) : flagged('hx-prompt'),
  }
  return {
    isHtmx,
    wantsFragment: !historyRestore && (type ? type === 'partial' : isHtmx && !boosted),
    boosted,
    historyRestore,
    ...compact<Partial<HtmxRequest>>(texts),
  }
}
