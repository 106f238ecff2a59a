import { expect, test } from 'vitest'
import { PASSED, project } from './testing/project.js'

const SITE = "import { createRegistry } from 'linkweave'\nexport const site = createRegistry()\n"
const tsconfig = (compilerOptions) => ({
  'tsconfig.json': '{ "extends": "./base", /* shared */ }',
  'base.json': JSON.stringify({ compilerOptions }),
})

test('what is probably wrong is a warning, and with --strict an issue', async () => {
  const { linkweave } = project({
    'site.mjs': `${SITE}site.page('/b/new'); site.page('/b/:id')\nexport const routes = ['/b/:id']`,
  })
  expect(await linkweave('check', 'site.mjs')).toEqual({
    ...PASSED,
    err: expect.stringMatching(/^warning: .*\/b\/new/),
  })
  const found = [{ kind: 'unregistered_route', path: '/b/new' }]
  expect(JSON.parse((await linkweave('check', 'site.mjs', '--json')).out)).toMatchObject({
    issues: [],
    warnings: found,
  })
  const { status, out } = await linkweave('check', 'site.mjs', '--json', '--strict')
  expect([status, JSON.parse(out).issues]).toMatchObject([1, found])
})

test.each([
  ['', [], 'the graph is empty'],
  ['export const routes = []', [], 'no GET route'],
  ["site.page('/a'); export const routes = ['/b']", ['--ignore', '/*', '--strict'], 'covers every route'],
  ["site.page('/a')", ['--strict'], 'needs routes'],
])('a check that saw nothing does not pass: %j %j', async (code, flags, text) => {
  const { linkweave } = project({ 'site.mjs': SITE + code })
  expect(await linkweave('check', 'site.mjs', ...flags)).toEqual({
    status: 2,
    out: '',
    err: expect.stringContaining(text),
  })
})

test('an endpoint serves a menu link and needs no page, and a catch-all one hides nothing', async () => {
  const { linkweave } = project({
    'site.mjs': `${SITE.replace('()', "({ basePath: '/app' })")}site.page('/lost'); site.menuLink('/', '/feed', { title: 'Feed' })`,
    ...Object.fromEntries(
      ['+page.svelte', 'feed/+server.ts', 'api/[id]/+server.ts', '[...all]/+server.ts'].map((name) => [
        `routes/${name}`,
        '',
      ]),
    ),
  })
  const { out } = await linkweave('check', 'site.mjs', '--routes', 'routes', '--json', '--strict')
  expect(JSON.parse(out).issues).toMatchObject([{ path: '/lost' }])
})

test("a Hono app that is the default export is not taken for the module's routes", async () => {
  const app = `${SITE}import { Hono } from 'hono'\nsite.page('/a')\nexport default new Hono().get('/a', (c) => c.text(''))`
  const { linkweave } = project({ 'app.ts': app }, ['hono'])
  expect(await linkweave('check', 'app.ts', '--routes', 'app.ts')).toMatchObject(PASSED)
})

const STANDARD = `${SITE}const page = (_method, { name }) => void site.page('/' + name.toLowerCase())
class Pages { @page A() {} }
export const routes = ['/a']`

test.each([
  [
    'JSX',
    ['hono'],
    {
      ...tsconfig({ jsx: 'react-jsx', jsxImportSource: 'hono/jsx' }),
      'app.tsx': `${SITE}site.page('/' + (<b />).tag)\nexport const routes = ['/b']`,
    },
  ],
  [
    'experimental decorators',
    [],
    {
      ...tsconfig({ experimentalDecorators: true }),
      'app.tsx': `${SITE}const page = (_target, name) => void site.page('/' + name)
class Pages { @page a!: string; @page b = '/b' }
export const routes = ['/a', new Pages().b]`,
    },
  ],
  ['standard decorators, by its own tsx', ['tsx'], { 'app.tsx': STANDARD }],
  [
    'autoloaded routes, by its own tsx',
    ['tsx', 'fastify', '@fastify/autoload'],
    {
      'package.json': '{ "type": "module" }',
      'routes/a/index.ts':
        "enum Path { Root = '/' }\nexport default async (app) => { app.get(Path.Root, () => '') }",
      'app.tsx': `${SITE}import autoload from '@fastify/autoload'
import Fastify from 'fastify'
import { routesOf } from 'linkweave/fastify'
site.page('/a')
export const routes = routesOf(await Fastify().register(autoload, { dir: process.cwd() + '/routes' }).ready())`,
    },
  ],
])('check loads an app with %s', async (_what, packages, files) => {
  expect(await project(files, packages).linkweave('check', 'app.tsx')).toEqual({ ...PASSED, err: '' })
})

test('without tsx, it says to install that', async () => {
  expect(await project({ 'app.ts': STANDARD }).linkweave('check', 'app.ts')).toMatchObject({
    status: 2,
    err: expect.stringContaining('npm install -D tsx'),
  })
})

test('without --strict, ignoring everything is a warning', async () => {
  const { linkweave } = project({ 'site.mjs': `${SITE}site.page('/a'); export const routes = ['/b']` })
  expect(await linkweave('check', 'site.mjs', '--ignore', '/*')).toMatchObject({
    status: 0,
    err: expect.stringContaining('covers every route'),
  })
})
