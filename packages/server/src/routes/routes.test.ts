import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { routesOf as expressRoutes } from 'linkweave/express'
import { routesOf as fastifyRoutes } from 'linkweave/fastify'
import { routesOf as honoRoutes } from 'linkweave/hono'
import { describe, expect, test } from 'vitest'

const handler = () => 'x'

describe.each([
  ['Express 4', express4, ['/o/:x?', '/f/*', '/n/:id(\\d+)']],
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

  test('an app without routes has none', () => expect(expressRoutes(express())).toEqual([]))
})

test('an Express 5 router that does not keep its mount path is reported', () => {
  const router = express5.Router().get('/x', handler)
  const app = express5().use('/r', router)
  delete app.router.stack[0].rawPath
  expect(() => expressRoutes(app)).toThrow('2.3')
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
