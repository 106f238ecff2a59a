// Functions that have no registry to report to warn of misspelt options through these checks.
import { isWithin, nearestName, unknownOption } from './near-miss.js'

// An app may spread a visitor's query into its options, so whatever is remembered here has a limit.
const MAX_WARNINGS = 500
const MAX_NAMES = 1000
const MAX_NAME_LENGTH = 80
const MAX_TABLES = 8

const warned = /* @__PURE__ */ new Set<string>()

/** Writes a warning to the console, unless it was written before. After 500 warnings it says so and stops. */
export function warnOnce(message: string): void {
  if (warned.size >= MAX_WARNINGS || warned.has(message)) return
  warned.add(message)
  const last = warned.size === MAX_WARNINGS ? ' Further warnings of this kind are not shown.' : ''
  console.warn(`linkweave: ${message}${last}`)
}

/**
 * Warns of the misspelt names in an object, or in each object of a list, and returns whether there were none.
 * `call` is the function that was given it, and `within` the option that holds it, if any.
 */
export type NameCheck = (call: string, given: unknown, within?: string) => boolean

/**
 * Every name of an options type, so that the compiler fails when the type gains or loses one.
 * An option that holds further options has their check in place of `true`.
 */
export type OptionNames<Options> = { readonly [Name in keyof Options & string]: true | NameCheck }

type Names = Readonly<Record<string, unknown>>

/** Tells an option that is meant for another function, which may be given the same object. */
type IsShared = (name: string, value: unknown) => boolean

/** Returns what to say of a name that is not one of `names`, or `''` to let it pass. */
type Judge = (name: string, names: readonly string[]) => string

function ifNearMiss(name: string, names: readonly string[]): string {
  const near = nearestName(name, names)
  if (near === undefined) return ''
  // Two edits that include the first letter make another word, as "deleted" is to "selected".
  const [given, meant] = [name.toLowerCase(), near.toLowerCase()]
  return given[0] === meant[0] || isWithin(given, meant, 1) ? unknownOption(name, names) : ''
}

function createCheck(names: Names, judge: Judge, isShared?: IsShared): NameCheck {
  // Each name leads to `true` if it may pass, to the check of its value, or to the text of its warning.
  const verdicts = new Map<string, true | NameCheck | string>()
  for (const [name, value] of Object.entries(names))
    verdicts.set(name, typeof value === 'function' ? (value as NameCheck) : true)

  function learn(name: string): true | string {
    if (verdicts.size >= MAX_NAMES || name.length > MAX_NAME_LENGTH) return true
    const verdict = judge(name, Object.keys(names)) || true
    verdicts.set(name, verdict)
    return verdict
  }

  function checkObject(call: string, given: unknown, within?: string): boolean {
    if (typeof given !== 'object') return true
    let isClean = true
    for (const name in given) {
      const verdict = verdicts.get(name) ?? learn(name)
      if (verdict === true) continue
      const value = (given as Names)[name]
      if (typeof verdict === 'function') isClean = verdict(call, value, name) && isClean
      else if (!isShared?.(name, value)) {
        warnOnce(`${call}(): ${within ? `in "${within}", ` : ''}${verdict}`)
        isClean = false
      }
    }
    return isClean
  }

  return (call, given, within) => {
    if (!Array.isArray(given)) return checkObject(call, given, within)
    let isClean = true
    for (const item of given) isClean = checkObject(call, item, within) && isClean
    return isClean
  }
}

/** Makes a check that warns of every unknown name. It suits options that are written for one function. */
export function unknownNameCheck<Options>(names: OptionNames<Options>, isShared?: IsShared): NameCheck {
  return createCheck(names, unknownOption, isShared)
}

/** Makes a check that warns only of near misses. It suits objects that may also hold an app's own fields. */
export function nearMissCheck<Options>(names: OptionNames<Options>, isShared?: IsShared): NameCheck {
  return createCheck(names, ifNearMiss, isShared)
}

/**
 * Makes a check for near misses of the keys of `table`. An app passes the same few tables of labels or classes
 * again and again, so the latest ones that had no mistake are not read again.
 */
export function tableCheck(table: Names): NameCheck {
  const check = createCheck(table, ifNearMiss)
  const passed: unknown[] = []
  return (call, given, within) => {
    if (given === undefined || passed.includes(given)) return true
    if (!check(call, given, within)) return false
    if (passed.unshift(given) > MAX_TABLES) passed.pop()
    return true
  }
}

/** Tells a `label` that is meant for a renderer, which is text, from a misspelt table of `labels`. */
export const isTextLabel: IsShared = (name, value) => name === 'label' && typeof value !== 'object'
