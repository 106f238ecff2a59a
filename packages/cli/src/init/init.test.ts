import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../../../server/src/testing/servers.js'
import { PASSED, project } from '../testing/project.js'
import { planSite } from './plan.js'

const router = (...lines) => `const router = require('express').Router()
const show = (req, res) => res.render('layout')
${lines.join('\n')}
module.exports = router`

const library = (port) => ({
  'package.json': '{ "name": "library" }',
  'views/layout.ejs': '<body>\n<main></main>',
  'routes/index.js': router(
    "router.get('/', show).get('/about-us', show).get('/faq', show).get('/logout', show)",
    "router.route('/login').get(show).post(show)",
  ),
  'routes/catalog.js': router(
    "router.get('/', show).get('/book/create', show).post('/book/create', show)",
    "router.get('/book/:id', show).get('/book/:bookId/edit', show).post('/book/:id/delete', show)",
    "router.get('/books', show).get('/authors', show).get('/author/:id', show)",
    "router.get('/categories', show).get('/category/:slug', show)",
  ),
  'routes/account.js': router("router.get('/', show).get('/loan_history', show)"),
  'routes/api.js': router(
    'const send = (req, res) => res.json([])',
    "router.get('/books', send).get('/books/:id', send).delete('/books/:id', send)",
  ),
  'app.js': `const express = require('express')
const path = require('path')
const app = express()
app.set('views', path.join(__dirname, 'views')).set('view engine', 'ejs')
app.use(express.urlencoded({ extended: false }), express.static('public'))
app.use('/', require('./routes'))
app.use('/catalog', require('./routes/catalog'))
app.use('/account', require('./routes/account'))
app.use('/api/v1', require('./routes/api'))
app.get('/robots.txt', (req, res) => res.end())
app.get('/healthz', (req, res) => res.end())
app.use((req, res) => res.sendStatus(404))
const server = app.listen(process.env.LIBRARY_PORT ?? ${port}, '127.0.0.1', (error) => {
  if (error) throw error
  console.log(String(server.address().port))
})
module.exports = app`,
})

test('an Express app of 20 routes gets a trail, a menu, a sitemap and a check from init and seven lines', async () => {
  const takenPort = new URL(await listen(createServer())).port
  const { root, read, write, linkweave } = project(library(takenPort), ['express', 'ejs'])
  const { status, out } = await linkweave('init', 'app.js')
  const lines = out.match(/(?<=^ {2}).*/gm)
  const command = lines.pop().split(' ').slice(2)
  expect([status, lines.length]).toEqual([0, 7])
  write('views/layout.ejs', read('views/layout.ejs').replace('\n', `\n${lines.splice(-2).join('')}\n`))
  write('app.js', read('app.js').replace("app.use('/',", `${lines.join('\n')}\n$&`))
  expect(await linkweave(...command)).toMatchObject(PASSED)

  const app = spawn(process.execPath, ['app.js'], { cwd: root, env: { ...process.env, LIBRARY_PORT: '0' } })
  onTestFinished(() => void app.kill())
  const origin = `http://127.0.0.1:${Number(await once(app.stdout, 'data'))}`
  const get = async (path) => (await fetch(origin + path)).text()
  const navs = (await get('/catalog/book/7/edit')).match(/<nav.*?<\/nav>/gs)
  const [menu, trail] = navs.map((html) => html.match(/(?<=>)[^<\s][^<]*/g).join(', '))
  expect(trail).toBe('Home, Catalog, Books, 7, Edit')
  expect(menu).toBe('About Us, FAQ, Login, Catalog, Books, Authors, Categories, Account, Loan History')
  expect(
    (await get('/sitemap.xml'))
      .match(/(?<=example\.org)[^<]*/g)
      .sort()
      .join(' '),
  ).toBe(
    '/ /about-us /account /account/loan_history /catalog /catalog/authors /catalog/books /catalog/categories /faq /login',
  )

  write('routes/catalog.js', read('routes/catalog.js').replace(".get('/book/create', show)", ''))
  expect(await linkweave(...command)).toMatchObject({
    status: 1,
    out: expect.stringContaining('/catalog/book/create'),
  })
  const written = read('site.js')
  expect(written.match(/(?<=^ {2}').*(?=',$)/gm)).toEqual([
    '/logout',
    '/api/*',
    '/robots.txt',
    '/healthz',
    '/catalog/book/:id/delete',
  ])
  expect(await linkweave('init', 'app.js')).toMatchObject({
    status: 2,
    err: expect.stringContaining('never overwrites'),
  })
  expect(read('site.js')).toBe(written)
})

test.each([
  [
    'fastify',
    ['fastify'],
    "import F from 'fastify'\nexport const app = F().register(async (a) => { a.get('/books/:id', () => '') })",
  ],
  [
    'hono',
    ['hono'],
    "import { Hono } from 'hono'\nexport default new Hono().get('/books/:id', (c) => c.text(''))",
  ],
  [
    'koa',
    ['koa', '@koa/router'],
    "import Koa from 'koa'\nimport R from '@koa/router'\nexport const app = new Koa().use(new R().get('/books/:id', () => {}).routes())",
  ],
  [
    'hapi',
    ['@hapi/hapi'],
    "import H from '@hapi/hapi'\nexport const app = H.server()\napp.route({ method: 'GET', path: '/books/{id}', handler: () => '' })\nawait app.start()",
  ],
])('init reads an app of %s', async (framework, packages, code) => {
  const { linkweave, read } = project({ 'src/app.ts': code }, packages)
  expect(await linkweave('init', 'src/app.ts')).toMatchObject({
    out: expect.stringContaining(`from 'linkweave/${framework}'\n  import { site } from './site.js'`),
  })
  expect(read('src/site.ts')).toContain("site.page('/books/:id')")
})

test.each([
  [
    'routes.txt',
    {
      'routes.txt':
        "/it's\n/café\n/a/:id/b/:id\n/u/:a\n/u/:b\n*\n/@:user\nGET /a\\b\nPOST /logout\n/users/:id.json",
    },
  ],
  ['src/routes', { 'src/routes/[[lang]]/a/+page.svelte': '', 'src/routes/feed/+server.ts': '' }],
])('what init writes from %s passes a strict check', async (source, files) => {
  const { linkweave } = project(files)
  expect(await linkweave('init', source, '-o', 'site.mjs')).toMatchObject({ status: 0 })
  expect(await linkweave('check', 'site.mjs', '--routes', source, '--strict')).toMatchObject(PASSED)
})

test('a page that only sounds like an API or an asset stays a page', () => {
  const pages = ['/docs/api/intro', '/assets/:id', '/apiary']
  const plan = planSite({ routes: [...pages, '/admin/api/users', '/assets/*'] })
  expect([plan.pages.map(({ path }) => path), plan.others]).toEqual([
    pages,
    ['/admin/api/*', '/assets/*rest'],
  ])
  expect(() => planSite({ routes: [] })).toThrow('no GET route')
  expect(() => planSite({ routes: ['/api/a'] })).toThrow('no page to declare')
})

test('a route of another method is named, unless it would cover a page', () => {
  const others = ['/logout', '/books/:bookId', '/books/*', '/*', '/:any', '/api/orders']
  expect(planSite({ routes: ['/books', '/books/:id'], others }).others).toEqual(['/logout', '/api/*'])
})

test('a rest route, a token and the start of a sign-in get no crumb, title or menu item of their own', () => {
  const routes = ['/docs', '/docs/*slug', '/reset/:id', '/auth/acme', '/auth/acme/callback', '/auth/login']
  const { pages, others, doubts } = planSite({ routes })
  expect(Object.fromEntries(pages.map(({ path, options }) => [path, options]))).toEqual({
    '/docs': { title: 'Docs' },
    '/docs/*slug': { parent: '/docs' },
    '/reset/:id': { title: 'Reset' },
    '/auth/login': { title: 'Login' },
  })
  expect(others).toEqual(['/auth/acme', '/auth/acme/callback'])
  expect(doubts).toContain('/auth/acme was taken for a sign-in redirect, by its path alone.')
})

test("init passes on Next's own proxy, and puts options neither in a slot nor among pages", async () => {
  const { linkweave } = project({
    'app/page.jsx': '',
    'app/@nav/page.jsx': '',
    'app/books/page.jsx': '',
    'pages/about.jsx': '',
    'proxy.js': 'export default auth',
  })
  expect((await linkweave('init', 'pages', '--at-routes')).err).toMatch(/--at-routes.*leave the flag out/)
  const { out } = await linkweave('init', 'app', '--at-routes')
  expect(out).toMatch(/ app\/nav\.js .* app\/books\/nav\.js .*proxy = navigation\(site, .*, appProxy\)/s)
})

test('init joins the hook that the app has, and follows its trailing slash', async () => {
  const { linkweave, read } = project({
    'src/routes/+page.svelte': '',
    'src/routes/+layout.ts': "export const trailingSlash: TrailingSlash = 'always'",
    'src/hooks.server.ts': 'export const handle = ({ event, resolve }) => resolve(event)',
  })
  const { out } = await linkweave('init', 'src/routes')
  expect(out).toMatch(/--at-routes.*hooks\.server\.ts already.*handle = sequence\(appHandle, navigation/s)
  expect(read('src/site.js')).toContain('trailingSlash: true')
})
