import type { Part } from './parts.js'
import { decode } from './path.js'
import type { Params } from './pattern-types.js'

/** The params of a page without any. */
export const NO_PARAMS: Params = /* @__PURE__ */ Object.freeze({})

/** What a pattern's params hold in a path that matches it, still percent-encoded. */
export function captureParams(parts: readonly Part[], segments: readonly string[]): Params {
  const params: Record<string, string> = {}
  for (let index = 0; index < parts.length; index++) {
    const { kind, text, before, after } = parts[index] as Part
    const segment = segments[index] as string
    if (kind === 'param') params[text] = segment.slice(before.length, segment.length - after.length)
    else if (kind === 'wildcard') params[text] = segments.slice(index).join('/')
  }
  return Object.freeze(params)
}

/** Params as an app reads them. */
export function decodeParams(params: Params): Params {
  return Object.freeze(
    Object.fromEntries(Object.entries(params).map(([name, value]) => [name, decode(value)])),
  )
}

/** The path that a pattern gives for captured params, or undefined when one is missing. */
export function fillPattern(parts: readonly Part[], encoded: Params): string | undefined {
  let path = ''
  for (const { kind, text, before, after } of parts) {
    const value = kind === 'literal' ? text : encoded[text]
    if (typeof value !== 'string') return undefined
    path += `/${kind === 'param' ? before + value.replaceAll('/', '%2F') + after : value}`
  }
  return path
}
