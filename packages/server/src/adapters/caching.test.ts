import { createServer } from 'node:http'
import { connect } from 'node:http2'
import { text } from 'node:stream/consumers'
import fastifyCompress from '@fastify/compress'
import fastifyEtag from '@fastify/etag'
import * as forExpress from '@linkweave/server/express'
import * as forFastify from '@linkweave/server/fastify'
import * as forFetch from '@linkweave/server/fetch'
import * as forHono from '@linkweave/server/hono'
import compression from 'compression'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { etag } from 'hono/etag'
import onHeaders from 'on-headers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { errorsOf } from '../../../core/src/testing/sites.js'
import { isSharedCacheable } from '../kit/caching.js'
import { linesAsHeaders } from '../kit/headers.js'
import { listen, listenFetch, siteWithSecret } from '../testing/servers.js'

test.each([
  [true, 'Cache-Control: Public'],
  [true, 'Cache-Control: max-age=60'],
  [true, 'Cache-Control: no-cache, max-age=0'],
  [true, 'Cache-Control: private="Set-Cookie", max-age=60'],
  [true, 'Cache-Control: x="a, private, b", s-maxage=60'],
  [true, 'Cache-Control: must-understand, no-store, max-age=60'],
  [true, 'Expires: Thu, 01 Dec 2044 16:00:00 GMT'],
  [true, 'Cache-Control: no-store|CDN-Cache-Control: max-age=60'],
  [true, 'Cache-Control: public|CDN-Cache-Control: no-store'],
  [true, 'CDN-Cache-Control: no-store|Vercel-CDN-Cache-Control: max-age=60'],
  [true, 'Surrogate-Control: max-age=60+30;edge'],
  [true, 'X-Accel-Expires: 60'],
  [false, 'Cache-Control: no-cache, no-transform'],
  [false, 'Cache-Control: x="public"'],
  [false, 'Cache-Control: public, max-age=60|Cache-Control: private'],
  [false, 'Cache-Control: s-maxage=60, no-store'],
  [false, 'Cache-Control: private|Expires: Thu, 01 Dec 2044 16:00:00 GMT'],
  [false, 'CDN-Cache-Control: private, max-age=60'],
  [false, 'X-Accel-Expires: 0'],
])('shared caches may keep it: %s, for %s', (expected, lines) => {
  expect(isSharedCacheable(linesAsHeaders(lines.split('|').map((line) => line.split(': '))))).toBe(expected)
})

const asAdmin = { context: () => ({ admin: true }) }
const resource = { text: 'é'.repeat(40_000) }
const late = (control) => (_req, res, next) => {
  onHeaders(res, () => res.setHeader('Cache-Control', control))
  next()
}
function onExpress(site, ...before) {
  const app = express().use(...before, forExpress.navigation(site, asAdmin))
  return listen(createServer(app.use((_req, res) => forExpress.respond(res, resource))))
}
async function fastifyWith(site, control, plugin, options) {
  const app = Fastify(options)
  await app.register(forFastify.navigation(site, asAdmin))
  await app.register(plugin)
  app.addHook('onSend', async (_request, reply) => void reply.header('Cache-Control', control))
  await app.get('/orders', (_request, reply) => forFastify.respond(reply, resource)).ready()
  return app
}
function onHono(site, control, inner) {
  const setLate = async (c, next) => {
    await next()
    c.header('Cache-Control', control)
  }
  const app = new Hono().use(forHono.navigation(site, asAdmin), setLate, inner)
  return listenFetch(app.get('/orders', (c) => forHono.respond(c, resource)).fetch)
}

const canChangeBody = {
  'Express, on-headers': (site, control) => onExpress(site, late(control)),
  'Fastify, onSend': async (site, control) => listen((await fastifyWith(site, control, fastifyEtag)).server),
  'Hono, after next()': (site, control) => onHono(site, control, etag()),
  'fetch, on the response': (site, control) =>
    listenFetch(
      forFetch.withNavigation(
        site,
        async (request) => {
          const response = await forFetch.respond(request, resource)
          response.headers.set('Cache-Control', control)
          return response
        },
        asAdmin,
      ),
    ),
}
const cannotChangeBody = {
  'Express, compression': (site, control) => onExpress(site, late(control), compression()),
  'Fastify, compress': async (site, control) =>
    listen((await fastifyWith(site, control, fastifyCompress)).server),
  'Hono, compress': (site, control) => onHono(site, control, compress()),
}

async function outcomeOf(serve, control) {
  const site = siteWithSecret()
  const errors = errorsOf(site)
  const response = await fetch(`${await serve(site, control)}/orders`)
  const { text, links } = await response.json()
  expect(text).toBe(resource.text)
  return {
    control: response.headers.get('cache-control'),
    inHeader: response.headers.get('link').includes('Secret'),
    inBody: links.some((link) => link.label === 'Secret'),
    errors: errors.map((error) => error.message),
  }
}

describe('a lifetime that is set after respond()', () => {
  test.each(Object.entries(canChangeBody))(
    '%s: takes guarded links from header and body',
    async (_name, serve) => {
      expect(await outcomeOf(serve, 'max-age=60')).toEqual({
        control: 'max-age=60',
        inHeader: false,
        inBody: false,
        errors: [],
      })
    },
  )

  test.each(Object.entries(cannotChangeBody))('%s: is refused, and reported', async (_name, serve) => {
    expect(await outcomeOf(serve, 'max-age=60')).toMatchObject({
      control: 'private, no-cache',
      inBody: true,
      errors: [expect.stringContaining('Set Cache-Control before')],
    })
  })

  test.each(Object.entries({ ...canChangeBody, ...cannotChangeBody }))(
    '%s: changes nothing if private',
    async (_name, serve) => {
      const control = 'private, max-age=60'
      expect(await outcomeOf(serve, control)).toEqual({ control, inHeader: true, inBody: true, errors: [] })
    },
  )

  test('is obeyed over HTTP/2', async () => {
    const app = await fastifyWith(siteWithSecret(), 'public', fastifyEtag, { http2: true })
    const client = connect(await app.listen({ host: '127.0.0.1', port: 0 }))
    onTestFinished(() => client.destroy() ?? app.close())
    expect(JSON.parse(await text(client.request({ ':path': '/orders' })))).toEqual({
      ...resource,
      links: [{ label: 'Home', rel: 'up', href: '/' }],
    })
  })
})

test.each([
  ['sets Link', (res) => res.set('Link', '</a>; rel="help"'), /^<\/a>; rel="help", <\/>.*"Secret"$/],
  ['adds to Link', (res) => res.links({ help: '/a' }), /^<\/a>; rel="help", <\/>[^<]*<\/secret>[^<]*$/],
  ['takes "private" away', (res) => res.removeHeader('Cache-Control'), /^<\/>; rel="up"; title="Home"$/],
])('middleware that %s at the last moment is reckoned with', async (_what, change, link) => {
  const app = express()
    .use((_req, res, next) => onHeaders(res, () => change(res)) ?? next())
    .use(forExpress.navigation(siteWithSecret(), asAdmin))
    .use((_req, res) => res.set({ 'Cache-Control': 'private', Expires: '0' }).send('x'))
  expect((await fetch(`${await listen(createServer(app))}/orders`)).headers.get('link')).toMatch(link)
})

test.each([
  [
    'Express',
    (toast) => {
      const app = express().use(late('public, max-age=60'))
      return listen(createServer(app.use((_req, res) => forExpress.seeOther(res, '/', toast))))
    },
  ],
  [
    'Hono',
    (toast) => {
      const app = new Hono().use(forHono.navigation(siteWithSecret()))
      app.get('/', (c) => c.header('CDN-Cache-Control', 'max-age=60') ?? forHono.seeOther(c, '/', toast))
      return listenFetch(app.fetch)
    },
  ],
])('%s: a redirect is kept from shared caches only if it leaves a toast', async (_name, serve) => {
  async function isShared(toast) {
    const { headers } = await fetch(await serve(toast), { redirect: 'manual' })
    return isSharedCacheable(linesAsHeaders([...headers]))
  }
  expect([await isShared({ message: 'Hello, Ann', variant: 'info' }), await isShared()]).toEqual([
    false,
    true,
  ])
})
