import { createServer } from 'node:http'
import { connect } from 'node:http2'
import fastifyCookie from '@fastify/cookie'
import Hapi from '@hapi/hapi'
import { createRegistry } from '@linkweave/core'
import { createAdapter } from '@linkweave/server/adapter'
import * as forAstro from '@linkweave/server/astro'
import * as forExpress from '@linkweave/server/express'
import * as forFastify from '@linkweave/server/fastify'
import * as forHapi from '@linkweave/server/hapi'
import * as forHono from '@linkweave/server/hono'
import * as forKoa from '@linkweave/server/koa'
import compression from 'compression'
import cookieSession from 'cookie-session'
import express from 'express'
import session from 'express-session'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { setCookie } from 'hono/cookie'
import Koa from 'koa'
import onHeaders from 'on-headers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { errorsOf } from '../../../core/src/testing/sites.js'
import { allAdapters, headerOf, listen, listenFetch } from '../testing/servers.js'

const origin = 'https://example.org'
const sitemap = { origin }
const PUBLIC = 'public, max-age=3600'
const PRIVATE = 'private, max-age=3600'

function shop(options) {
  const site = createRegistry(options)
  site.page('/shop')
  return site
}
const pathsIn = (xml) => [...xml.matchAll(/<loc>https:\/\/example.org(.*?)<\/loc>/g)].map(([, path]) => path)
const pathsAt = async (url, init) => pathsIn(await (await fetch(url, init)).text())

function onExpress(...before) {
  return listen(createServer(express().use(...before, forExpress.navigation(shop(), { sitemap }))))
}
const onRes = (change) => (req, res, next) => {
  change(res, req)
  next()
}
const signIn = onRes((_res, req) => Object.assign(req.session, { user: 'ann' }))
async function onFastify(hook, change) {
  const app = Fastify().register(fastifyCookie)
  app.addHook(hook, async (_request, reply) => void change(reply))
  await app.register(forFastify.navigation(shop(), { sitemap })).ready()
  return listen(app.server)
}
function onKoa(change) {
  const around = async (ctx, next) => {
    await next()
    change(ctx)
  }
  return listen(createServer(new Koa().use(around).use(forKoa.navigation(shop(), { sitemap })).callback()))
}
async function onHapi(step, change, options) {
  const server = Hapi.server(options)
  server.ext(step, (request, h) => {
    change(request, h)
    return h.continue
  })
  await server.register(forHapi.navigation(shop(), { sitemap }))
  await server.initialize()
  return listen(server.listener)
}
const onHono = (around) => listenFetch(new Hono().use(around, forHono.navigation(shop(), { sitemap })).fetch)

async function headersOf(serve, method) {
  const { status, headers } = await fetch(`${await serve()}/sitemap.xml`, { method })
  expect(status).toBe(200)
  return { control: headers.get('cache-control'), hasCookie: headers.has('set-cookie') }
}

describe.each(['GET', 'HEAD'])('the lifetime of a %s', (method) => {
  test.each([
    ['Express', () => onExpress(compression(), cookieSession({ secret: 'x' }))],
    ['Fastify', () => onFastify('onSend', () => {})],
    ['Koa', () => onKoa(() => {})],
    ['hapi', () => onHapi('onRequest', () => {})],
  ])('is public on %s where no cookie is set', async (_name, serve) => {
    expect(await headersOf(serve, method)).toEqual({ control: PUBLIC, hasCookie: false })
  })

  test.each([
    ['res.cookie', PRIVATE, () => onExpress(onRes((res) => res.cookie('a', '1')))],
    [
      'express-session',
      PRIVATE,
      () => onExpress(session({ secret: 'x', resave: false, saveUninitialized: true })),
    ],
    ['cookie-session', PRIVATE, () => onExpress(cookieSession({ secret: 'x' }), compression(), signIn)],
    ['Fastify', PRIVATE, () => onFastify('onRequest', (reply) => reply.setCookie('a', '1'))],
    ['Koa', PRIVATE, () => onKoa((ctx) => ctx.cookies.set('a', '1'))],
    ['hapi', PRIVATE, () => onHapi('onPreResponse', (_request, h) => h.state('a', '1'))],
    ['Hono', null, () => onHono((c, next) => next().then(() => setCookie(c, 'a', '1')))],
  ])('beside a cookie from %s is %s', async (_name, control, serve) => {
    expect(await headersOf(serve, method)).toEqual({ control, hasCookie: true })
  })

  const noStore = (res) => res.setHeader('Cache-Control', 'no-store')
  test.each([
    ['Express', () => onExpress(onRes(noStore))],
    ['Express, at the last moment', () => onExpress(onRes((res) => onHeaders(res, () => noStore(res))))],
    ['Fastify', () => onFastify('onRequest', (reply) => reply.header('Cache-Control', 'no-store'))],
    ['Koa, as a default', () => onKoa((ctx) => ctx.response.has('Cache-Control') || noStore(ctx.res))],
    ['hapi, on Node’s response', () => onHapi('onRequest', ({ raw }) => noStore(raw.res))],
    [
      'hapi, late',
      () => onHapi('onPreResponse', ({ response }) => response.header('cache-control', 'no-store')),
    ],
    [
      'hapi, for all routes',
      () => onHapi('onRequest', () => {}, { routes: { cache: { otherwise: 'no-store' } } }),
    ],
    ['Hono', () => onHono((c, next) => c.header('Cache-Control', 'no-store') ?? next())],
  ])('is the app’s own on %s', async (_name, serve) => {
    expect((await headersOf(serve, method)).control).toBe('no-store')
  })
})

test.each([
  [PUBLIC, {}],
  [PRIVATE, { 'set-cookie': 'a=1' }],
])('over HTTP/2 the lifetime is %s with %j', async (control, headers) => {
  const app = Fastify({ http2: true }).register(forFastify.navigation(shop(), { sitemap }))
  app.addHook('onSend', async (_request, reply) => void reply.headers(headers))
  const client = connect(await app.listen({ host: '127.0.0.1', port: 0 }))
  onTestFinished(() => client.destroy() ?? app.close())
  const stream = client.request({ ':path': '/sitemap.xml' }).resume()
  expect((await new Promise((resolve) => stream.on('response', resolve)))['cache-control']).toBe(control)
})

describe.each(Object.entries(allAdapters))('under a request’s base path, on %s', (_name, serve) => {
  const teapot = () => ({ status: 418 })

  test('the index and its parts are served there, and name it', async () => {
    const entries = () => Array.from({ length: 50_000 }, (_, n) => `/p/${n}`)
    const options = { basePath: () => '/t/a&b', sitemap: { origin, entries } }
    const server = await serve(shop({ basePath: '/app' }), options, teapot)
    const parts = await pathsAt(`${server}/app/t/a&b/sitemap.xml`)
    expect(parts).toEqual(['/app/t/a&amp;b/sitemap-1.xml', '/app/t/a&amp;b/sitemap-2.xml'])
    expect(await pathsAt(`${server}/app/t/a%26b/sitemap-2.xml?x`)).toEqual([
      '/app/t/a&amp;b',
      '/app/t/a&amp;b/shop',
    ])
    for (const folder of ['/app/t', '/app/t/other', '/app/t/a&b/shop'])
      expect((await fetch(`${server}${folder}/sitemap.xml`)).status).toBe(418)
  })

  test('a prefix that the URL does not show is kept from shared caches', async () => {
    const server = await serve(shop(), { basePath: (request) => headerOf(request, 'x-tenant'), sitemap })
    const response = await fetch(`${server}/sitemap.xml`, { headers: { 'x-tenant': '/acme' } })
    expect(pathsIn(await response.text())).toEqual(['/acme', '/acme/shop'])
    expect([PRIVATE, null]).toContain(response.headers.get('cache-control'))
  })

  test('the sitemap’s own basePath stands in where the request has none', async () => {
    const server = await serve(shop(), { sitemap: { origin, basePath: '/acme' } })
    expect(await pathsAt(`${server}/acme/sitemap.xml`)).toEqual(['/acme', '/acme/shop'])
  })

  test('the file’s own name is no prefix', async () => {
    const server = await serve(shop(), { basePath: () => '/sitemap.xml', sitemap })
    expect(await pathsAt(`${server}/sitemap.xml`)).toEqual(['/', '/shop'])
  })

  test('a function that throws is reported, and the sitemap has no prefix', async () => {
    const site = shop()
    const errors = errorsOf(site)
    const server = await serve(site, { basePath: () => JSON.parse('{'), sitemap })
    expect([await pathsAt(`${server}/sitemap.xml`), errors.length]).toEqual([['/', '/shop'], 1])
  })
})

describe('a base path', () => {
  const byParam = { basePath: ({ params }) => params?.tenant && `/${params.tenant}`, sitemap }
  const ACME = ['/acme', '/acme/shop']

  test('may come from the params of a Fastify prefix or a hapi route', async () => {
    const app = Fastify().register(async (scope) => scope.register(forFastify.navigation(shop(), byParam)), {
      prefix: '/:tenant',
    })
    const server = Hapi.server()
    await server.register(forHapi.navigation(shop(), byParam))
    server.route({ method: 'GET', path: '/{tenant}/{page}', handler: () => 'page' })
    for (const one of [app, server])
      expect(pathsIn((await one.inject('/acme/sitemap.xml')).payload)).toEqual(ACME)
    expect(forFastify.routesOf(app)).toEqual([])
  })

  test('needs no route in a Fastify plugin, and leaves the app’s own route alone', async () => {
    const basePath = ({ url }) => `/${url.split('/')[1]}`
    const app = Fastify().register(async (scope) =>
      scope.register(forFastify.navigation(shop(), { basePath, sitemap })),
    )
    app.get('/blog/sitemap.xml', async () => 'own')
    expect(pathsIn((await app.inject('/acme/sitemap.xml')).body)).toEqual(ACME)
    expect((await app.inject('/blog/sitemap.xml')).body).toBe('own')
  })

  test('reaches the endpoint from the middleware', async () => {
    const site = shop()
    const url = new URL(`${origin}/acme/sitemap.xml`)
    const context = { url, request: new Request(url), locals: {}, params: { tenant: 'acme' } }
    const onRequest = forAstro.navigation(site, { basePath: byParam.basePath })
    const response = await onRequest(context, () =>
      forAstro.sitemapEndpoint(site, sitemap).GET({ ...context }),
    )
    expect(pathsIn(await response.text())).toEqual(ACME)
  })

  test('needs the request in a custom adapter, which is told so', async () => {
    const site = shop()
    const errors = errorsOf(site)
    const adapter = createAdapter(site, byParam)
    const given = await adapter.sitemap(
      { method: 'GET', url: '/acme/sitemap.xml' },
      { params: { tenant: 'acme' } },
    )
    expect(pathsIn(await given.text())).toEqual(ACME)
    expect((await adapter.sitemap({ method: 'GET', url: '/sitemap.xml' })).status).toBe(200)
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('sitemap(line, request)')])
  })
})
