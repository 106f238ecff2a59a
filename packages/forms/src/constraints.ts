import { compilePattern } from './describe.js'
import { type Input, isElement, isLocked, type Select } from './elements.js'
import type { FieldReading } from './field-reading.js'
import { isColor, type Scale, scaleOf } from './scales.js'

/** The message for each constraint. `{label}` and a constraint's name, such as `{min}`, are filled in. */
export const messages = /* @__PURE__ */ Object.freeze({
  required: '{label} is required.',
  malformed: '{label} is not a valid value.',
  number: '{label} must be a number.',
  date: '{label} must be a valid date or time.',
  email: '{label} must be an email address.',
  url: '{label} must be a URL.',
  pattern: '{label} does not have the required format.',
  maxLength: '{label} must have at most {maxLength} characters.',
  minLength: '{label} must have at least {minLength} characters.',
  min: '{label} must be {min} or more.',
  max: '{label} must be {max} or less.',
  step: '{label} must go in steps of {step}.',
  option: '{label} must be one of the listed options.',
})

/** The name of a constraint that a value broke. */
export type Problem = keyof typeof messages

const DOMAIN_LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i

// HTML's grammar. A browser turns an international domain into ASCII first.
function isEmail(text: string): boolean {
  const [, domain = ''] = /^[\w.!#$%&'*+/=?^`{|}~-]+@([\w.\P{ASCII}-]+)$/u.exec(text) ?? []
  const isInternational = /\P{ASCII}/u.test(domain) && domain.length < 256 && URL.canParse(`http://${domain}`)
  return (isInternational ? new URL(`http://${domain}`).hostname : domain)
    .split('.')
    .every((label) => DOMAIN_LABEL.test(label))
}

/** A field's constraints, with those that its type implies. */
export function withDefaults(field: Input): Input {
  return {
    ...(field.type === 'range' && { min: 0, max: 100 }),
    step: scaleOf(field.type)?.defaultStep,
    ...field,
  }
}

function isOffStep({ type, step, min, value }: Input, scale: Scale, position: number): boolean {
  if (typeof step !== 'number') return false
  const base = scale.parse(String(min)) ?? scale.parse(String(value)) ?? scale.base
  const size = type === 'date' || type === 'month' || type === 'week' ? Math.max(1, Math.round(step)) : step
  const steps = Math.abs(position - base) / (size * scale.unit)
  // Chromium forgives one part in 2^24 of a number's step. The other term is this division's own error.
  const tolerance = Math.max(type === 'number' || type === 'range' ? 2 ** -24 : 0, steps * 2 ** -50)
  return Math.abs(steps - Math.round(steps)) > tolerance
}

function problemOnScale(field: Input, scale: Scale, text: string): Problem | undefined {
  const position = scale.parse(text)
  if (position === undefined) return field.type === 'number' || field.type === 'range' ? 'number' : 'date'
  const min = scale.parse(String(field.min)) ?? Number.NEGATIVE_INFINITY
  const max = scale.parse(String(field.max)) ?? Number.POSITIVE_INFINITY
  // A range of times may run through midnight.
  const wraps = field.type === 'time' && min > max
  if (position < min && (!wraps || position > max)) return 'min'
  if (position > max && !wraps) return 'max'
  return isOffStep(field, scale, position) ? 'step' : undefined
}

function problemInText(
  { type, pattern, minLength = 0, maxLength = Number.POSITIVE_INFINITY }: Input,
  text: string,
): Problem | undefined {
  if (type === 'color') return isColor(text) ? undefined : 'malformed'
  if (type === 'email' && !isEmail(text)) return 'email'
  if (type === 'url' && !URL.canParse(text)) return 'url'
  // Before the pattern, so that a limit on the length also limits what a slow pattern can cost.
  if (text.length > maxLength) return 'maxLength'
  if (pattern !== undefined && type !== 'textarea' && !compilePattern(pattern).test(text)) return 'pattern'
  return text.length < minLength ? 'minLength' : undefined
}

/** Whether a browser would blank or replace a text that is given as an input's value. */
export function isDiscarded(field: Input, text: string): boolean {
  if (text === '') return false
  if (field.type === 'color') return !isColor(text)
  const scale = scaleOf(field.type)
  if (!scale) return false
  // A slider moves to the nearest value that it allows.
  if (field.type === 'range')
    return problemOnScale(withDefaults({ ...field, value: text }), scale, text) !== undefined
  return scale.parse(text) === undefined
}

function problemInChoice({ options, open }: Select, texts: readonly string[]): Problem | undefined {
  const byValue = new Map(options.map((option) => [option.value, option]))
  return texts.some((text) => (byValue.has(text) ? byValue.get(text)?.disabled : !open))
    ? 'option'
    : undefined
}

/** The first constraint that a field's value breaks, as a browser would judge the same markup. */
export function problemOf({ described: field, texts, isMalformed }: FieldReading): Problem | undefined {
  if (isLocked(field)) return undefined
  if (isMalformed) return 'malformed'
  if (isElement(field, 'Map') || (isElement(field, 'Input') && field.type === 'hidden')) return undefined
  const [text] = texts
  if (text === undefined) return field.required ? 'required' : undefined
  if (isElement(field, 'Select')) return problemInChoice(field, texts)
  if (field.type === 'checkbox' || field.type === 'file') return undefined
  const scale = scaleOf(field.type)
  return scale ? problemOnScale(withDefaults(field), scale, text) : problemInText(field, text)
}
