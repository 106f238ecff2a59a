import { createServer } from 'node:http'
import { HttpError } from '@linkweave/controls'
import axios from 'axios'
import got from 'got'
import { HTTPException } from 'hono/http-exception'
import createError from 'http-errors'
import ky from 'ky'
import { describe, expect, test, vi } from 'vitest'
import { frameworks, listen, siteWithSecret } from '../../testing/servers.js'

const SENT = { 'Set-Cookie': 'upstream=1', 'X-Account': 'acme', 'Cache-Control': 'public, max-age=60' }
const withStatus = (more) => Object.assign(new Error('The key sk-123 is wrong'), { status: 401, ...more })
const named = (error) => Object.assign(error, { status: 401, message: 'sk-123' })
const clients = {
  'an SDK on fetch': async (url) => withStatus({ headers: (await fetch(url)).headers }),
  'an SDK that copies headers': async (url) =>
    withStatus({ headers: Object.fromEntries((await fetch(url)).headers) }),
  'an error with a request': async (url) => withStatus({ request: { url } }),
  'a fetched response in an HTTPException': async (url) =>
    new HTTPException(401, { res: await fetch(url), message: 'sk-123' }),
  axios: (url) => axios.get(url, { proxy: false }).catch(named),
  got: (url) => got(url).catch(named),
  ky: (url) => ky(url).catch(named),
}

describe.each(Object.entries(frameworks))('%s', (name, serve) => {
  async function failWith(error, before) {
    const log = vi.fn()
    const options = { context: () => ({ admin: true }), errors: { log } }
    const origin = await serve(siteWithSecret(), options, ({ set }) => {
      if (before) set(...before)
      throw error
    })
    const response = await fetch(`${origin}/secret/7`)
    return {
      status: response.status,
      headers: response.headers,
      body: await response.text(),
      logged: log.mock.calls.length,
    }
  }

  test.each(Object.entries(clients))(
    'the error of %s is a logged 500 that shows nothing of it',
    async (_what, call) => {
      const upstream = await listen(createServer((_req, res) => res.writeHead(401, SENT).end('{}')))
      const { status, headers, body, logged } = await failWith(await call(upstream))
      expect([status, logged, body.includes('sk-123')]).toEqual([500, 1, false])
      expect(Object.keys(SENT).map((header) => headers.get(header))).toEqual([null, null, 'no-store'])
    },
  )

  test.each([
    ['a list', { 'set-cookie': ['a=1; Expires=Thu, 01 Dec 2044 16:00:00 GMT', 'b=2'], Vary: 'Origin' }],
    [
      'Headers',
      new Headers([
        ['Set-Cookie', 'a=1; Expires=Thu, 01 Dec 2044 16:00:00 GMT'],
        ['Set-Cookie', 'b=2'],
        ['Vary', 'Origin'],
      ]),
    ],
  ])('the app’s own 4xx keeps its message and each repeated header, given as %s', async (_how, given) => {
    const earlier = name === 'fetch' ? [] : ['x=1', 'y=2']
    const before = name !== 'fetch' && [200, { 'Set-Cookie': earlier }]
    const { status, headers, body, logged } = await failWith(
      createError(401, 'Sign in again', { headers: given }),
      before,
    )
    expect([status, logged, body.includes('Sign in again')]).toEqual([401, 0, true])
    expect(headers.getSetCookie().map((cookie) => cookie.split(';')[0])).toEqual([...earlier, 'a=1', 'b=2'])
    expect(headers.get('vary')).toMatch(/^Origin, Accept/)
  })

  test('an error that gives itself a lifetime keeps it, and loses its guarded crumbs', async () => {
    const { headers, body } = await failWith(createError(410, { headers: { 'cache-control': 'max-age=60' } }))
    expect([headers.get('cache-control'), body.includes('href="/secret"')]).toEqual(['max-age=60', false])
    expect((await failWith(createError(410))).body).toContain('href="/secret"')
  })

  describe.skipIf(name === 'fetch')('what the handler set before', () => {
    test.each([404, 503])('a %i stays, and the message is logged, not shown', async (set) => {
      const { status, body, logged } = await failWith(new Error('s3cret'), [set, {}])
      expect([status, logged, body.includes('s3cret')]).toEqual([set, 1, false])
    })

    test('a status gives way to the error’s own, and a 3xx to a 500', async () => {
      expect((await failWith(new HttpError({ statusCode: 403, message: 'No' }), [404, {}])).status).toBe(403)
      expect((await failWith(new Error('x'), [302, {}])).status).toBe(500)
    })

    test('no lifetime stays', async () => {
      const names = [
        'Cache-Control',
        'CDN-Cache-Control',
        'Netlify-CDN-Cache-Control',
        'Surrogate-Control',
        'Expires',
      ]
      const { headers } = await failWith(new Error('x'), [
        200,
        Object.fromEntries(names.map((header) => [header, 'max-age=60'])),
      ])
      expect(names.map((header) => headers.get(header))).toEqual(['no-store', null, null, null, null])
    })
  })
})
