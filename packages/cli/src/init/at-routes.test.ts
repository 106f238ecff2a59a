import { expect, test } from 'vitest'
import { PASSED, project } from '../testing/project.js'

const rowsIn = (out) => out.match(/(?<=^ {2})\S+:\d+ {2}.*/gm)
const strictly = (linkweave, site, source) => linkweave('check', site, '--routes', source, '--strict')

const SHOP = {
  'package.json': '{}',
  'controllers/books.js': `exports.list = (req, res) => res.render('list', { seo: { title: 'No' }, title: 'Bob\\'s books' })
exports.show = async function (req, res) {
  // res.render('old', { title: 'Old' })
  res.render('book', { title: 'Book ' + req.params.id })
}
exports.wrapped = async (req, res) => { res.render('new', { title: "Fresh" }) }`,
  'routes/books.js': `const router = require('express').Router()
const books = require('../controllers/books')
const safe = (handler) => (req, res, next) => handler(req, res).catch(next)
const get = (path, ...handlers) => router.get(path, ...handlers)
router.get('/', books.list)
router.get('/recent', safe(books.wrapped))
get('/:id', books.show)
module.exports = router`,
  'app.js': `const app = require('express')().set('view engine', 'pug')
app.use((req, res) => require('fs').writeFileSync('requested', ''))
app.use('/books', require('./routes/books'))
app.get('/api/about', (req, res) => res.render('about', { title: 'Our API' }))
app.get('/api/books', (req, res) => res.json([]))
app.get('/unlink/:provider', (req, res) => res.redirect('/'))
app.get('/reset/:token', (req, res) => res.render('reset'))
for (const name of ['terms', 'privacy']) app.get('/' + name, (req, res) => res.send(name))
setTimeout(() => app.listen(1), 100)`,
}

test('--at-routes places each page of an app that only listens, and the result passes a strict check', async () => {
  const { linkweave, read, write } = project(SHOP, ['express'])
  const { out } = await linkweave('init', 'app.js', '--at-routes')
  const rows = rowsIn(out)
  expect(rows).toEqual([
    "app.js:4  /api/about  page({ title: 'Our API' })",
    'app.js:5  /api/books  page(false)',
    'app.js:6  /unlink/:provider  page(false)',
    "app.js:7  /reset/:token  page({ title: 'Reset' })",
    "routes/books.js:5  /books  page({ title: 'Bob\\'s books' })",
    "routes/books.js:6  /books/recent  page({ title: 'Fresh' })",
    'routes/books.js:7  /books/:id  page()',
  ])
  expect(out).toContain('!= lw.renderMenu(nav.menu)')
  expect(out).toMatch(/Left for you to decide:.*- \/books\/:id is named after.*- \/terms has no route that/s)
  expect(read('site.js')).toMatch(/strict: true.*'\/privacy'.*site\.routes\(\[\]\)/s)
  expect(() => read('requested')).toThrow('ENOENT')

  for (const row of rows) {
    const [place, , call] = row.split('  ')
    const [file, line] = place.split(':')
    const lines = read(file).split('\n')
    lines[line - 1] = lines[line - 1].replace("', ", `', require('linkweave/express').${call}, `)
    write(file, lines.join('\n'))
  }
  write(
    'app.js',
    `${read('app.js')}\nrequire('linkweave/express').declarePages(require('./site.js').site, app)`,
  )
  expect(await strictly(linkweave, 'site.js', 'app.js')).toMatchObject(PASSED)
})

test.each([
  [
    ['fastify'],
    "import F from 'fastify'\nconst app: unknown = F().register(async (a) => {\n  a.get('/:id', (_, reply) => reply.view('b', { title: 'Book' }))\n}, { prefix: '/books' })\napp.listen({ port: 1 })",
    "config: { page: page({ title: 'Book' }) }",
  ],
  [
    ['hono', '@hono/node-server'],
    "import { Hono } from 'hono'; import { serve } from '@hono/node-server'\nconst books = new Hono()\nbooks.get('/:id', (c) => c.render('b', { title: 'Book' }))\nserve({ fetch: new Hono().route('/books', books).fetch, port: 1 })",
    "page({ title: 'Book' })",
  ],
  [
    ['koa', '@koa/router'],
    "import Koa from 'koa'; import R from '@koa/router'\nconst books = new R()\nbooks.get('/:id', (ctx) => ctx.render('b', { title: 'Book' }))\nnew Koa().use(new R().use('/books', books.routes()).routes()).listen(1)",
    "page({ title: 'Book' })",
  ],
  [
    ['@hapi/hapi'],
    "import H from '@hapi/hapi'\nconst server = H.server(); server.route([\n{ method: 'GET', path: '/books/{id}', handler: (_, h) => h.view('b', { title: 'Book' }) }])\nserver.start()",
    "app: { page: page({ title: 'Book' }) }",
  ],
  [
    ['express'],
    "import express from 'express'\nexport default async function createApp() {\n  return express().get('/books/:id', (_, res) => res.render('b', { title: 'Book' }))\n}",
    "page({ title: 'Book' })",
  ],
])('an app of %s that is not exported is found, with the line of its route', async (packages, code, mark) => {
  const { linkweave } = project({ 'app.ts': code }, packages)
  const { out, err } = await linkweave('init', 'app.ts', '--at-routes')
  expect(rowsIn(out), err).toEqual([`app.ts:3  /books/:id  ${mark}`])
})

test('the lines that mount it go in the module that makes the app, not the one that calls its factory', async () => {
  const { linkweave } = project(
    {
      'index.ts': "import createApp from './server/app.js'\nexport const app = createApp('Books')",
      'server/app.ts':
        "import express from 'express'\nexport default (title) => express().get('/books', (_, res) => res.send(title))",
    },
    ['express'],
  )
  const { out } = await linkweave('init', 'index.ts', '--at-routes')
  expect(out).toContain('In server/app.ts, after the last route')
  expect(out).toMatch(/In server\/app.ts, before the routes.*import { site } from '..\/site.js'/s)
})

test('a factory that needs arguments, and a source without places, are refused with the fix', async () => {
  const { linkweave, read } = project({
    'app.mjs': 'export const createApp = (services) => services.db',
    'routes.txt': '/books',
  })
  expect((await linkweave('init', 'app.mjs')).err).toMatch(
    /"createApp" failed.*Name the module that calls it/,
  )
  expect((await linkweave('init', 'routes.txt', '--at-routes')).err).toContain('leave the flag out')
  expect(() => read('site.js')).toThrow('ENOENT')
})

test.each([
  [
    'src/pages',
    ['index.astro', 'docs/[...slug].astro', 'posts/[...page].astro', '[a]-[b].astro'],
    'src/pages/_index.page.js',
  ],
  ['src/routes', ['+page.svelte', '+page.server.js', '(app)/books/[id]/+page.svelte'], 'src/routes/nav.js'],
])(
  '--at-routes gathers the files of %s, and the result passes a strict check',
  async (source, names, first) => {
    const files = Object.fromEntries(names.map((name) => [`${source}/${name}`, '']))
    const { linkweave, read, write } = project({ 'package.json': '{ "type": "module" }', ...files })
    const { out } = await linkweave('init', source, '--at-routes')
    const rows = out.match(/(?<=^ {2})src\/\S+ {2}.*/gm).map((row) => row.split('  '))
    expect(rows[0]).toEqual([first, "export default { title: 'Home' }"])
    expect(read('src/site.js').match(/import\.meta\.glob/g)).toHaveLength(1)
    for (const [file, code] of rows) write(file, code)
    expect(await strictly(linkweave, 'src/site.js', source)).toMatchObject(PASSED)
  },
)

test('Astro is given the sitemap endpoint, whole, and not the option too', async () => {
  const { linkweave } = project({ 'package.json': '{ "type": "module" }', 'src/pages/index.astro': '' })
  const { out } = await linkweave('init', 'src/pages', '--at-routes')
  expect(out).toContain('export const onRequest = navigation(site)\n')
  expect(out).toMatch(/\[sitemap\]\.xml\.js.*\n+.*sitemapEndpoint.*\n.*from '\.\.\/site\.js'/)
  expect(out).not.toContain('sitemap: {')
})

test('--at-routes leaves numbered pages to declarePages, and writes each page that it says it wrote', async () => {
  const names = ['posts/[...page]', 'posts/[...slug]/index', 'tags/[tag]/[...page]', 'books', 'book/[a]-[b]']
  const files = Object.fromEntries(names.map((name) => [`src/pages/${name}.astro`, '']))
  const { linkweave, read } = project({ 'package.json': '{ "type": "module" }', ...files })
  const { out } = await linkweave('init', 'src/pages', '--at-routes')
  expect(out).toContain('/posts/*slug is named after its param')
  expect(out).not.toContain('*page')
  expect(out.match(/\S+(?= and the later numbered pages)/g)).toEqual(['/posts/2', '/tags/:tag/2'])
  expect(read('src/site.js').match(/^site\.page.*/gm)).toEqual([
    "site.page('/book/:a', { parent: '/books' })",
  ])
})
