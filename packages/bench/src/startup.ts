import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import * as current from 'linkweave'
import { compare, type Row, rowOf } from './compare.js'
import { hubsOf, register } from './hubs.js'

const RELEASED_COMMIT = '2633cd0'
const PROCESS_ROUNDS = 21
const PAGES = 10_000

// Plain Node, without the loader that runs these files.
function node(folder: string, ...args: string[]): string {
  const cwd = fileURLToPath(new URL(folder, import.meta.url))
  return execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }).trim()
}

function nanosecondsToImport(name: string): number {
  const program = `const start = performance.now(); await import('${name}'); const end = performance.now(); console.log(end - start)`
  return 1e6 * Number(node('..', '--input-type=module', '--eval', program))
}

function nanosecondsToRegister(library: string): number {
  const program = `const library = await import(${JSON.stringify(library)}); const hubs = (${hubsOf})(${PAGES})
    const start = performance.now(); (${register})(library, hubs); const end = performance.now(); console.log(end - start)`
  return 1e6 * Number(node('..', '--input-type=module', '--eval', program))
}

/** Times two things that each take a new process, in turns. */
const inTurns = (time: (name: string) => number, ours: string, other: string): [number, number][] =>
  Array.from({ length: PROCESS_ROUNDS }, () => [time(ours), time(other)])

async function* registering(release: string): AsyncGenerator<Row> {
  const released: typeof current = await import(release)
  const hubs = hubsOf(PAGES)
  assert.notEqual(released.createRegistry, current.createRegistry)
  assert.deepEqual(register(current, hubs).sitemap(), register(released, hubs).sitemap())
  yield rowOf(
    `Register 10,000 pages in a new process, not warmed up, against the release at ${RELEASED_COMMIT}`,
    inTurns(nanosecondsToRegister, 'linkweave', release),
    { atMost: 0.5 },
  )
  yield compare(
    'The same, warmed up',
    () => register(current, hubs),
    () => register(released, hubs),
    { faster: 2 },
  )
}

/** What a server pays before its first request. */
export async function* startup(): AsyncGenerator<Row> {
  yield rowOf(
    'Import `linkweave/hono` in a new process, against `hono`',
    inTurns(nanosecondsToImport, 'linkweave/hono', 'hono'),
    { atMost: 1.1 },
  )

  const scratch = mkdtempSync(join(tmpdir(), 'linkweave-bench-'))
  try {
    const tree = node('../../..', 'scripts/build-release.mjs', RELEASED_COMMIT, scratch)
    yield* registering(pathToFileURL(createRequire(join(tree, 'package.json')).resolve('linkweave')).href)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
