import { escapeLiteral, normalizePrefix } from '@linkweave/url'
import { type LinkweaveError, refuse, shown } from './errors.js'
import { checkOptions } from './graph/checks.js'
import { type Language, readLanguages } from './languages/languages.js'
import { parseAddress } from './paths/address.js'
import type { I18nOptions, RegistryOptions } from './types.js'

/** A registry's options, checked and with their defaults. */
export interface Settings {
  readonly homeLabel: string
  readonly homePath: string
  readonly guessCrumbs: boolean
  readonly viaParam: string | undefined
  readonly basePath: string
  readonly trailingSlash: boolean
  /** Empty without `i18n`. */
  readonly languages: readonly Language[]
  /** Whether the languages were given with prefixes or hosts. */
  readonly hasAlternates: boolean
  readonly translateByLanguage: I18nOptions['translate']
  /** By context. */
  readonly translate: RegistryOptions['translate']
  readonly timeoutMs: number
  readonly report: (error: LinkweaveError) => void
}

const OPTION_TYPES: Record<keyof RegistryOptions, string> = {
  home: 'plain object',
  basePath: 'string',
  trailingSlash: 'boolean',
  guessCrumbs: 'boolean',
  viaParam: 'string',
  i18n: 'plain object',
  translate: 'function',
  timeoutMs: 'number',
}

// setTimeout fires at once for anything longer.
const LONGEST_TIMER = 2 ** 31 - 1

/** Checks a registry's options and fills in the defaults. */
export function readSettings(options: RegistryOptions, report: Settings['report']): Settings {
  const call = 'createRegistry'
  checkOptions(call, options, OPTION_TYPES)
  const {
    home = {},
    basePath,
    trailingSlash = false,
    guessCrumbs = true,
    viaParam,
    i18n,
    translate,
    timeoutMs = 2000,
  } = options
  checkOptions(call, home, { label: 'string', path: 'string' })
  const homeAddress = parseAddress(call, home.path ?? '/')
  if (homeAddress.parts || /[?#]/.test(home.path ?? ''))
    refuse(
      'invalid_path',
      call,
      `home is at ${shown(home.path)}. Pass one plain path, without params or a query.`,
    )
  if (viaParam !== undefined && (!/^[\w.-]+$/.test(viaParam) || viaParam === 'from'))
    refuse(
      'invalid_option',
      call,
      `"viaParam" is ${shown(viaParam)}. Pass a plain name other than "from", such as "via".`,
    )
  if (i18n) checkOptions(call, i18n, { languages: 'plain object or a list', translate: 'function' })
  if (i18n?.translate && translate)
    refuse('invalid_option', call, 'both "translate" and "i18n.translate" are given. Keep one of them.')
  if (basePath) parseAddress(call, basePath, true)
  if (timeoutMs <= 0)
    refuse('invalid_option', call, `"timeoutMs" is ${shown(timeoutMs)}. Pass a number above 0.`)
  return {
    homeLabel: home.label ?? 'Home',
    homePath: homeAddress.path,
    guessCrumbs,
    viaParam,
    basePath: normalizePrefix(basePath),
    trailingSlash,
    languages: i18n ? readLanguages(call, i18n.languages) : [],
    hasAlternates: i18n !== undefined && !Array.isArray(i18n.languages),
    translateByLanguage: i18n?.translate,
    translate,
    timeoutMs: Math.min(timeoutMs, LONGEST_TIMER),
    report,
  }
}

/** The options that a registry with these settings writes into its JSON. */
export function optionsToJson(settings: Settings): Omit<RegistryOptions, 'translate' | 'timeoutMs'> {
  const {
    homeLabel: label,
    homePath,
    basePath,
    trailingSlash,
    guessCrumbs,
    viaParam,
    languages,
    hasAlternates,
  } = settings
  const listed = hasAlternates
    ? Object.fromEntries(languages.map(({ tag, origin, prefix }) => [tag, origin + prefix]))
    : languages.map(({ tag }) => tag)
  const i18n = languages.length > 0 ? Object.freeze({ languages: Object.freeze(listed) }) : undefined
  const home = Object.freeze(homePath === '/' ? { label } : { label, path: escapeLiteral(homePath) })
  return { home, basePath, trailingSlash, i18n, guessCrumbs: guessCrumbs ? undefined : false, viaParam }
}
