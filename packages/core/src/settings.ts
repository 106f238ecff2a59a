import { escapeLiteral, normalizePrefix, withoutOrigin } from '@linkweave/url'
import { LinkweaveError, type LinkweaveErrorCode, refuse, shown } from './errors.js'
import { checkOptions } from './graph/checks.js'
import { warnOfForeignParam, warnOfParamInPrefix } from './graph/warnings.js'
import { parseAddress } from './paths/address.js'
import { readCrumbsAbove } from './paths/outside.js'
import type { Breadcrumb, I18nOptions, RegistryOptions } from './types.js'
import { type Language, readLanguages } from './urls/languages.js'

/** A registry's options, checked and with their defaults. */
export interface Settings {
  readonly homeLabel: string
  readonly homePath: string
  readonly crumbsAbove: readonly Required<Breadcrumb>[]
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
  readonly deadlineMs: number
  readonly strict: boolean
  readonly report: (error: LinkweaveError) => void
  /** Reports a mistake in the app's code, which every request would repeat, the first time only. */
  readonly reportOnce: (code: LinkweaveErrorCode, message: string) => void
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
  deadlineMs: 'number',
  strict: 'boolean',
}

// A message may quote what a request held, so the number that is remembered needs a bound.
const MAX_REPORTED = 100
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
    deadlineMs = 3 * timeoutMs,
    strict = false,
  } = options
  checkOptions(call, home, { label: 'string', path: 'string', above: 'JSON' })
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
  for (const [name, ms] of Object.entries({ timeoutMs, deadlineMs }))
    if (ms <= 0) refuse('invalid_option', call, `"${name}" is ${shown(ms)}. Pass a number above 0.`)
  const languages = i18n ? readLanguages(call, i18n.languages) : []
  const reported = new Set<string>()
  const warner = {
    warn(error: LinkweaveError): void {
      if (strict) throw error
      report(error)
    },
  }
  warnOfForeignParam(warner, call, home.path ?? '/')
  warnOfParamInPrefix(warner, '"basePath"', basePath ?? '')
  for (const [tag, at] of Array.isArray(i18n?.languages) ? [] : Object.entries(i18n?.languages ?? {}))
    warnOfParamInPrefix(warner, `the prefix of "${tag}"`, withoutOrigin(at))
  return {
    strict,
    homeLabel: home.label ?? 'Home',
    homePath: homeAddress.path,
    crumbsAbove: readCrumbsAbove(call, home.above ?? []),
    guessCrumbs,
    viaParam,
    basePath: normalizePrefix(basePath),
    trailingSlash,
    languages,
    hasAlternates: i18n !== undefined && !Array.isArray(i18n.languages),
    translateByLanguage: i18n?.translate,
    translate,
    timeoutMs: Math.min(timeoutMs, LONGEST_TIMER),
    deadlineMs,
    report,
    reportOnce(code, message) {
      if (reported.has(message) || reported.size >= MAX_REPORTED) return
      reported.add(message)
      report(new LinkweaveError(code, message))
    },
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
  const home = Object.freeze({
    label,
    ...(homePath !== '/' && { path: escapeLiteral(homePath) }),
    ...(settings.crumbsAbove.length > 0 && { above: settings.crumbsAbove }),
  })
  return { home, basePath, trailingSlash, i18n, guessCrumbs: guessCrumbs ? undefined : false, viaParam }
}
