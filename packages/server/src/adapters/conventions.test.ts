import { once } from 'node:events'
import Hapi from '@hapi/hapi'
import { createRegistry } from '@linkweave/core'
import * as forExpress from '@linkweave/server/express'
import * as forFastify from '@linkweave/server/fastify'
import * as forHapi from '@linkweave/server/hapi'
import * as forKoa from '@linkweave/server/koa'
import express from 'express'
import Fastify from 'fastify'
import Koa from 'koa'
import { expect, onTestFinished, test } from 'vitest'

async function ask(app, init) {
  const server = app.listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return fetch(`http://127.0.0.1:${server.address().port}/me`, init)
}

test('context gets the response in Express and the reply in Fastify', async () => {
  const site = createRegistry()
  site.page('/me', { title: ({ context }) => context })
  const options = { context: (_request, response) => response.locals.user }
  function signIn(_request, response, next) {
    response.locals = { user: 'Ada' }
    next()
  }
  const app = express().use(signIn, forExpress.navigation(site, options), (_req, res) =>
    res.send(res.locals.nav.title),
  )
  expect(await (await ask(app)).text()).toBe('Ada')
  const other = Fastify().addHook('onRequest', signIn).register(forFastify.navigation(site, options))
  other.get('/me', (request) => request.nav.title)
  expect((await other.inject('/me')).body).toBe('Ada')
})

test('a DELETE form in Koa has its fields, though parsers skip that method', async () => {
  const app = new Koa().use(forKoa.methodOverride()).use((ctx) => {
    ctx.body = [ctx.method, ctx.request.body]
  })
  const body = new URLSearchParams('_method=DELETE&why=Spät&id=1&id=2')
  expect(await (await ask(app, { method: 'POST', body })).json()).toEqual([
    'DELETE',
    { _method: 'DELETE', why: 'Spät', id: ['1', '2'] },
  ])
})

test('a 503 that the app chose keeps its Retry-After in Koa and hapi', async () => {
  const headers = { 'Retry-After': '120' }
  const app = new Koa()
    .use(forKoa.errorHandler({ log() {} }))
    .use((ctx) => ctx.throw(503, 'Pool', { headers }))
  expect((await ask(app)).headers.get('retry-after')).toBe('120')
  const server = Hapi.server()
  server.ext('onPreResponse', forHapi.errorHandler({ log() {} }))
  const output = { statusCode: 503, headers, payload: {} }
  server.route({
    method: 'GET',
    path: '/',
    handler: () => Object.assign(new Error('Pool'), { isBoom: true, output }),
  })
  expect((await server.inject('/')).headers['retry-after']).toBe('120')
})
