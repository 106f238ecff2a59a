import { nearMissCheck } from '@linkweave/common'
import type { WebLink } from './link.js'

const REL = /^(?:[a-z][a-z\d.-]*|[a-z][a-z\d+.-]*:[!#-;=?-[\]_a-z~]+)$/i
// A token may not hold "*" here, since a starred name marks an encoding, which the writer chooses itself.
const TOKEN = /^[\w!#$%&'+.^`|~-]+$/
const OWN_FIELD = /^(?:rel|title|anchor|type|media|hreflang)$/i
const NOT_PLAIN_TEXT = /[^ !#-[\]-~]/
const PRINTABLE = /^[ -~]*$/

const PLAIN_URI = /^[!#$&-;=?-[\]_a-z~]*$/
const NOT_IN_URI = /[^!#-;=?-[\]_a-z~]+|%(?![\da-fA-F]{2})/g

function refuse(what: string, value: unknown, fix: string): never {
  throw new TypeError(`linkHeader(): ${JSON.stringify(value)} is not a valid ${what}. ${fix}`)
}

const percentEncode = (text: string): string => encodeURIComponent(text.toWellFormed())

function uri(href: string): string {
  return PLAIN_URI.test(href) ? href : href.replace(NOT_IN_URI, percentEncode)
}

function parameter(name: string, value: string): string {
  if (!NOT_PLAIN_TEXT.test(value)) return `; ${name}="${value}"`
  if (PRINTABLE.test(value)) return `; ${name}="${value.replace(/["\\]/g, '\\$&')}"`
  // RFC 8187 leaves fewer characters bare than encodeURIComponent does.
  const encoded = percentEncode(value).replace(
    /['()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  )
  return `; ${name}*=UTF-8''${encoded}`
}

const MAX_CHECKED_RELS = 100
const checkedRels = /* @__PURE__ */ new Map<string, string>()

// Returns the text between a target and its title. An app uses few relation types, so each is checked once.
function checkRel(rel: string): string {
  if (typeof rel !== 'string' || !rel.split(' ').every((name) => REL.test(name))) {
    refuse('rel', rel, 'Use a name or a URI.')
  }
  if (checkedRels.size >= MAX_CHECKED_RELS) checkedRels.clear()
  const written = `>; rel="${rel}"`
  checkedRels.set(rel, written)
  return written
}

function opening(href: string, rel: string, title: string | undefined): string {
  const relation = checkedRels.get(rel) ?? checkRel(rel)
  if (typeof href !== 'string') refuse('href', href, 'Pass a string.')
  const value = `<${uri(href)}${relation}`
  if (!title) return value
  return NOT_PLAIN_TEXT.test(title) ? value + parameter('title', title) : `${value}; title="${title}"`
}

// The text of each link is cached with the fields that it was made from, since a frozen link may have getters.
const openings = /* @__PURE__ */ new WeakMap<WebLink, WebLink & { readonly value: string }>()

function keptOpening(link: WebLink): string {
  const { href, rel, title } = link
  const kept = openings.get(link)
  if (kept && kept.href === href && kept.rel === rel && kept.title === title) return kept.value
  const value = opening(href, rel, title)
  if (typeof title !== 'object' && Object.isFrozen(link)) openings.set(link, { href, rel, title, value })
  return value
}

// Links that were built for one response are never in the cache, so without `mayRecur` it is not consulted.
function linkValue(link: WebLink, mayRecur: boolean): string {
  const { anchor, type, media, hreflang, params } = link
  let value = mayRecur ? keptOpening(link) : opening(link.href, link.rel, link.title)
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
  return links.map((link) => linkValue(link, true))
}

const checkOptions = /* @__PURE__ */ nearMissCheck<NonNullable<Parameters<typeof linkHeader>[1]>>({
  maxBytes: true,
})

/**
 * Writes an RFC 8288 `Link` header, always in printable ASCII; `''` for no links.
 * With `maxBytes`, it keeps as many whole links, from the first, as fit.
 */
export function linkHeader(
  links: readonly WebLink[],
  options?: { readonly maxBytes?: number | undefined },
): string {
  checkOptions('linkHeader', options)
  const maxBytes = options?.maxBytes ?? Number.POSITIVE_INFINITY
  let header = ''
  const mayRecur = Object.isFrozen(links[0] ?? links)
  for (const link of links) {
    const value = linkValue(link, mayRecur)
    const longer = header === '' ? value : `${header}, ${value}`
    if (longer.length > maxBytes) break
    header = longer
  }
  return header
}
