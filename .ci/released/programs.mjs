// The released demo and the examples of the released manual, compiled and run on today's build.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, read, typeErrors } from '../../scripts/tools.mjs'

const describe = ({ file, line, code, message }) => `${file}:${line} ${code}: ${message}`
const placeOf = ({ file, line, column, code }) => `${file}:${line}:${column} ${code}`

/** A page's examples as one module. Each block is nested in the one before, so it sees what that declared. */
function moduleOf(markdown) {
  const typeImports = new Map()
  function toStatement(_, isType, list, from) {
    const names = list.split(',').map((name) => name.trim())
    const types = names.filter((name) => isType || name.startsWith('type '))
    for (const name of types.map((each) => each.replace(/^type /, ''))) {
      typeImports.set(name, `import type { ${name} } from ${from}`)
    }
    const values = names.filter((name) => !types.includes(name))
    return `const { ${values.join(', ').replaceAll(' as ', ': ')} } = await import(${from});`
  }
  function defaultToStatement(_, name, from) {
    // It may be a namespace too, as in `express.Response`.
    typeImports.set(name, `import type ${name} from ${from}`)
    return `const { default: ${name} } = await import(${from});`
  }
  const blocks = [...markdown.matchAll(/^```tsx?\n(.*?)^```$|^<!-- test\s(.*?)-->$/gms)].map(
    ([, shown, unseen]) =>
      (shown ?? unseen)
        .replace(/^import (type )?\{([^}]*)\} from ('.*')$/gm, toStatement)
        .replace(/^import (\w+) from ('.*')$/gm, defaultToStatement)
        .replace(/^export (default )?/gm, (_, isDefault) => (isDefault ? 'void ' : ''))
        .replace(/^[([]/gm, ';$&'),
  )
  if (blocks.length === 0) return undefined
  return [
    ...typeImports.values(),
    "import { expect } from 'vitest'",
    'declare const snippet: string',
    'declare function serve(app: unknown): Promise<string>;',
    ...blocks.map((block) => `{\n${block}`),
    '}'.repeat(blocks.length),
  ].join('\n')
}

// The generated reference shows signatures, and an excerpt is part of an app in packages/examples.
const NO_EXAMPLES = /^(?:node_modules|reference\/api)\//
const EXCERPT = /^<!-- from \S+ -->\n+```\w*\n.*?^```$/gms

function pagesIn(root, folder = '') {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name
    if (entry.isDirectory()) return NO_EXAMPLES.test(`${path}/`) ? [] : pagesIn(root, `${path}/`)
    return path.endsWith('.md') ? path : []
  })
}

function compileManual(tree, manual) {
  const files = ['../README.md', ...pagesIn(join(tree, manual))].flatMap((page) => {
    const code = moduleOf(read(tree, manual, page).replace(EXCERPT, ''))
    const file = join(manual, `${page.replace('../', 'root-')}.tsx`)
    if (code) writeFileSync(join(tree, file), code)
    return code ? [file] : []
  })
  assert.ok(files.length > 0, 'The released manual has no examples.')
  return { files, errors: typeErrors(tree, files, { jsx: 'react-jsx', jsxImportSource: 'hono/jsx' }) }
}

/** Compiles the demo and the manual. An example may keep the errors that it had on the released build. */
export function checkCompile({ released, upgraded }, { demo, manual }) {
  const sources = readdirSync(join(upgraded, demo, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts') && !/\.test\.ts$|^testing\//.test(file))
    .map((file) => join(demo, 'src', file))
  assert.ok(sources.length > 0, 'The released demo has no sources.')

  const baseline = compileManual(released, manual).errors
  // After a syntax error tsc checks no types, and what it cannot import is `any`.
  const blinding = baseline.filter(
    ({ code, message }) => /^TS1\d{3}$/.test(code) || /module 'linkweave/.test(message),
  )
  assert.ok(blinding.length === 0, `The examples cannot be checked:\n${blinding.map(describe).join('\n')}`)
  const known = new Set(baseline.map(placeOf))
  const { files, errors } = compileManual(upgraded, manual)
  const faults = [
    ...typeErrors(upgraded, sources).map(describe),
    ...errors
      .filter((error) => !known.has(placeOf(error)))
      .map((error) => `${describe(error)}\n  in: ${read(upgraded, error.file).split('\n')[error.line - 1]}`),
  ]
  assert.ok(faults.length === 0, faults.join('\n'))
  return `${sources.length} files of the demo and ${files.length} pages compile (${known.size} errors as released)`
}

/** Runs the released tests of the demo and of the manual. None may be skipped. */
export function checkRun({ upgraded }, { demo, manual, realParts, testsLeftOut, corrections = [] }) {
  for (const { file, was, now } of corrections) {
    const text = read(upgraded, file)
    assert.ok(text.includes(was), `${file} does not hold the line to correct: ${was}`)
    writeFileSync(join(upgraded, file), text.split(was).join(now))
  }
  // With no alias and no `paths`, `linkweave` is dist/, and Node loads it as it would for a user.
  writeFileSync(join(upgraded, 'tsconfig.json'), '{}')
  const test = {
    include: [demo, manual].map((folder) => `${folder}/**/*.test.ts`),
    exclude: ['**/node_modules/**', ...testsLeftOut],
    server: { deps: { external: ['/upgraded/dist/'] } },
    globalSetup: realParts,
    expect: { poll: { timeout: 10_000, interval: 20 } },
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  }
  writeFileSync(join(upgraded, 'check.config.mjs'), `export default ${JSON.stringify({ test })}`)
  const flags = ['--config=check.config.mjs', '--reporter=dot', '--reporter=json', '--outputFile=report.json']
  const { ok, output } = attempt(upgraded, 'vitest', 'run', ...flags)
  assert.ok(ok && existsSync(join(upgraded, 'report.json')), output)

  const { testResults, numTotalTests, numPassedTests } = JSON.parse(read(upgraded, 'report.json'))
  assert.ok(
    numPassedTests === numTotalTests,
    `${numTotalTests - numPassedTests} tests were skipped.\n${output}`,
  )
  const [ofDemo, ofManual] = [demo, manual].map((folder) => {
    const suites = testResults.filter(({ name }) => name.startsWith(join(upgraded, folder)))
    const count = suites.flatMap(({ assertionResults }) => assertionResults).length
    assert.ok(count > 0, `No test of ${folder} ran.`)
    return count
  })
  return `${ofDemo} tests of the demo and ${ofManual} of the manual pass`
}
