// Installs the package outside the checkout, as a user would, and serves the README's example from there:
// by import and by require, type-checked. Then tries each loader and compiler that docs/reference/install.md names.
// Pass a git URL to install that in place of the tarball.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { entriesOf } from '../scripts/entries.mjs'
import { freePort, manifestOf } from '../scripts/tools.mjs'
import { checkBundler, checkJest, checkNode } from './install/loaders.mjs'
import { checkTypes, OLDEST_TYPESCRIPT } from './install/types.mjs'

const manifest = manifestOf('.')
const specifiers = entriesOf(manifest).map(({ specifier }) => specifier)
const devDependencies = { ...manifestOf('packages/server').devDependencies, ...manifest.devDependencies }
const folder = mkdtempSync(join(tmpdir(), 'linkweave-install-'))
const run = (command, args, cwd = folder) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
const write = (name, text) => writeFileSync(join(folder, name), text)

function installedBytes(name) {
  const root = join(folder, 'node_modules', name)
  const { dependencies = {} } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const own = readdirSync(root, { recursive: true }).reduce(
    (sum, file) => sum + statSync(join(root, file)).size,
    0,
  )
  // A dependency that npm nested has been counted already.
  const beside = Object.keys(dependencies).filter((other) => !existsSync(join(root, 'node_modules', other)))
  return beside.reduce((sum, other) => sum + installedBytes(other), own)
}

async function answerOf(file, url) {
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

try {
  const pack = () =>
    run('npm', ['pack', '--silent', '--pack-destination', folder], '.').trim().split('\n').at(-1)
  const peers = [...Object.keys(manifest.peerDependencies), 'node']
    .flatMap((name) => [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`])
    .filter((name) => name in devDependencies)
    .map((name) => `${name}@${devDependencies[name]}`)
  write('package.json', '{ "private": true }')
  run('npm', [
    'install',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    process.argv[2] ?? `./${pack()}`,
    ...peers,
    `typescript@~${OLDEST_TYPESCRIPT}`,
    'jest@30',
    'jest-environment-jsdom@30',
  ])

  const port = await freePort()
  const example = /```ts\n(.*?)```/s
    .exec(readFileSync('README.md', 'utf8'))[1]
    .replace('listen(3000', `listen(${port}, '127.0.0.1'`)
  const importAll = specifiers
    .map((specifier, index) => `export * as entry${index} from '${specifier}'\n`)
    .join('')
  for (const extension of ['mts', 'cts']) write(`app.${extension}`, importAll + example)
  // The types of hapi and Koa have errors of their own. checkTypes holds linkweave's to the full check.
  const tsc = resolve('node_modules/typescript/bin/tsc')
  execFileSync(
    process.execPath,
    [tsc, '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node', 'app.mts', 'app.cts'],
    { cwd: folder, stdio: 'inherit' },
  )

  for (const file of ['app.mjs', 'app.cjs']) {
    const { link, body } = await answerOf(file, `http://127.0.0.1:${port}/admin/users`)
    assert.equal(link, '</admin>; rel="up"; title="Admin"')
    assert.deepEqual(
      body.map((crumb) => crumb.label),
      ['Home', 'Admin', 'Users'],
    )
    console.log(`${file}: served the README's example`)
  }

  write(
    'site.ts',
    "import { createRegistry } from 'linkweave'\nexport const site: unknown = createRegistry()",
  )
  assert.equal(run('npx', ['--no-install', 'linkweave', 'tree', 'site.ts']), 'Home  /\n')
  const bytes = installedBytes('linkweave')
  console.log(`installed with its dependencies: ${(bytes / 1e6).toFixed(1)} MB`)
  assert.ok(bytes < 10e6, 'The package must stay under 10 MB.')

  checkTypes(folder, checkNode(folder, specifiers))
  checkJest(folder)
  checkBundler(folder)

  // Bun and Deno ship their binaries in npm packages.
  run('npm', [
    'install',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    '--ignore-scripts=false',
    'bun@1',
    'deno@2',
  ])
  write('runtime.mjs', readFileSync('.ci/other-runtimes.mjs'))
  for (const [program, ...args] of [
    ['bun'],
    ['deno', 'run', '--allow-env=NODE_ENV', '--allow-net=127.0.0.1', '--allow-read=.'],
  ]) {
    console.log(run(join(folder, 'node_modules/.bin', program), [...args, 'runtime.mjs']).trim())
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
