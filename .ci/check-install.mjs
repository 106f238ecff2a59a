// Installs the package into an empty folder outside the checkout, as a user would, and serves the README's example
// from there: by import and by require, type-checked. It does so from the tarball and from a git URL.
// On the tarball it also tries each loader and compiler that docs/reference/install.md names.
// Usage: node .ci/check-install.mjs [tarball] [git]. Git installs the last commit, not the working files.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { entriesOf } from '../scripts/entries.mjs'
import { freePort, manifestOf } from '../scripts/tools.mjs'
import { checkBundler, checkJest, checkNode } from './install/loaders.mjs'
import { checkManual } from './install/manual.mjs'
import { checkTypes, OLDEST_TYPESCRIPT } from './install/types.mjs'

const manifest = manifestOf('.')
const specifiers = entriesOf(manifest).map(({ specifier }) => specifier)
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
const install = (folder, ...args) =>
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...args)

/** Some packages and their types, at the versions that the checkout uses. */
const withTypes = (names) =>
  names
    .flatMap((name) => [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`])
    .filter((name) => name in manifest.devDependencies)
    .map((name) => `${name}@${manifest.devDependencies[name]}`)
const PEERS = withTypes([...Object.keys(manifest.peerDependencies), 'node'])

function installedBytes(folder, name) {
  const root = join(folder, 'node_modules', name)
  const { dependencies = {} } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const own = readdirSync(root, { recursive: true }).reduce(
    (sum, file) => sum + statSync(join(root, file)).size,
    0,
  )
  // A dependency that npm nested has been counted already.
  const beside = Object.keys(dependencies).filter((other) => !existsSync(join(root, 'node_modules', other)))
  return beside.reduce((sum, other) => sum + installedBytes(folder, other), own)
}

async function answerOf(folder, file, url) {
  const child = spawn(process.execPath, [file], { cwd: folder, stdio: 'inherit' })
  try {
    for (let attempt = 0; attempt < 100; attempt++) {
      const response = await fetch(url).catch(() => sleep(100))
      if (response) return { link: response.headers.get('link'), body: await response.json() }
    }
    throw new Error(`${file} never answered`)
  } finally {
    child.kill()
    if (child.exitCode === null) await once(child, 'exit')
  }
}

/** Serves the README's example, with every entry point loaded beside it, and runs the command line. */
async function checkExample(folder, source) {
  const port = await freePort()
  const example = /```ts\n(.*?)```/s
    .exec(readFileSync('README.md', 'utf8'))[1]
    .replace('listen(3000', `listen(${port}, '127.0.0.1'`)
  const importAll = specifiers
    .map((specifier, index) => `export * as entry${index} from '${specifier}'\n`)
    .join('')
  for (const extension of ['mts', 'cts']) writeFileSync(join(folder, `app.${extension}`), importAll + example)
  // The types of hapi and Koa have errors of their own. checkTypes holds linkweave's to the full check.
  const tsc = resolve('node_modules/typescript/bin/tsc')
  execFileSync(
    process.execPath,
    [tsc, '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node', 'app.mts', 'app.cts'],
    { cwd: folder, stdio: 'inherit' },
  )

  for (const file of ['app.mjs', 'app.cjs']) {
    const { link, body } = await answerOf(folder, file, `http://127.0.0.1:${port}/admin/users`)
    assert.equal(link, '</admin>; rel="up"; title="Admin"')
    assert.deepEqual(
      body.map((crumb) => crumb.label),
      ['Home', 'Admin', 'Users'],
    )
    console.log(`${file}: served the README's example, installed from ${source}`)
  }

  const site = "import { createRegistry } from 'linkweave'\nexport const site: unknown = createRegistry()"
  writeFileSync(join(folder, 'site.ts'), site)
  assert.equal(run(folder, 'npx', '--no-install', 'linkweave', 'tree', 'site.ts'), 'Home  /\n')
}

function checkOtherRuntimes(folder) {
  // Bun and Deno ship their binaries in npm packages.
  install(folder, '--ignore-scripts=false', 'bun@1', 'deno@2')
  writeFileSync(join(folder, 'runtime.mjs'), readFileSync('.ci/other-runtimes.mjs'))
  for (const [program, ...args] of [
    ['bun'],
    ['deno', 'run', '--allow-env=NODE_ENV', '--allow-net=127.0.0.1', '--allow-read=.'],
  ]) {
    console.log(run(folder, join(folder, 'node_modules/.bin', program), ...args, 'runtime.mjs').trim())
  }
}

async function fromTarball(folder) {
  const tarball = run('.', 'npm', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1)
  const tools = [`typescript@~${OLDEST_TYPESCRIPT}`, 'jest@30', 'jest-environment-jsdom@30']
  install(folder, `./${tarball}`, ...PEERS, ...tools)
  await checkExample(folder, 'the tarball')

  const bytes = installedBytes(folder, 'linkweave')
  console.log(`installed with its dependencies: ${(bytes / 1e6).toFixed(1)} MB`)
  assert.ok(bytes < 10e6, 'The package must stay under 10 MB.')

  checkManual(join(folder, 'node_modules/linkweave'))
  checkTypes(folder, checkNode(folder, specifiers))
  checkJest(folder)
  checkBundler(folder)
  checkOtherRuntimes(folder)
}

// npm clones the commit and builds it with the root's dependencies alone, which no other check does.
async function fromGit(folder) {
  const commit = run('.', 'git', 'rev-parse', 'HEAD').trim()
  install(folder, `git+${pathToFileURL('.').href.replace(/\/$/, '')}#${commit}`, ...PEERS)
  await checkExample(folder, 'git')
}

const SOURCES = { tarball: fromTarball, git: fromGit }
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)
const unknown = chosen.find((name) => !Object.hasOwn(SOURCES, name))
if (unknown)
  throw new Error(`There is no source "${unknown}". Choose from ${Object.keys(SOURCES).join(', ')}.`)

for (const name of chosen) {
  const folder = mkdtempSync(join(tmpdir(), 'linkweave-install-'))
  try {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }')
    await SOURCES[name](folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
