import { Tokenizer } from 'htmlparser2'

/** What hears of a document's parts. Names are in lower case, and entities are decoded. */
export interface MarkupListener {
  open(name: string, attributes: ReadonlyMap<string, string>): void
  close(name: string): void
  text?(text: string): void
}

/** Reads HTML or XML. It keeps no stack of open elements, whose cost would grow with the square of their depth. */
export function scanMarkup(source: string, language: 'html' | 'xml', listener: MarkupListener): void {
  const nameAt = (start: number, end: number): string => source.slice(start, end).toLowerCase()
  const ignore = (): void => {}
  let [tag, attribute, value] = ['', '', '']
  let attributes = new Map<string, string>()
  const tokenizer = new Tokenizer(
    { xmlMode: language === 'xml' },
    {
      onopentagname(start, end) {
        tag = nameAt(start, end)
        attributes = new Map()
      },
      onattribname(start, end) {
        attribute = nameAt(start, end)
        value = ''
      },
      onattribdata(start, end) {
        value += source.slice(start, end)
      },
      onattribentity(codePoint) {
        value += String.fromCodePoint(codePoint)
      },
      onattribend() {
        if (!attributes.has(attribute)) attributes.set(attribute, value)
      },
      onopentagend: () => listener.open(tag, attributes),
      onselfclosingtag() {
        listener.open(tag, attributes)
        listener.close(tag)
      },
      onclosetag: (start, end) => listener.close(nameAt(start, end)),
      ontext: (start, end) => listener.text?.(source.slice(start, end)),
      ontextentity: (codePoint) => listener.text?.(String.fromCodePoint(codePoint)),
      oncdata: (start, end, closing) => listener.text?.(source.slice(start, end - closing)),
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  )
  tokenizer.write(source)
  tokenizer.end()
}
