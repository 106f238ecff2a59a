import { unknownNameCheck } from '@linkweave/common'
import type { Swap, SwapStyle, Trigger, TriggerEvent } from './modifiers.js'
import { checkUrl } from './url.js'

/** The attributes of `hx()`. */
export interface HxOptions {
  readonly get?: string | undefined
  readonly post?: string | undefined
  readonly put?: string | undefined
  readonly patch?: string | undefined
  readonly delete?: string | undefined
  readonly target?: string | undefined
  readonly swap?: Swap | undefined
  readonly trigger?: TriggerEvent | Trigger | readonly (TriggerEvent | Trigger)[] | undefined
  readonly include?: string | undefined
  readonly vals?: Readonly<Record<string, unknown>> | undefined
  readonly headers?: Readonly<Record<string, string>> | undefined
  readonly confirm?: string | undefined
  readonly select?: string | undefined
  readonly swapOob?: true | SwapStyle | `${SwapStyle}:${string}` | undefined
  /** Parts of the answer to swap out of band: `#id` or `#id:style`, in an array or with commas between. */
  readonly selectOob?: string | readonly string[] | undefined
  readonly pushUrl?: boolean | string | undefined
  readonly replaceUrl?: boolean | string | undefined
  /** Multipart sends files. */
  readonly encoding?: 'multipart/form-data' | 'application/x-www-form-urlencoded' | undefined
  /** Checks the fields' constraints first, as a form does unless it has `novalidate`. */
  readonly validate?: boolean | undefined
  /** Keeps this element, which needs an id, when a swap brings another with that id. */
  readonly preserve?: boolean | undefined
  /** Makes Back restore this element in place of the body. */
  readonly historyElt?: boolean | undefined
  /** Turns htmx off for this element and all inside it. */
  readonly ignore?: boolean | undefined
  /** JavaScript by DOM event. It needs `unsafe-eval` in a Content Security Policy. Never pass a user's text. */
  readonly on?: Readonly<Record<string, string>> | undefined
  /** Always passed down to the links and forms inside. */
  readonly boost?: boolean | undefined
  readonly indicator?: string | undefined
  /** An element and a strategy. Without a strategy the versions disagree. */
  readonly sync?:
    | `${string}:${'drop' | 'abort' | 'replace' | 'queue first' | 'queue last' | 'queue all'}`
    | undefined
  /** What to disable while the request runs. */
  readonly disable?: string | undefined
  /**
   * `true` passes the attributes down on both versions, `false` on neither. Left out, only 2.x passes them
   * down. 2.x always passes down `vals` and `headers`.
   */
  readonly inherit?: boolean | undefined
}

const checkOptions = /* @__PURE__ */ unknownNameCheck<HxOptions>({
  get: true,
  post: true,
  put: true,
  patch: true,
  delete: true,
  target: true,
  swap: true,
  trigger: true,
  include: true,
  vals: true,
  headers: true,
  confirm: true,
  select: true,
  swapOob: true,
  selectOob: true,
  pushUrl: true,
  replaceUrl: true,
  encoding: true,
  validate: true,
  preserve: true,
  historyElt: true,
  ignore: true,
  on: true,
  boost: true,
  indicator: true,
  sync: true,
  disable: true,
  inherit: true,
})

const VERBS = ['get', 'post', 'put', 'patch', 'delete'] as const

// htmx 4 runs a question that starts with "js:". A word joiner before it is invisible, and keeps it text.
const asText = (question: string | undefined): string | undefined =>
  question?.replace(/^(?=js:|javascript:)/, '\u2060')

const FLAGS = [
  ['validate', ['hx-validate']],
  ['preserve', ['hx-preserve']],
  ['historyElt', ['hx-history-elt']],
  ['ignore', ['hx-disable', 'hx-ignore']],
] as const

const historyUrl = (option: string, url: boolean | string | undefined): string | undefined =>
  typeof url === 'string' ? checkUrl('hx', option, url) : url?.toString()

// 2.x reads each item as an id, and 4.x as a selector.
function outOfBand(selectOob: string | readonly string[]): string {
  const items = [selectOob].flat().flatMap((list) => list.split(',').map((item) => item.trim()))
  const odd = items.find((item) => !/^#[\w\P{ASCII}-]+(?::[a-zA-Z]+)?$/u.test(item))
  if (odd === undefined) return items.join(',')
  throw new TypeError(
    `hx(): htmx 2 and 4 read ${JSON.stringify(odd)} in "selectOob" differently. Use "#id" or "#id:style".`,
  )
}

// An attribute's name loses its capitals, and each version has its own names for htmx's events.
function handlerName(event: string): string {
  if (/^(?!htmx[:-])[a-z][a-z\d_:.-]*$/.test(event)) return `hx-on:${event}`
  throw new TypeError(
    `hx(): "on" cannot listen for ${JSON.stringify(event)}. Use a lower-case name, or on() of linkweave/client for htmx's events.`,
  )
}

function inheritable({ vals, headers, pushUrl, replaceUrl, ...options }: HxOptions): [string, string][] {
  if (pushUrl && replaceUrl)
    throw new TypeError('hx(): "pushUrl" and "replaceUrl" exclude each other. Pass one of them.')
  const attributes = {
    'hx-target': options.target,
    'hx-swap': options.swap,
    'hx-include': options.include,
    'hx-vals': vals && JSON.stringify(vals),
    'hx-headers': headers && JSON.stringify(headers),
    'hx-confirm': asText(options.confirm),
    'hx-select': options.select,
    'hx-select-oob': options.selectOob && outOfBand(options.selectOob),
    'hx-push-url': historyUrl('pushUrl', pushUrl),
    'hx-replace-url': historyUrl('replaceUrl', replaceUrl),
    'hx-encoding': options.encoding,
    'hx-indicator': options.indicator,
    'hx-sync': options.sync,
  }
  return Object.entries(attributes).filter((pair): pair is [string, string] => Boolean(pair[1]))
}

/** `hx-*` attributes that mean the same on htmx 2 and 4. Spread them in JSX, or pass them to `attrs()`. */
export function hx(options: HxOptions): Record<string, string> {
  checkOptions('hx', options)
  const { trigger, swapOob, boost, disable, inherit } = options
  const attributes: Record<string, string> = {}
  for (const verb of VERBS) {
    const url = options[verb]
    if (url !== undefined) attributes[`hx-${verb}`] = checkUrl('hx', verb, url)
  }
  if (trigger) attributes['hx-trigger'] = [trigger].flat().join(', ')
  if (swapOob) attributes['hx-swap-oob'] = String(swapOob)
  for (const [flag, names] of FLAGS) if (options[flag]) for (const name of names) attributes[name] = 'true'
  for (const [event, code] of Object.entries(options.on ?? {})) attributes[handlerName(event)] = code
  if (boost !== undefined)
    Object.assign(attributes, { 'hx-boost': String(boost), 'hx-boost:inherited': String(boost) })
  // A plain hx-disable would turn 2.x off for the element; it does not know the ":append" spelling.
  if (disable)
    Object.assign(attributes, {
      'hx-disabled-elt': disable,
      [`hx-disable${inherit ? ':inherited' : ':append'}`]: disable,
    })
  const passable = inheritable(options)
  for (const [name, value] of passable)
    Object.assign(attributes, { [name]: value }, inherit && { [`${name}:inherited`]: value })
  const own = [...passable.map(([name]) => name), ...(disable ? ['hx-disabled-elt'] : [])]
  if (inherit === false && own.length > 0) attributes['hx-disinherit'] = own.join(' ')
  return attributes
}
