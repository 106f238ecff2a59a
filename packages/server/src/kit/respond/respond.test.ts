import { createServer } from 'node:http'
import { successToast } from '@linkweave/controls'
import { createRegistry } from '@linkweave/core'
import { form, input, link } from '@linkweave/forms'
import { HTMX_VARY } from '@linkweave/htmx'
import * as forExpress from '@linkweave/server/express'
import * as forFastify from '@linkweave/server/fastify'
import * as forFetch from '@linkweave/server/fetch'
import * as forHono from '@linkweave/server/hono'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { listen, listenFetch } from '../../testing/servers.js'

const site = createRegistry()
const resource = {
  title: 'T',
  items: [{ n: 1, self: link({ href: '/1' }) }],
  help: link({ href: '/help' }),
  add: form({ method: 'POST', elements: input({ name: 'n' }) }),
}
const options = {
  links: [{ rel: 'next', href: '/2' }],
  html: ({ toasts }) => `page${toasts.map((toast) => toast.message)}`,
  fragment: () => 'piece',
}
const toast = successToast('Saved; 李')

// Each app sets a cookie and a Vary of its own first, where it can.
const servers = {
  Express() {
    const app = express().use(
      forExpress.navigation(site),
      (_req, res, next) => res.vary('Cookie').append('Set-Cookie', 'own=1') && next(),
    )
    app.get('/a', (_req, res) => forExpress.respond(res, resource, options))
    app.post('/a', (_req, res) => forExpress.acceptedFormat(res) && forExpress.seeOther(res, '/é', toast))
    return listen(createServer(app.use(forExpress.errorHandler())))
  },
  async Fastify() {
    const app = Fastify().setErrorHandler(forFastify.errorHandler())
    await app.register(forFastify.navigation(site))
    app.addHook(
      'onRequest',
      async (_request, reply) => void reply.headers({ vary: 'Cookie', 'set-cookie': 'own=1' }),
    )
    app.get('/a', (_request, reply) => forFastify.respond(reply, resource, options))
    await app
      .post(
        '/a',
        async (_request, reply) =>
          forFastify.acceptedFormat(reply) && forFastify.seeOther(reply, '/é', toast),
      )
      .ready()
    return listen(app.server)
  },
  Hono() {
    const app = new Hono().onError(forHono.errorHandler()).use(forHono.navigation(site), (c, next) => {
      c.header('Vary', 'Cookie')
      c.header('Set-Cookie', 'own=1')
      return next()
    })
    app
      .get('/a', (c) => forHono.respond(c, resource, options))
      .post('/a', (c) => forHono.acceptedFormat(c) && forHono.seeOther(c, '/é', toast))
    return listenFetch(app.fetch)
  },
  fetch() {
    const handler = forFetch.withNavigation(site, (request) =>
      request.method === 'GET'
        ? forFetch.respond(request, resource, options)
        : forFetch.acceptedFormat(request) && forFetch.seeOther('/é', toast),
    )
    return listenFetch((request) =>
      handler(request).catch((error) => forFetch.errorHandler()(error, request)),
    )
  },
}

describe.each(Object.entries(servers))('%s', (name, serve) => {
  const call = async (headers, method = 'GET') =>
    fetch(`${await serve()}/a`, { method, headers, redirect: 'manual' })

  test.each([
    ['*/*', 'text/html', 'page'],
    [
      'application/json; charset=utf-8',
      'application/json',
      '"links":[{"rel":"next","href":"/2"},{"label":"Home","rel":"up","href":"/"}]',
    ],
    ['text/html;q=0.5, text/xml', 'text/xml', '<c:Link rel="next" href="/2">/2</c:Link>'],
    ['application/*, application/json;q=0', 'application/xml', '<c:Form method="POST">'],
  ])('Accept: %s', async (accept, type, text) => {
    const response = await call({ accept })
    expect(response.headers.get('content-type')).toContain(type)
    expect(response.headers.get('vary')).toBe(`${name === 'fetch' ? '' : 'Cookie, '}Accept, ${HTMX_VARY}`)
    expect(response.headers.get('link')).toBe('</2>; rel="next", </>; rel="up"; title="Home"')
    expect(await response.text()).toContain(text)
  })

  test('HAL has links, embedded resources and templates', async () => {
    expect(await (await call({ accept: 'application/prs.hal-forms+json' })).json()).toEqual({
      _links: {
        self: { href: '/a' },
        next: { href: '/2' },
        up: { href: '/', title: 'Home' },
        help: [{ href: '/help' }],
      },
      title: 'T',
      _embedded: { items: [{ _links: { self: { href: '/1' } }, n: 1 }] },
      _templates: {
        default: {
          method: 'POST',
          contentType: 'application/json',
          properties: [{ name: 'n', type: 'text' }],
        },
      },
    })
  })

  test('htmx gets the fragment, unless it is boosted', async () => {
    const texts = [{}, { 'hx-boosted': 'true' }].map(async (more) =>
      (await call({ 'hx-request': 'true', ...more })).text(),
    )
    expect(await Promise.all(texts)).toEqual(['piece', 'page'])
  })

  test.each(['GET', 'POST'])('%s for an unknown type is a 406 with the choices', async (method) => {
    const response = await call({ accept: 'image/png' }, method)
    expect([response.status, await response.text()]).toEqual([
      406,
      expect.stringContaining('application/hal+json'),
    ])
  })

  test('a toast follows a fragment out of band, once, and is not stored', async () => {
    const cookie = (await call({}, 'POST')).headers.getSetCookie().at(-1).split(';')[0]
    const answer = await call({ cookie, 'HX-Request': 'true' })
    expect(await answer.text()).toMatch(/^piece<div hx-swap-oob="beforeend:#toasts">.*Saved; 李.*<\/div>$/s)
    expect(answer.headers.getSetCookie().at(-1)).toContain('Max-Age=0')
    expect(answer.headers.get('cache-control')).toContain('no-store')
  })

  test('a toast survives one redirect, beside the app’s own cookies', async () => {
    const redirect = await call({}, 'POST')
    const cookies = redirect.headers.getSetCookie().map((cookie) => cookie.split(';')[0])
    expect([redirect.status, redirect.headers.get('location'), cookies.length]).toEqual([
      303,
      '/%C3%A9',
      name === 'fetch' ? 1 : 2,
    ])
    const page = await call({ cookie: cookies.join('; ') })
    expect([await page.text(), page.headers.getSetCookie().at(-1)]).toEqual([
      'pageSaved; 李',
      expect.stringContaining('Max-Age=0'),
    ])
  })
})
