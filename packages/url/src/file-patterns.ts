// How the names of a route's folders and file become patterns, in every framework that writes params in brackets.
import type { FileConvention, FileRoute } from './file-conventions.js'
import { withoutLanguage } from './languages.js'
import { type Part, spellPattern } from './parts.js'
import { escapeDelimiters, literalPart, paramPart, patternKey, wildcardPart } from './patterns.js'
import { globTest, type ListedRoute } from './route-lists.js'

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

/** The patterns that a file's options describe, less any language's prefix. */
export function pagePatternsOf(
  segments: readonly string[],
  { paging }: FileConvention,
  prefixes: readonly string[],
): string[] {
  const own = paging && segments.at(-1) === paging ? segments.slice(0, -1) : segments
  // The folder above a rest param is a page of its own, whose title and record are not those of the pages below it.
  return patternsOfSegments(own, false).map((pattern) => withoutLanguage(pattern, prefixes))
}

/** A file's patterns, with what each truly serves where text follows or surrounds a rest param. */
export function listedRoutesOf(
  { segments, isPage }: FileRoute,
  { restMayBeEmpty, paging }: FileConvention,
): ListedRoute[] {
  const isPaged = isPage && paging !== undefined && segments.at(-1) === paging
  const patterns = patternsOfSegments(segments, restMayBeEmpty)
  if (!segments.some((segment) => segment.includes('[...')) || !inexactnessOfSegments(segments))
    return patterns.map((pattern) => ({ pattern, isPaged }))
  const matches = globTest(`/${segments.map((segment) => textOf(segment.replace(BRACKETS, '*'))).join('/')}`)
  // The wide pattern is the only one under which such a page can be declared.
  const own = isPage ? patternKey(patterns.at(-1) as string) : undefined
  return patterns.map((pattern) => ({ pattern, serves: (path) => matches(path) || patternKey(path) === own }))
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
 * `isOptional` lets `[lang]` serve the language without a prefix too.
 */
export function inLanguages(
  segments: readonly string[],
  prefixes: readonly string[],
  isOptional = false,
): (readonly string[])[] {
  const [first = '', ...others] = segments
  const found = /^\[(\[|\.\.\.)?(?:lang|language|lng|locale)(?:=[\w-]+)?\]\]?$/i.exec(first)
  if (!found || !prefixes.some(Boolean)) return [segments]
  return [...new Set(found[1] ? ['', ...prefixes] : isOptional ? prefixes : prefixes.filter(Boolean))].map(
    (prefix) => [...prefix.split('/').filter(Boolean), ...others],
  )
}
