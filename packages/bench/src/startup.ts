import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import * as current from 'linkweave'
import { compare, type Row, rowOf } from './compare.js'

type Library = typeof current

const RELEASED_COMMIT = '2633cd0'
const IMPORT_ROUNDS = 21

// Plain Node, without the loader that runs these files.
function node(folder: string, ...args: string[]): string {
  const cwd = fileURLToPath(new URL(folder, import.meta.url))
  return execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }).trim()
}

function nanosecondsToImport(name: string): number {
  const program = `const start = performance.now(); await import('${name}'); const end = performance.now(); console.log(end - start)`
  return 1e6 * Number(node('..', '--input-type=module', '--eval', program))
}

async function loadRelease(): Promise<Library> {
  const scratch = mkdtempSync(join(tmpdir(), 'linkweave-bench-'))
  try {
    const tree = node('../../..', 'scripts/build-release.mjs', RELEASED_COMMIT, scratch)
    return await import(pathToFileURL(createRequire(join(tree, 'package.json')).resolve('linkweave')).href)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

const HUBS = Array.from({ length: 1000 }, (_, hub) => ({
  path: `/section-${hub}`,
  title: `Section ${hub}`,
  spokes: Array.from({ length: 9 }, (_, spoke) => ({
    path: `/section-${hub}/page-${spoke}`,
    title: `Page ${spoke}`,
  })),
}))

// It ends with a read, so that work put off until then is counted.
function register({ createRegistry, rel }: Library): current.Registry {
  const site = createRegistry()
  for (const { path, title, spokes } of HUBS) {
    site.hub(
      path,
      title,
      spokes.map((spoke) => rel(spoke.path, spoke.title)),
    )
  }
  assert.equal(site.at('/section-1/page-1').breadcrumbs.length, 3)
  return site
}

/** What a server pays before its first request. */
export async function* startup(): AsyncGenerator<Row> {
  yield rowOf(
    'Import `linkweave/hono` in a new process, against `hono`',
    Array.from(
      { length: IMPORT_ROUNDS },
      () => [nanosecondsToImport('linkweave/hono'), nanosecondsToImport('hono')] as const,
    ),
    { atMost: 1 },
  )

  const released = await loadRelease()
  assert.notEqual(released.createRegistry, current.createRegistry)
  assert.deepEqual(register(current).sitemap(), register(released).sitemap())
  yield compare(
    `Register 10,000 pages, against the release at ${RELEASED_COMMIT}`,
    () => register(current),
    () => register(released),
    { faster: 2 },
  )
}
