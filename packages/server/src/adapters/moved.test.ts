import { createServer } from 'node:http'
import Hapi from '@hapi/hapi'
import { createRegistry } from '@linkweave/core'
import { createAdapter } from '@linkweave/server/adapter'
import * as forAstro from '@linkweave/server/astro'
import * as forExpress from '@linkweave/server/express'
import * as forFastify from '@linkweave/server/fastify'
import { withNavigation } from '@linkweave/server/fetch'
import * as forHapi from '@linkweave/server/hapi'
import express from 'express'
import Fastify from 'fastify'
import { describe, expect, test, vi } from 'vitest'
import { allAdapters, headerOf, listen, listenFetch, rawGet } from '../testing/servers.js'

function movedSite(options = {}) {
  const site = createRegistry(options)
  const errors = []
  site.on('error', ({ message }) => errors.push(message))
  site.page('/people/:id', { formerly: ['/users/:id'] })
  site.page('/board', { formerly: ['/directors'], visible: ({ context }) => context?.admin })
  site.page('/books/:id', {
    formerly: ['/titles/:id'],
    load: async ({ params }) => (params.id === '1' ? 'Emma' : undefined),
  })
  return { site, errors }
}

const context = (request) => ({ admin: headerOf(request, 'x-role') === 'admin' })
const ADMIN = { headers: { 'x-role': 'admin' } }
const BAD_JSON = { method: 'POST', body: '{', headers: { 'content-type': 'application/json' } }
const KEPT = 'public, max-age=3600'
const notFound = () => ({ status: 404, body: '' })

async function ask(url, init = {}) {
  const { status, headers } = await fetch(url, { redirect: 'manual', ...init })
  return status === 308 ? [headers.get('location'), headers.get('cache-control')] : status
}

function custom(site, options) {
  const adapter = createAdapter(site, options)
  return listenFetch(
    async (request) => (await adapter.open(request, request))?.redirect ?? new Response('', notFound()),
  )
}

describe.each(Object.entries({ ...allAdapters, custom }))('%s', (name, serve) => {
  const forAnyone = /Express|Fastify|Koa|hapi/.test(name) ? KEPT : 'no-store'

  test('a former URL keeps its params, query, language and base path, for any method but OPTIONS', async () => {
    const { site, errors } = movedSite({ basePath: '/app', i18n: { languages: { en: '/', de: '/de' } } })
    const url = `${await serve(site, {}, notFound)}/app/de/users/a%2Fb?tab=2`
    const target = '/app/de/people/a%2Fb?tab=2'
    for (const init of [{}, { method: 'HEAD' }, { headers: { 'hx-request': 'true' } }])
      expect(await ask(url, init)).toEqual([target, forAnyone])
    for (const init of [BAD_JSON, { method: 'DELETE' }])
      expect(await ask(url, init)).toEqual([target, 'no-store'])
    expect([await ask(url, { method: 'OPTIONS' }), errors]).toEqual([404, []])
  })

  test('a redirect that took a guard or a record is kept nowhere', async () => {
    const origin = await serve(movedSite().site, { context }, notFound)
    expect(await ask(`${origin}/directors`, ADMIN)).toEqual(['/board', 'no-store'])
    expect(await ask(`${origin}/titles/1`)).toEqual(['/books/1', 'no-store'])
    expect([await ask(`${origin}/directors`), await ask(`${origin}/titles/2`)]).toEqual([404, 404])
  })

  test("a prefix that the URL does not show may be a session's", async () => {
    const origin = await serve(movedSite().site, { basePath: () => '/acme' }, notFound)
    expect(await ask(`${origin}/acme/users/7`)).toEqual(['/acme/people/7', forAnyone])
    expect(await ask(`${origin}/users/7`)).toEqual(['/acme/people/7', 'no-store'])
    const without = await serve(movedSite().site, { basePath: () => undefined }, notFound)
    expect(await ask(`${without}/users/7`)).toEqual(['/people/7', 'no-store'])
  })

  test('a skipped request is left alone, and a failed context passes no guard', async () => {
    const options = {
      skip: (request) => headerOf(request, 'x-skip') === '1',
      context: () => Promise.reject(new Error('Down.')),
    }
    const origin = await serve(movedSite().site, options, notFound)
    for (const method of ['GET', 'POST'])
      expect(await ask(`${origin}/users/7`, { method, headers: { 'x-skip': '1' } })).toBe(404)
    expect(await ask(`${origin}/users/7`)).toEqual(['/people/7', 'no-store'])
    expect(await ask(`${origin}/directors`, ADMIN)).toBe(404)
  })

  test('a redirect never leaves the host', async () => {
    const site = createRegistry()
    site.page('/:section/*rest', {
      formerly: ['/old/:section/*rest'],
      load: ({ params }) => params.section !== 'old' || undefined,
    })
    const origin = await serve(site, {}, notFound)
    expect((await rawGet(origin, '/old//example.org/a')).headers.location).toBe('/example.org/a')
  })
})

test("a cookie or the app's own lifetime decides, and no lifetime opens a guarded redirect", async () => {
  const app = express().use((req, res, next) => {
    res.set(req.query)
    next()
  })
  app
    .use('/users', forExpress.navigation(movedSite().site))
    .use(forExpress.navigation(movedSite().site, { context }))
  const origin = await listen(createServer(app))
  const control = async (path, init?) => (await ask(origin + path, init))[1]
  expect(await control('/users/7')).toBe(KEPT)
  expect(await control('/users/7?set-cookie=a')).toBe('no-store')
  expect(await control('/users/7?cache-control=max-age=5')).toBe('max-age=5')
  const { headers } = await fetch(`${origin}/directors?cache-control=public&cdn-cache-control=public`, {
    ...ADMIN,
    redirect: 'manual',
  })
  expect([headers.get('cache-control'), headers.get('cdn-cache-control')]).toEqual(['no-store', null])
})

async function listenFastify(app) {
  await app.ready()
  return listen(app.server)
}

describe.each(
  Object.entries({
    Fastify: (site, options) => listenFastify(Fastify().register(forFastify.navigation(site, options))),
    'a Fastify plugin': (site, options) =>
      listenFastify(
        Fastify().register(async (inner) => void inner.register(forFastify.navigation(site, options)), {
          prefix: '/people',
        }),
      ),
    async hapi(site, options) {
      const server = Hapi.server()
      server.ext('onPreResponse', forHapi.errorHandler())
      await server.register(forHapi.navigation(site, options))
      await server.initialize()
      return listen(server.listener)
    },
  }),
)('%s without a route', (name, serve) => {
  test('redirects, whatever the body', async () => {
    const origin = await serve(movedSite().site, { context })
    // In hapi the error handler has answered first, and has closed the response to caches.
    expect(await ask(`${origin}/users/7`)).toEqual(['/people/7', name === 'hapi' ? 'no-store' : KEPT])
    expect(await ask(`${origin}/users/7`, BAD_JSON)).toEqual(['/people/7', 'no-store'])
    expect(await ask(`${origin}/directors`, ADMIN)).toEqual(['/board', 'no-store'])
    expect(await ask(`${origin}/titles/1`)).toEqual(['/books/1', 'no-store'])
    expect([await ask(`${origin}/directors`), await ask(`${origin}/nothing`)]).toEqual([404, 404])
  })
})

test("a guarded redirect stays out of Astro's route cache", async () => {
  const request = new Request('http://localhost/directors', ADMIN)
  const set = vi.fn()
  const event = { request, url: new URL(request.url), locals: {}, cache: { options: { maxAge: 60 }, set } }
  const { status } = await forAstro.navigation(movedSite().site, { context })(event, vi.fn())
  expect([status, set.mock.calls]).toEqual([308, [[false]]])
})

test('a request that is only about a moved page reaches its handler', async () => {
  const handle = withNavigation(movedSite().site, (_request, nav) => new Response(nav.movedTo), {
    url: () => '/users/7',
  })
  expect(await (await handle(new Request('http://localhost/data'))).text()).toBe('/people/7')
})
