// Each app is served with and without linkweave, among real middleware. Only `Link` may differ.
import { createServer } from 'node:http'
import fastifyCompress from '@fastify/compress'
import fastifyCookie from '@fastify/cookie'
import fastifyCors from '@fastify/cors'
import fastifyEtag from '@fastify/etag'
import fastifyHelmet from '@fastify/helmet'
import fastifyView from '@fastify/view'
import { createRegistry } from '@linkweave/core'
import * as forExpress from '@linkweave/server/express'
import * as forFastify from '@linkweave/server/fastify'
import * as forHono from '@linkweave/server/hono'
import compression from 'compression'
import cookieSession from 'cookie-session'
import cors from 'cors'
import ejs from 'ejs'
import express5 from 'express'
import session from 'express-session'
import express4 from 'express4'
import Fastify from 'fastify'
import helmet from 'helmet'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { setCookie } from 'hono/cookie'
import { cors as honoCors } from 'hono/cors'
import { etag } from 'hono/etag'
import { secureHeaders } from 'hono/secure-headers'
import morgan from 'morgan'
import { describe, expect, test } from 'vitest'
import { listen, listenFetch } from '../testing/servers.js'

const site = createRegistry()
const UP = '</>; rel="up"; title="Home"'
const BODY = 'a,b\n'.repeat(1000)
const OWN = { 'Content-Type': 'text/csv', 'Set-Cookie': ['a=1', 'b=2'], 'X-Own': 'yes' }
const LINES = [
  ['Content-Type', 'text/csv'],
  ['Set-Cookie', 'a=1'],
  ['Set-Cookie', 'b=2'],
  ['X-Own', 'yes'],
]

async function answerOf(origin, path) {
  const response = await fetch(origin + path)
  const { date: _, link, ...headers } = Object.fromEntries(response.headers)
  const { status, statusText } = response
  return {
    link,
    rest: {
      status,
      statusText,
      headers,
      cookies: response.headers.getSetCookie(),
      body: await response.text(),
    },
  }
}

async function expectOnlyLinkAdded(serve, paths) {
  const [bare, ...others] = [await serve('none'), await serve('first'), await serve('last')]
  for (const path of paths) {
    const { rest } = await answerOf(bare, path)
    expect(rest.cookies).toEqual(expect.arrayContaining([expect.stringMatching(/^b=2/)]))
    for (const origin of others) expect(await answerOf(origin, path), path).toEqual({ link: UP, rest })
  }
}

const placed = (where, ours, theirs) =>
  ({ none: theirs, first: [ours, ...theirs], last: [...theirs, ours] })[where]

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_name, express) => {
  const handlers = {
    '/object': (res) => res.writeHead(200, OWN).end(BODY),
    '/reason': (res) => res.writeHead(200, 'Fine', OWN).end(BODY),
    '/flat': (res) => res.writeHead(200, LINES.flat()).end(BODY),
    '/send': (res) => res.set(OWN).send(BODY),
    '/stream': (res) => res.set(OWN).write(BODY) !== null && res.end(),
  }
  test.each([
    ['compression', () => [compression()]],
    [
      'express-session',
      () => [session({ secret: 's', resave: false, saveUninitialized: true, genid: () => 'id' })],
    ],
    ['cookie-session', () => [cookieSession({ secret: 's' })]],
    ['helmet, cors and morgan', () => [helmet(), cors(), morgan('tiny', { stream: { write() {} } })]],
  ])('beside %s, the answer arrives whole', async (_what, theirs) => {
    await expectOnlyLinkAdded((where) => {
      const app = express().use(...placed(where, forExpress.navigation(site), theirs()), (req, res) => {
        if (req.session) req.session.user = 'ann'
        handlers[req.path](res)
      })
      return listen(createServer(app))
    }, Object.keys(handlers))
  })
})

test('Fastify: beside its plugins, the answer arrives whole', async () => {
  await expectOnlyLinkAdded(
    async (where) => {
      const app = Fastify()
      const theirs = [fastifyHelmet, fastifyCors, fastifyCookie, fastifyEtag, fastifyCompress]
      for (const plugin of placed(where, forFastify.navigation(site), theirs)) await app.register(plugin)
      app.get('/send', (_request, reply) => reply.setCookie('c', '3').headers(OWN).send(BODY))
      app.get('/raw', (_request, reply) => void reply.hijack().raw.writeHead(200, OWN).end(BODY))
      await app.ready()
      return listen(app.server)
    },
    ['/send', '/raw'],
  )
})

test('Hono: beside its middleware, the answer arrives whole', async () => {
  await expectOnlyLinkAdded(
    (where) => {
      const app = new Hono().use(
        ...placed(where, forHono.navigation(site), [secureHeaders(), honoCors(), compress(), etag()]),
      )
      app.get('/text', (c) => setCookie(c, 'a', '1') ?? setCookie(c, 'b', '2') ?? c.text(BODY))
      return listenFetch(app.get('/response', () => new Response(BODY, { headers: LINES })).fetch)
    },
    ['/text', '/response'],
  )
})

test.each(['first', 'last'])('Fastify: reply.locals works with navigation %s', async (where) => {
  const app = Fastify()
  for (const plugin of placed(where, forFastify.navigation(site), [fastifyView]))
    await app.register(plugin, { engine: { ejs } })
  app.addHook('onRequest', async (_request, reply) => {
    reply.locals.user = 'Ann'
  })
  app.get('/orders', (_request, reply) => reply.view({ raw: '<%= user %> <%= nav.title %>' }))
  expect((await app.inject('/orders')).body).toBe('Ann Orders')
})

test('Hono: methodOverride passes on the bindings and the execution context', async () => {
  const app = new Hono()
  app.use(forHono.methodOverride(app)).put('/', (c) => c.json([c.env, c.executionCtx]))
  const request = new Request('http://localhost/', {
    method: 'POST',
    body: new URLSearchParams('_method=PUT'),
  })
  expect(await (await app.fetch(request, { db: 1 }, { props: 2 })).json()).toEqual([{ db: 1 }, { props: 2 }])
})
