// Turns a doc comment into Markdown. Those of members stay in their type's signature, tags and all.

// Code is matched first, so that an @ inside it is not taken for a tag.
const CODE_OR_TAG = /(`+).*?\1|(?<=^|\s)@(default|example|deprecated)(?=\s|$)/gs

/** Outside code, Markdown would take `<head>` for a tag and hide it. */
const asText = (prose) => prose.replace(/(`+).*?\1|</gs, (match) => (match === '<' ? '&lt;' : match))

const PRINTERS = {
  prose: asText,
  deprecated: (text) => `**Deprecated.** ${asText(text)}`.trim(),
  default: (text) => `Default: ${text.includes('`') ? asText(text) : `\`${text}\``}`,
  example: (text) => `Example:\n\n${/^```/m.test(text) ? asText(text) : `\`\`\`ts\n${text}\n\`\`\``}`,
}

/** A comment's prose, and then each tag with the text that follows it. */
function sectionsOf(doc) {
  const tags = [...doc.matchAll(CODE_OR_TAG)].filter(([, , tag]) => tag)
  const textOf = (start, nextTag) => doc.slice(start, tags[nextTag]?.index).trim()
  return [
    { tag: 'prose', text: textOf(0, 0) },
    ...tags.map(({ 0: mark, 2: tag, index }, place) => ({
      tag,
      text: textOf(index + mark.length, place + 1),
    })),
  ]
}

/** The paragraphs that go above a signature, and those that go below it. */
export function paragraphsOf(doc) {
  const sections = sectionsOf(doc)
  const print = (name) => sections.filter(({ tag }) => tag === name).map(({ text }) => PRINTERS[name](text))
  return { above: ['deprecated', 'prose'].flatMap(print), below: ['default', 'example'].flatMap(print) }
}
