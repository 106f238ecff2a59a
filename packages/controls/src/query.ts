/** `url` with some query parameters set or, for undefined, removed, and all of them sorted by key. */
export function withQuery(url: string, changes: Readonly<Record<string, string | undefined>>): string {
  const [, path = '', search, fragment] = /^([^?#]*)(\?[^#]*)?(.*)$/s.exec(url) ?? []
  const query = new URLSearchParams(search)
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) query.delete(name)
    else query.set(name, value)
  }
  query.sort()
  // The URL is often the request's own, and "//host" from a client must not become a link to that host.
  return `${path.replace(/^[/\\]{2,}/, '/')}${query.size > 0 ? '?' : ''}${query}${fragment}`
}
