import { createRegistry } from '@linkweave/core'
import { expect, test } from 'vitest'
import { errorHandler, navigation } from '../sveltekit.js'

const slow = Object.assign(new Error('Slow down.'), { status: 429, headers: { 'Retry-After': '9' } })

// As in SvelteKit, `resolve` catches the error, asks the hook, and answers with what that gave.
async function fail(error, { kind = 'unknown', headers, wrap = (body) => body } = {}) {
  const logged = []
  const handleError = errorHandler({ log: (one) => logged.push(one) })
  const url = new URL('https://example.org/stock')
  const event = { url, request: new Request(url, { headers: { accept: 'application/json' } }), locals: {} }
  function resolve() {
    const body = { status: 404, ...handleError({ error, event, kind }) }
    return Response.json(wrap(body), { status: body.status, headers: { 'set-cookie': 'a=1', ...headers } })
  }
  const response = await navigation(createRegistry())({ event, resolve })
  return { headers: Object.fromEntries(response.headers), body: await response.json(), logged }
}

test('an endpoint answers with problem details, the error’s headers and its cookies', async () => {
  expect(await fail(slow)).toMatchObject({
    headers: { 'content-type': 'application/problem+json', 'retry-after': '9', 'set-cookie': 'a=1' },
    body: { status: 429, detail: 'Slow down.' },
  })
})

test('a fault is logged once and not sent', async () => {
  const error = new Error('secret')
  const { body, logged } = await fail(error)
  expect([body.status, logged]).toEqual([500, [error]])
  expect(JSON.stringify(body)).not.toContain('secret')
})

test('a page and an action keep SvelteKit’s answer, and its own errors are left alone', async () => {
  const shown = { status: 429, message: 'Slow down.' }
  const page = await fail(slow, { headers: { 'x-sveltekit-page': 'true' } })
  expect([page.body, page.headers['retry-after']]).toEqual([shown, '9'])
  const action = await fail(slow, { wrap: (error) => ({ type: 'error', error }) })
  expect(action.body).toEqual({ type: 'error', error: shown })
  expect((await fail({ status: 404 }, { kind: 'framework' })).body).toEqual({ status: 404 })
})
