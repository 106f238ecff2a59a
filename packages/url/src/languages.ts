import { partsOf, spellPattern } from './parts.js'
import { normalizePrefix, withoutPrefix } from './path.js'

/** The path prefix of each of a site's languages. It is `''` for one that has none, or that has a host of its own. */
export const languagePrefixes = (
  languages: Readonly<Record<string, string>> | readonly string[] = [],
): string[] => Object.values(languages).map((place) => (place.startsWith('/') ? normalizePrefix(place) : ''))

/** A pattern in normal form, less the longest of `prefixes` that it starts with. */
export function withoutLanguage(pattern: string, prefixes: readonly string[]): string {
  const normal = spellPattern(partsOf(pattern))
  return prefixes
    .map((prefix) => withoutPrefix(normal, prefix))
    .reduce((shortest, rest) => (rest.length < shortest.length ? rest : shortest), normal)
}
