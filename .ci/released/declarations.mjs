// Reads the .d.ts files of a build. tsc prints them regularly: a declaration starts in the first column.
import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { entriesOf } from '../../scripts/entries.mjs'
import { manifestOf, read } from '../../scripts/tools.mjs'

/** Every .d.ts file of a tree's build. */
export const declarationFiles = (tree) =>
  readdirSync(join(tree, 'dist'), { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => join(tree, 'dist', file))

/** The names of the type parameters at the start of `text`, which may have none. */
export function typeParametersOf(text) {
  if (!text.startsWith('<')) return []
  let depth = 0
  let outermost = ''
  for (const character of text.replaceAll('=>', '')) {
    if ('>)]}'.includes(character) && --depth === 0) break
    if (depth === 1) outermost += character
    if ('<([{'.includes(character)) depth++
  }
  return outermost.split(',').map((parameter) => /^\s*(?:const )?(\w+)/.exec(parameter)[1])
}

/** What a file exports, as `{ name, kind, file, text, isTypeOnly }`, where `text` is all that follows the name. */
function exportsOf(file) {
  const source = read(file).replace(/^\s*\/\*\*.*?\*\/\n/gms, '')
  return source.split(/^(?=export |import |declare |type |interface )/m).flatMap((statement) => {
    if (!statement.startsWith('export ') || statement.startsWith('export {};')) return []
    const declared = /^export (?:declare )?(interface|type|class|function|const) (\w+)(.*)/s.exec(statement)
    if (declared) return { kind: declared[1], name: declared[2], text: declared[3], file }
    const [, allTypes, list, from] = /^export (type )?\{([\w\s,]*)\} from '(.*)'/.exec(statement) ?? []
    if (!from) throw new Error(`Cannot read this export of ${file}: ${statement}`)
    const target = from.startsWith('.')
      ? join(dirname(file), from.replace(/\.js$/, '.d.ts'))
      : entryPoints(file.slice(0, file.lastIndexOf('/dist/'))).find(({ specifier }) => specifier === from)
          .file
    const offered = exportsOf(target)
    return [...list.matchAll(/(type )?(\w+)/g)].flatMap(([, oneType, name]) => {
      const found = offered.filter((each) => each.name === name)
      if (found.length === 0) throw new Error(`Cannot find the declaration of ${name} in ${target}.`)
      return allTypes || oneType ? found.map((each) => ({ ...each, isTypeOnly: true })) : found
    })
  })
}

function entryPoints(tree) {
  return entriesOf(manifestOf(tree)).map(({ specifier, types }) => ({ specifier, file: join(tree, types) }))
}

/** The entry points of a tree's build that have types, each with its exports. */
export const publicApi = (tree) =>
  entryPoints(tree).map((entry) => ({ ...entry, exports: exportsOf(entry.file) }))
