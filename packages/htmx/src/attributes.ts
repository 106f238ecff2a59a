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
  readonly pushUrl?: boolean | string | undefined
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

const VERBS = ['get', 'post', 'put', 'patch', 'delete'] as const

// htmx 4 runs a question that starts with "js:". A word joiner before it is invisible, and keeps it text.
const asText = (question: string | undefined): string | undefined =>
  question?.replace(/^(?=js:|javascript:)/, '\u2060')

function inheritable({ vals, headers, pushUrl, ...options }: HxOptions): [string, string][] {
  const attributes = {
    'hx-target': options.target,
    'hx-swap': options.swap,
    'hx-include': options.include,
    'hx-vals': vals && JSON.stringify(vals),
    'hx-headers': headers && JSON.stringify(headers),
    'hx-confirm': asText(options.confirm),
    'hx-select': options.select,
    'hx-push-url': typeof pushUrl === 'string' ? checkUrl('hx', 'pushUrl', pushUrl) : pushUrl?.toString(),
    'hx-indicator': options.indicator,
    'hx-sync': options.sync,
  }
  return Object.entries(attributes).filter((pair): pair is [string, string] => Boolean(pair[1]))
}

/** `hx-*` attributes that mean the same on htmx 2 and 4. Spread them in JSX, or pass them to `attrs()`. */
export function hx(options: HxOptions): Record<string, string> {
  const { trigger, swapOob, boost, disable, inherit } = options
  const attributes: Record<string, string> = {}
  for (const verb of VERBS) {
    const url = options[verb]
    if (url !== undefined) attributes[`hx-${verb}`] = checkUrl('hx', verb, url)
  }
  if (trigger) attributes['hx-trigger'] = [trigger].flat().join(', ')
  if (swapOob) attributes['hx-swap-oob'] = String(swapOob)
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
