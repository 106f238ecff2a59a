// Runs scripts/reference.mjs on a small package. CI runs it with --check on the real one.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { here } from './examples.js'

const FINDERS = `interface Hidden {
    /** How many. */
    count: number;
}
/** Finds by number. */
export declare function find(id: number): Hidden;
/** Finds by name, in the <head>. */
export declare function find(name: string): Hidden;
/** Makes a finder. */
export declare const finder: (done: (error: unknown) => void) => () => import("./finders.js").Finder;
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
    'dist/index.d.ts': "export * from './finders.js';\n",
    'dist/finders.d.ts': FINDERS,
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
  expect(page()).toContain('interface Hidden {\n  // How many.\n  count: number\n}')
  expect(page()).toContain('See [`Finder`](#finder-1).')
})

test('a page prints @deprecated, @default and @example, but leaves an @ in code alone', () => {
  const tagged = `/**
 * Finds by number. Not \`@default\`.
 * @example
 * find(1) < 2
 * @example With a <b>fence:
 * \`\`\`ts
 * // @deprecated
 * \`\`\`
 * @deprecated Use \`finder\`.
 */`
  const { run, page } = packageWith({
    'dist/finders.d.ts': FINDERS.replace('/** Finds by number. */', tagged)
      .replace('Makes a finder.', 'Makes a finder. @default 2000')
      .replace('How many.', 'How many. @default 1'),
  })
  expect(run()).toMatchObject({ status: 0 })
  expect(page()).toContain(
    [
      '**Deprecated.** Use `finder`.',
      'Finds by number. Not `@default`.',
      '```ts\nfunction find(id: number): Hidden\n```',
      'Example:',
      '```ts\nfind(1) < 2\n```',
      'Example:',
      'With a &lt;b>fence:\n```ts\n// @deprecated\n```',
    ].join('\n\n'),
  )
  expect(page()).toContain('Makes a finder.\n\n```ts')
  expect(page()).toContain('() => Finder\n```\n\nDefault: `2000`')
  expect(page()).toContain('// How many. Default: 1\n  count: number')
})

test('--check passes on fresh pages, and fails on stale and left-over ones', () => {
  const { run, write } = packageWith()
  run()
  expect(run('--check')).toMatchObject({ status: 0 })
  write({ 'dist/finders.d.ts': FINDERS.replace('How many', 'How few'), 'docs/reference/api/gone.md': '' })
  const result = run('--check')
  expect(result).toMatchObject(failure('shop.md is stale'))
  expect(result).toMatchObject(failure('gone.md is stale'))
})

test.each([
  ['shop lost is in', { '.ci/public-exports.txt': 'shop lost\n' }],
  ['lists no export', { '.ci/public-exports.txt': '' }],
  ['Finder has no doc comment', { 'dist/finders.d.ts': FINDERS.replace('/** Finds things. */\n', '') }],
  ['Cannot find the declaration of lost', { 'dist/index.d.ts': "export { lost } from './finders.js';\n" }],
  ['Cannot read this export', { 'dist/index.d.ts': 'export default 1;\n' }],
])('--check fails with "%s"', (message, changes) => {
  expect(packageWith(changes).run('--check')).toMatchObject(failure(message))
})
