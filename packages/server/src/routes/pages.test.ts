import { createServer } from 'node:http'
import Hapi from '@hapi/hapi'
import { getRequestListener } from '@hono/node-server'
import Router from '@koa/router'
import { createRegistry } from '@linkweave/core'
import * as forExpress from '@linkweave/server/express'
import * as forFastify from '@linkweave/server/fastify'
import * as forHapi from '@linkweave/server/hapi'
import * as forHono from '@linkweave/server/hono'
import * as forKoa from '@linkweave/server/koa'
import express5 from 'express'
import express418 from 'express418'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { listen } from '../testing/servers.js'
import { page } from './setting.js'

const handler = () => 'x'
const pathsOf = (site) =>
  site
    .sitemap()
    .map(({ path }) => path)
    .filter((path) => path !== '/')
    .sort()
const BOOK = {
  load: ({ params }) => (params.id === '0' ? undefined : `Book ${params.id}`),
  title: ({ data }) => data,
}
const shown = async (book, nav) => `${nav.title}|${await book.dataOf(nav)}`

function errorsOf(site) {
  const errors = []
  site.on('error', ({ message }) => errors.push(message))
  return errors
}

afterEach(() => vi.restoreAllMocks())

// Each mounts one router with one route at every prefix.
const onExpress =
  (express) =>
  (site, book, path, prefixes, method = 'get') => {
    const router = express
      .Router()
      [method](path, book, async (_req, res) => res.send(await shown(book, res.locals.nav)))
    const app = express().use(forExpress.navigation(site)).use(prefixes, router)
    return { app, router, listener: app }
  }

function onHono(site, book, path, prefixes, method = 'get') {
  const router = new Hono()[method](path, book, async (c) => c.text(await shown(book, c.get('nav'))))
  const app = new Hono().use(forHono.navigation(site))
  // Hono lists `use()` with a handler that takes no `next` just as it lists `all()`.
  if (method === 'use') router.routes.pop()
  for (const prefix of prefixes) app.route(prefix, router)
  return { app, router, listener: getRequestListener(app.fetch, { overrideGlobalObjects: false }) }
}

function onKoa(site, book, path, prefixes, method = 'get') {
  const router = new Router()[method](path, book, async (ctx) => {
    ctx.body = await shown(book, ctx.state.nav)
  })
  const app = new Koa().use(forKoa.navigation(site)).use(new Router().use(prefixes, router.routes()).routes())
  return { app, router, listener: app.callback() }
}

describe.each([
  ['Express 4.18', forExpress, onExpress(express418), '/books/:id?'],
  ['Express 5', forExpress, onExpress(express5), '/books{/:id}'],
  ['Hono', forHono, onHono, '/books/:id?'],
  ['Koa', forKoa, onKoa, '/books{/:id}'],
])('%s', (_name, { page, declarePages }, build, optional) => {
  test('follows two mounts, an optional param and the base path, and hands over the record', async () => {
    const warn = vi.spyOn(console, 'error')
    const site = createRegistry({ basePath: '/base' })
    const { app, listener } = build(site, page(BOOK), optional, ['/base/a', '/base/b'])
    declarePages(site, app)
    expect(pathsOf(site).join(' ').replaceAll('/base', '')).toContain(
      '/a/books /a/books/:id /b/books /b/books/:id',
    )
    const origin = await listen(createServer(listener))
    const textAt = async (path) => (await fetch(origin + path)).text()
    expect(await textAt('/base/a/books/7')).toBe('Book 7|Book 7')
    expect(await textAt('/base/b/books/caf%C3%A9')).toBe('Book café|Book café')
    expect(await textAt('/base/b/books/0')).toMatch(/\|undefined$/)
    expect(warn).not.toHaveBeenCalled()
  })

  test('says once that a page was declared without its mount', async () => {
    const warn = vi.spyOn(console, 'error').mockImplementation(() => {})
    const site = createRegistry()
    const { router, listener } = build(site, page(), '/books', ['/shop'])
    declarePages(site, router)
    const url = `${await listen(createServer(listener))}/shop/books`
    expect([(await fetch(url)).status, (await fetch(url)).status]).toEqual([200, 200])
    expect(warn.mock.calls.map(String)).toEqual([expect.stringMatching(/"\/shop\/books" was never declared/)])
  })

  test.each(['post', 'use'])('refuses a page on %s()', (method) => {
    const site = createRegistry()
    expect(() => declarePages(site, build(site, page(), '/books', ['/a'], method).app)).toThrow(
      'no GET route',
    )
  })

  test('names the route of a wrong option', () => {
    const site = createRegistry()
    const { app } = build(site, page({ titel: 'x' }), '/books', ['/a'])
    expect(() => declarePages(site, app)).toThrow(/\/a\/books.*titel/)
  })
})

describe('declarePages', () => {
  const { page, declarePages } = forExpress

  test('declares all or nothing, and refuses a path that no pattern can say', () => {
    const site = createRegistry()
    const app = () => express5().get(['/a', '/b'], page(), handler)
    expect(() => declarePages(site, app().get('/c', page({ order: 'x' })))).toThrow('order')
    expect(() => declarePages(site, app().get('/:from-:to', page()))).toThrow('two params')
    expect(() => declarePages(site, app().get(/^\/\d+$/, page()))).toThrow('RegExp')
    expect(pathsOf(site)).toEqual([])
    declarePages(
      site,
      app()
        .get(/^\/\d+$/, page())
        .get(/no-page/, handler),
      { named: { '/:n': /^\/\d+$/ } },
    )
    expect(pathsOf(site)).toEqual(['/:n', '/a', '/b'])
  })

  test('reports a sub-app, and declares its pages once it is named', () => {
    const site = createRegistry()
    const errors = errorsOf(site)
    const blog = express5().get('/new', page(), handler)
    const app = express5().use('/blog', blog)
    declarePages(site, app)
    declarePages(site, app, { named: { '/blog': blog } })
    expect(errors).toEqual([expect.stringContaining('sub-app at "/blog"')])
    expect(pathsOf(site)).toContain('/blog/new')
  })

  test("leaves a page that has its own route alone, and makes no page of a language's prefix", () => {
    const site = createRegistry({ i18n: { languages: { en: '', de: '/de' } } })
    const router = express5
      .Router()
      .get('/books', page({ title: 'All' }))
      .get('/books{/:id}', page({ title: 'One' }))
    declarePages(site, express5().use(['/de', '/'], router))
    expect(['/books', '/de/books/1'].map((path) => site.at(path).title)).toEqual(['All', 'One'])
  })

  test('dataOf rejects for a page that was never declared, and page() takes no path', async () => {
    await expect(page(BOOK).dataOf(createRegistry().at('/'))).rejects.toThrow('never declared')
    expect(() => page('/books')).toThrow('only the options')
  })
})

test('Fastify: declares routes from before and after the plugin, under their prefixes', async () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  const book = page(BOOK)
  const app = Fastify()
  const books = async (scope) => scope.get('/:id', { config: { page: book } }, ({ nav }) => shown(book, nav))
  app
    .register(books, { prefix: '/early' })
    .register(forFastify.navigation(site))
    .register(books, { prefix: '/late' })
  app.get('/root/:x?', { config: { page: { title: 'Root' } } }, handler)
  expect((await app.inject('/late/7')).body).toBe('Book 7|Book 7')
  expect(pathsOf(site)).toEqual(expect.arrayContaining(['/early/:id', '/late/:id', '/root', '/root/:x']))
  expect(errors).toEqual([])
})

test('Fastify: keeps two sites apart, and reports what it cannot declare', async () => {
  const [one, two] = [createRegistry(), createRegistry()]
  const errors = errorsOf(one)
  errorsOf(two)
  const config = { page: {} }
  const app = Fastify().get('/outside', { config }, handler)
  app.register(async (scope) => {
    scope
      .register(forFastify.navigation(one))
      .get('/one', { config }, handler)
      .post('/post', { config }, handler)
    scope.get('/own', { config: { page: 'the meaning is the app’s' } }, handler)
  })
  app.register(
    async (scope) => void scope.register(forFastify.navigation(two)).get('/two', { config }, handler),
  )
  await app.ready()
  expect([pathsOf(one), pathsOf(two)]).toEqual([['/one'], ['/two']])
  expect(errors).toEqual(['/own', '/outside', 'POST /post'].map((text) => expect.stringContaining(text)))
})

test('hapi: declares routes from before and after the plugin, and refuses a page without GET', async () => {
  const site = createRegistry()
  const book = page(BOOK)
  const server = Hapi.server()
  const route = {
    method: ['POST', 'GET'],
    path: '/{id}',
    options: { app: { page: book } },
    handler: ({ app }) => shown(book, app.nav),
  }
  const books = (name) => ({
    plugin: { name, register: (scope) => scope.route(route) },
    routes: { prefix: `/${name}` },
  })
  await server.register([books('early'), forHapi.navigation(site), books('late')])
  await server.initialize()
  for (const url of ['/early/7', '/late/7']) expect((await server.inject(url)).payload).toBe('Book 7|Book 7')
  await server.stop()
  server.route({ ...route, method: 'POST', path: '/post' })
  await expect(server.initialize()).rejects.toThrow('POST /post')
})

test('a list at a route is listed wherever the route is mounted, and its handle refreshes it', async () => {
  const site = createRegistry()
  const ids = ['1']
  const book = forExpress.page({
    list: () => ids.map((id) => ({ params: { id }, data: `Book ${id}` })),
    title: ({ data }) => data,
  })
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  await book.refresh()
  expect(logged.mock.calls).toMatchObject([[{ message: expect.stringContaining('never declared') }]])
  const { app } = onExpress(express418)(site, book, '/:id', ['/books', '/old'])
  forExpress.declarePages(site, app)
  const origin = await listen(createServer(app))
  expect(await (await fetch(`${origin}/books/1`)).text()).toBe('Book 1|Book 1')
  ids.push('2')
  await book.refresh()
  for (const path of ['/books/2', '/old/2'])
    expect(await (await fetch(origin + path)).text()).toBe('Book 2|Book 2')
})

test('a list is a route setting in Fastify and hapi', async () => {
  const book = page({ list: () => [{ params: { id: 1 }, data: 'Emma' }], title: ({ data }) => data })
  const app = Fastify()
  await app.register(forFastify.navigation(createRegistry()))
  app.get('/books/:id', { config: { page: book } }, (request) => shown(book, request.nav))
  expect((await app.inject('/books/1')).body).toBe('Emma|Emma')
  const tea = page({ list: () => [{ params: { id: 1 }, data: 'Assam' }], title: ({ data }) => data })
  const server = Hapi.server()
  await server.register(forHapi.navigation(createRegistry()))
  server.route({
    method: 'GET',
    path: '/teas/{id}',
    options: { app: { page: tea } },
    handler: (request) => shown(tea, request.app.nav),
  })
  await server.initialize()
  await tea.refresh()
  expect((await server.inject('/teas/1')).payload).toBe('Assam|Assam')
})
