// Reads one row of a list. Whatever is wrong with it is thrown, and the caller skips the row.
import { captureParams, normalizePath, type Part, segmentsOf } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import type { Declaration } from '../graph/graph.js'
import { checkEntryOptions, checkLanguages } from '../graph/options.js'
import { checkSlugTexts } from '../graph/slugs.js'
import type { Address } from '../paths/address.js'
import { isBlank, w3cDate } from '../paths/lastmod.js'
import { fillAddress, type GivenParams } from '../paths/params.js'
import type { Language } from '../urls/languages.js'
import type { Entry } from './types.js'

const CALL = 'list'

// A database gives null for what a row does not have.
function optionsIn(row: Record<string, unknown>): Declaration | undefined {
  let options: Record<string, unknown> | undefined
  for (const name of Object.keys(row)) {
    if (name === 'params' || name === 'data' || name === 'lastmod' || (row[name] ?? undefined) === undefined)
      continue
    options ??= {}
    options[name] = row[name]
  }
  return options && checkEntryOptions(options)
}

function lastmodOf(given: unknown, path: string, warn: (problem: string) => void): string | undefined {
  const text = isBlank(given) ? '' : w3cDate(given)
  if (text === undefined)
    warn(`${path} has a lastmod that is no real moment. Pass a Date, YYYY-MM-DD, or a timestamp.`)
  return text || undefined
}

/** The entry for a row. Without `languages`, any will do. `warn` hears of a mistake that does not cost the row its page. */
export function entryOf(
  pattern: Address,
  languages: readonly Language[] | undefined,
  given: unknown,
  index: number,
  warn: (problem: string) => void,
): Entry {
  const row = given as Record<string, unknown> | null | undefined
  if (typeof row?.params !== 'object' || row.params === null)
    refuse('invalid_param', CALL, `it is ${shown(row)} without "params". Give { params: { … }, data: row }.`)
  const path = normalizePath(fillAddress(CALL, pattern, row.params as GivenParams))
  if (path === undefined)
    refuse('limit_exceeded', CALL, 'its path is too long for any request. Shorten its params.')
  const options = optionsIn(row)
  if (options?.slug) checkSlugTexts(CALL, path, options.slug, languages)
  if (options?.languages && languages) checkLanguages(CALL, options.languages, languages)
  return {
    path,
    encodedParams: captureParams(pattern.parts as Part[], segmentsOf(path)),
    index,
    options,
    data: row.data ?? undefined,
    lastmod: lastmodOf(row.lastmod, path, warn),
    title: undefined,
    titles: undefined,
    parent: options?.parent as string | undefined,
    hasPersonalTitle: false,
    hasPersonalParent: false,
  }
}
