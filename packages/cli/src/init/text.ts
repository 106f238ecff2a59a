import { decode } from '@linkweave/url'

/** A string as a literal in single quotes. */
export const quoted = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

/** A path with its letters beyond ASCII decoded, since they mean the same and read better. */
export const readable = (path: string): string =>
  path.replace(/(?:%[89A-F][\dA-F])+/g, (escaped) => {
    const text = decode(escaped)
    return /^[\p{L}\p{M}\p{N}]+$/u.test(text) ? text : escaped
  })

/** A line that imports some names. */
export const importLine = (names: string, from: string, isCommonJs = false): string =>
  isCommonJs ? `const { ${names} } = require(${quoted(from)})` : `import { ${names} } from ${quoted(from)}`

/** A sentence, and the indented lines that it introduces. */
export const step = (sentence: string, ...lines: string[]): string =>
  `${sentence}\n\n${lines.map((line) => `  ${line}\n`).join('')}`

/** The call that every adapter is mounted with. */
export const NAVIGATION = "navigation(site, { sitemap: { origin: 'https://example.org' } })"
