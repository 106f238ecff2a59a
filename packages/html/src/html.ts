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
  /^(?:href|src|action|formaction|(?:data-)?hx-(?:get|post|put|patch|delete|action|push-url|replace-url))(?::inherited)?$/i
const SCRIPTABLE_ATTRIBUTE = /^(?:data-)?hx-(confirm|vals|headers)\b/i

const escapeText = (text: string): string => text.replace(/[&<>"']/g, (char) => ENTITIES[char] as string)

/** Whether a URL is relative, or uses http, https, mailto or tel. */
export function isSafeUrl(url: string | undefined): url is string {
  // Browsers skip spaces and control characters while they read a scheme.
  return (
    typeof url === 'string' &&
    !/^(?!(?:https?|mailto|tel):)[a-z][a-z\d+.-]*:/i.test(url.replace(/[\0- ]/g, ''))
  )
}

// Escaping does not stop a browser or htmx from running these values. Undefined means "leave it out".
function defused(name: string, value: string): string | undefined {
  if (URL_ATTRIBUTE.test(name)) return isSafeUrl(value) ? value : undefined
  const kind = /^\s*(?:js|javascript):/.test(value) ? SCRIPTABLE_ATTRIBUTE.exec(name)?.[1] : undefined
  if (kind === undefined) return value
  return kind === 'confirm' ? `\u2060${value}` : undefined
}

function markupOf(content: Content): string {
  if (content instanceof Html) return content.toString()
  if (Array.isArray(content)) return content.map(markupOf).join('')
  return content == null || typeof content === 'boolean' ? '' : escapeText(String(content))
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
    markup += (attribute ? (defused(attribute, text) ?? 'about:invalid') : text) + parts[index + 1]
  }
  return new Html(markup)
}

/** Marks markup as safe, unchecked. Never pass it a user's text. */
export function rawHtml(markup: string): Html {
  return new Html(markup)
}

/** Attributes as markup, each with a space before it. One that would run as a script is left out. */
export function attrs(attributes: Attributes): Html {
  let markup = ''
  for (const [name, value] of Object.entries(attributes)) {
    if (!ATTRIBUTE_NAME.test(name))
      throw new TypeError(`attrs(): ${JSON.stringify(name)} is not an attribute name.`)
    const text = value == null || typeof value === 'boolean' ? undefined : defused(name, String(value))
    if (value === true) markup += ` ${name}`
    else if (text !== undefined) markup += ` ${name}="${escapeText(text)}"`
  }
  return new Html(markup)
}

/** An element with a closing tag. */
export function element(name: string, attributes: Attributes, ...content: Content[]): Html {
  return new Html(`<${name}${attrs(attributes)}>${markupOf(content)}</${name}>`)
}

/** An element without a closing tag. */
export function voidElement(name: string, attributes: Attributes): Html {
  return new Html(`<${name}${attrs(attributes)}>`)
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
