import { flat, nearMissCheck } from '@linkweave/common'
import type { WebLink } from './link.js'

const REL = /^(?:[a-z][a-z\d.-]*|[a-z][a-z\d+.-]*:[!#-;=?-[\]_a-z~]+)$/i
// A token may not hold "*" here, since a starred name marks an encoding, which the writer chooses itself.
const TOKEN = /^[\w!#$%&'+.^`|~-]+$/
const OWN_FIELD = /^(?:rel|title|anchor|type|media|hreflang)$/i
const NOT_PLAIN_TEXT = /[^ !#-[\]-~]/
const PRINTABLE = /^[ -~]*$/

// Four characters to a step take a fifth less time than one.
const PLAIN_URI =
  /^(?:[!#$&-;=?-[\]_a-z~][!#$&-;=?-[\]_a-z~][!#$&-;=?-[\]_a-z~][!#$&-;=?-[\]_a-z~])*[!#$&-;=?-[\]_a-z~]{0,3}$/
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

/** What follows a link's target: `bare` to the end, and `titled` up to the text of a plain title. */
interface Relation {
  readonly bare: string
  readonly titled: string
}

const MAX_CHECKED_RELS = 100
const checkedRels = /* @__PURE__ */ new Map<string, Relation>()

// An app uses few relation types, so each is checked once.
function checkRel(rel: string): Relation {
  if (typeof rel !== 'string' || !rel.split(' ').every((name) => REL.test(name))) {
    refuse('rel', rel, 'Use a name or a URI.')
  }
  if (checkedRels.size >= MAX_CHECKED_RELS) checkedRels.clear()
  const relation = { bare: flat(`>; rel="${rel}"`), titled: flat(`>; rel="${rel}"; title="`) }
  checkedRels.set(rel, relation)
  return relation
}

// These are joined with "+", since a template converts each of its parts to a string first.
const QUOTE = '"'
const NEXT_LINK = ', <'

const MAX_SCANNED_LENGTH = 12

// On a short text, a loop is done before a regular expression has started.
function isPlainText(text: string): boolean {
  if (typeof text !== 'string') return false
  if (text.length > MAX_SCANNED_LENGTH) return !NOT_PLAIN_TEXT.test(text)
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 0x20 || code > 0x7e || code === 0x22 || code === 0x5c) return false
  }
  return true
}

// A link from its target to its title. The "<" is left to the caller, which has a comma to put before it.
function opening(href: string, rel: string, title: string | undefined): string {
  const { bare, titled } = checkedRels.get(rel) ?? checkRel(rel)
  if (typeof href !== 'string') refuse('href', href, 'Pass a string.')
  const target = uri(href)
  if (!title) return target + bare
  return isPlainText(title) ? target + titled + title + QUOTE : target + bare + parameter('title', title)
}

// The text of each link is cached with the fields that it was made from, since a frozen link may have getters.
const openings = /* @__PURE__ */ new WeakMap<WebLink, WebLink & { readonly value: string }>()

function keptOpening(link: WebLink): string {
  const { href, rel, title } = link
  const kept = openings.get(link)
  if (kept && kept.href === href && kept.rel === rel && kept.title === title) return kept.value
  let value = opening(href, rel, title)
  if (typeof title !== 'object' && Object.isFrozen(link)) {
    value = flat(value)
    openings.set(link, { href, rel, title, value })
  }
  return value
}

const hasDetails = ({ anchor, type, media, hreflang, params }: WebLink): boolean =>
  anchor !== undefined || Boolean(type || media || hreflang || params)

// Links that were built for one response are never in the cache, so without `mayRecur` it is not consulted.
function linkValue(link: WebLink, mayRecur: boolean): string {
  const value = mayRecur ? keptOpening(link) : opening(link.href, link.rel, link.title)
  return hasDetails(link) ? value + details(link) : value
}

function details({ anchor, type, media, hreflang, params }: WebLink): string {
  let value = ''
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
  return links.map((link) => `<${linkValue(link, true)}`)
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
  if (options) checkOptions('linkHeader', options)
  const maxBytes = options?.maxBytes ?? Number.POSITIVE_INFINITY
  let header = ''
  const mayRecur = Object.isFrozen(links[0] ?? links)
  for (const link of links) {
    const value = linkValue(link, mayRecur)
    const longer = (header === '' ? '<' : header + NEXT_LINK) + value
    if (longer.length > maxBytes) break
    header = longer
  }
  return header
}
