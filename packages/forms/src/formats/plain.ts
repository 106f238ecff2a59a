import { isElement, KIND } from '../elements.js'

const isOrdinaryDate = (value: unknown): value is Date =>
  value instanceof Date && value.toJSON === Date.prototype.toJSON && !Number.isNaN(value.getTime())

// The steps of ECMA-262's SerializeJSONProperty that come before it looks inside a value.
function jsonValue(given: unknown, key: string): unknown {
  const mayHaveToJson = typeof given === 'bigint' || Object(given) === given
  const toJSON = mayHaveToJson && (given as { toJSON?: unknown }).toJSON
  const own: unknown = typeof toJSON === 'function' ? toJSON.call(given, key) : given
  const isBoxed = [Number, String, Boolean, BigInt].some((box) => own instanceof box)
  const value = isBoxed ? (own as object).valueOf() : own
  if (typeof value === 'bigint') return String(value)
  if (typeof value === 'number') return Number.isFinite(value) ? value : null
  return typeof value === 'function' || typeof value === 'symbol' ? undefined : value
}

function copy(given: unknown, key: string, above: Set<object>): unknown {
  if (typeof given === 'string' || isOrdinaryDate(given)) return given
  const value = jsonValue(given, key)
  if (typeof value !== 'object' || value === null) return value
  if (above.has(value))
    throw new TypeError(`The resource holds itself, at "${key}". Leave that field out, or add a toJSON().`)
  above.add(value)
  const copied = Array.isArray(value)
    ? Array.from(value, (item, index) => copy(item, String(index), above) ?? null)
    : Object.fromEntries(
        Object.entries(value)
          .map(([name, field]) => [name, copy(field, name, above)])
          .filter(([, field]) => field !== undefined),
      )
  above.delete(value)
  return isElement(value) ? Object.assign(copied, { [KIND]: value[KIND] }) : copied
}

/**
 * What `JSON.stringify` would show of a resource, as plain data: each `toJSON()` is obeyed, and a bigint
 * becomes its digits. Forms, fields, links and valid dates stay what they are.
 */
export const plainData = (resource: unknown): unknown => copy(resource, '', new Set())
