import { refuse, shown } from '../errors.js'
import type { Params, Query } from '../types.js'
import { parseAddress } from './address.js'
import type { Part } from './parts.js'
import { decode, encodeSegment, splitSuffix } from './path.js'

/** The params of a page without any. */
export const NO_PARAMS: Params = Object.freeze({})

/** What a pattern's params hold in a path that matches it, still percent-encoded. */
export function captureParams(parts: readonly Part[], segments: readonly string[]): Params {
  const params: Record<string, string> = {}
  for (let index = 0; index < parts.length; index++) {
    const { kind, text, before, after } = parts[index] as Part
    const segment = segments[index] as string
    if (kind === 'param') params[text] = segment.slice(before.length, segment.length - after.length)
    else if (kind === 'wildcard') params[text] = segments.slice(index).join('/')
  }
  return Object.freeze(params)
}

/** Params as an app reads them. */
export function decodeParams(params: Params): Params {
  return Object.freeze(
    Object.fromEntries(Object.entries(params).map(([name, value]) => [name, decode(value)])),
  )
}

/** The path that a pattern gives for captured params, or undefined when one is missing. */
export function fillPattern(parts: readonly Part[], encoded: Params): string | undefined {
  let path = ''
  for (const { kind, text, before, after } of parts) {
    const value = kind === 'literal' ? text : encoded[text]
    if (typeof value !== 'string') return undefined
    path += `/${kind === 'param' ? before + value.replaceAll('/', '%2F') + after : value}`
  }
  return path
}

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

function queryString(query: Query): string {
  if (query instanceof URLSearchParams) return query.toString()
  const pairs = new URLSearchParams()
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values].flat()) if (value != null) pairs.append(name, String(value))
  }
  return pairs.toString()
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

function splitQuery(url: string): [before: string, pairs: string[], fragment: string] {
  const [, before = '', query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(url) ?? []
  return [before, query.split('&').filter(Boolean), fragment]
}

function appendQuery(url: string, search: string, without?: string): string {
  const [before, pairs, fragment] = splitQuery(url)
  const kept = pairs.filter((pair) => decode(pair.split('=', 1)[0] as string) !== without)
  return `${before}?${[...kept, search].join('&')}${fragment}`
}

/** `url` with one query parameter set, and all else spelled as it was. */
export function withQueryParam(url: string, name: string, value: string): string {
  return appendQuery(url, `${encodeURIComponent(name)}=${encodeURIComponent(value.toWellFormed())}`, name)
}

/** The query of a URL, relative or absolute. */
export function queryOf(url: string): URLSearchParams {
  return new URLSearchParams(splitQuery(url)[1].join('&'))
}

/**
 * Gives the function that says how well an href's query fits a URL: 0 if the URL lacks one of its pairs or the
 * href names a section, and otherwise 1 more than their number.
 */
export function queryFit(url: string): (href: string) => number {
  const query = queryOf(url)
  return (href) => {
    const wanted = [...queryOf(href)]
    return !/#./s.test(href) && wanted.every(([name, value]) => query.has(name, value))
      ? 1 + wanted.length
      : 0
  }
}
