// Runs scripts/reference.mjs on a small package. CI runs it with --check on the real one.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { here } from './examples.js'

const SHELF = `interface Hidden {
    /** How many. */
    count: number;
}
/** Finds by number. */
export declare function find(id: number): Hidden;
/** Finds by name, in the <head>. */
export declare function find(name: string): Hidden;
/** Makes a finder. */
export declare const finder: (done: (error: unknown) => void) => () => import("./shelf.js").Finder;
/** Finds things. */
export type Finder = typeof find;
`

function packageWith(changes = {}) {
  const root = mkdtempSync(join(tmpdir(), 'reference-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  function write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true })
      writeFileSync(join(root, path), text)
    }
  }
  write({
    'package.json': JSON.stringify({ name: 'shop', exports: { '.': './dist/index.js' } }),
    '.ci/public-exports.txt': 'shop Finder\nshop find\nshop finder\n',
    'dist/index.d.ts': "export * from './shelf.js';\n",
    'dist/shelf.d.ts': SHELF,
    ...changes,
  })
  const run = (...flags) =>
    spawnSync(process.execPath, [here('../scripts/reference.mjs'), ...flags], { cwd: root, encoding: 'utf8' })
  return { write, run, page: () => readFileSync(join(root, 'docs/reference/api/shop.md'), 'utf8') }
}

const failure = (text) => ({ status: 1, stderr: expect.stringContaining(text) })

test('a page shows overloads, members, and a const as the function that it holds', () => {
  const { run, page } = packageWith()
  expect(run()).toMatchObject({ status: 0 })
  expect(page()).toContain('Finds by number.\n\n```ts\nfunction find(id: number): Hidden\n')
  expect(page()).toContain('in the &lt;head>.\n\n```ts\nfunction find(name: string): Hidden\n')
  expect(page()).toContain('function finder(done: (error: unknown) => void): () => Finder\n')
  expect(page()).toContain('interface Hidden {\n  /** How many. */\n  count: number\n}')
  expect(page()).toContain('See [`Finder`](#finder-1).')
})

test('--check passes on fresh pages, and fails on stale and left-over ones', () => {
  const { run, write } = packageWith()
  run()
  expect(run('--check')).toMatchObject({ status: 0 })
  write({ 'dist/shelf.d.ts': SHELF.replace('How many', 'How few'), 'docs/reference/api/gone.md': '' })
  const result = run('--check')
  expect(result).toMatchObject(failure('shop.md is stale'))
  expect(result).toMatchObject(failure('gone.md is stale'))
})

test.each([
  ['shop lost is in', { '.ci/public-exports.txt': 'shop lost\n' }],
  ['lists no export', { '.ci/public-exports.txt': '' }],
  ['Finder has no doc comment', { 'dist/shelf.d.ts': SHELF.replace('/** Finds things. */\n', '') }],
  ['Cannot read this export', { 'dist/index.d.ts': 'export default 1;\n' }],
])('--check fails with "%s"', (message, changes) => {
  expect(packageWith(changes).run('--check')).toMatchObject(failure(message))
})
