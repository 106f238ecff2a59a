// How the names of a route's folders and file become patterns, in every framework that writes params in brackets.
import { type Part, spellPattern } from './parts.js'
import { escapeDelimiters, literalPart, paramPart, wildcardPart } from './patterns.js'

const BRACKETS = /\[(\[)?(\.\.\.)?([\w$-]+)(?:=[\w-]+)?\]\]?/g

// SvelteKit writes a character that a file name cannot hold as [x+3a] or [u+00e9].
const textOf = (text: string): string =>
  escapeDelimiters(
    text.replace(/\[[xu]\+([\da-f]{2,6})\]/gi, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16))),
  )

/** The ways to read a folder's or file's name as a segment. Undefined means that the segment is left out. */
function readingsOf(segment: string, restMayBeEmpty: boolean): (Part | undefined)[] {
  const params = [...segment.matchAll(BRACKETS)]
  const [param] = params
  if (!param) return [segment ? literalPart(textOf(segment)) : undefined]
  const [whole, optional, rest, given = ''] = param
  const name = given.replaceAll('-', '_').replace(/^\d/, '_$&')
  if (params.some(([, , dots]) => dots)) {
    const mayBeEmpty = rest && whole === segment && (optional || restMayBeEmpty)
    return mayBeEmpty ? [undefined, wildcardPart(name)] : [wildcardPart(name)]
  }
  // A pattern can have only one param in a segment. A param without text matches all that several would.
  if (params.length > 1) return [paramPart(name)]
  const before = textOf(segment.slice(0, param.index))
  const after = textOf(segment.slice(param.index + whole.length))
  const present = paramPart(name, before, after)
  return optional ? [whole === segment ? undefined : literalPart(before + after), present] : [present]
}

/** The patterns of a route's segments, shortest first. `restMayBeEmpty` lets `[...rest]` match no segment too. */
export function patternsOfSegments(segments: readonly string[], restMayBeEmpty: boolean): string[] {
  let patterns: Part[][] = [[]]
  for (const segment of segments) {
    const readings = readingsOf(segment, restMayBeEmpty)
    // A wildcard ends a pattern, and covers whatever the route has after it.
    patterns = patterns.flatMap((start) =>
      start.at(-1)?.kind === 'wildcard' ? [start] : readings.map((part) => (part ? [...start, part] : start)),
    )
  }
  return [...new Set(patterns.map(spellPattern))]
}

/** Why `patternsOfSegments` gives more than a route serves, if it does. */
export function inexactnessOfSegments(segments: readonly string[]): string | undefined {
  for (const [at, segment] of segments.entries()) {
    const [param, second] = segment.matchAll(BRACKETS)
    if (second) return 'has two params in one segment'
    if (param?.[2] && (param[0] !== segment || at < segments.length - 1))
      return 'has a rest param that is not its whole last segment'
  }
  return undefined
}

/**
 * A route's segments under each language prefix that it serves, where its first is `[lang]`, `[[locale]]` or the like.
 * `prefixes` are those of a site's languages, with `''` for one that has none. Any other route stays as it is.
 */
export function inLanguages(segments: readonly string[], prefixes: readonly string[]): (readonly string[])[] {
  const [first = '', ...others] = segments
  const found = /^\[(\[|\.\.\.)?(?:lang|language|lng|locale)(?:=[\w-]+)?\]\]?$/i.exec(first)
  if (!found || !prefixes.some(Boolean)) return [segments]
  return [...new Set(found[1] ? ['', ...prefixes] : prefixes.filter(Boolean))].map((prefix) => [
    ...prefix.split('/').filter(Boolean),
    ...others,
  ])
}
