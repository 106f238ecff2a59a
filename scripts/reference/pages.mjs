// Writes the reference as Markdown: a page for each entry point, and an index of every name.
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

/** What a page shows, in order: its exports, then the types that they name and that nobody can import. */
function itemsOf({ specifier, exports }, exported, namedBy) {
  const shown = new Set(exports.map(({ declaration }) => declaration))
  const items = exports.map(({ name, declaration }) => ({
    name,
    declaration,
    section: sectionOf(declaration),
  }))
  for (const { declaration } of items) {
    for (const named of namedBy(declaration)) {
      if (shown.has(named) || exported.has(named)) continue
      shown.add(named)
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

function pageOf({ specifier, items }, linkTo, namedBy, codeOf) {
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
  const contents = items
    .filter(({ section }) => section !== 'hidden')
    .map(({ name, anchor }) => `[\`${name}\`](#${anchor})`)
  const intro = `What \`${specifier}\` exports. The [index](README.md) lists the other entry points.`
  return paragraphs(`# \`${specifier}\``, NOTICE, intro, contents.join(' ·\n'), sections)
}

function indexOf(pages, files) {
  const items = pages.flatMap((page) => page.items).filter(({ section }) => section !== 'hidden')
  const rows = [...new Set(items.toSorted(byName).map(({ name }) => name))].map((name) => {
    const places = items
      .filter((item) => item.name === name)
      .map(({ specifier, anchor }) => `[${specifier}](${fileOf(specifier)}#${anchor})`)
    return `| \`${name}\` | ${places.join(', ')} |`
  })
  return paragraphs(
    '# API reference',
    NOTICE,
    'Each entry point has a page with the signature and the description of all that it exports.',
    pages.map(({ specifier }) => `- [\`${specifier}\`](${fileOf(specifier)})`).join('\n'),
    files.length > 0 &&
      `The package also exports these files: ${files.map((file) => `\`${file}\``).join(', ')}.`,
    '## Every name',
    ['| Name | Exported by |', '| --- | --- |', ...rows].join('\n'),
  )
}

/** The text of each page, by file name. `files` are the exports that are not code. */
export function pagesOf(entries, files, namedBy) {
  const exported = new Set(entries.flatMap(({ exports }) => exports.map(({ declaration }) => declaration)))
  const pages = entries.map((entry) => ({ ...entry, items: itemsOf(entry, exported, namedBy) }))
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
