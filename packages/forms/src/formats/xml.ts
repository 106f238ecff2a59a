import { unknownNameCheck } from '@linkweave/common'
import { type FormElement, isContainer, isElement, isField, KIND, sortedEntries } from '../elements.js'
import { attributesOf, withoutEmpty } from './json.js'
import { plainData } from './plain.js'

const NAMESPACE = 'https://github.com/Teajey/hmc'
const NOTE =
  '<!-- Elements in the c: namespace are hypermedia controls: a c:Form says what can be sent and where, and a c:Link where to go next. -->'
const NAME = /^(?!xml)[a-z_][\w.-]*$/i
// XML 1.0 has no way to write these, not even as references.
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

// Line breaks and tabs become references, or a parser would turn them into spaces. So do C1 controls, for terminals.
function escapeXml(value: unknown): string {
  return String(value)
    .replace(FORBIDDEN, '\ufffd')
    .replace(/[&<>"\t\n\r\x7f-\x9f]/g, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`)
}

/** An element as lines. Its content is text, or the lines of its children. */
function tag(
  name: string,
  attributes: Record<string, unknown>,
  content: string | readonly string[],
): string[] {
  const start = `<${name}${Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${escapeXml(value)}"`)
    .join('')}`
  if (content.length === 0) return [`${start}/>`]
  if (typeof content === 'string') return [`${start}>${escapeXml(content)}</${name}>`]
  return [`${start}>`, ...content.map((line) => `  ${line}`), `</${name}>`]
}

function childrenOf(element: Exclude<FormElement, { [KIND]: 'Link' }>): string[] {
  if (isElement(element, 'Form')) return linesOf(element.elements)
  if (isElement(element, 'Map')) {
    return sortedEntries(element.entries).flatMap(([key, value]) =>
      tag('c:Input', { name: `${element.name}[${key}]`, value }, ''),
    )
  }
  if (!isElement(element, 'Select')) return []
  return element.options.flatMap(({ value, label, ...state }) =>
    tag('c:Option', { value, ...withoutEmpty(state) }, String(label || value)),
  )
}

function elementLines(element: FormElement): string[] {
  if (isElement(element, 'Link'))
    return tag('c:Link', attributesOf(element), String(element.label || element.href))
  const error = element.error ? tag('c:Error', {}, element.error) : []
  return tag(`c:${element[KIND]}`, attributesOf(element), [...error, ...childrenOf(element)])
}

function contentOf(value: unknown): string | string[] {
  if (isContainer(value)) return linesOf(value)
  return String((value as Date | null | undefined)?.toJSON?.() ?? value ?? '')
}

function linesOf(data: unknown): string[] {
  if (isElement(data)) return elementLines(data)
  if (Array.isArray(data))
    return data.flatMap((item) => (isElement(item) ? elementLines(item) : tag('item', {}, contentOf(item))))
  return Object.entries(isContainer(data) ? data : {}).flatMap(([key, value]) => {
    // A field has a name of its own. A form or a link is known by the key that it stands under.
    if (isElement(value) && isField(value)) return elementLines(value)
    return NAME.test(key) ? tag(key, {}, contentOf(value)) : tag('entry', { key }, contentOf(value))
  })
}

const checkOptions = /* @__PURE__ */ unknownNameCheck<NonNullable<Parameters<typeof toXml>[1]>>({
  root: true,
})

/** A resource as indented XML, with its forms and links among its data. Well-formed whatever the values. */
export function toXml(resource: unknown, options: { readonly root?: string | undefined } = {}): string {
  checkOptions('toXml', options)
  const { root = 'resource' } = options
  if (!NAME.test(root))
    throw new TypeError(`toXml(): "${root}" is no element name. Use letters, digits, "-" and "_".`)
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    NOTE,
    ...tag(root, { 'xmlns:c': NAMESPACE }, contentOf(plainData(resource))),
    '',
  ].join('\n')
}
