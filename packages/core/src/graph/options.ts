import { refuse, shown } from '../errors.js'
import type { AnyPageOptions, ListEntry, MenuLinkOptions } from '../page-types.js'
import type { Language } from '../urls/languages.js'
import { checkOptions } from './checks.js'
import type { Declaration } from './graph.js'

const MENU_LINK_OPTION_TYPES: Record<keyof MenuLinkOptions, string> = {
  title: 'string or function',
  visible: 'function',
  icon: 'string',
  order: 'number',
  meta: 'JSON',
}

const ENTRY_OPTION_TYPES: Record<Exclude<keyof ListEntry, 'params' | 'data' | 'lastmod'>, string> = {
  title: 'string',
  parent: 'string',
  icon: 'string',
  order: 'number',
  meta: 'JSON',
  inMenu: 'boolean',
  inSitemap: 'boolean',
  linked: 'boolean',
  slug: 'plain object',
  menuTitle: 'string',
  collapsed: 'boolean',
  indexed: 'boolean',
  canonicalQuery: 'JSON',
  languages: 'JSON',
  formerly: 'JSON',
}

const PAGE_OPTION_TYPES: Record<keyof AnyPageOptions, string> = /* @__PURE__ */ Object.assign(
  {},
  ENTRY_OPTION_TYPES,
  {
    title: 'string or function',
    parent: 'string or function',
    parentTitle: 'string or function',
    visible: 'function',
    load: 'function',
    list: 'function',
    maxAgeMs: 'number',
  },
)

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

const LIST_OPTIONS = ['canonicalQuery', 'languages', 'formerly'] as const

function copyTexts(call: string, name: string, value: unknown): readonly string[] {
  if (!Array.isArray(value) || !value.every((text) => typeof text === 'string' && text !== ''))
    refuse('invalid_option', call, `"${name}" is ${shown(value)}. Pass a list of strings.`)
  return Object.freeze([...new Set<string>(value)])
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
  if ((options.maxAgeMs ?? 0) < 0)
    refuse('invalid_option', call, `"maxAgeMs" is ${options.maxAgeMs}. Pass a number, 0 or more.`)
  let checked =
    options.meta === undefined ? options : { ...options, meta: copyJson(call, options.meta, 'meta') }
  for (const name of LIST_OPTIONS)
    if (options[name] !== undefined) checked = { ...checked, [name]: copyTexts(call, name, options[name]) }
  return checked
}

/** Refuses the options that an entry of a list cannot have. */
export function checkEntryOptions(given: object): Declaration {
  const options = check('list', given, ENTRY_OPTION_TYPES)
  if (!options.slug) return options
  // A copy, since the app may change its own object later.
  return {
    ...options,
    slug: Object.fromEntries(Object.entries(options.slug).filter(([, slug]) => slug != null)),
  }
}

/** Refuses `languages` that are not the registry's. */
export function checkLanguages(call: string, tags: readonly string[], languages: readonly Language[]): void {
  if (tags.length === 0)
    refuse('invalid_option', call, '"languages" is empty. Name at least one, or leave it out.')
  const other = tags.find((tag) => !languages.some((language) => language.tag === tag))
  if (other !== undefined)
    refuse('invalid_option', call, `the language ${shown(other)} is not listed. Add it to "i18n.languages".`)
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
    if (
      typeof value === 'object' &&
      name !== 'slug' &&
      JSON.stringify(value) === JSON.stringify(merged[name])
    )
      continue
    merged[name] = value
    isChanged = true
  }
  return isChanged ? merged : undefined
}
