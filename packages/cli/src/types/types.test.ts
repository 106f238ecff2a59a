import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { project } from '../testing/project.js'

const siteWith = (code) =>
  `import { createRegistry } from 'linkweave'\nexport const site = createRegistry()\n${code}`
const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [] }
const BASE = { 'package.json': '{ "type": "module" }', 'tsconfig.json': JSON.stringify({ compilerOptions }) }

function errorsIn(root) {
  const { stdout } = spawnSync(resolve('node_modules/.bin/tsc'), ['--pretty', 'false'], {
    cwd: root,
    encoding: 'utf8',
  })
  return stdout.match(/^.*(?=,\d+\): error)|^error.*/gm) ?? []
}

test('with the files of two registries, only a typo fails to compile', async () => {
  const { root, linkweave } = project({
    ...BASE,
    'shop.ts':
      siteWith(`site.page('/contacts/:id'); site.page('/b%C3%BCcher'); site.page("/it's"); site.page('/%3Aid')
site.page('/files/*path'); site.routes(['/logout', '/api/*'])`),
    'admin.ts': siteWith(`site.page('/contacts/{id}'); site.page('/keys'); site.routes(['/files/*path'])`),
    'app.ts': `import { site } from './shop.js'
const nav = site.at('/')
site.href('/contatcs/:id', { id: 1 })
nav.href('/contatcs/:id', { id: 1 })
nav.linkTo('/kyes')
site.href('/contacts/:id', { id: 1 }), nav.href('/contacts/{id}', { id: 1 }), nav.linkTo('/keys/?tab=1#top')
site.href('/'), site.href('/bücher'), site.href('/b%C3%BCcher'), site.href("/it's"), site.href('/%3Aid')
site.href('/logout'), site.href('/api'), site.href('/api/users/:id', { id: 1 }), site.href(String(1))`,
    'wrapper.ts': `import type { HrefBuilder } from 'linkweave'
import { site } from './shop.js'
export const link = <P extends string>(...all: Parameters<typeof site.href<P>>) => site.href<P>(...all)
export const mine: HrefBuilder = (pattern, ...rest) => site.href(pattern, ...rest)
export const loose: (pattern: string) => string = site.href`,
  })
  expect(errorsIn(root)).toEqual([])
  for (const name of ['shop', 'admin']) await linkweave('types', `${name}.ts`, '-o', `${name}-links.d.ts`)
  expect(errorsIn(root)).toEqual(['app.ts(3', 'app.ts(4', 'app.ts(5'])
})

test('--check minds the patterns, and neither their order nor the layout of the file', async () => {
  const { linkweave, read, write } = project({ 'site.mjs': siteWith("site.page('/a'); site.page('/b')") })
  const types = (...more) => linkweave('types', 'site.mjs', '-o', 'links.d.ts', ...more)
  expect(await types('--check')).toMatchObject({ status: 1, out: expect.stringContaining('missing') })
  await types()
  const saved = read('links.d.ts').replaceAll('never', 'never;').replaceAll("'", '"').replaceAll('\n', '\r\n')
  write('links.d.ts', saved)
  write(
    'site.mjs',
    siteWith("site.page('/b'); site.page('/a'); site.loadStoredLink('/a', { rel: 'next', href: '/c' })"),
  )
  expect((await types('--check')).status).toBe(0)
  write('site.mjs', siteWith("site.page('/b')"))
  expect(await types('--check')).toMatchObject({ status: 1, out: expect.stringContaining('stale') })
  expect(read('links.d.ts')).toBe(saved)
})

test('routes that an adapter found are known', async () => {
  const code = "site.page('/a'); site[Symbol.for('linkweave.internals')].addFoundRoutes(['/out/:id', '/*'])"
  const { linkweave, read } = project({ 'site.mjs': siteWith(code) })
  await linkweave('types', 'site.mjs', '-o', 'links.d.ts')
  expect(read('links.d.ts').match(/'.*'(?=: )/g)).toEqual(["'/'", "'/a'", "'/out/:id'"])
})

test.each([
  ['site.ts', 'no declaration file'],
  ['site.d.ts', 'would ignore it beside site.ts'],
  ['env.d.ts', 'would be lost'],
])('types does not write %s', async (out, problem) => {
  const { linkweave } = project({ 'site.ts': siteWith("site.page('/a')"), 'env.d.ts': 'declare const a: 1' })
  expect(await linkweave('types', 'site.ts', '-o', out)).toMatchObject({
    status: 2,
    err: expect.stringContaining(problem),
  })
})
