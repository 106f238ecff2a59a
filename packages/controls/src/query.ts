import { splitUrl, withOneLeadingSlash } from '@linkweave/url'

/** The query parameters that hold a list's state. Two lists on one page need different ones. */
export interface ListParams {
  /**
   * The parameter that holds the page number.
   * @default 'page'
   */
  readonly pageParam?: string | undefined
  /**
   * The parameter that holds the sort key.
   * @default 'sort'
   */
  readonly sortParam?: string | undefined
  /**
   * The parameter that holds the sort direction.
   * @default 'dir'
   */
  readonly dirParam?: string | undefined
}

/** A list's parameter names, with the defaults filled in. */
export function paramsOf({ pageParam, sortParam, dirParam }: ListParams): {
  page: string
  sort: string
  dir: string
} {
  return { page: pageParam || 'page', sort: sortParam || 'sort', dir: dirParam || 'dir' }
}

/** A parameter of a query, also where a parser has nested a name such as `users[sort]`. */
export function paramIn(query: object, name: string): unknown {
  if (query instanceof URLSearchParams) return query.get(name)
  const step = (holder: unknown, key: string): unknown => Reflect.get(Object(holder), key)
  return step(query, name) ?? name.replaceAll(']', '').split('[').reduce(step, query)
}

/** `url` with some query parameters set or, for undefined, removed, and all of them sorted by key. */
export function withQuery(url: string, changes: Readonly<Record<string, string | undefined>>): string {
  const [path, search, fragment] = splitUrl(url)
  const query = new URLSearchParams(search)
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) query.delete(name)
    else query.set(name, value)
  }
  query.sort()
  // The URL is often the request's own, and "//host" from a client must not become a link to that host.
  return `${withOneLeadingSlash(path)}${query.size > 0 ? '?' : ''}${query}${fragment}`
}
