// Turns each released declaration into assertions about today's, and has tsc judge them.
import assert from 'node:assert/strict'
import { copyFileSync, cpSync, existsSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { manifestOf, read, typeErrors } from '../../scripts/tools.mjs'
import { declarationFiles, publicApi, typeParametersOf } from './api.mjs'

// Only the library makes values of these types, so they may gain required members and overloads. Users are
// taken to construct every other type.
const LIBRARY_MADE = new Set([
  ...['Registry', 'RegistryEvents', 'Snapshot', 'View', 'PageRequest', 'HrefBuilder', 'ErrorPage'],
  ...['HtmxRequest', 'Checked', 'Reading', 'LinkStore', 'InspectorPage', 'ClientEvent'],
  ...['RecordRequest', 'PageHandle', 'Adapter', 'Renderers'],
])
// These may gain alternatives.
const OPEN_UNIONS = new Set(['LinkweaveErrorCode'])

const FIELDS = `[
  Forms.Input & { name: 'text' },
  Forms.Input & { name: 'age', type: 'number', required: true },
  Forms.Input & { name: 'agreed', type: 'checkbox' },
  Forms.Input & { name: 'files', type: 'file', multiple: true },
  Forms.Select & { name: 'one' },
  Forms.Select & { name: 'many', multiple: true },
  Forms.MapField & { name: 'map' },
]`.replaceAll('\n', '')
// Arguments for type parameters, by `export.Parameter` or by the parameter's name alone.
const SAMPLES = {
  Context: '{ user: string }',
  Pattern: "'/users/:id/files/*rest'",
  Data: '{ id: number }',
  Value: 'number',
  Item: "import('linkweave').NavItem & { badge: number }",
  Result: 'number',
  Key: "'name' | 'age'",
  Name: "'change'",
  Request: '{ url: string }',
  Source: '{ status: number }',
  Req: "import('express').Request",
  Res: "import('express').Response",
  Event: '{ request: Request; url: URL; locals: App.Locals; platform: string }',
  Schema: "{ '~standard': { validate(value: unknown): { value: { text: string } } } }",
  Output: '{ text: string }',
  Rest: '[env: string]',
  Elements: FIELDS,
  Given: `Forms.Form<${FIELDS}>`,
  Checked: 'true',
  Kind: "import('./before/dist/controls/src/index.js').Toast",
  'isElement.Kind': "'Select'",
  'input.Init': "{ name: 'age', type: 'number', required: true }",
  'select.Init': "{ name: 'many', multiple: true, options: [{ value: 'a' }] }",
  'mapField.Init': "{ name: 'map', multiple: true }",
}

function typeArguments(name, text) {
  const samples = typeParametersOf(text).map((parameter) => {
    const sample = SAMPLES[`${name}.${parameter}`] ?? SAMPLES[parameter]
    assert.ok(sample, `Add an argument for the type parameter ${parameter} of ${name} to SAMPLES.`)
    return sample
  })
  return samples.length > 0 ? `<${samples.join(', ')}>` : ''
}

const mayGrow = ({ name, kind }) => kind === 'class' || LIBRARY_MADE.has(name) || OPEN_UNIONS.has(name)

/**
 * Copies the released declarations. In the copy, what may grow and what is nominal (classes, unique symbols)
 * is today's, as it is for a user who upgrades. The released declaration stays beside it, as `Released<Name>`.
 */
function copyDeclarations({ released, upgraded }, copy) {
  cpSync(join(released, 'dist'), join(copy, 'dist'), { recursive: true })
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifestOf(released), version: '0.0.0' }))
  const edit = (file, change) => writeFileSync(file, change(read(file)))
  for (const { specifier, exports } of publicApi(copy)) {
    for (const { name, kind, file } of exports.filter(mayGrow)) {
      const today = `import { ${name} } from 'today${specifier.slice('linkweave'.length)}';\nexport { ${name} };`
      const start = new RegExp(`^(export (?:declare )?${kind} )${name}\\b`, 'm')
      edit(file, (text) => text.replace(start, `${today}\n$1Released${name}`))
    }
  }
  for (const file of declarationFiles(copy)) {
    edit(file, (text) =>
      text
        // A copied augmentation of a framework would hide the loss of today's.
        .replace(/^declare (?:global|module '.*') \{$.*?^\}$/gms, '')
        .replace(/^export declare const (\w+): unique symbol;$/gm, (line, name) => {
          const home = declarationFiles(upgraded).find((each) => read(each).includes(line))
          return home ? `import { ${name} } from '${moduleOf(home)}';\nexport { ${name} };` : line
        }),
    )
  }
}

const moduleOf = (file) => file.replace(/\.d\.ts$/, '.js')

/** Real calls, since tsc compares methods and overloads more loosely than it checks a call. */
function callAssertions(old, today, generics) {
  const [args, result] = ['Parameters', 'ReturnType'].map((part) => `${part}<typeof ${old}${generics}>`)
  return [
    `{ const result: ${result} = ${today}${generics}(...some<${args}>()) }`,
    `${today}(...some<Shortest<${args}>>());`,
    `{ type _ = None<Lost<Parameters<typeof ${old}>, ArgumentsOf<typeof ${today}>>> }`,
  ]
}

function libraryMadeAssertions({ name, text }, old, today, id) {
  const methods = [...text.matchAll(/^ {4}(?!constructor)(\w+)([<(].*)/gm)]
  const signature = /^ = ([<(].*)/.exec(text)
  const values = `declare const old${id}: ${old}, today${id}: ${today};`
  if (signature)
    return [values, ...callAssertions(`old${id}`, `today${id}`, typeArguments(name, signature[1]))]
  // `Pick` drops the private members, which would make a class nominal.
  return [
    values,
    `{ type _ = Fits<${today}, Pick<${old}, keyof ${old}>> }`,
    `{ type _ = None<Changed<${old}, ${today}> | Lost<${old}, ${today}>> }`,
    ...methods.flatMap(([, method, rest]) =>
      callAssertions(`old${id}.${method}`, `today${id}.${method}`, typeArguments(method, rest)).map(
        (line) => `${line} // .${method}()`,
      ),
    ),
  ]
}

function assertionsFor(declaration, entry, id) {
  const { name, kind, text, file, isTypeOnly } = declaration
  const generics = typeArguments(name, text)
  const [old, today] = [`Old${entry}.${name}`, `Today${entry}.${name}`]
  if (kind === 'function') return callAssertions(old, today, generics)
  if (kind === 'const') {
    return [`{ type _ = Fits<typeof ${today}, typeof ${old}> | None<Lost<typeof ${old}, typeof ${today}>> }`]
  }
  const now = today + generics
  if (!mayGrow(declaration)) {
    const before = old + generics
    return [
      `{ type _ = Fits<${before}, ${now}> } // no longer takes a released value`,
      `{ type _ = Fits<${now}, ${before}> } // is wider than released`,
      `{ type _ = None<Lost<${before}, ${now}>> } // lost a member`,
    ]
  }
  const kept = `import('${moduleOf(file)}').Released${name}`
  if (OPEN_UNIONS.has(name)) return [`{ type _ = Fits<${kept}, ${now}> }`]
  return [
    ...libraryMadeAssertions(declaration, kept + generics, now, id),
    ...(kind === 'class' && !isTypeOnly
      ? [`new ${today}(...some<ConstructorParameters<typeof ${kept}>>());`]
      : []),
  ]
}

/** Declarations can promise a file that the build no longer has. */
function missingFiles({ released, upgraded }) {
  const targets = (tree) => {
    const { exports, bin } = manifestOf(tree)
    return { ...exports, ...bin }
  }
  const today = targets(upgraded)
  return Object.keys(targets(released))
    .filter((name) => !today[name] || !existsSync(join(upgraded, today[name].default ?? today[name])))
    .map((name) => `${name} is gone from package.json or from the build.`)
}

/** Checks every export of every released entry point. */
export function checkTypes(trees) {
  const { upgraded } = trees
  const copy = join(upgraded, 'before')
  const api = publicApi(trees.released)
  copyDeclarations(trees, copy)
  // Inside the copy, `linkweave` means the copy.
  symlinkSync(upgraded, join(upgraded, 'node_modules/today'))
  copyFileSync(new URL('type-rules.d.ts', import.meta.url), join(upgraded, 'type-rules.d.ts'))

  const inCopy = (file) => file.replace(trees.released, copy)
  const forms = api.find(({ specifier }) => specifier === 'linkweave/forms')
  const lines = [
    "import { type ArgumentsOf, type Changed, type Fits, type Lost, type None, type Shortest, some } from './type-rules.js'",
    `import type * as Forms from '${moduleOf(inCopy(forms.file))}'`,
  ].map((code) => ({ code, subject: 'the assertions' }))
  for (const [entry, { specifier, file, exports }] of api.entries()) {
    assert.ok(exports.length > 0, `Found no export of ${specifier}.`)
    const imports = `import * as Old${entry} from '${moduleOf(inCopy(file))}'; import * as Today${entry} from '${specifier}'`
    lines.push({ code: imports, subject: specifier })
    for (const each of exports) {
      const assertions = assertionsFor({ ...each, file: inCopy(each.file) }, entry, lines.length)
      lines.push(...assertions.map((code) => ({ code, subject: `${specifier} ${each.name}` })))
    }
  }
  writeFileSync(join(upgraded, 'assertions.ts'), lines.map(({ code }) => code).join('\n'))

  const faults = typeErrors(upgraded, ['assertions.ts']).map(({ file, line, message }) => {
    const { subject, code } = file === 'assertions.ts' ? lines[line - 1] : { subject: file, code: '' }
    const note = code.split(' //')[1] ?? ''
    return `${subject}${note}: ${message.replaceAll(upgraded, '')}`
  })
  faults.push(...missingFiles(trees))
  assert.ok(faults.length === 0, faults.join('\n'))
  const count = api.flatMap(({ exports }) => exports).length
  return `${count} exports of ${api.length} entry points keep their types`
}
