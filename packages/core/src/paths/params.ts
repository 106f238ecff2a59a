import { encodeSegment, type Params, type Part } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import type { Address } from './address.js'

/** The params that an app hands in. */
export type GivenParams = Params<string, unknown> | undefined

// Letters, digits, "-" and "_", which most ids are made of. By hand, since a regular expression showed in the profile.
function isPlain(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    const letter = code | 32
    if (!((letter >= 97 && letter <= 122) || (code >= 48 && code <= 57) || code === 45 || code === 95))
      return false
  }
  return text.length > 0
}

/** A param's value as it stands in a path. Refuses one that is missing, or that would lead to another page. */
export function encodeParam(
  call: string,
  pattern: string,
  { kind, text: name }: Part,
  value: unknown,
): string {
  if (typeof value === 'string' ? isPlain(value) : Number.isFinite(value) || typeof value === 'bigint')
    return `${value}`
  if (typeof value !== 'string')
    refuse(
      'invalid_param',
      call,
      `${pattern} needs the param "${name}", but got ${shown(value)}. Pass a string or a number.`,
    )
  const segments = kind === 'wildcard' ? value.split('/') : [value]
  if (segments.some((segment) => segment === '' || segment === '.' || segment === '..')) {
    const problem = `the param "${name}" of ${pattern} is ${shown(value)}, which would lead to another page.`
    refuse('invalid_param', call, `${problem} No segment may be empty, "." or "..".`)
  }
  return segments.map(encodeSegment).join('/')
}

/** The path of an address with its params filled in, before any base path, prefix or slug. */
export function fillAddress(call: string, { parts, path }: Address, params: GivenParams): string {
  let filled = ''
  for (const part of parts ?? []) {
    const { kind, text, before, after } = part
    filled += `/${kind === 'literal' ? text : before + encodeParam(call, path, part, params?.[text]) + after}`
  }
  return filled || path
}
