import {
  appendQuery,
  encodeSegment,
  type Params,
  type Part,
  type Query,
  queryString,
  splitSuffix,
} from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import { parseAddress } from './address.js'

function encodeParam(pattern: string, { kind, text: name }: Part, value: unknown): string {
  if (typeof value !== 'string' && typeof value !== 'bigint' && !Number.isFinite(value)) {
    refuse(
      'invalid_param',
      'href',
      `${pattern} needs the param "${name}", but got ${shown(value)}. Pass a string or a number.`,
    )
  }
  const segments = kind === 'wildcard' ? String(value).split('/') : [String(value)]
  if (segments.some((segment) => segment === '' || segment === '.' || segment === '..')) {
    const problem = `the param "${name}" of ${pattern} is ${shown(value)}, which would lead to another page.`
    refuse('invalid_param', 'href', `${problem} No segment may be empty, "." or "..".`)
  }
  return segments.map(encodeSegment).join('/')
}

/** The path and the suffix of the URL that `href()` builds, before any base path. */
export function buildUrl(
  pattern: string,
  params: Params<string, unknown> | undefined,
  query: Query | undefined,
): [path: string, suffix: string] {
  const { parts, path } = parseAddress('href', pattern)
  const segments = parts?.map((part) =>
    part.kind === 'literal'
      ? part.text
      : part.before + encodeParam(path, part, params?.[part.text]) + part.after,
  )
  const search = query ? queryString(query) : ''
  const suffix = splitSuffix(pattern)[1]
  return [segments ? `/${segments.join('/')}` : path, search ? appendQuery(suffix, search) : suffix]
}
