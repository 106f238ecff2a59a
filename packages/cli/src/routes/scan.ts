// Reads code as text, for what cannot be learned by running it.
import { existsSync, readFileSync } from 'node:fs'

const STRING_OR_COMMENT =
  /('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[\s\S])*`|\\.)|\/\/.*|\/\*[\s\S]*?\*\//g

const blanked = (text: string): string => text.replace(/[^\n]/g, ' ')

/** Code with spaces in place of its comments. */
export const withoutComments = (code: string): string =>
  code.replace(STRING_OR_COMMENT, (whole, text) => text ?? blanked(whole))

/** A file's code without its comments. It is `''` if there is no such file. */
export const codeIn = (file: string | undefined): string =>
  file && existsSync(file) ? withoutComments(readFileSync(file, 'utf8')) : ''

/** What stands between the commas of the bracket that opens at `start`. */
export function itemsAt(code: string, start: number): string[] {
  const text = code.slice(start)
  const items: string[] = []
  let [depth, from] = [0, 1]
  for (const { 0: sign, index } of text.replace(STRING_OR_COMMENT, blanked).matchAll(/[()[\]{},]/g)) {
    if (sign !== ',') depth += '([{'.includes(sign) ? 1 : -1
    if (depth > (sign === ',' ? 1 : 0)) continue
    items.push(text.slice(from, index).trim())
    from = index + 1
    if (depth === 0) break
  }
  return items.filter(Boolean)
}

const ESCAPES: Readonly<Record<string, string>> = { n: ' ', r: ' ', t: ' ', '\n': '' }

/** The text of a string literal. It is undefined for any other expression. */
export function literalOf(expression: string): string | undefined {
  const [, quote, text] = /^(['"`])((?:(?!\1)[^\\]|\\[\s\S])*)\1$/.exec(expression.trim()) ?? []
  if (quote === '`' && text?.includes('${')) return undefined
  return text?.replace(/\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|([\s\S]))/g, (_, long, short, byte, sign) =>
    sign ? (ESCAPES[sign] ?? sign) : String.fromCodePoint(Number.parseInt(long ?? short ?? byte, 16)),
  )
}
