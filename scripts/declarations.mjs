// Reads the .d.ts files of a build, since TypeScript 7 has no compiler API. tsc prints them regularly:
// a statement starts in the first column, below its doc comment.
import { dirname, join } from 'node:path'
import { entriesOf } from './entries.mjs'
import { manifestOf, read } from './tools.mjs'

const STATEMENT = /^(\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?([a-z].*(?:\n[ }\])>].*)*)/gm
const DECLARATION = /^(export )?(?:declare )?((?:abstract )?(interface|type|class|function|const) (\w+)(.*))/s
const LIST = /^(import|export) (type )?(?:\{([^}]*)\}|\*(?= from))(?: from ['"](.*)['"])?/
const COMMENT_OR_STRING = /\/\*\*.*?\*\/|'[^'\n]*'|"[^"\n]*"/gs

/** A type that tsc had to import in place: its module and its name. */
export const INLINE_IMPORT = /import\(["']([^"']+)["']\)\.(\w+)/g

const textOf = (comment = '') =>
  comment
    .replace(/^\/\*\*|\*\/\n$/g, '')
    .replace(/^ \* ?/gm, '')
    .trim()

/**
 * A file's declarations by name, and the names that it takes from other files. A declaration has a part for
 * each overload: its `kind`, its `doc` comment, its `code`, and the `rest` of that code after the name.
 */
function parse(file) {
  const module = { declared: new Map(), taken: [], stars: [] }
  for (const [, comment, statement] of read(file).matchAll(STATEMENT)) {
    const [, exported, code, kind, name, rest] = DECLARATION.exec(statement) ?? []
    const [, verb, allTypes, list, from] = LIST.exec(statement) ?? []
    if (code) {
      if (!module.declared.has(name)) {
        module.declared.set(name, { name, kind, file, isExported: Boolean(exported), parts: [] })
      }
      module.declared.get(name).parts.push({ kind, doc: textOf(comment), code, rest })
    } else if (from && list === undefined) {
      module.stars.push({ from, isTypeOnly: Boolean(allTypes) })
    } else if (list !== undefined) {
      const names = list.replace(COMMENT_OR_STRING, '').matchAll(/(type )?(\w+)(?: as (\w+))?/g)
      for (const [, oneType, original, alias] of names) {
        const isTypeOnly = Boolean(allTypes ?? oneType)
        module.taken.push({
          name: alias ?? original,
          original,
          from,
          isTypeOnly,
          isExported: verb === 'export',
        })
      }
    } else if (statement.startsWith('export ')) {
      throw new Error(
        `Cannot read this export of ${file}. Teach it to scripts/declarations.mjs: ${statement}`,
      )
    }
  }
  return module
}

/** Makes a function of a file give the same result each time, without doing its work again. */
function oncePerFile(work) {
  const results = new Map()
  return (file) => results.get(file) ?? results.set(file, work(file)).get(file)
}

/**
 * Reads the package that is built in the folder `tree`. Each of its `entries` has `exports`, a list of
 * `{ name, declaration, isTypeOnly }`. Imports from other people's packages are not followed.
 */
export function readDeclarations(tree) {
  const built = entriesOf(manifestOf(tree)).map((entry) => ({ ...entry, types: join(tree, entry.types) }))
  const moduleOf = oncePerFile(parse)

  function offeredBy(from, file) {
    const target = from.startsWith('.')
      ? join(dirname(file), from.replace(/\.js$/, '.d.ts'))
      : built.find(({ specifier }) => specifier === from)?.types
    return target ? exportsOf(target) : undefined
  }

  const exportsOf = oncePerFile((file) => {
    const { declared, taken, stars } = moduleOf(file)
    const cannotFind = (what) => {
      throw new Error(`Cannot find the declaration of ${what}, which ${file} exports.`)
    }
    const passedOn = taken
      .filter(({ isExported }) => isExported)
      .map(({ name, original, from, isTypeOnly }) => {
        const found = from ? offeredBy(from, file)?.get(original) : lookUp(original, file)
        return { ...passOn(found ?? cannotFind(original), isTypeOnly), name }
      })
    const exports = [
      ...stars.flatMap(({ from, isTypeOnly }) =>
        [...(offeredBy(from, file) ?? cannotFind(from)).values()].map((each) => passOn(each, isTypeOnly)),
      ),
      ...passedOn,
      ...[...declared.values()].filter(({ isExported }) => isExported).map(bindingOf),
    ]
    return new Map(exports.map((each) => [each.name, each]))
  })

  /** What a name stands for inside a file. */
  function lookUp(name, file) {
    const { declared, taken } = moduleOf(file)
    if (declared.has(name)) return bindingOf(declared.get(name))
    const source = taken.find((each) => each.name === name && !each.isExported)
    const found = source && offeredBy(source.from, file)?.get(source.original)
    return found && passOn(found, source.isTypeOnly)
  }

  /** The other declarations that a declaration's signature names. */
  function namedBy(declaration) {
    const { file, parts } = declaration
    const code = parts.map((part) => part.code).join('\n')
    const words = code.replace(COMMENT_OR_STRING, '').matchAll(/(?<![.\w])[A-Z]\w*|(?<=typeof )\w+/g)
    const found = [
      ...[...words].map(([name]) => lookUp(name, file)),
      ...[...code.matchAll(INLINE_IMPORT)].map(([, from, name]) => offeredBy(from, file)?.get(name)),
    ].map((each) => each?.declaration)
    return [...new Set(found)].filter((each) => each && each !== declaration)
  }

  return {
    entries: built.map((entry) => ({ ...entry, exports: [...exportsOf(entry.types).values()] })),
    namedBy,
  }
}

const bindingOf = (declaration) => ({ name: declaration.name, declaration, isTypeOnly: false })
const passOn = (binding, isTypeOnly) => ({ ...binding, isTypeOnly: binding.isTypeOnly || isTypeOnly })
