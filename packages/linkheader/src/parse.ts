import { nearMissCheck } from '@linkweave/common'
import type { WebLink } from './link.js'

const MAX_LENGTH = 1024 * 1024

// This also matches a plain `rel` and `title` after the target, so most links need no further match.
const TARGET = /[\s,]*<([^>]*)>(?:; rel="([a-z]+)"(?:; title="([^"\\]*)")?)?/y
// This matches a name and any value, quoted or bare. A quote that is never closed runs to the end.
const PARAMETER = /\s*;\s*([^=;,]*)(?:=\s*(?:"([^"\\]*(?:\\.?[^"\\]*)*)"?|([^;,]*)))?/sy

type Draft = { -readonly [Field in keyof WebLink]: WebLink[Field] } & {
  hreflang?: string[]
  params?: Record<string, string>
}

// Decodes an RFC 8187 value. It returns undefined if it cannot, so that the plain parameter is used.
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
  } else if (name === 'title' || name === 'anchor' || name === 'type' || name === 'media') {
    if (override || link[name] === undefined) link[name] = value
  } else if (name !== '' && name !== 'rel') {
    link.params ??= {}
    if (!override && Object.hasOwn(link.params, name)) return
    // Assigning would lose a parameter named __proto__.
    Object.defineProperty(link.params, name, { value, enumerable: true, writable: true, configurable: true })
  }
}

// Reads the parameters from `start` on into `link`, and returns the index at which they end.
function readParameters(text: string, start: number, link: Draft): number {
  let end = start
  let rel = link.rel || undefined
  let starred: Set<string> | undefined
  PARAMETER.lastIndex = start
  for (let match = PARAMETER.exec(text); match; match = PARAMETER.exec(text)) {
    end = PARAMETER.lastIndex
    const name = (match[1] as string).trimEnd().toLowerCase()
    const quoted = match[2]
    const value = quoted?.includes('\\')
      ? quoted.replace(/\\(.?)/gs, '$1')
      : (quoted ?? match[3]?.trimEnd() ?? '')
    if (name === 'rel') rel ??= value
    else if (!name.endsWith('*')) setParameter(link, name, value, false)
    else if (!starred?.has(name)) {
      starred = (starred ?? new Set<string>()).add(name)
      const decoded = decodeStarred(value)
      if (decoded !== undefined) setParameter(link, name.slice(0, -1), decoded, true)
    }
  }
  link.rel = rel ?? ''
  return end
}

function resolved(reference: string, base: string | URL): string {
  try {
    return new URL(reference, base).href
  } catch {
    return reference
  }
}

function readLine(text: string, links: WebLink[], base: string | URL | undefined): void {
  TARGET.lastIndex = 0
  for (let target = TARGET.exec(text); target; target = TARGET.exec(text)) {
    const href = target[1] as string
    const rel = target[2] ?? ''
    const title = target[3]
    const link: Draft = title === undefined ? { href, rel } : { href, rel, title }
    const end = TARGET.lastIndex
    if (end < text.length && text[end] !== ',') TARGET.lastIndex = readParameters(text, end, link)
    if (base) link.href = resolved(link.href, base)
    if (base && link.anchor !== undefined) link.anchor = resolved(link.anchor, base)
    if (rel) links.push(link)
    else
      for (const type of link.rel.match(/\S+/g) ?? [])
        links.push({ ...link, rel: type.includes(':') ? type : type.toLowerCase() })
  }
}

const checkOptions = /* @__PURE__ */ nearMissCheck<NonNullable<Parameters<typeof parseLinkHeader>[1]>>({
  base: true,
})

/**
 * Reads `Link` header lines into one entry per relation type. A malformed header gives the links before
 * the damage; only one past 1 MiB throws. Targets stay as written unless `base` is given.
 */
export function parseLinkHeader(
  value: string | readonly string[] | null | undefined,
  options?: { readonly base?: string | URL | undefined },
): WebLink[] {
  checkOptions('parseLinkHeader', options)
  const lines = typeof value === 'string' ? [value] : (value ?? [])
  if (lines.reduce((length, line) => length + line.length, 0) > MAX_LENGTH) {
    throw new RangeError('parseLinkHeader(): the header is past the limit of 1 MiB.')
  }
  const links: WebLink[] = []
  for (const line of lines) readLine(line, links, options?.base)
  return links
}
