import { refuse, shown } from '../errors.js'
import type { AnyPageOptions, MenuLinkOptions } from '../types.js'
import { checkOptions } from './checks.js'
import type { Declaration } from './graph.js'

const MENU_LINK_OPTION_TYPES: Record<keyof MenuLinkOptions, string> = {
  title: 'string or function',
  visible: 'function',
  icon: 'string',
  order: 'number',
  meta: 'JSON',
}

const PAGE_OPTION_TYPES: Record<keyof AnyPageOptions, string> = {
  title: 'string or function',
  visible: 'function',
  icon: 'string',
  order: 'number',
  meta: 'JSON',
  parent: 'string or function',
  load: 'function',
  inMenu: 'boolean',
  inSitemap: 'boolean',
  linked: 'boolean',
  slug: 'plain object',
}

const MAX_META_DEPTH = 32

// A frozen copy, since views are shared and the app may change its own object later.
function copyJson(call: string, value: unknown, where: string, depth = 0): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return value
  if (depth >= MAX_META_DEPTH)
    refuse(
      'limit_exceeded',
      call,
      `"meta" is nested past ${MAX_META_DEPTH} levels, or holds itself. Flatten it.`,
    )
  const copy = (field: unknown, key: string | number): unknown =>
    copyJson(call, field, `${where}.${key}`, depth + 1)
  if (Array.isArray(value)) return Object.freeze(Array.from(value, copy))
  // By depth of prototype, since an object from another realm, as under Jest, has another `Object`.
  const isPlain =
    typeof value === 'object' &&
    Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null
  if (!isPlain)
    refuse(
      'invalid_option',
      call,
      `${where} is ${shown(value)}, which is not JSON. Use text, numbers, booleans, lists and plain objects.`,
    )
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  return Object.freeze(Object.fromEntries(fields.map(([key, field]) => [key, copy(field, key)])))
}

// A class keeps its methods and getters on the prototype, where a copy of the object would lose them.
function withInherited(options: AnyPageOptions, types: Record<string, string>): AnyPageOptions {
  if (typeof options !== 'object' || options === null) return options
  if (Object.getPrototypeOf(options) === Object.prototype) return options
  const all: Record<string, unknown> = { ...options }
  for (const name of Object.keys(types)) {
    const value: unknown = Reflect.get(options, name)
    if (value !== undefined) all[name] = typeof value === 'function' ? value.bind(options) : value
  }
  return all
}

function check(call: string, given: AnyPageOptions, types: Record<string, string>): Declaration {
  const options = withInherited(given, types)
  checkOptions(call, options, types)
  if (!Number.isFinite(options.order ?? 0))
    refuse('invalid_option', call, `"order" is ${options.order}. Pass a finite number.`)
  return options.meta === undefined ? options : { ...options, meta: copyJson(call, options.meta, 'meta') }
}

/** Refuses what `page()` cannot take. A misspelt `visible` must not leave a page unguarded. */
export const checkPageOptions = (options: AnyPageOptions): Declaration =>
  check('page', options, PAGE_OPTION_TYPES)

/** Refuses what `menuLink()` cannot take. */
export const checkMenuLinkOptions = (options: MenuLinkOptions): Declaration =>
  check('menuLink', options, MENU_LINK_OPTION_TYPES)

/** Earlier options with later ones on top; undefined if that changes nothing. */
export function mergeOptions(earlier: Declaration | undefined, later: Declaration): Declaration | undefined {
  const merged: Record<string, unknown> = earlier ? { ...earlier } : {}
  let isChanged = !earlier
  for (const name of Object.keys(later) as (keyof Declaration)[]) {
    const value = later[name]
    if (value === undefined || value === merged[name]) continue
    if (name === 'meta' && JSON.stringify(value) === JSON.stringify(merged.meta)) continue
    merged[name] = value
    isChanged = true
  }
  return isChanged ? merged : undefined
}
