// Generates docs/reference/api/ from the declarations in dist/, so build first.
// With --check it writes nothing, and fails if the pages are stale.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { readDeclarations } from './declarations.mjs'
import { entriesOf } from './entries.mjs'
import { pagesOf } from './reference/pages.mjs'
import { manifestOf, read } from './tools.mjs'
import { sourceOf } from './workspace.mjs'

const FOLDER = 'docs/reference/api'
const LIST = '.ci/public-exports.txt'

function stopOn(faults) {
  if (faults.length === 0) return
  console.error([...new Set(faults)].join('\n'))
  process.exit(1)
}

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values
const built = entriesOf(manifestOf('.'))
stopOn(built.some(({ types }) => !existsSync(types)) ? ['dist/ is not whole. Run `npm run prepare`.'] : [])

const { entries, namedBy } = readDeclarations('.')
const listed = read(LIST).split('\n').filter(Boolean)
const promised = listed.filter((line) => line.includes(' '))
const found = entries.flatMap(({ specifier, exports }) =>
  exports.map(({ name, declaration }) => ({ line: `${specifier} ${name}`, declaration })),
)
stopOn([
  ...(promised.length === 0 ? [`${LIST} lists no export. Run \`node .ci/check-exports.mjs --write\`.`] : []),
  ...promised
    .filter((line) => !found.some((each) => each.line === line))
    .map((line) => `${line} is in ${LIST}, but its declaration is not in dist/.`),
  ...found
    .filter(({ declaration }) => !declaration.parts.some(({ doc }) => doc))
    .map(({ declaration: { name, file } }) => `${name} has no doc comment. Add one in ${sourceOf(file)}.`),
])

const files = listed.filter((line) => !line.includes(' '))
const pages = pagesOf(entries, files, namedBy)
const present = existsSync(FOLDER) ? readdirSync(FOLDER) : []
const leftOver = present.filter((name) => name.endsWith('.md') && !pages.has(name))
const stale = [...pages.keys()].filter(
  (name) => !present.includes(name) || read(FOLDER, name) !== pages.get(name),
)
if (check) {
  stopOn([...stale, ...leftOver].map((name) => `${FOLDER}/${name} is stale. Build, then \`npm run docs\`.`))
} else {
  mkdirSync(FOLDER, { recursive: true })
  for (const name of stale) writeFileSync(join(FOLDER, name), pages.get(name))
  for (const name of leftOver) rmSync(join(FOLDER, name))
}
console.log(`${found.length} exports of ${entries.length} entry points are in ${FOLDER}`)
