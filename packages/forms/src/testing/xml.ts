import { SaxesParser } from 'saxes'

/** Every element of a document, by a strict parser that throws on any fault. */
export function readXml(xml) {
  const parser = new SaxesParser({ xmlns: true })
  const elements = []
  const open = []
  parser.on('opentag', ({ name, uri, attributes }) => {
    const element = {
      name,
      uri,
      text: '',
      attributes: Object.fromEntries(Object.values(attributes).map((one) => [one.name, one.value])),
    }
    elements.push(element)
    open.push(element)
  })
  parser.on(
    'text',
    (text) => open.length > 0 && Object.assign(open.at(-1), { text: open.at(-1).text + text }),
  )
  parser.on('closetag', () => open.pop())
  parser.write(xml).close()
  return elements
}
