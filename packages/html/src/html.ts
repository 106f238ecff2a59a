import { isSafeUrl } from '@linkweave/url'

/** Markup that is safe to send. `String()` gives its text. */
export class Html {
  constructor(private readonly markup: string) {}

  toString(): string {
    return this.markup
  }

  /** Lets Handlebars print it unescaped. */
  toHTML(): string {
    return this.markup
  }

  /** Refuses to be a whole JSON document, which is what Express, Fastify, Koa and hapi make of an object. */
  toJSON(key?: string): object {
    if (key !== '') return { markup: this.markup }
    throw new TypeError(
      'Markup from linkweave/html was about to be sent as JSON. Send String(markup) as text/html, or use respond().',
    )
  }
}

/** What `html` takes between its parts. Arrays are joined; `null`, `undefined` and booleans show nothing. */
export type Content = Html | string | number | bigint | boolean | null | undefined | readonly Content[]

/** Attributes by name. `true` is written bare; `false`, `null` and `undefined` are left out. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}
const ATTRIBUTE_NAME = /^[a-z_:@][\w:.@-]*$/i
const OPEN_ATTRIBUTE = /\s([\w:-]+)=["']$/
const URL_ATTRIBUTE =
  /^(?:href|src|action|formaction|(?:data-)?hx-(?:get|post|put|patch|delete|query|action|push-url|replace-url))(?::inherited)?(?::append)?$/i
const SCRIPTABLE_ATTRIBUTE = /^(?:data-)?hx-(confirm|vals|headers)\b/i

const SPECIAL = /[&<>"']/

// Most text has nothing to escape, and a test is much cheaper than a replacement that finds nothing.
const escapeText = (text: string): string =>
  SPECIAL.test(text) ? text.replace(/[&<>"']/g, (char) => ENTITIES[char] as string) : text

/** What a browser or htmx may do with an attribute's value: follow it, ask it, run it, or only read it. */
type Use = 'url' | 'question' | 'code' | 'text'

function useOf(name: string): Use {
  if (URL_ATTRIBUTE.test(name)) return 'url'
  const kind = SCRIPTABLE_ATTRIBUTE.exec(name)?.[1]
  if (kind === undefined) return 'text'
  return kind === 'confirm' ? 'question' : 'code'
}

const MAX_CHECKED_NAMES = 500
const checkedNames = /* @__PURE__ */ new Map<string, Use>()

function checkName(name: string): Use {
  if (!ATTRIBUTE_NAME.test(name))
    throw new TypeError(`attrs(): ${JSON.stringify(name)} is not an attribute name.`)
  if (checkedNames.size >= MAX_CHECKED_NAMES) checkedNames.clear()
  const use = useOf(name)
  checkedNames.set(name, use)
  return use
}

// Escaping does not stop a browser or htmx from running these values. Undefined means "leave it out".
function safeValue(use: Use, value: string): string | undefined {
  if (use === 'url') return isSafeUrl(value) ? value : undefined
  if (use === 'text' || !/^\s*(?:js|javascript):/.test(value)) return value
  return use === 'question' ? `\u2060${value}` : undefined
}

/** Content as markup, with its text escaped. */
export function markupOf(content: Content): string {
  if (typeof content === 'string') return escapeText(content)
  if (content instanceof Html) return content.toString()
  if (!Array.isArray(content))
    return content == null || typeof content === 'boolean' ? '' : escapeText(String(content))
  let markup = ''
  for (const part of content) markup += markupOf(part)
  return markup
}

/**
 * A tagged template that escapes each value unless it is `Html`. Quote your attributes. A value that
 * starts a URL attribute and has an unsafe scheme becomes `about:invalid`.
 */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  let markup = parts[0] as string
  for (const [index, value] of values.entries()) {
    const attribute = value instanceof Html ? undefined : OPEN_ATTRIBUTE.exec(parts[index] as string)?.[1]
    const text = markupOf(value)
    markup += (attribute ? (safeValue(useOf(attribute), text) ?? 'about:invalid') : text) + parts[index + 1]
  }
  return new Html(markup)
}

/** Marks markup as safe, unchecked. Never pass it a user's text. */
export function rawHtml(markup: string): Html {
  return new Html(markup)
}

/** One attribute whose name is known to be valid, and whose value is neither followed nor run. */
export function textAttribute(name: string, value: string | undefined): string {
  return value === undefined ? '' : ` ${name}="${escapeText(String(value))}"`
}

function attributesOf(attributes: Attributes): string {
  let markup = ''
  for (const name of Object.keys(attributes)) {
    const use = checkedNames.get(name) ?? checkName(name)
    const value = attributes[name]
    if (value === true) markup += ` ${name}`
    else if (value != null && value !== false) markup += textAttribute(name, safeValue(use, String(value)))
  }
  return markup
}

/** Attributes as markup, each with a space before it. One that would run as a script is left out. */
export function attrs(attributes: Attributes): Html {
  return new Html(attributesOf(attributes))
}

/** An element with a closing tag. */
export function element(name: string, attributes: Attributes, ...content: Content[]): Html {
  return new Html(`<${name}${attributesOf(attributes)}>${markupOf(content)}</${name}>`)
}

/** An element without a closing tag. */
export function voidElement(name: string, attributes: Attributes): Html {
  return new Html(`<${name}${attributesOf(attributes)}>`)
}

/** A link, or text alone where there is no URL that may be linked. `attributes` and `content` are markup. */
export function linkOrText(href: string | undefined, attributes: string, content: string): string {
  return href && isSafeUrl(href)
    ? `<a href="${escapeText(href)}"${attributes}>${content}</a>`
    : `<span${attributes}>${content}</span>`
}

/** Parts joined as an id that is also a plain CSS selector. Different parts give different ids. */
export function idOf(...parts: (string | number)[]): string {
  return parts
    .map((part) => String(part).replace(/[^a-zA-Z\d-]/g, (char) => `_${char.charCodeAt(0).toString(16)}_`))
    .join('-')
}

/** The id that a selector such as `#panel` names, if it is that simple. */
export const idIn = (selector: string | undefined): string | undefined =>
  /^#([\w-]+)$/.exec(selector ?? '')?.[1]

/** No markup. */
export const EMPTY: Html = /* @__PURE__ */ new Html('')
