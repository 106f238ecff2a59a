import { unknownNameCheck } from '@linkweave/common'
import type { Swap } from './modifiers.js'
import { checkUrl } from './url.js'

/** Events to fire in the browser: a name, names, or names with details. */
export type HtmxEvents = string | readonly string[] | Readonly<Record<string, unknown>>

/** A page to load by htmx, without a full reload. */
export interface HtmxLocation {
  readonly path: string
  readonly target?: string
  readonly swap?: Swap
  readonly select?: string
  readonly values?: Readonly<Record<string, string | number | boolean>>
  readonly headers?: Readonly<Record<string, string>>
  readonly push?: false
}

/** What a response can tell htmx. Give at most one of `redirect`, `location` and `refresh`. */
export interface HtmxHeaderOptions {
  readonly redirect?: string | undefined
  readonly location?: string | HtmxLocation | undefined
  readonly refresh?: boolean | undefined
  readonly pushUrl?: string | false | undefined
  readonly replaceUrl?: string | false | undefined
  readonly retarget?: string | undefined
  readonly reswap?: Swap | undefined
  readonly reselect?: string | undefined
  /** Fired before the swap on 2.x, and after it on 4.x. */
  readonly trigger?: HtmxEvents | undefined
  /** 4.x ignores it. */
  readonly triggerAfterSwap?: HtmxEvents | undefined
  /** 4.x ignores it. */
  readonly triggerAfterSettle?: HtmxEvents | undefined
}

const checkLocation = /* @__PURE__ */ unknownNameCheck<HtmxLocation>({
  path: true,
  target: true,
  swap: true,
  select: true,
  values: true,
  headers: true,
  push: true,
})

const checkOptions = /* @__PURE__ */ unknownNameCheck<HtmxHeaderOptions>({
  redirect: true,
  location: checkLocation,
  refresh: true,
  pushUrl: true,
  replaceUrl: true,
  retarget: true,
  reswap: true,
  reselect: true,
  trigger: true,
  triggerAfterSwap: true,
  triggerAfterSettle: true,
})

function asciiUrl(option: string, url: string): string {
  return checkUrl('htmxHeaders', option, url)
    .toWellFormed()
    .replace(/[^!-~]+/g, encodeURI)
}

function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

function asciiSelector(selector: string | undefined): string | undefined {
  return selector?.replace(
    /[^ -~]/gu,
    (char) => `\\${(char.codePointAt(0) as number).toString(16).padStart(6, '0')}`,
  )
}

function eventsValue(events: HtmxEvents | undefined): string | undefined {
  if (events === undefined) return undefined
  const names: readonly string[] | undefined =
    typeof events === 'string' ? [events] : Array.isArray(events) ? events : undefined
  if (names?.every((name) => /^[\w:.-]+$/.test(name))) return names.join(', ')
  const pairs = names?.map((name) => [name, {}] as const) ?? Object.entries(events)
  // The versions disagree on what an array or null becomes, but agree on an object.
  const isObject = (detail: unknown): boolean =>
    typeof detail === 'object' && detail !== null && !Array.isArray(detail)
  return asciiJson(
    Object.fromEntries(pairs.map(([name, detail]) => [name, isObject(detail) ? detail : { value: detail }])),
  )
}

// The value is always JSON, since 4.x misreads a bare path that holds a comma. It has only the known keys,
// since 4.x would run a `confirm`.
function locationValue(location: string | HtmxLocation): string {
  const { path, target, swap, select, values, headers, push }: HtmxLocation =
    typeof location === 'string' ? { path: location } : location
  return asciiJson({ path: asciiUrl('location', path), target, swap, select, values, headers, push })
}

/** htmx's response headers, always in ASCII. Send them with a status other than 3xx. */
export function htmxHeaders(options: HtmxHeaderOptions): Record<string, string> {
  checkOptions('htmxHeaders', options)
  const { redirect, location, refresh } = options
  if ([redirect, location, refresh].filter(Boolean).length > 1) {
    throw new TypeError(
      'htmxHeaders(): give one of "redirect", "location" and "refresh". htmx 2 and 4 disagree on which wins.',
    )
  }
  const history = (option: 'pushUrl' | 'replaceUrl'): string | undefined => {
    const url = options[option]
    return url === false ? 'false' : url && asciiUrl(option, url)
  }
  const headers = {
    'HX-Redirect': redirect && asciiUrl('redirect', redirect),
    'HX-Location': location && locationValue(location),
    'HX-Refresh': refresh ? 'true' : undefined,
    'HX-Push-Url': history('pushUrl'),
    'HX-Replace-Url': history('replaceUrl'),
    'HX-Retarget': asciiSelector(options.retarget),
    'HX-Reswap': asciiSelector(options.reswap),
    'HX-Reselect': asciiSelector(options.reselect),
    'HX-Trigger': eventsValue(options.trigger),
    'HX-Trigger-After-Swap': eventsValue(options.triggerAfterSwap),
    'HX-Trigger-After-Settle': eventsValue(options.triggerAfterSettle),
  }
  return Object.fromEntries(Object.entries(headers).filter(([, value]) => value)) as Record<string, string>
}
