import type { LabelledOptions } from './options.js'

/** All that some markup takes from a renderer's options. Unjoined, its parts compare by reference. */
export type Style = readonly (string | undefined)[]

// An item's markup is repeated in each kept branch above it. These limits keep that linear in the data.
const MAX_NESTING = 12
const MAX_VALUES = 10_000
const MAX_STYLES = 4

// Noting an object in a WeakMap costs the collector dearly. Once notes stop leading to a second sighting,
// only one object in this many is noted.
const NOTE_COST = 16
const MAX_CREDIT = 2000 * NOTE_COST

const PLAIN_PROTOTYPES: readonly unknown[] = [Object.prototype, Array.prototype, null]

// Whether this is plain data, frozen all the way down, without getters, and within the limits.
function isConstant(data: object): boolean {
  let level = [data]
  let count = 0
  for (let nesting = 0; nesting < MAX_NESTING && level.length > 0; nesting++) {
    const below: object[] = []
    for (const object of level) {
      if (!Object.isFrozen(object) || !PLAIN_PROTOTYPES.includes(Object.getPrototypeOf(object))) return false
      for (const name of Object.getOwnPropertyNames(object)) {
        const field = Object.getOwnPropertyDescriptor(object, name) as PropertyDescriptor
        if (++count > MAX_VALUES || field.get || typeof field.value === 'function') return false
        if (typeof field.value === 'object' && field.value !== null) below.push(field.value)
      }
    }
    level = below
  }
  return level.length === 0
}

/** Whether a style can be kept. An object in place of a text, such as a lazy translation, may read differently next time. */
export const isText = (style: Style): boolean =>
  style.every((part) => part === undefined || typeof part === 'string')

/** Whether two styles of one renderer are the same. */
export function isSameStyle(one: Style, other: Style): boolean {
  if (one === other) return true
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false
  return true
}

/** Wraps the function that reads a renderer's style, so that options which restyle nothing share one. */
export function styleReader(read: (options: LabelledOptions) => Style): (options: LabelledOptions) => Style {
  let plain: Style | undefined
  return (options) => {
    if (options.classes || options.labels || options.label !== undefined) return read(options)
    plain ??= read({})
    return plain
  }
}

interface Version<Markup> {
  readonly style: Style
  readonly markup: Markup
}

/** The markup of data that cannot change, in its latest few styles, for as long as the data lives. */
export class Kept<Data extends object, Markup> {
  private readonly known = new WeakMap<Data, 'seen' | 'unfit' | Version<Markup>[]>()

  private credit = MAX_CREDIT

  constructor(private readonly render: (data: Data, style: Style) => Markup) {}

  /** Undefined where the caller must render the data itself. */
  get(data: Data, style: Style): Markup | undefined {
    let versions = this.known.get(data)
    if (versions === undefined) {
      // Proving data constant costs more than rendering it, and much frozen data serves one request only.
      if (this.credit < NOTE_COST) this.credit++
      else if (Object.isFrozen(data)) {
        this.credit -= NOTE_COST
        this.known.set(data, 'seen')
      }
      return undefined
    }
    if (versions === 'seen') {
      this.credit = Math.min(this.credit + 4 * NOTE_COST, MAX_CREDIT)
      versions = isConstant(data) ? [] : 'unfit'
      this.known.set(data, versions)
    }
    if (typeof versions === 'string') return undefined
    for (const version of versions) if (isSameStyle(version.style, style)) return version.markup
    if (!isText(style)) return undefined
    const markup = this.render(data, style)
    if (versions.unshift({ style, markup }) > MAX_STYLES) versions.pop()
    return markup
  }

  /** Whether the data was found to be changeable or too large, so that only parts of it can be kept. */
  isUnfit(data: Data): boolean {
    return this.known.get(data) === 'unfit'
  }
}
