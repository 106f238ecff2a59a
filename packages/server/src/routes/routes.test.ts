import Hapi from '@hapi/hapi'
import Router from '@koa/router'
import { createRegistry } from '@linkweave/core'
import { routesOf as expressRoutes } from '@linkweave/server/express'
import { routesOf as fastifyRoutes } from '@linkweave/server/fastify'
import { routesOf as hapiRoutes } from '@linkweave/server/hapi'
import { declarePages, routesOf as honoRoutes, page } from '@linkweave/server/hono'
import { routesOf as koaRoutes } from '@linkweave/server/koa'
import express5 from 'express'
import express4 from 'express4'
import express418 from 'express418'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { describe, expect, test } from 'vitest'
import { warningsOf } from '../../../common/src/testing/console.js'

const handler = () => 'x'

describe.each([
  ['Express 4', express4, ['/o/:x?', '/f/*', '/n/:id(\\d+)']],
  ['Express 4.18', express418, ['/o/:x?', '/f/*', '/n/:id(\\d+)']],
  ['Express 5', express5, ['/o{/:x}', '/f/*rest', '/n/:id']],
])('%s', (_name, express, special) => {
  test('lists GET routes through nested routers', () => {
    const inner = express.Router().get('/', handler).all('/:id', handler).post('/post-only', handler)
    const app = express().get(['/', '/a.b'], handler).get(special, handler)
    app.use(['/orgs/:org', '/my-org'], express.Router().use('/users', inner))
    expect(expressRoutes(app)).toEqual([
      ...['/', '/a.b', '/o', '/o/:x', '/f/*rest', '/n/:id'],
      ...['/orgs/:org/users', '/orgs/:org/users/:id', '/my-org/users', '/my-org/users/:id'],
    ])
  })

  test('reports a sub-app and a RegExp, and lists them once named', () => {
    const blog = express().get('/:slug', handler)
    const app = express()
      .use('/blog', blog)
      .get(/^\/y\/(\d+)$/, handler)
    expect(() => expressRoutes(app)).toThrow(/sub-app.*named.*RegExp.*named/s)
    const unseen = []
    expect(expressRoutes(app, { onUnseen: (message) => unseen.push(message) })).toEqual([])
    expect(unseen).toHaveLength(2)
    const named = { '/blog': blog, '/y/:year': /^\/y\/(\d+)$/ }
    expect(expressRoutes(app, { named })).toEqual(['/blog/:slug', '/y/:year'])
  })

  test('reads mounts with params, and leaves out middleware on a wildcard', () => {
    const posts = express.Router().get('/posts', handler)
    const app = express().use('/u/:id', posts).use('/v:version', posts).use('/:a/:b/', posts)
    app.all(special[1], (_req, _res, next) => next())
    expect(expressRoutes(app)).toEqual(['/u/:id/posts', '/v{version}/posts', '/:a/:b/posts'])
  })

  test('says which sub-app and which router it cannot see', () => {
    const [blog, shop] = [express().get('/b', handler), express().get('/s', handler)]
    const app = express().use('/blog', blog).use('/shop', shop)
    expect(() => expressRoutes(app, { named: { '/shop': shop } })).toThrow('sub-app at "/blog"')
    expect(expressRoutes(app, { named: { '/shop': shop, '/blog': blog } })).toEqual(['/blog/b', '/shop/s'])
    app.use(/^\/\d+/, express.Router().get('/inner', handler))
    expect(() => expressRoutes(app)).toThrow('that has /inner')
  })

  test('an app without routes has none', () => expect(expressRoutes(express())).toEqual([]))
})

test('an Express 5 router that does not keep its mount path is reported', () => {
  const router = express5.Router().get('/x', handler)
  const app = express5().use('/r', router)
  delete app.router.stack[0].rawPath
  expect(() => expressRoutes(app)).toThrow(/that has \/x.*2\.3/)
  expect(expressRoutes(app, { named: { '/r': router } })).toEqual(['/r/x'])
})

test('Fastify: lists every GET route, but only once ready', async () => {
  const app = Fastify()
  for (const path of ['/', '/admin', '/about', '/f/*', '/n/:id(^\\d+)', '/o/:x?', '/r/:a-:b', '/café'])
    app.get(path, handler)
  app.post('/post-only', handler)
  app.register(async (scope) => scope.get('/:id/edit', handler), { prefix: '/users' })
  expect(() => fastifyRoutes(app)).toThrow('app.ready()')
  await app.ready()
  expect(fastifyRoutes(app).sort()).toEqual(
    [
      '/',
      '/admin',
      '/about',
      '/f/*rest',
      '/n/:id',
      '/o',
      '/o/:x',
      '/r/:a',
      '/café',
      '/users/:id/edit',
    ].sort(),
  )
})

test('Hono: lists routes but not middleware, and reports a mount', () => {
  const users = new Hono().onError(handler).get('/:id{[0-9]{1,3}}', handler).all('/any', handler)
  const app = new Hono().use((_c, next) => next()).post('/post-only', handler)
  app.get('/', handler).get('/o/:x?', handler).get('/f/:path{.+}', handler).route('/users', users)
  const expected = ['/', '/o', '/o/:x', '/f/*path', '/users/:id', '/users/any']
  expect(honoRoutes(app)).toEqual(expected)
  app.mount('/legacy', () => new Response())
  expect(() => honoRoutes(app)).toThrow('/legacy')
  expect(honoRoutes(app, { named: { '/legacy': ['/a'] } })).toEqual([...expected, '/legacy/a'])
})

test.each([
  ['4.18', express418],
  ['4', express4],
])('Express %s: reads an optional slash, choices and optional mounts', (_name, express) => {
  const app = express().get(['/a/?', '/b/:id/?', '/c(at|ow)', '/e(/all)?'], handler)
  const router = express.Router().get('/x', handler)
  app.use('/m/?', router).use('/n/:id(\\d+)', router).use('/o/:lang?', router)
  expect(expressRoutes(app).join(' ')).toBe('/a /b/:id /cat /cow /e /e/all /m/x /n/:id/x /o/x /o/:lang/x')
})

test('Express 5: reads an optional slash', () =>
  expect(expressRoutes(express5().get('/a{/}', handler))).toEqual(['/a']))

test("Fastify: a doubled colon is text, and each route keeps its params' names", async () => {
  const app = Fastify()
  for (const path of ['/jobs::run', '/::x', '/u/:id', '/u/:uid/edit', '/j/:id::stop']) app.get(path, handler)
  await app.ready()
  expect(fastifyRoutes(app).sort()).toEqual(['/%3Ax', '/j/{id}:stop', '/jobs:run', '/u/:id', '/u/:uid/edit'])
  const printer = { printRoutes: () => app.printRoutes({ method: 'GET' }) }
  expect(fastifyRoutes(printer)).toContain('/u/:id')
})

test('Hono: a wildcard GET handler that takes next is middleware', () => {
  const pass = (_c, next) => next()
  const app = new Hono().get('*', pass).get('/a/*', pass).get('/b', pass).get('/c/*', pass, handler)
  expect(honoRoutes(app)).toEqual(['/b', '/c/*rest'])
})

test('Koa: reads nested routers, from a router or from the app', () => {
  const inner = new Router().get(['/', '/o{/:x}'], handler).post('/post-only', handler)
  const router = new Router({ prefix: '/p' }).use((_ctx, next) => next()).use('/in/:id', inner.routes())
  router.all('/*rest', (_ctx, next) => next())
  expect(koaRoutes(new Koa().use(router.routes()))).toEqual(['/p/in/:id', '/p/in/:id/o', '/p/in/:id/o/:x'])
  expect(() => koaRoutes(new Koa())).toThrow('Pass the router')
  const years = new Router().get(/^\/\d+$/, handler)
  expect(() => koaRoutes(years)).toThrow('RegExp')
  expect(koaRoutes([years], { named: { '/:year': /^\/\d+$/ } })).toEqual(['/:year'])
})

test('hapi: reads each kind of param', () => {
  const server = Hapi.server()
  for (const path of ['/o/{x?}', '/f/{p*}', '/two/{n*2}', '/i/{name}.png', '/jobs:run'])
    server.route({ method: 'GET', path, handler })
  server.route([
    { method: '*', path: '/any', handler },
    { method: 'POST', path: '/post-only', handler },
  ])
  expect(hapiRoutes(server).sort().join(' ')).toBe(
    '/any /f /f/*p /i/:name.png /jobs:run /o /o/:x /two/:n/:n2',
  )
})

test('a misspelt option is reported', async () => {
  const said = await warningsOf(() => honoRoutes(new Hono(), { onUnsen() {} }))
  expect(said).toEqual([expect.stringMatching(/routesOf.*"onUnsen".*"onUnseen"/)])
})

test('braces that a route escapes stay text', () => {
  expect(expressRoutes(express5().get('/a/\\{b\\}', handler))).toEqual(['/a/%7Bb%7D'])
})

test.each(['/bücher', '/B%C3%BCcher'])('a route under %s loses the base path /bücher', (base) => {
  const site = createRegistry({ basePath: '/bücher' })
  declarePages(site, new Hono().get(`${base}/:id`, page({ title: 'Book' }), handler))
  expect(site.toJSON().entries.map(({ path }) => path)).toEqual(['/:id'])
})
