import { createServer } from 'node:http'
import { createAdaptorServer } from '@hono/node-server'
import { createRegistry, rel } from '@linkweave/core'
import { navigation } from '@linkweave/server/express'
import { navigation as fastifyNavigation } from '@linkweave/server/fastify'
import { withNavigation } from '@linkweave/server/fetch'
import { navigation as honoNavigation, methodOverride } from '@linkweave/server/hono'
import connect from 'connect'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { listen } from '../testing/servers.js'

const site = createRegistry()
site.hub('/admin', 'Admin', [rel('/admin/users', 'Users')])
const UP = '</admin>; rel="up"; title="Admin"'
const OWN = '</own>; rel="help"'
const get = async (server) => fetch(`${await listen(server)}/admin/users`)

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_name, express) => {
  test('reads the whole URL under a router, and adds one header when mounted twice', async () => {
    const router = express.Router().use(navigation(site))
    router.get('/users', (_req, res) => res.send(res.locals.nav.path))
    const response = await get(createServer(express().use(navigation(site)).use('/admin', router)))
    expect([await response.text(), response.headers.get('link')]).toEqual(['/admin/users', UP])
  })

  test.each([
    ['res.links', (res) => res.links({ help: '/own' }).end()],
    ['a list', (res) => res.setHeader('link', [OWN]).end()],
    ['writeHead', (res) => res.writeHead(200, { LINK: OWN }).end()],
    ['writeHead with a reason', (res) => res.writeHead(200, 'Fine', { Link: OWN }).end()],
    ['writeHead with a flat list', (res) => res.writeHead(200, ['Link', OWN]).end()],
    ['a stream', (res) => res.set('Link', OWN).write('a', () => res.end('b'))],
  ])('keeps a Link set by %s', async (_how, send) => {
    const app = express().use(navigation(site), (_req, res) => void send(res))
    expect((await get(createServer(app))).headers.get('link')).toBe(`${OWN}, ${UP}`)
  })
})

test('works on Connect and on bare node:http, and keeps repeated headers', async () => {
  const middleware = navigation(site)
  const finish = (_req, res) =>
    res.writeHead(200, ['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']).end(res.locals.nav.title)
  const bare = createServer((req, res) => middleware(req, res, () => finish(req, res)))
  for (const server of [bare, createServer(connect().use(middleware).use(finish))]) {
    const response = await get(server)
    expect([await response.text(), response.headers.get('link')]).toEqual(['Users', UP])
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
  }
})

test.each([
  ['a hijacked reply', (_request, reply) => void reply.hijack().raw.end('x'), UP],
  ['a Response with a Link', async () => new Response('x', { headers: { link: OWN } }), `${OWN}, ${UP}`],
  ['a 404 Response', async () => new Response('x', { status: 404 }), null],
  ['reply.locals', async (_request, reply) => reply.locals.nav.title, UP],
])('Fastify, under a prefix: %s', async (_what, handler, link) => {
  const app = Fastify()
  await app.register(fastifyNavigation(site))
  await app.register(async (scope) => scope.get('/users', handler), { prefix: '/admin' })
  await app.ready()
  expect((await get(app.server)).headers.get('link')).toBe(link)
})

test('Hono and fetch add to a fetched response, whose headers are read-only', async () => {
  const upstream = await listen(createServer((_req, res) => res.setHeader('Link', OWN).end('x')))
  const inner = new Hono().use(honoNavigation(site)).get('/users', () => fetch(upstream))
  const app = new Hono().use(honoNavigation(site)).route('/admin', inner)
  for (const handler of [app.fetch, withNavigation(site, () => fetch(upstream))]) {
    const response = await get(createAdaptorServer({ fetch: handler, overrideGlobalObjects: false }))
    expect([await response.text(), response.headers.get('link')]).toEqual(['x', `${OWN}, ${UP}`])
  }
})

test('Hono routes a form by _method, with its repeated fields whole', async () => {
  const app = new Hono()
  app
    .use(methodOverride(app))
    .all('/', async (c) => c.json([c.req.method, (await c.req.formData()).getAll('t')]))
  const origin = await listen(createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false }))
  const post = async (method) =>
    (await fetch(origin, { method: 'POST', body: new URLSearchParams(`t=a&t=b&_method=${method}`) })).json()
  expect([await post('PUT'), await post('GET')]).toEqual([
    ['PUT', ['a', 'b']],
    ['POST', ['a', 'b']],
  ])
})
