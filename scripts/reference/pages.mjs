// Writes the reference as Markdown: a page for each entry point, and an index of them.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { paragraphsOf } from './comments.mjs'
import { signatureOf } from './signatures.mjs'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const NOTICE = '<!-- Generated from the doc comments by `npm run docs`. Edit those, not this page. -->'
const DIVIDER = '// next signature\n'
const SECTIONS = {
  function: 'Functions',
  class: 'Classes',
  const: 'Constants',
  type: 'Types',
  hidden: 'Supporting types',
}

const fileOf = (specifier) => `${specifier.split('/').at(-1)}.md`
const compare = (a, b) => Number(a > b) - Number(a < b)
const byName = (a, b) => compare(a.name.toLowerCase(), b.name.toLowerCase()) || compare(a.name, b.name)
const isCallable = ({ kind, parts }) => kind === 'interface' && /^ {4}[(<]/m.test(parts[0].code)
const paragraphs = (...texts) => texts.flat().filter(Boolean).join('\n\n')

/** Wraps long signatures as the sources are wrapped, all in one run of Biome. */
function formatted(signatures) {
  const input = signatures.map((code) => `declare ${code}\n`).join(DIVIDER)
  const flags = ['format', '--stdin-file-path=signatures.d.ts']
  const output = execFileSync(`${ROOT}node_modules/.bin/biome`, flags, { cwd: ROOT, input, encoding: 'utf8' })
  return output.split(DIVIDER).map((code) => code.trim().replace(/^declare /, ''))
}

function sectionOf({ kind, parts }) {
  if (kind === 'interface') return 'type'
  return signatureOf(parts[0].code).startsWith('function ') ? 'function' : kind
}

/**
 * What a page describes, in order: its exports, then the types that they name and that nobody can import. What is in
 * `described` stands on another page, and what this one takes is added to it.
 */
function itemsOf({ specifier, exports }, exported, namedBy, described) {
  const items = exports
    .filter(({ name, declaration }) => !(described.has(declaration) && name === declaration.name))
    .map(({ name, declaration }) => ({ name, declaration, section: sectionOf(declaration) }))
  for (const { declaration } of items) described.add(declaration)
  for (const { declaration } of items) {
    for (const named of namedBy(declaration)) {
      if (described.has(named) || exported.has(named)) continue
      described.add(named)
      items.push({ name: named.name, declaration: named, section: 'hidden' })
    }
  }
  // `rel` and `Rel` have one slug, so GitHub numbers the later heading.
  const slugs = [specifier.replace('/', '')]
  return Object.keys(SECTIONS).flatMap((section) => {
    const members = items.filter((item) => item.section === section).sort(byName)
    if (members.length > 0) slugs.push(SECTIONS[section].toLowerCase())
    return members.map((item) => {
      const slug = item.name.toLowerCase()
      const earlier = slugs.filter((each) => each === slug).length
      slugs.push(slug)
      return { ...item, specifier, anchor: earlier > 0 ? `${slug}-${earlier}` : slug }
    })
  })
}

function pageOf({ specifier, exports, items }, linkTo, namedBy, codeOf) {
  function describe({ name, declaration }) {
    // The type of `page` alone would not say how to call it.
    const calls = declaration.kind === 'const' ? namedBy(declaration).filter(isCallable) : []
    const links = namedBy(declaration).map((named) => `[\`${named.name}\`](${linkTo(named, items)})`)
    return paragraphs(
      `### \`${name}\``,
      [declaration, ...calls]
        .flatMap(({ parts }) => parts)
        .flatMap((part) => {
          const { above, below } = paragraphsOf(part.doc)
          return [...above, `\`\`\`ts\n${codeOf.get(part)}\n\`\`\``, ...below]
        }),
      links.length > 0 && `See ${links.join(', ')}.`,
    )
  }
  const sections = Object.entries(SECTIONS).flatMap(([section, title]) => {
    const members = items.filter((item) => item.section === section)
    if (members.length === 0) return []
    const note = section === 'hidden' && 'The signatures above name these. They cannot be imported.'
    return paragraphs(`## ${title}`, note, members.map(describe))
  })
  const contents = exports.toSorted(byName).map(({ name, declaration }) => {
    const own = items.find((item) => item.name === name && item.declaration === declaration)
    return `[\`${name}\`](${own ? `#${own.anchor}` : linkTo(declaration, items)})`
  })
  return paragraphs(`# \`${specifier}\``, NOTICE, contents.join(',\n'), sections)
}

function indexOf(pages, files) {
  return paragraphs(
    '# API reference',
    NOTICE,
    'Each entry point has a page that lists its exports. What several of them share is described once.',
    'Signatures leave out `readonly`: what linkweave returns is not to be changed, and it changes nothing that it is given.',
    pages.map(({ specifier }) => `- [\`${specifier}\`](${fileOf(specifier)})`).join('\n'),
    files.length > 0 &&
      `The package also exports these files: ${files.map((file) => `\`${file}\``).join(', ')}.`,
  )
}

/** The text of each page, by file name. `files` are the exports that are not code. */
export function pagesOf(entries, files, namedBy) {
  const exported = new Set(entries.flatMap(({ exports }) => exports.map(({ declaration }) => declaration)))
  const described = new Set()
  const pages = entries.map((entry) => ({ ...entry, items: itemsOf(entry, exported, namedBy, described) }))
  const all = pages.flatMap(({ items }) => items)
  const parts = [...new Set(all.flatMap(({ declaration }) => declaration.parts))]
  const signatures = formatted(parts.map(({ code }) => signatureOf(code)))
  const codeOf = new Map(parts.map((part, index) => [part, signatures[index]]))

  function linkTo(declaration, nearby) {
    const isIt = (item) => item.declaration === declaration
    const near = nearby.find(isIt)
    const { specifier, anchor } = near ?? all.find(isIt)
    return `${near ? '' : fileOf(specifier)}#${anchor}`
  }
  return new Map([
    ['README.md', `${indexOf(pages, files)}\n`],
    ...pages.map((page) => [fileOf(page.specifier), `${pageOf(page, linkTo, namedBy, codeOf)}\n`]),
  ])
}
