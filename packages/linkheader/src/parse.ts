import type { WebLink } from './link.js'

const MAX_LENGTH = 1024 * 1024

const TAB = 9
const SPACE = 32
const QUOTE = 34
const COMMA = 44
const SEMICOLON = 59
const LESS_THAN = 60
const EQUALS = 61
const BACKSLASH = 92

type Draft = { -readonly [Field in keyof WebLink]: WebLink[Field] } & {
  hreflang?: string[]
  params?: Record<string, string>
}

// RFC 8187. Undefined for a value that cannot be decoded, so that the plain parameter stands.
function decodeStarred(value: string): string | undefined {
  const [, charset, encoded = ''] = /^(utf-8|iso-8859-1)'[^']*'(.*)/is.exec(value) ?? []
  try {
    if (charset?.length === 5) return decodeURIComponent(encoded)
    return (
      charset && encoded.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    )
  } catch {
    return undefined
  }
}

function setParameter(link: Draft, name: string, value: string, override: boolean): void {
  if (name === 'hreflang') {
    link.hreflang ??= []
    link.hreflang.push(value)
  } else if (name === 'title') {
    if (override || link.title === undefined) link.title = value
  } else if (name === 'anchor' || name === 'type' || name === 'media') {
    if (override || link[name] === undefined) link[name] = value
  } else if (name !== '' && name !== 'rel') {
    link.params ??= {}
    if (!override && Object.hasOwn(link.params, name)) return
    // Assigning would lose a parameter named __proto__.
    Object.defineProperty(link.params, name, { value, enumerable: true, writable: true, configurable: true })
  }
}

function addLinks(links: WebLink[], link: Draft, rels: string): void {
  const lowered = (rel: string): string => (rel.includes(':') ? rel : rel.toLowerCase())
  if (/^[a-z]+$/.test(rels)) {
    link.rel = rels
    links.push(link)
  } else {
    for (const rel of rels.split(/\s+/)) if (rel) links.push({ ...link, rel: lowered(rel) })
  }
}

/** A position in a header, and the ways to move it on. */
class Scanner {
  at = 0
  constructor(readonly text: string) {}

  /** Skips white space, and gives the code of what follows; 0 at the end. */
  peek(): number {
    const { text } = this
    for (; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at)
      if (code > SPACE || code < TAB) return code || -1
    }
    return 0
  }

  /** Reads up to ";", "," or `stop`, less trailing space. */
  bare(stop: number): string {
    const { text, at: start } = this
    let end = start
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end)
      if (code === stop || code === SEMICOLON || code === COMMA) break
    }
    this.at = end
    while (end > start && text.charCodeAt(end - 1) <= SPACE) end--
    return text.slice(start, end)
  }

  /** Reads a quoted string. One that is never closed runs to the end. */
  quoted(): string {
    const { text } = this
    let value = ''
    let start = this.at + 1
    let end = start
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end)
      if (code === QUOTE) break
      if (code !== BACKSLASH) continue
      value += text.slice(start, end)
      start = ++end
    }
    this.at = end + 1
    return value + text.slice(start, end)
  }
}

// Reads the parameters after a target into `link`, and gives its `rel`.
function readParameters(scanner: Scanner, link: Draft): string {
  let rel: string | undefined
  let starred: Set<string> | undefined
  while (scanner.peek() === SEMICOLON) {
    scanner.at++
    scanner.peek()
    const name = scanner.bare(EQUALS).toLowerCase()
    let value = ''
    if (scanner.peek() === EQUALS) {
      scanner.at++
      value = scanner.peek() === QUOTE ? scanner.quoted() : scanner.bare(COMMA)
    }
    if (name === 'rel') rel ??= value
    else if (!name.endsWith('*')) setParameter(link, name, value, false)
    else if (!starred?.has(name)) {
      starred = (starred ?? new Set<string>()).add(name)
      const decoded = decodeStarred(value)
      if (decoded !== undefined) setParameter(link, name.slice(0, -1), decoded, true)
    }
  }
  return rel ?? ''
}

function resolved(reference: string, base: string | URL): string {
  try {
    return new URL(reference, base).href
  } catch {
    return reference
  }
}

function readLine(text: string, links: WebLink[], base: string | URL | undefined): void {
  const scanner = new Scanner(text)
  for (;;) {
    while (scanner.peek() === COMMA) scanner.at++
    const end = scanner.peek() === LESS_THAN ? text.indexOf('>', scanner.at) : -1
    if (end < 0) return
    const link: Draft = { href: text.slice(scanner.at + 1, end), rel: '' }
    scanner.at = end + 1
    const rels = readParameters(scanner, link)
    if (base) link.href = resolved(link.href, base)
    if (base && link.anchor !== undefined) link.anchor = resolved(link.anchor, base)
    addLinks(links, link, rels)
  }
}

/**
 * Reads `Link` header lines into one entry per relation type. A malformed header gives the links before
 * the damage; only one past 1 MiB throws. Targets stay as written unless `base` is given.
 */
export function parseLinkHeader(
  value: string | readonly string[] | null | undefined,
  options?: { readonly base?: string | URL | undefined },
): WebLink[] {
  const lines = typeof value === 'string' ? [value] : (value ?? [])
  if (lines.reduce((length, line) => length + line.length, 0) > MAX_LENGTH) {
    throw new RangeError('parseLinkHeader(): the header is past the limit of 1 MiB.')
  }
  const links: WebLink[] = []
  for (const line of lines) readLine(line, links, options?.base)
  return links
}
