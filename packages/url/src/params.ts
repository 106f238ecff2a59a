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

/** The path that a pattern gives for captured params, or undefined when one is missing or unusable. */
export function fillPattern(parts: readonly Part[], encoded: Params): string | undefined {
  let path = ''
  for (const { kind, text: name, before, after } of parts) {
    const value = kind === 'literal' ? name : encoded[name]
    if (typeof value !== 'string') return undefined
    const text = kind === 'param' ? before + value.replaceAll('/', '%2F') + after : value
    // "/@.." captures two dots, which alone in a segment would lead to another page.
    if (text === '.' || text === '..') return undefined
    path += `/${text}`
  }
  return path
}
