import { unknownNameCheck } from '@linkweave/common'

/** A time: milliseconds, or text such as `300ms` or `2s`. */
export type Duration = number | `${number}ms` | `${number}s`

/** The swap styles that 2.x and 4.x share. */
export type SwapStyle =
  'innerHTML' | 'outerHTML' | 'none' | 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend' | 'delete'

/** An `hx-swap` value: a style, and perhaps modifiers. */
export type Swap = SwapStyle | `${SwapStyle} ${string}`

/** The events that `hx()` knows by name. `trigger()` takes any other. */
export type TriggerEvent =
  | 'click'
  | 'dblclick'
  | 'submit'
  | 'change'
  | 'input'
  | 'search'
  | 'keyup'
  | 'keydown'
  | 'focus'
  | 'blur'
  | 'mouseenter'
  | 'mouseleave'
  | 'toggle'
  | 'load'
  | 'revealed'
  | 'intersect'
  | `every ${Exclude<Duration, number>}`

/** What `trigger()` gives. */
export type Trigger = string & { readonly isTrigger: true }

/** What narrows or delays a trigger. */
export interface TriggerModifiers {
  readonly changed?: boolean
  readonly once?: boolean
  readonly delay?: Duration
  readonly throttle?: Duration
  /** A selector without spaces, or `document` or `window`. */
  readonly from?: string
  /** Only events whose target matches this selector, which has no spaces. */
  readonly target?: string
  /** Keeps the event from the elements above. With `delay` or `throttle`, 4.x may let it through. */
  readonly consume?: boolean
  /** For `intersect`: the element that scrolls, as a selector without spaces. */
  readonly root?: string
  /** For `intersect`: how much of the element must show, from 0 to 1. */
  readonly threshold?: number
  /** A key filter. Like the four below, it needs `unsafe-eval` in a Content Security Policy. */
  readonly key?: string
  readonly shift?: boolean
  readonly ctrl?: boolean
  readonly alt?: boolean
  readonly meta?: boolean
}

/** What times or scrolls a swap. */
export interface SwapModifiers {
  readonly swap?: Duration
  readonly settle?: Duration
  readonly transition?: boolean
  readonly scroll?: 'top' | 'bottom'
  readonly show?: 'top' | 'bottom' | 'none'
  /** Keeps the page's title when the answer has another. */
  readonly ignoreTitle?: boolean
}

const checkTrigger = /* @__PURE__ */ unknownNameCheck<TriggerModifiers>({
  changed: true,
  once: true,
  delay: true,
  throttle: true,
  from: true,
  target: true,
  consume: true,
  root: true,
  threshold: true,
  key: true,
  shift: true,
  ctrl: true,
  alt: true,
  meta: true,
})

const checkSwap = /* @__PURE__ */ unknownNameCheck<SwapModifiers>({
  swap: true,
  settle: true,
  transition: true,
  scroll: true,
  show: true,
  ignoreTitle: true,
})

function timed(name: string, duration: Duration | undefined): string | false {
  if (duration === undefined) return false
  const text = typeof duration === 'number' ? `${duration}ms` : duration
  if (!/^\d+(?:\.\d+)?m?s$/.test(text))
    throw new TypeError(`"${name}" is ${JSON.stringify(duration)}. Pass milliseconds, or text such as "2s".`)
  return `${name}:${text}`
}

// The versions quote a selector differently, so only one that needs no quotes suits both.
function selector(name: string, text: string | undefined): string | false {
  if (text === undefined) return false
  if (/^(?![({<])[^\s,'"`/]+$/.test(text)) return `${name}:${text}`
  throw new TypeError(
    `trigger(): htmx 2 and 4 read "${name}:${text}" differently. Use a selector without spaces, commas or quotes.`,
  )
}

function intersection(event: string, { root, threshold }: TriggerModifiers): (string | false)[] {
  if (root === undefined && threshold === undefined) return []
  if (event !== 'intersect')
    throw new TypeError(`trigger(): "${event}" takes no "root" or "threshold". Use "intersect".`)
  if (threshold !== undefined && !(typeof threshold === 'number' && threshold >= 0 && threshold <= 1))
    throw new TypeError(`trigger(): "threshold" is ${threshold}. Pass a number from 0 to 1.`)
  return [selector('root', root), threshold !== undefined && `threshold:${threshold}`]
}

function keyFilter({ key, shift, ctrl, alt, meta }: TriggerModifiers): string {
  // The filter is JavaScript, so the key goes in as escapes that no quote or bracket can break out of.
  const escaped = key?.replace(/\W/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const tests = [
    key && `key=='${escaped}'`,
    shift && 'shiftKey',
    ctrl && 'ctrlKey',
    alt && 'altKey',
    meta && 'metaKey',
  ].filter(Boolean)
  return tests.length > 0 ? `[${tests.join('&&')}]` : ''
}

/** An `hx-trigger` value: `trigger('input', { changed: true, delay: 300 })`, or `trigger('every 2s')`. */
export function trigger(event: TriggerEvent | (string & {}), modifiers: TriggerModifiers = {}): Trigger {
  checkTrigger('trigger', modifiers)
  const { changed, once, delay, throttle, from, target, consume } = modifiers
  if (!/^(?:[\w:.-]+|every \d+(?:\.\d+)?m?s)$/.test(event)) {
    throw new TypeError(
      `trigger(): ${JSON.stringify(event)} is not an event. Pass one name, and the rest as modifiers.`,
    )
  }
  if (from !== undefined && !/^[^\s,[\]()'"]+$/.test(from)) {
    throw new TypeError(
      `trigger(): htmx 2 and 4 read "from:${from}" differently. Use an id, a class, "document" or "window".`,
    )
  }
  const parts = [
    changed && 'changed',
    once && 'once',
    timed('delay', delay),
    timed('throttle', throttle),
    from && `from:${from}`,
    selector('target', target),
    consume && 'consume',
    ...intersection(event, modifiers),
  ]
  return [event + keyFilter(modifiers), ...parts].filter(Boolean).join(' ') as Trigger
}

/** An `hx-swap` value: `swap('outerHTML', { swap: '1s' })`. */
export function swap(style: SwapStyle, modifiers: SwapModifiers = {}): Swap {
  checkSwap('swap', modifiers)
  const { settle, transition, scroll, show, ignoreTitle } = modifiers
  const flags = [
    transition !== undefined && `transition:${transition}`,
    scroll && `scroll:${scroll}`,
    show && `show:${show}`,
    ignoreTitle !== undefined && `ignoreTitle:${ignoreTitle}`,
  ]
  return [style, timed('swap', modifiers.swap), timed('settle', settle), ...flags]
    .filter(Boolean)
    .join(' ') as Swap
}
