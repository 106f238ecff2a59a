/** `href` as seen from `base`, without its fragment. Undefined unless it is an http(s) URL on `origin`. */
export function onOrigin(href: string, base: string, origin = new URL(base).origin): string | undefined {
  const url = URL.canParse(href, base) ? new URL(href, base) : undefined
  // fetch would refuse a URL with a password, and a blob: URL has the origin of the one inside it.
  if (url?.origin !== origin || url.username || url.password || !url.protocol.startsWith('http'))
    return undefined
  url.hash = ''
  return url.href
}

/** The path and query of `href` on the origin of `base`, since a test server's sitemap names the live site. */
export function movedToOrigin(href: string, base: string): string | undefined {
  const url = href && URL.canParse(href, base) ? new URL(href, base) : undefined
  // Joined as text: resolved, a path that starts with two slashes would name a host.
  return url && /^https?:$/.test(url.protocol) ? new URL(base).origin + url.pathname + url.search : undefined
}

function decoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString())
}

function expressionOf(pattern: string): RegExp {
  if (!/^[/*]/.test(pattern))
    throw new Error(`--skip takes a path, as in --skip /logout or --skip '/admin/*', not "${pattern}".`)
  const isSection = pattern.endsWith('/*')
  const source = decoded(pattern.replace(/\/\*?$/, ''))
    .replace(/[.+?^${}()|[\]\\]/g, '\\$&')
    .replace(/\/:\w+/g, '/[^/]+')
    .replace(/\*+/g, '.*')
  // Many routers ignore case and a last slash, and to skip too little may sign the crawl out.
  return new RegExp(`^${source}${isSection ? '(?:/.*)?' : '/?'}$`, 'is')
}

/** Gives the test of whether a URL matches any `--skip` pattern. Only a pattern with a `?` sees the query. */
export function skipMatcher(patterns: readonly string[]): (url: string) => boolean {
  const rules = patterns.map((pattern) => [expressionOf(pattern), pattern.includes('?')] as const)
  return (url) =>
    rules.some(([expression, seesQuery]) => {
      const { pathname, search } = new URL(url)
      return expression.test(decoded(seesQuery ? pathname + search : pathname))
    })
}
