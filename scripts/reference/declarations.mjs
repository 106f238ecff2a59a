// Reads the .d.ts files of a build, since TypeScript 7 has no compiler API. tsc prints them regularly:
// a statement starts in the first column, below its doc comment.
import { dirname, join } from 'node:path'
import { read } from '../tools.mjs'

const STATEMENT = /^(\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?([a-z].*(?:\n[ }\])>].*)*)/gm
const DECLARATION = /^(export )?(?:declare )?((?:abstract )?(interface|type|class|function|const) (\w+).*)/s
const LIST = /^(import|export) (?:type )?(?:\{([^}]*)\}|\*(?= from))(?: from '(.*)')?/
const INLINE_IMPORT = /import\(["']([^"']+)["']\)\.(\w+)/g
const COMMENT_OR_STRING = /\/\*\*.*?\*\/|'[^'\n]*'|"[^"\n]*"/gs

const proseOf = (comment = '') =>
  comment
    .replace(/^\/\*\*|\*\/\n$/g, '')
    .replace(/^ \* ?/gm, '')
    .trim()

/** A file's declarations by name, each with one part for each overload, and the names that it takes from others. */
function parse(file) {
  const module = { declared: new Map(), taken: [], stars: [] }
  for (const [, comment, statement] of read(file).matchAll(STATEMENT)) {
    const [, exported, code, kind, name] = DECLARATION.exec(statement) ?? []
    const [, verb, list, from] = LIST.exec(statement) ?? []
    if (code) {
      if (!module.declared.has(name)) {
        module.declared.set(name, { name, kind, file, isExported: Boolean(exported), parts: [] })
      }
      module.declared.get(name).parts.push({ doc: proseOf(comment), code })
    } else if (from && list === undefined) {
      module.stars.push(from)
    } else if (list !== undefined) {
      for (const [, original, alias] of list.matchAll(/(?:type )?(\w+)(?: as (\w+))?/g)) {
        module.taken.push({ name: alias ?? original, original, from, isExported: verb === 'export' })
      }
    } else if (statement.startsWith('export ')) {
      throw new Error(`Cannot read this export of ${file}. Teach it to scripts/reference: ${statement}`)
    }
  }
  return module
}

/** Looks up declarations among the files that `entries` lead to. Those of other packages are not followed. */
export function createReader(entries) {
  const modules = new Map()
  function moduleOf(file) {
    if (!modules.has(file)) modules.set(file, parse(file))
    return modules.get(file)
  }

  function offeredBy(from, file) {
    const target = from.startsWith('.')
      ? join(dirname(file), from.replace(/\.js$/, '.d.ts'))
      : entries.find(({ specifier }) => specifier === from)?.types
    return target ? exportsOf(target) : new Map()
  }

  /** What a file exports, by name. */
  function exportsOf(file) {
    const { declared, taken, stars } = moduleOf(file)
    const passedOn = taken
      .filter(({ isExported }) => isExported)
      .map(({ name, original, from }) => [
        name,
        from ? offeredBy(from, file).get(original) : lookUp(original, file),
      ])
    return new Map([
      ...stars.flatMap((from) => [...offeredBy(from, file)]),
      ...passedOn.filter(([, declaration]) => declaration),
      ...[...declared].filter(([, { isExported }]) => isExported),
    ])
  }

  function lookUp(name, file) {
    const { declared, taken } = moduleOf(file)
    const source = taken.find((each) => each.name === name && !each.isExported)
    return declared.get(name) ?? (source && offeredBy(source.from, file).get(source.original))
  }

  /** The other declarations that a declaration's signature names. */
  function namedBy(declaration) {
    const { file, parts } = declaration
    const code = parts.map((part) => part.code).join('\n')
    const words = code.replace(COMMENT_OR_STRING, '').matchAll(/(?<![.\w])[A-Z]\w*|(?<=typeof )\w+/g)
    const found = [
      ...[...words].map(([name]) => lookUp(name, file)),
      ...[...code.matchAll(INLINE_IMPORT)].map(([, from, name]) => offeredBy(from, file).get(name)),
    ]
    return [...new Set(found)].filter((each) => each && each !== declaration)
  }

  return { exportsOf, namedBy }
}

/** A declaration as a person would write it: a const that holds a function is shown as that function. */
export function signatureOf(code) {
  const plain = code
    .replace(INLINE_IMPORT, '$2')
    .replace(/^ +private .*\n|^ +#private;\n/gm, '')
    // tsc spells out the default type arguments of the frameworks' types.
    .replace(
      /\b(Fastify\w+)<RouteGenericInterface, RawServerDefault, .*?TypeProviderDefault, unknown>/g,
      '$1',
    )
    .replaceAll('ServerResponse<IncomingMessage>', 'ServerResponse')
    .replaceAll('HonoContext<any, any, {}>', 'HonoContext')
  const [start, name] = /^const (\w+): (?=[(<])/.exec(plain) ?? []
  if (!start) return plain
  const type = plain.slice(start.length)
  let depth = 0
  for (const { 0: bracket, index } of type.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1
    if (depth > 0) continue
    if (!type.startsWith(') => ', index)) break
    return `function ${name}${type.slice(0, index)}): ${type.slice(index + ') => '.length)}`
  }
  return plain
}
