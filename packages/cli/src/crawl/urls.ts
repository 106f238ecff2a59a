import { decode, isHttpUrl, partsOf, splitSuffix } from '@linkweave/url'

/** `href` as seen from `base`, without its fragment. Undefined unless it is an http(s) URL on `origin`. */
export function onOrigin(href: string, base: string, origin = new URL(base).origin): string | undefined {
  const url = URL.canParse(href, base) ? new URL(href, base) : undefined
  // fetch would refuse a URL with a password, and a blob: URL has the origin of the one inside it.
  if (url?.origin !== origin || url.username || url.password || !isHttpUrl(url.href)) return undefined
  url.hash = ''
  return url.href
}

/** The URL that a crawl begins at. Throws if there can be none. */
export function startOf(address: string): string {
  const start = URL.canParse(address) && isHttpUrl(address) ? onOrigin(address, address) : undefined
  if (!start)
    throw new Error('it is not an http(s) URL without a password. Write it as in http://localhost:3000/.')
  return start
}

/** The path and query of `href` on the origin of `base`, since a test server's sitemap names the live site. */
export function movedToOrigin(href: string, base: string): string | undefined {
  const url = href && URL.canParse(href, base) ? new URL(href, base) : undefined
  // The parts are joined as text, because `new URL` would read a host in a path that starts with two slashes.
  return url && isHttpUrl(url.href) ? new URL(base).origin + url.pathname + url.search : undefined
}

const textSource = (text: string): string => decode(text).replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

function segmentSource(segment: string): string {
  const [part] = partsOf(segment)
  return part?.kind === 'param'
    ? `${textSource(part.before)}[^/]+${textSource(part.after)}`
    : textSource(segment)
}

// The text between two stars may begin in the middle of a segment, so a param can only follow a slash.
function pieceSource(piece: string): string {
  const [path, suffix] = splitSuffix(piece)
  const [start = '', ...segments] = path.split('/')
  return [textSource(start), ...segments.map(segmentSource)].join('/') + textSource(suffix)
}

// Unlike a page's wildcard, a star here has no name and stands for any text, as in `*.pdf`.
function expressionOf(pattern: string): RegExp {
  if (!/^[/*]/.test(pattern))
    throw new Error(`--skip takes a path, as in --skip /logout or --skip '/admin/*', not "${pattern}".`)
  const isSection = pattern.endsWith('/*')
  const source = pattern
    .replace(/\/\*?$/, '')
    .split(/\*+/)
    .map(pieceSource)
    .join('.*')
  // Many routers ignore case and a last slash, and skipping too little may sign the crawl out.
  return new RegExp(`^${source}${isSection ? '(?:/.*)?' : '/?'}$`, 'is')
}

/** Gives the test of whether a URL matches any `--skip` pattern. Only a pattern with a `?` sees the query. */
export function skipMatcher(patterns: readonly string[]): (url: string) => boolean {
  const rules = patterns.map((pattern) => [expressionOf(pattern), pattern.includes('?')] as const)
  return (url) =>
    rules.some(([expression, seesQuery]) => {
      const { pathname, search } = new URL(url)
      return expression.test(decode(seesQuery ? pathname + search : pathname))
    })
}
