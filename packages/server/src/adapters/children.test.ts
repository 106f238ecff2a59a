import { createRegistry } from '@linkweave/core'
import { link } from '@linkweave/forms'
import { parseLinkHeader } from '@linkweave/linkheader'
import { navigation, respond } from '@linkweave/server/hono'
import { Hono } from 'hono'
import { Client } from 'ketting'
import { describe, expect, test } from 'vitest'
import { allAdapters, headerOf } from '../testing/servers.js'

const HAL = 'application/hal+json'
const context = (request) => headerOf(request, 'x-user')
const get = (url, user) => fetch(url, { headers: { accept: HAL, ...(user && { 'x-user': user }) } })
const inHeader = ({ headers }) =>
  parseLinkHeader(headers.get('link') ?? undefined)
    .filter(({ rel }) => rel === 'item')
    .map(({ title }) => title)
const inBody = async (response) => (await response.json())._links.item?.map(({ title }) => title)

function shop(count = 2, options = {}) {
  const site = createRegistry()
  const errors = []
  site.on('error', ({ message }) => errors.push(message))
  site.page('/teas')
  site.page('/admin', { visible: async ({ context }) => context === 'ann' })
  site.page('/me', { title: async ({ context }) => context })
  site.page('/stock', { load: () => errors.push('loaded'), title: () => 'Loaded' })
  site.page('/teas/:id', {
    list: () => Array.from({ length: count }, (_, id) => ({ params: { id }, title: `Tea ${id}` })),
    ...options,
  })
  return { site, errors }
}

const FOR_ANN = ['Teas', 'Admin', 'ann', 'Stock']
const FOR_ANYONE = ['Teas', 'Me', 'Stock']

describe.each(Object.entries(allAdapters))('%s', (name, serve) => {
  test('HAL and the header name the children that the visitor may see, and load no record', async () => {
    const { site, errors } = shop()
    const origin = await serve(site, { context, childLinks: true }, () => ({ resource: {} }))
    const [ann, stranger] = [await get(origin, 'ann'), await get(origin)]
    expect([inHeader(ann), await inBody(ann)]).toEqual([FOR_ANN, FOR_ANN])
    expect([inHeader(stranger), await inBody(stranger)]).toEqual([FOR_ANYONE, FOR_ANYONE])
    expect(errors).toEqual([])
  })

  test('the header follows resolveNav, and has nothing personal where shared caches may keep it', async () => {
    const origin = await serve(shop().site, { childLinks: true }, async ({ again, nav }) => {
      await again({ context: 'ann' })
      return { body: '', headers: nav.hasOtherQuery ? { 'Cache-Control': 'public, max-age=60' } : {} }
    })
    expect(inHeader(await get(origin))).toEqual(FOR_ANN)
    expect(inHeader(await get(`${origin}/?public`))).toEqual(FOR_ANYONE)
  })

  test.skipIf(['fetch', 'Astro', 'SvelteKit'].includes(name))('public HAL has nothing personal', async () => {
    const origin = await serve(shop().site, { context }, ({ set }) => {
      set(200, { 'Cache-Control': 'public, max-age=60' })
      return { resource: {} }
    })
    expect(await inBody(await get(origin, 'ann'))).toEqual(FOR_ANYONE)
  })
})

const serve = allAdapters['Express 5']

test('a lifetime that comes after respond() takes personal children out of the body', async () => {
  const app = new Hono().use(navigation(shop().site, { context: () => 'ann' }), async (c, next) => {
    await next()
    c.header('Cache-Control', 'public, max-age=60')
  })
  app.get('/', (c) => respond(c, {}))
  expect(await inBody(await app.request('/', { headers: { accept: HAL } }))).toEqual(FOR_ANYONE)
})

test.each([
  [HAL, {}],
  ['application/json', { childLinks: true }],
])('Ketting walks the whole site from home, by %s with %j', async (type, options) => {
  const formats = [type === HAL ? 'hal' : 'json']
  const origin = await serve(shop().site, options, () => ({ resource: {}, options: { formats } }))
  const reached = [new Client(origin).go('/')]
  for (const resource of reached) reached.push(...(await resource.followAll('item')))
  const paths = reached.map(({ uri }) => new URL(uri).pathname)
  expect(paths).toEqual(['/', '/teas', '/me', '/stock', '/teas/0', '/teas/1'])
  expect((await reached.at(-1).follow('up')).uri).toBe(`${origin}/teas`)
})

test.each([
  [{ item: link({ href: '/x', label: 'X' }) }, {}, ['X']],
  [{ rows: [link({ rel: 'item', href: '/x', label: 'X' })] }, {}, ['X']],
  [{}, { links: [{ rel: 'item', href: '/x', title: 'X' }] }, ['X']],
  [{ item: [{ self: link({ href: '/x' }) }] }, {}, undefined],
  [{ item: [] }, {}, undefined],
])('a resource with an item of its own gets no children: %#', async (resource, options, expected) => {
  const origin = await serve(shop().site, {}, () => ({ resource, options }))
  expect(await inBody(await get(origin))).toEqual(expected)
})

test("HAL waits for a child's guard without childLinks too", async () => {
  const { site, errors } = shop()
  const origin = await serve(site, { context }, () => ({ resource: {} }))
  expect([await inBody(await get(origin, 'ann')), errors]).toEqual([FOR_ANN, []])
})

test('without childLinks the header has no children, and JSON never has', async () => {
  const origin = await serve(shop().site, {}, () => ({ resource: {} }))
  const response = await fetch(`${origin}/teas`, { headers: { accept: 'application/json' } })
  expect([inHeader(response), await response.text()]).toEqual([[], expect.not.stringContaining('Tea 0')])
})

test('of many children, HAL has 100, the header what fits, and at most 1,000 are tried', async () => {
  let asked = 0
  const visible = async ({ params, context }) => ++asked > 0 && params.id % 2 === 0 && context === 'ann'
  const options = { context, childLinks: true, maxHeaderBytes: 130 }
  const origin = await serve(shop(5000, { visible }).site, options, () => ({ resource: {} }))
  const response = await get(`${origin}/teas`, 'ann')
  expect(response.headers.get('link')).toBe(
    '</>; rel="up"; title="Home", </teas/0>; rel="item"; title="Tea 0", </teas/2>; rel="item"; title="Tea 2"',
  )
  expect([(await inBody(response)).length, asked]).toEqual([100, 200])
  expect([await inBody(await get(`${origin}/teas`)), asked]).toEqual([undefined, 1200])
})
