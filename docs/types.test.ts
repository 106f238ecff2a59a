// Type-checks the examples that readers see, under `strict` and against the sources, in one run of tsc.
import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { publicSources, writeTsconfig } from '../scripts/workspace.mjs'
import { blocksOf, here, IMPORT, pages, toStatements } from './examples.js'

const FOLDER = here('.examples/types')
const PRELUDE = [
  "import { expect } from 'vitest'",
  'declare function serve(app: unknown): Promise<string>',
  'declare const snippet: string;',
]
const AUGMENTATION = /^declare (?:global|module) .*?^\}$/gms

/** A type cannot be imported inside a block, so these go to the top: types, classes and namespaces. */
function typeImportsOf(code) {
  return [...code.matchAll(IMPORT)].flatMap(([, , main, list = '', from]) => [
    ...(main ? [`import type ${main} from ${from}`] : []),
    ...list
      .split(',')
      .map((name) => name.trim().replace(/^type /, ''))
      .filter((name) => /^[A-Z]/.test(name))
      .map((name) => `import type { ${name} } from ${from}`),
  ])
}

/** The lines of a page's module. Those with a `place` are the ones that readers see. */
function linesOf(page, blocks) {
  const imports = new Map(
    blocks.flatMap(({ code, line }) => typeImportsOf(code).map((text) => [text, `${page}:${line}`])),
  )
  const body = blocks.flatMap(({ code, line, isShown }) => [
    { text: '{' },
    ...toStatements(code)
      .replace(AUGMENTATION, (statement) => statement.replace(/./g, ''))
      .replace(/^[([]/gm, ';$&')
      .split('\n')
      .map((text, index) => ({ text, place: `${page}:${line + index}`, isUnseen: !isShown })),
  ])
  return [
    ...[...imports].map(([text, place]) => ({ text, place })),
    ...PRELUDE.map((text) => ({ text })),
    ...blocks.flatMap(({ code, line }) =>
      (code.match(AUGMENTATION) ?? [])
        .flatMap((statement) => statement.split('\n'))
        .map((text) => ({ text, place: `${page}:${line}` })),
    ),
    ...body,
    { text: '}'.repeat(blocks.length) },
  ]
}

function faultsOf(modules) {
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER, { recursive: true })
  for (const [index, lines] of modules.entries()) {
    writeFileSync(`${FOLDER}/${index}.tsx`, lines.map(({ text }) => text).join('\n'))
  }
  const compilerOptions = { noEmit: true, jsx: 'react-jsx', jsxImportSource: 'hono/jsx' }
  const base = writeTsconfig('manual', 'tsconfig.base.json', publicSources())
  const config = { extends: base, compilerOptions, include: ['*.tsx'] }
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify(config))
  const tsc = here('../node_modules/.bin/tsc')
  const { stdout, stderr, error } = spawnSync(tsc, ['--pretty', 'false'], { cwd: FOLDER, encoding: 'utf8' })
  if (error) throw error
  return (stdout + stderr).split(/\n(?=\S)/).flatMap((fault) => {
    const [, index, line, message] = /^(\d+)\.tsx\((\d+),\d+\): error (.*)/s.exec(fault) ?? []
    if (!message) return fault.trim() || []
    const { text, place, isUnseen } = modules[index][line - 1]
    // Unseen steps are tests, which need no types. But what they cannot import is `any` in the examples too.
    if (isUnseen && !/^TS(?:1\d{3}|2307|7016):/.test(message)) return []
    return `${place ?? fault.split(':')[0]} ${message.trim()}\n  in: ${text.trim()}`
  })
}

test('the examples have no type errors', () => {
  const modules = pages
    .map((page) => [page, blocksOf(page)])
    .filter(([, blocks]) => blocks.some(({ isShown }) => isShown))
    .map(([page, blocks]) => linesOf(page, blocks))
  expect(modules.length).toBeGreaterThan(0)

  // After a syntax error tsc checks no types, so one planted mistake shows that it did.
  const code = "import { createRegistry } from 'linkweave'\ncreateRegistry().page(1)"
  const faults = faultsOf([...modules, linesOf('planted', [{ code, line: 1, isShown: true }])])
  expect(faults.filter((fault) => !fault.startsWith('planted:')).join('\n')).toBe('')
  expect(faults).toEqual([expect.stringMatching(/^planted:2 TS/)])
})
