import type { WebLink } from './link.js'

const REL = /^(?:[a-z][a-z\d.-]*|[a-z][a-z\d+.-]*:[!#-;=?-[\]_a-z~]+)$/i
// A token, less "*": starred names mark an encoding, which the writer chooses itself.
const TOKEN = /^[\w!#$%&'+.^`|~-]+$/
const OWN_FIELD = /^(?:rel|title|anchor|type|media|hreflang)$/i
const PLAIN_TEXT = /^[ !#-[\]-~]*$/
const PRINTABLE = /^[ -~]*$/

const NOT_IN_URI = /[^!#-;=?-[\]_a-z~]+|%(?![\da-fA-F]{2})/g

function refuse(what: string, value: unknown, fix: string): never {
  throw new TypeError(`linkHeader(): ${JSON.stringify(value)} is not a valid ${what}. ${fix}`)
}

const percentEncode = (text: string): string => encodeURIComponent(text.toWellFormed())

function uri(href: string): string {
  return href.replace(NOT_IN_URI, percentEncode)
}

function parameter(name: string, value: string): string {
  if (PLAIN_TEXT.test(value)) return `; ${name}="${value}"`
  if (PRINTABLE.test(value)) return `; ${name}="${value.replace(/["\\]/g, '\\$&')}"`
  // RFC 8187 leaves fewer characters bare than encodeURIComponent does.
  const encoded = percentEncode(value).replace(
    /['()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  return `; ${name}*=UTF-8''${encoded}`
}

function linkValue({ href, rel, title, anchor, type, media, hreflang, params }: WebLink): string {
  if (typeof rel !== 'string' || !(REL.test(rel) || rel.split(' ').every((name) => REL.test(name)))) {
    refuse('rel', rel, 'Use a name or a URI.')
  }
  if (typeof href !== 'string') refuse('href', href, 'Pass a string.')
  let value = `<${uri(href)}>; rel="${rel}"`
  if (title) value += parameter('title', title)
  if (anchor !== undefined) value += `; anchor="${uri(anchor)}"`
  if (type) value += parameter('type', type)
  if (media) value += parameter('media', media)
  if (hreflang) {
    for (const language of new Set(hreflang)) {
      if (!TOKEN.test(language)) refuse('hreflang', language, 'Use a language tag.')
      value += `; hreflang=${language}`
    }
  }
  if (params) {
    for (const [name, text] of Object.entries(params)) {
      if (!TOKEN.test(name)) refuse('parameter name', name, 'Use a token.')
      if (OWN_FIELD.test(name)) refuse('parameter name', name, 'Set it on the link.')
      value += text === '' ? `; ${name}` : parameter(name, text)
    }
  }
  return value
}

/** One string per link, as `writeEarlyHints` wants them. */
export function linkValues(links: readonly WebLink[]): string[] {
  return links.map(linkValue)
}

/**
 * Writes an RFC 8288 `Link` header, always in printable ASCII; `''` for no links.
 * With `maxBytes`, it keeps as many whole links, from the first, as fit.
 */
export function linkHeader(
  links: readonly WebLink[],
  options?: { readonly maxBytes?: number | undefined },
): string {
  const maxBytes = options?.maxBytes ?? Number.POSITIVE_INFINITY
  let header = ''
  for (const link of links) {
    const longer = header === '' ? linkValue(link) : `${header}, ${linkValue(link)}`
    if (longer.length > maxBytes) break
    header = longer
  }
  return header
}
