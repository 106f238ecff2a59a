import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Boom from '@hapi/boom'
import Hapi from '@hapi/hapi'
import vision from '@hapi/vision'
import { createRegistry } from '@linkweave/core'
import * as forHapi from '@linkweave/server/hapi'
import * as forKoa from '@linkweave/server/koa'
import ejs from 'ejs'
import Koa from 'koa'
import { describe, expect, onTestFinished, test } from 'vitest'
import { listen, siteWithSecret } from '../testing/servers.js'

const asAdmin = { context: () => ({ admin: true }) }
const headers = { accept: 'application/json' }
const quiet = { log() {} }

describe('Koa', () => {
  async function get(...middleware) {
    const app = new Koa()
    for (const one of middleware) app.use(one)
    return fetch(`${await listen(createServer(app.callback()))}/orders`, { headers })
  }

  test.each([
    [[403, 'Not yours'], 403, 'Not yours'],
    [[503, 'db is down'], 503, expect.not.stringContaining('db')],
  ])('ctx.throw(%j)', async (args, status, detail) => {
    const response = await get(forKoa.errorHandler(quiet), (ctx) => ctx.throw(...args))
    expect(await response.json()).toMatchObject({ status, detail })
  })

  test('a lifetime from outer middleware takes guarded links from header and body', async () => {
    const response = await get(
      (ctx, next) => next().then(() => ctx.set('Cache-Control', 'max-age=60')),
      forKoa.navigation(siteWithSecret(), asAdmin),
      (ctx) => forKoa.respond(ctx, { id: 1 }),
    )
    expect(response.headers.get('cache-control')).toBe('max-age=60')
    expect(response.headers.get('link')).not.toContain('Secret')
    expect((await response.json()).links).toEqual([{ label: 'Home', rel: 'up', href: '/' }])
  })
})

describe('hapi', () => {
  async function serverWith(handler, options = {}, navigation = asAdmin) {
    const server = Hapi.server({ debug: false })
    await server.register(forHapi.navigation(siteWithSecret(), navigation))
    server.ext('onPreResponse', forHapi.errorHandler(quiet))
    server.route({ method: 'GET', path: '/orders', handler, options })
    return server
  }
  const get = async (...args) => (await serverWith(...args)).inject({ url: '/orders', headers })

  test.each([
    ['a 4xx', Boom.conflict('Taken'), 409, 'Taken'],
    ['a 5xx', Boom.serverUnavailable('db is down'), 503, expect.not.stringContaining('db')],
    [
      'another server’s',
      Boom.forbidden('db', { isResponseError: true }),
      500,
      expect.not.stringContaining('db'),
    ],
  ])('Boom: %s', async (_what, error, status, detail) => {
    expect(JSON.parse((await get(() => error)).payload)).toMatchObject({ status, detail })
  })

  test('a challenge keeps its header, and the sitemap needs no sign-in', async () => {
    const server = await serverWith(() => 'in', {}, { sitemap: { origin: 'https://example.org' } })
    server.auth.scheme('none', () => ({ authenticate: () => Boom.unauthorized(null, 'Basic') }))
    server.auth.strategy('none', 'none')
    server.auth.default('none')
    const { statusCode, headers } = await server.inject('/orders')
    expect([statusCode, headers['www-authenticate']]).toEqual([401, 'Basic'])
    expect((await server.inject('/sitemap.xml')).payload).toContain('<urlset')
  })

  test('a route’s cache option takes guarded links from header and body', async () => {
    const cache = { expiresIn: 60_000, privacy: 'public' }
    const { headers, payload } = await get((_request, h) => forHapi.respond(h, { id: 1 }), { cache })
    expect(headers['cache-control']).toContain('public')
    expect(headers.link).not.toContain('Secret')
    expect(JSON.parse(payload).links).toEqual([{ label: 'Home', rel: 'up', href: '/' }])
  })

  test('a toast goes beside the app’s cookies', async () => {
    const { headers } = await get((_request, h) =>
      forHapi.seeOther(h, '/', { message: 'Saved', variant: 'success' }).state('a', '1'),
    )
    expect(headers['set-cookie'].map((line) => line.split('=')[0]).sort()).toEqual(['a', 'lw-toast'])
  })

  test('views have nav, and the app’s context is not changed', async () => {
    const path = mkdtempSync(join(tmpdir(), 'linkweave-'))
    onTestFinished(() => rmSync(path, { recursive: true }))
    writeFileSync(join(path, 'page.ejs'), '<%= nav.title %> <%= word %>')
    const context = Object.freeze({ word: 'here' })
    const site = createRegistry()
    site.page('/orders', { title: 'Orders' })
    const server = Hapi.server()
    await server.register([forHapi.navigation(site), vision])
    server.views({ engines: { ejs }, path })
    server.route({ method: 'GET', path: '/orders', handler: (_request, h) => h.view('page', context) })
    expect((await server.inject('/orders')).payload).toBe('Orders here')
  })
})
