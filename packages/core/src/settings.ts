import { type LinkweaveError, refuse, shown } from './errors.js'
import { checkOptions } from './graph/checks.js'
import { parseAddress } from './paths/address.js'
import { normalizePrefix } from './paths/path.js'
import type { RegistryOptions } from './types.js'

/** A registry's options, checked and with their defaults. */
export interface Settings {
  readonly homeLabel: string
  readonly basePath: string
  readonly trailingSlash: boolean
  readonly translate: RegistryOptions['translate']
  readonly timeoutMs: number
  readonly report: (error: LinkweaveError) => void
}

const OPTION_TYPES: Record<keyof RegistryOptions, string> = {
  home: 'plain object',
  basePath: 'string',
  trailingSlash: 'boolean',
  translate: 'function',
  timeoutMs: 'number',
}

// setTimeout fires at once for anything longer.
const LONGEST_TIMER = 2 ** 31 - 1

/** Checks a registry's options and fills in the defaults. */
export function readSettings(options: RegistryOptions, report: Settings['report']): Settings {
  const call = 'createRegistry'
  checkOptions(call, options, OPTION_TYPES)
  const { home = {}, basePath, trailingSlash = false, translate, timeoutMs = 2000 } = options
  checkOptions(call, home, { label: 'string' })
  if (basePath) parseAddress(call, basePath, true)
  if (timeoutMs <= 0)
    refuse('invalid_option', call, `"timeoutMs" is ${shown(timeoutMs)}. Pass a number above 0.`)
  return {
    homeLabel: home.label ?? 'Home',
    basePath: normalizePrefix(basePath),
    trailingSlash,
    translate,
    timeoutMs: Math.min(timeoutMs, LONGEST_TIMER),
    report,
  }
}

/** The href of a normal path under a prefix. */
export function hrefOf(settings: Settings, prefix: string, path: string): string {
  if (path === '/') return prefix === '' || settings.trailingSlash ? `${prefix}/` : prefix
  return settings.trailingSlash ? `${prefix}${path}/` : prefix + path
}
