import { createServer } from 'node:http'
import { format } from 'node:util'
import { HttpError, withOob } from '@linkweave/controls'
import { createRegistry } from '@linkweave/core'
import { errorHandler as expressErrors } from '@linkweave/server/express'
import { errorHandler as fastifyErrors } from '@linkweave/server/fastify'
import { errorHandler as honoErrors } from '@linkweave/server/hono'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { describe, expect, test, vi } from 'vitest'
import { frameworks, listen } from '../../testing/servers.js'

const HTMX = { 'hx-request': 'true', 'hx-target': 'list' }
const notFound = new HttpError({ statusCode: 404, message: 'No <user>' })

describe.each(Object.entries(frameworks))('%s', (_name, serve) => {
  async function failWith(error, init = {}, options = {}) {
    const site = createRegistry()
    site.page('/u/:id', { title: () => 'Loaded' })
    const log = vi.fn()
    const origin = await serve(site, { errors: { log, ...options } }, () => Promise.reject(error))
    const response = await fetch(`${origin}/u/7?a=1`, init)
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: await response.text(),
      log,
    }
  }

  test('a browser gets a page, with a trail that has no loaded title', async () => {
    const { status, headers, body, log } = await failWith(notFound)
    expect([status, headers['content-type'], headers.link, log.mock.calls]).toEqual([
      404,
      'text/html; charset=utf-8',
      undefined,
      [],
    ])
    expect(body).toMatch(/^<!doctype html>.*aria-current="page">7<.*No &lt;user&gt;.*href="\/"[^>]*>Go Home/)
    expect(body).not.toContain('Loaded')
  })

  test('htmx gets a fragment at the error target, with the real status', async () => {
    const { status, headers, body } = await failWith(notFound, { method: 'DELETE', headers: HTMX })
    expect([status, headers]).toMatchObject([
      404,
      { 'hx-retarget': '#error-status', 'hx-reswap': 'innerHTML', 'hx-push-url': 'false' },
    ])
    expect(body).toMatch(/^<div [^>]*role="alert"/)
    const aimed = await failWith(new HttpError(withOob(notFound.context, '#here', 'afterbegin')), {
      headers: HTMX,
    })
    expect(aimed.headers).toMatchObject({ 'hx-retarget': '#here', 'hx-reswap': 'afterbegin' })
    expect(aimed.body).not.toContain('hx-swap-oob')
  })

  test('a JSON client gets problem details', async () => {
    const error = new HttpError({ statusCode: 400, message: 'Bad', errors: { email: 'Taken' } })
    for (const [init, options] of [[{ headers: { accept: 'application/json' } }], [{}, { prefer: 'json' }]]) {
      const { headers, body } = await failWith(error, init, options)
      expect(headers['content-type']).toMatch(/^application\/problem\+json/)
      expect(JSON.parse(body)).toEqual({
        type: 'about:blank',
        title: 'Bad Request',
        status: 400,
        detail: 'Bad',
        instance: '/u/7?a=1',
        errors: { email: 'Taken' },
      })
    }
  })

  test.each([{}, { accept: 'application/json' }, HTMX])(
    'any other error is logged under an id, and never sent, for %j',
    async (headers) => {
      const error = Object.assign(new Error('s3cret'), { status: 503 })
      const { status, body, log } = await failWith(error, { headers })
      expect([status, body.includes('s3cret'), log.mock.calls[0][0]]).toEqual([500, false, error])
      expect(body).toContain(log.mock.calls[0][1].requestId)
    },
  )

  test('a foreign 4xx keeps its status and headers', async () => {
    const error = Object.assign(new Error('Slow down'), {
      statusCode: 429,
      headers: { 'Retry-After': 9, 'Content-Length': 1 },
    })
    expect(await failWith(error)).toMatchObject({
      status: 429,
      headers: { 'retry-after': '9' },
      body: expect.stringContaining('Slow down'),
    })
  })

  test('Retry is offered only where it repeats the request', async () => {
    const bodyFor = async (init) => (await failWith(new Error('x'), init)).body
    expect(await bodyFor({})).toMatch(/<a href="\/u\/7\?a=1"[^>]*>Retry/)
    expect(await bodyFor({ headers: HTMX })).toContain('hx-get="/u/7?a=1" hx-target="#list"')
    for (const init of [
      { method: 'POST' },
      { method: 'POST', headers: HTMX },
      { headers: { 'hx-request': 'true' } },
    ]) {
      expect(await bodyFor(init)).not.toContain('Retry')
    }
  })

  test('the app’s own page is used, unless it fails too', async () => {
    expect(
      (await failWith(notFound, {}, { page: async ({ title, nav }) => `${title} ${nav.title}` })).body,
    ).toBe('Not Found 7')
    const { status, body, log } = await failWith(notFound, {}, { page: () => JSON.parse('{') })
    expect([status, body.includes('No &lt;user&gt;'), log.mock.calls.length]).toEqual([404, true, 1])
  })
})

test('each framework’s own client errors keep their status', async () => {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{' }
  const onExpress = await listen(createServer(express().use(express.json(), expressErrors())))
  expect(await (await fetch(onExpress, post)).json()).toMatchObject({ status: 400 })

  const fastify = Fastify().setErrorHandler(fastifyErrors())
  await fastify.post('/', { schema: { body: { type: 'object', required: ['a'] } } }, () => '').ready()
  expect(await (await fetch(await listen(fastify.server), { ...post, body: '{}' })).json()).toMatchObject({
    status: 400,
    detail: expect.stringContaining("'a'"),
  })

  const res = new Response('x', { headers: { 'WWW-Authenticate': 'Basic' } })
  const hono = new Hono()
    .onError(honoErrors())
    .get('/', () => Promise.reject(new HTTPException(401, { res })))
  const response = await hono.request('/')
  expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Basic'])
})

test('the default log keeps the error when the URL looks like a format string', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const app = new Hono().onError(honoErrors()).get('*', () => Promise.reject(new Error('Disk full')))
  await app.request('/a%c0')
  const line = format(...logged.mock.calls[0])
  logged.mockRestore()
  expect(line).toMatch(/^GET \/a%c0 \[.+\] Error: Disk full/)
})
