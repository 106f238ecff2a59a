import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { text } from 'node:stream/consumers'
import formbody from '@fastify/formbody'
import Hapi from '@hapi/hapi'
import { bodyParser } from '@koa/bodyparser'
import * as forFastify from '@linkweave/server/fastify'
import * as forHapi from '@linkweave/server/hapi'
import * as forKoa from '@linkweave/server/koa'
import Fastify from 'fastify'
import Koa from 'koa'
import { describe, expect, test } from 'vitest'
import { listen } from '../testing/servers.js'

const FORM = { 'content-type': 'application/x-www-form-urlencoded' }
const LIMIT = 4 * 2 ** 20

// Each answers with the method of the route that ran, and the body as it arrived there.
const apps = {
  async Fastify() {
    const app = Fastify({ bodyLimit: LIMIT }).register(forFastify.methodOverride())
    app.addContentTypeParser('*', { parseAs: 'string' }, (_request, body, done) => done(null, body))
    for (const method of ['POST', 'PUT', 'DELETE'])
      app.route({ method, url: '/a', handler: async ({ body }) => `${method} ${body ?? ''}` })
    await app.ready()
    return listen(app.server)
  },
  Koa() {
    const app = new Koa().use(forKoa.methodOverride()).use(async (ctx) => {
      ctx.body = `${ctx.method} ${await text(ctx.req)}`
    })
    return listen(createServer(app.callback()))
  },
  async hapi() {
    const server = Hapi.server({ routes: { payload: { parse: false, maxBytes: LIMIT } } })
    await server.register(forHapi.methodOverride())
    for (const method of ['POST', 'PUT', 'DELETE'])
      server.route({ method, path: '/a', handler: ({ payload }) => `${method} ${payload}` })
    await server.initialize()
    return listen(server.listener)
  },
}

describe.each(Object.entries(apps))('%s', (_name, serve) => {
  const post = async (body, headers = FORM) =>
    (await fetch(`${await serve()}/a`, { method: 'POST', headers, body })).text()

  test.each([
    ['tag=a&tag=b&_method=PUT', 'PUT'],
    ['_method=DELETE', 'DELETE'],
    ['_method=GET', 'POST'],
    ['my_method=PUT&note=_method%3DPUT', 'POST'],
    ['', 'POST'],
  ])('"%s" reaches the %s route whole', async (body, method) => {
    expect(await post(body)).toBe(`${method} ${body}`)
  })

  test('what is no form is left alone', async () => {
    expect(await post('_method=PUT', { 'content-type': 'text/plain' })).toBe('POST _method=PUT')
  })

  test('an upload longer than what is searched arrives whole', async () => {
    const file = 'x'.repeat(2 ** 21)
    const form = new FormData()
    form.set('_method', 'PUT')
    form.set('file', new Blob([file]))
    const answer = await post(form, {})
    expect([answer.slice(0, 4), answer.includes(file)]).toEqual(['PUT ', true])
  })

  test.each([
    [['_met', 'hod=PUT'], 'PUT _method=PUT'],
    [[], 'POST '],
  ])('a chunked body %j', async (chunks, expected) => {
    const headers = { ...FORM, 'transfer-encoding': 'chunked', expect: '100-continue' }
    const sent = request(`${await serve()}/a`, { method: 'POST', headers })
    await once(sent, 'continue')
    for (const chunk of chunks) await new Promise((done) => sent.write(chunk, done))
    expect(await text((await once(sent.end(), 'response'))[0])).toBe(expected)
  })
})

const injected = { method: 'POST', url: '/a', headers: FORM, payload: '_method=PUT&name=Ada' }

test('Fastify: a path with no POST route, under rewriteUrl and inject', async () => {
  const app = Fastify({ rewriteUrl: ({ url }) => `/v1${url}` })
  app.register(forFastify.methodOverride()).register(formbody)
  app.put('/v1/a', async ({ body }) => body.name)
  expect((await app.inject(injected)).body).toBe('Ada')
})

test('hapi: under inject, with its own parser', async () => {
  const server = Hapi.server()
  await server.register(forHapi.methodOverride())
  server.route({ method: 'PUT', path: '/a', handler: ({ payload }) => payload.name })
  expect((await server.inject(injected)).payload).toBe('Ada')
})

test.each(['before', 'after'])('Koa: %s the body parser', async (order) => {
  const both = [forKoa.methodOverride(), bodyParser()]
  const app = new Koa()
  for (const middleware of order === 'before' ? both : both.reverse()) app.use(middleware)
  app.use((ctx) => {
    ctx.body = `${ctx.method} ${ctx.request.body.name}`
  })
  const origin = await listen(createServer(app.callback()))
  expect(await (await fetch(origin, { ...injected, body: injected.payload })).text()).toBe('PUT Ada')
})
