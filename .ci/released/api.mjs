// A build's public declarations, in the shape that the assertions about types need.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { readDeclarations } from '../../scripts/declarations.mjs'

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

/** One record for each overload, where `text` is all that follows the name, without comments. */
const overloadsOf = ({ name, declaration, isTypeOnly }) =>
  declaration.parts.map(({ kind, rest }) => ({
    name,
    kind,
    isTypeOnly,
    file: declaration.file,
    text: rest.replace(/^ *\/\*\*.*?\*\/\n/gms, ''),
  }))

/** The entry points of a tree's build that have types, each with its exports. */
export const publicApi = (tree) =>
  readDeclarations(tree).entries.map(({ specifier, types, exports }) => ({
    specifier,
    file: types,
    exports: exports.flatMap(overloadsOf),
  }))
