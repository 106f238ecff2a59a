import { unknownNameCheck } from '@linkweave/common'
import { type Clock, clockOf, spellDate } from './dates.js'
import {
  entriesFrom,
  type Field,
  type Form,
  type Input,
  isElement,
  type MapField,
  mapFields,
  type Select,
} from './elements.js'
import { keysOf } from './names.js'
import { isChecked, sanitize, showing } from './read.js'
import { scaleOf } from './scales.js'

/** What `fillForm` takes. */
export interface FillOptions {
  /**
   * The time zone that date and time fields are shown in, such as `Europe/Paris`.
   * @default 'UTC'
   */
  readonly timeZone?: string | undefined
}

const checkOptions = /* @__PURE__ */ unknownNameCheck<FillOptions>({ timeZone: true })

const ABSENT = Symbol('absent')

// An ORM's record keeps its columns in getters of its class, or behind a proxy.
function memberOf(holder: object, key: string): unknown {
  if (holder instanceof Map) return holder.has(key) ? holder.get(key) : ABSENT
  if (Object.hasOwn(holder, key)) return Reflect.get(holder, key)
  const value: unknown = key in Object.prototype ? undefined : Reflect.get(holder, key)
  return value === undefined || typeof value === 'function' ? ABSENT : value
}

function storedAt(record: object, name: string): unknown {
  const flat = memberOf(record, name)
  if (flat !== ABSENT) return flat
  let value: unknown = record
  for (const key of keysOf(name)) {
    if (value === null) return null
    if (typeof value !== 'object') return ABSENT
    value = memberOf(value, key)
  }
  return value === record ? ABSENT : value
}

/** What a decimal, an id or another library's date stands for. */
function plain(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  if (value instanceof Set) return [...value]
  if (value instanceof Map) return Object.fromEntries(value)
  if (Array.isArray(value)) return value
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON()
  const hasSpelling = typeof value.toString === 'function' && value.toString !== Object.prototype.toString
  return hasSpelling ? String(value) : value
}

function textOf(stored: unknown): string {
  const value = plain(stored)
  if (value instanceof Date) return value.toJSON() ?? ''
  if (typeof value !== 'object' || value === null) return String(value ?? '').toWellFormed()
  return JSON.stringify(value, (_, inner: unknown) => (typeof inner === 'bigint' ? String(inner) : inner))
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value])

/** The item of a list that has at most one. A longer list stays whole, so that all of it is shown. */
const single = (value: unknown): unknown =>
  Array.isArray(value) && value.length < 2 ? plain(value[0]) : value

// Databases have more ways to say no than forms do: MySQL's BIT(1) comes as a byte, and flags as "f" or "N".
function isSet(field: Input, stored: unknown): boolean {
  if (stored instanceof Uint8Array) return stored.some(Boolean)
  const texts = listOf(plain(stored)).map(textOf)
  const mayBeYes = (text: string): boolean => text === field.value || !/^[fn]$/i.test(text)
  return isChecked(field, texts.filter(mayBeYes))
}

function fillInput(field: Input, stored: unknown, clock: Clock): Input {
  const { type } = field
  if (type === 'file') return field
  if (type === 'checkbox') return { ...field, checked: isSet(field, stored) }
  const value = single(plain(stored))
  const isNumber = type === 'number' || type === 'range'
  const isDate = !isNumber && scaleOf(type) && (typeof value !== 'object' || value instanceof Date)
  return showing(field, sanitize(field, (isDate && spellDate(field, value, clock)) || textOf(value)))
}

// A browser does not send a choice that is unlisted or disabled, so saving the form would erase it.
function fillSelect(field: Select, stored: unknown): Select {
  const chosen = new Set((field.multiple ? listOf(stored) : [single(stored)]).map(textOf).filter(Boolean))
  const listed = new Set(field.options.map(({ value }) => value))
  const unlisted = [...chosen]
    .filter((value) => !listed.has(value))
    .map((value) => ({ value, selected: true }))
  const options = field.options.map((option) => {
    const selected = chosen.has(option.value)
    return { ...option, selected, ...(selected && option.disabled && { disabled: false }) }
  })
  return { ...field, options: [...options, ...unlisted] }
}

function fillMap(field: MapField, stored: unknown): MapField {
  if (stored && typeof stored !== 'object')
    throw new TypeError(
      `fillForm(): "${field.name}" is a map, and the record has a ${typeof stored} for it. Pass an object; parse a column of JSON first.`,
    )
  const pairs = Object.entries(stored || {}).flatMap(([key, held]) =>
    (field.multiple ? listOf(plain(held)) : [single(held)]).map(
      (value) => [key.toWellFormed(), textOf(value)] as const,
    ),
  )
  return { ...field, entries: entriesFrom(pairs, field.multiple) }
}

/** A copy of a form that shows a record, to edit it. Fields that the record lacks stay as described. */
export function fillForm<Given extends Form>(form: Given, record: object, options: FillOptions = {}): Given {
  checkOptions('fillForm', options)
  const clock = clockOf(options.timeZone)
  return mapFields(form, (field): Field => {
    const stored = storedAt(record, field.name)
    if (stored === ABSENT) return field
    if (isElement(field, 'Input')) return fillInput(field, stored, clock)
    return isElement(field, 'Select') ? fillSelect(field, plain(stored)) : fillMap(field, plain(stored))
  })
}
