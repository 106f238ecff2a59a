import { join } from 'node:path'
import Fastify from 'fastify'
import { expect, test } from 'vitest'
import { project } from '../testing/project.js'
import { routesOfExports } from './app.js'
import { readRouteFolder } from './folder.js'
import { parseRouteList } from './list.js'

const folderOf = (name, files) =>
  join(project(Object.fromEntries(files.split(' ').map((file) => [`${name}/${file}`, '']))).root, name)

test.each([
  [
    'sveltekit',
    'routes',
    '+page.svelte +layout.svelte (app)/a/[id=int]/+page@.svelte [[lang]]/b/+page.server.ts d/[...path]/+page.svelte d/Nav.svelte e/[x+3a]x/+page.svelte feed/+server.ts',
    '/ /:lang/b /a/:id /b /d /d/*path /e/%3Ax',
    ['/feed'],
  ],
  [
    'astro',
    'pages',
    'index.astro 404.astro _draft.astro _parts/a.astro blog/index.md blog/[...slug].astro [a]-[b]/c.astro v[n].astro rss.xml.ts',
    '/ /:a/c /blog /blog/*slug /v{n}',
    ['/rss.xml'],
  ],
  [
    'next',
    'app',
    'page.tsx layout.tsx (shop)/a/[...all]/page.tsx b/[[...all]]/page.js @modal/(.)photo/page.tsx _lib/page.tsx c/@tab/d/page.tsx api/route.ts',
    '/ /a/*all /b /b/*all /c/d',
    ['/api'],
  ],
  [
    'next',
    'pages',
    '_app.tsx index.tsx 404.tsx a/[post-id].tsx a/page.tsx api/b.ts',
    '/ /a/:post_id /a/page',
    ['/api/b'],
  ],
])('a folder is read by the rules of %s (%s)', async (framework, name, files, pages, endpoints) => {
  const { details, ...found } = await readRouteFolder(folderOf(name, files))
  expect(details.length).toBeGreaterThan(0)
  expect({ ...found, routes: found.routes.toSorted().join(' ') }).toEqual({
    framework,
    routes: pages,
    endpoints,
  })
})

test('any other folder is refused', async () => {
  await expect(readRouteFolder(folderOf('routes', 'users.js'))).rejects.toThrow('holds no routes')
  await expect(readRouteFolder(folderOf('web', 'package.json app/page.tsx'))).rejects.toThrow('whole project')
})

test('of the lines with methods, only those that serve GET count', () => {
  const text = 'GET /a\nPOST /b\nget\t/c\nGET|HEAD   /d\nPUT, GET /e\nALL /f\n* /g\n/h\n*\nGET *'
  expect(parseRouteList(text).join(' ')).toBe('/a /c /d /e /f /g /h * *')
  for (const line of ['GETT /a', 'GET a', 'GET /a index'])
    expect(() => parseRouteList(`\n${line}`)).toThrow('line 2')
})

test('server code that only takes writes serves no page', async () => {
  const { root } = project({
    'routes/books/[id]/+server.js': 'export function DELETE() {}',
    'routes/feed/+server.js': 'export function GET() {}\nexport function POST() {}',
    'routes/logout/+page.server.js': 'export const actions = { default: () => {} }',
    'routes/login/+page.server.js': 'export const actions = { default: () => {} }',
    'routes/login/+page.svelte': '',
  })
  expect(await readRouteFolder(join(root, 'routes'))).toMatchObject({
    routes: ['/login'],
    endpoints: ['/feed'],
  })
})

test('a plugin that is exported as `routes` is not taken for a list', async () => {
  const routes = async (scope) => void scope.get('/books', () => '')
  expect(await routesOfExports({ routes, app: Fastify().register(routes) })).toEqual({
    routes: ['/books'],
    others: [],
    details: [],
    framework: 'fastify',
  })
})
