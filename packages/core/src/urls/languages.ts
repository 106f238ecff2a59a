import { foldCase, leadingPath, normalizePrefix, withoutPrefix } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import type { Languages } from '../types.js'

/** One language of a site, and where its pages are served. */
export interface Language {
  readonly tag: string
  /** `''` for a language on the site's own host. */
  readonly origin: string
  /** In lower case, with the port if the origin names one; `''` without an origin. */
  readonly host: string
  readonly prefix: string
  /** The tag of the language whose slugs it uses: its own, but `x-default` stands for the one at its prefix. */
  readonly slugTag: string
}

const TAG = /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i

/** Refuses what is no language tag. */
export function checkTag(call: string, tag: unknown): void {
  if (typeof tag !== 'string' || !TAG.test(tag))
    refuse(
      'invalid_option',
      call,
      `${shown(tag)} is not a language. Use a tag such as "de-CH", or "x-default".`,
    )
}

/** Reads one language and its prefix or origin, or refuses it. */
export function readLanguage(call: string, tag: string, at: string): Language {
  checkTag(call, tag)
  if (typeof at === 'string' && !/^(?:[a-z][a-z\d+.-]*:|\/\/)|[?#]/i.test(at))
    return { tag, origin: '', host: '', prefix: normalizePrefix(at), slugTag: tag }
  const url = URL.canParse(at) ? new URL(at) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname) {
    const fix = 'Pass "", a prefix such as "/de", or an origin such as "https://example.de".'
    refuse('invalid_option', call, `the language "${tag}" is at ${shown(at)}. ${fix}`)
  }
  return { tag, origin: url.origin, host: url.host, prefix: normalizePrefix(url.pathname), slugTag: tag }
}

/** Reads a registry's languages, or refuses them. */
export function readLanguages(call: string, given: Languages): Language[] {
  const pairs: (readonly [string, string])[] = Array.isArray(given)
    ? given.map((tag) => [tag, ''])
    : Object.entries(given ?? {})
  if (pairs.length === 0)
    refuse('invalid_option', call, `"i18n" has no languages. Pass { languages: { en: '', de: '/de' } }.`)
  const seen = new Set<string>()
  const languages = pairs.map(([tag, at]) => {
    const language = readLanguage(call, tag, at)
    if (seen.has(tag.toLowerCase())) refuse('invalid_option', call, `the language "${tag}" is listed twice.`)
    if (at && !language.origin && at[0] !== '/')
      refuse(
        'invalid_option',
        call,
        `the language "${tag}" is at ${shown(at)}. Start it with "/" or "https://".`,
      )
    seen.add(tag.toLowerCase())
    return language
  })
  return withFallback(languages)
}

/** Whether two languages are served at the same host and prefix. */
export const sharePlace = (a: Language, b: Language): boolean =>
  a.origin === b.origin && a.prefix === b.prefix

const isFallback = ({ tag }: Language): boolean => tag.toLowerCase() === 'x-default'

/** The languages, with `x-default` spelled as the language whose place it shares. */
export function withFallback(languages: readonly Language[]): Language[] {
  return languages.map((language) => {
    const real =
      isFallback(language) && languages.find((one) => one !== language && sharePlace(one, language))
    return real ? { ...language, slugTag: real.tag } : language
  })
}

/** The listed language with this tag, in any letter case. The tag may be anything that a request held. */
export function languageNamed(languages: readonly Language[], tag: unknown): Language | undefined {
  if (typeof tag !== 'string') return undefined
  for (const language of languages) if (language.tag === tag) return language
  return languages.find((language) => language.tag.toLowerCase() === tag.toLowerCase())
}

/** Whether a request's host, in lower case, is the language's own. A port counts only if the language names one. */
export const isOnHost = ({ host: own }: Language, host: string): boolean =>
  own !== '' && host.startsWith(own) && (host.length === own.length || host[own.length] === ':')

// A prefix says more than a host, which says more than neither. Another host's prefix still counts, so
// that it works on a developer's machine.
function fitOf(language: Language, host: string, path: string): number {
  const { prefix, origin } = language
  if (prefix && withoutPrefix(path, prefix) === path) return isOnHost(language, host) ? 0.5 : -1
  if (isOnHost(language, host)) return 1 + 2 * prefix.length + 1
  return origin ? (prefix ? 0.75 : -1) : 2 * prefix.length
}

/** Languages by what a URL must have for them to fit. Those that fit any URL are under `''`. */
type LanguageIndex = ReadonlyMap<string, readonly number[]>

const indexes = new WeakMap<readonly Language[], LanguageIndex>()

const startOf = (path: string): string => foldCase(leadingPath(path, 1))
const withoutPort = (host: string): string => host.replace(/:\d*$/, '')

function indexOf(languages: readonly Language[]): LanguageIndex {
  const known = indexes.get(languages)
  if (known) return known
  const index = new Map<string, number[]>()
  for (const [position, { tag, slugTag, host, prefix }] of languages.entries()) {
    const keys = [withoutPort(host), prefix && startOf(prefix)].filter(Boolean)
    // Of those that fit any URL, only the first can win.
    if (slugTag !== tag || (keys.length === 0 && index.has(''))) continue
    for (const key of keys.length > 0 ? keys : ['']) index.set(key, [...(index.get(key) ?? []), position])
  }
  indexes.set(languages, index)
  return index
}

const FEW_LANGUAGES = 3

// The languages that may fit a URL, in their own order.
function candidatesFor(languages: readonly Language[], host: string, path: string): readonly Language[] {
  if (languages.length <= FEW_LANGUAGES) return languages
  const index = indexOf(languages)
  const positions = [...(index.get('') ?? []), ...(index.get(startOf(path)) ?? [])]
  if (host) positions.push(...(index.get(withoutPort(host)) ?? []))
  return positions.sort((a, b) => a - b).map((position) => languages[position] as Language)
}

/** The language whose host or prefix a URL has, given its path below the base path; the first of equals. */
export function languageAt(languages: readonly Language[], host: string, path: string): Language | undefined {
  let best: Language | undefined
  let bestFit = -1
  for (const language of candidatesFor(languages, host, path)) {
    const fit = fitOf(language, host, path)
    if (fit <= bestFit || language.slugTag !== language.tag) continue
    best = language
    bestFit = fit
  }
  return best
}
