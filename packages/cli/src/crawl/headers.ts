// The headers that a crawl sends. No message here repeats a value, which may be a secret and end up in a log.

// fetch drops these without a word, or fails on them.
const RESERVED = /^(?:host|connection|content-length|expect|keep-alive|transfer-encoding|upgrade)$/i
const ANONYMOUS =
  /^(?:accept(?:-.*)?|user-agent|referer|origin|cache-control|x-forwarded-(?:host|port|prefix|proto|for))$/
const LINE = /^([\w!#$%&'*+.^`|~-]+):([\t\x20-\x7e\xa0-\xff]*)$/
// Hiding a shorter text would garble the paths that happen to hold it.
const MIN_SECRET_LENGTH = 12

/** Reads `NAME: VALUE` lines. `source` names them in an error. */
export function headersOf(lines: readonly string[], source: string): Headers {
  const headers = new Headers()
  for (const line of lines) {
    const [, name, value = ''] = LINE.exec(line) ?? []
    if (!name) throw new Error(`${source} takes one line of Latin-1 text, as in 'Authorization: Bearer abc'.`)
    if (RESERVED.test(name)) throw new Error(`${source} cannot set ${name}, which Node sets itself.`)
    headers.append(name, value)
  }
  return headers
}

/** The values that may sign a visitor in. An API key can have any name, so only well-known headers do not count. */
export const credentialsIn = (headers: Headers): string[] =>
  [...headers].filter(([name]) => !ANONYMOUS.test(name)).map(([, value]) => value)

/** The headers less the credentials among `session`. A stranger needs the rest to pass a proxy or a staging gate. */
export const withoutSession = (headers: Headers, session: Headers): Headers =>
  new Headers([...headers].filter(([name]) => ANONYMOUS.test(name) || !session.has(name)))

/** A text without the credentials that a site may have echoed in a link or a redirect. */
export function withoutSecrets(text: string, headers: Headers): string {
  return credentialsIn(headers)
    .flatMap((value) => [value, ...value.split(/(?:^|;\s*)[^=; ]+[= ]/)])
    .filter((secret) => secret.length >= MIN_SECRET_LENGTH)
    .flatMap((secret) => [JSON.stringify(secret).slice(1, -1), secret, encodeURIComponent(secret)])
    .reduce((rest, secret) => rest.replaceAll(secret, '***'), text)
}
