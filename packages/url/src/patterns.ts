// These functions write, compare and match single patterns. The registry has its own index of many.
import { keyOf, PARAM_NAME, type Part, partsOf } from './parts.js'
import { foldCase, normalizeSegment, splitSuffix } from './path.js'

/** A segment of plain text. */
export const literalPart = (text: string): Part => ({ kind: 'literal', text, before: '', after: '' })

/** A segment with one param, and perhaps text before and after it. */
export const paramPart = (name: string, before = '', after = ''): Part => ({
  kind: 'param',
  text: name,
  before,
  after,
})

/** A wildcard, which takes the rest of a path. */
export const wildcardPart = (name: string): Part => ({ kind: 'wildcard', text: name, before: '', after: '' })

/** Percent-encodes the characters that would end a segment or start a `{param}`, so that they stay text. */
export const escapeDelimiters = (text: string): string => text.replace(/[/?#{}]/g, encodeURIComponent)

/** A key that is equal for two paths or patterns that differ only in spelling or in the names of params. */
export const patternKey = (pattern: string): string => keyOf(partsOf(splitSuffix(pattern)[0]))

/** Whether a pattern is one wildcard, and so matches every path. */
export function isCatchAll(pattern: string): boolean {
  const [first, ...others] = partsOf(pattern)
  // A router's wildcard may have no name. A glob such as `*.png` is not a wildcard.
  return first?.kind === 'wildcard' && others.length === 0 && (!first.text || PARAM_NAME.test(first.text))
}

/** Whether a segment's text is `.` or `..`, which a browser resolves even when it is percent-encoded. */
export const isDotSegment = (text: string): boolean => text === '.' || text === '..'

/**
 * The text of a pattern before and after one param, spelled as it was given. The param is `{name}` or `:name`, and
 * either may stand anywhere in a segment. A pattern without that param, or with a query or fragment, gives nothing.
 */
export function splitAtParam(pattern: string, name: string): [before: string, after: string] | undefined {
  if (splitSuffix(pattern)[1] !== '') return undefined
  const found = [...pattern.matchAll(/:(\w+)|\{(\w+)\}/g)].findLast(([, a, b]) => (a ?? b) === name)
  return found && [pattern.slice(0, found.index), pattern.slice(found.index + found[0].length)]
}

/** A path's segments in a form that ignores encoding and letter case. Like a router, it keeps `.` and `..`. */
export function foldedSegments(path: string): string[] {
  const segments: string[] = []
  for (const segment of path.split('/')) if (segment) segments.push(foldCase(normalizeSegment(segment)))
  return segments
}

/**
 * Whether a path, given as `foldedSegments`, is at or below a pattern. A param stands for any one segment,
 * whatever text it has round it, and a wildcard for any number of segments or none.
 */
export function isAtOrBelow(segments: readonly string[], parts: readonly Part[]): boolean {
  for (let index = 0; index < parts.length; index++) {
    const { kind, text } = parts[index] as Part
    if (kind === 'wildcard') return true
    const segment = segments[index]
    if (segment === undefined || (kind === 'literal' && segment !== foldCase(text))) return false
  }
  return true
}

/** Like `isAtOrBelow`, but the path may go on past the pattern only in a wildcard. */
export const isAt = (segments: readonly string[], parts: readonly Part[]): boolean =>
  (segments.length === parts.length || parts.at(-1)?.kind === 'wildcard') && isAtOrBelow(segments, parts)
