import { decode } from './path.js'

type QueryValue = string | number | bigint | boolean | null | undefined

/** A query string as data. An array repeats its key; `null` and `undefined` are left out. */
export type Query = URLSearchParams | Readonly<Record<string, QueryValue | readonly QueryValue[]>>

/** A URL's text up to its query, its query with the `?`, and its fragment with the `#`. */
export function splitUrl(url: string): [path: string, search: string, fragment: string] {
  const [, path = '', search = '', fragment = ''] = /^([^?#]*)(\?[^#]*)?(.*)$/s.exec(url) ?? []
  return [path, search, fragment]
}

/** The query of a URL, relative or absolute. */
export function queryOf(url: string): URLSearchParams {
  return new URLSearchParams(splitUrl(url)[1])
}

/** A query as text, without the `?`. */
export function queryString(query: Query): string {
  if (query instanceof URLSearchParams) return query.toString()
  const pairs = new URLSearchParams()
  for (const [name, values] of Object.entries(query)) {
    for (const value of Array.isArray(values) ? values : [values])
      if (value != null) pairs.append(name, String(value))
  }
  return pairs.toString()
}

/** `url` with `search` after its own query, less any parameter named `without`. All else keeps its spelling. */
export function appendQuery(url: string, search: string, without?: string): string {
  const [path, own, fragment] = splitUrl(url)
  const kept = own
    .slice(1)
    .split('&')
    .filter((pair) => pair !== '' && decode(pair.split('=', 1)[0] as string) !== without)
  return `${path}?${[...kept, search].join('&')}${fragment}`
}

/** `url` with one query parameter set, and all else spelled as it was. */
export function withQueryParam(url: string, name: string, value: string): string {
  return appendQuery(url, `${encodeURIComponent(name)}=${encodeURIComponent(value.toWellFormed())}`, name)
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
