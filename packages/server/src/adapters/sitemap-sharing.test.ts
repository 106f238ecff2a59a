import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { createRegistry } from '@linkweave/core'
import { createAdapter } from '@linkweave/server/adapter'
import { navigation } from '@linkweave/server/express'
import express from 'express'
import { expect, test, vi } from 'vitest'
import { errorsOf } from '../../../core/src/testing/sites.js'
import { fakeDate } from '../../../core/src/testing/time.js'
import { Downloads, encodeFile } from '../kit/sitemap-file.js'
import { allAdapters, listen } from '../testing/servers.js'

const origin = 'https://example.org'
const until = (check) => vi.waitUntil(check, { timeout: 20_000, interval: 5 })
const numbered = (from, to, pad = '') => Array.from({ length: to - from }, (_, n) => `/p/${pad}${from + n}`)
function gate() {
  let open = () => {}
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

async function serve(read, options = {}) {
  const site = createRegistry()
  const tenant = new AsyncLocalStorage()
  const counts = { arrived: 0, readings: 0 }
  const basePath = (req) => /^\/t\d+/.exec(req.url)?.[0]
  const entries = () => read(++counts.readings, tenant.getStore())
  const app = express().use(
    (req, _res, next) => ++counts.arrived && tenant.run(basePath(req), next),
    navigation(site, { basePath, sitemap: { origin, entries, ...options } }),
  )
  const url = await listen(createServer(app))
  async function ask(path = '/sitemap.xml', method = 'GET') {
    const response = await fetch(url + path, { method })
    return `${response.status} ${await response.text()}`
  }
  return { site, counts, url, ask, errors: errorsOf(site) }
}

test.each(Object.entries(allAdapters))(
  'on %s, requests that come together share a reading',
  async (_, start) => {
    let [arrived, readings] = [0, 0]
    async function entries() {
      const reading = ++readings
      await until(() => arrived >= 4)
      return [`/reading/${reading}`]
    }
    const basePath = () => void arrived++
    const url = await start(createRegistry(), { basePath, sitemap: { origin, entries } })
    const ask = async (name, method) => {
      const response = await fetch(`${url}/${name}.xml`, { method })
      return [response.status, /reading\/\d/.exec(await response.text())?.[0]]
    }
    expect(
      await Promise.all([ask('sitemap'), ask('sitemap', 'HEAD'), ask('sitemap-1'), ask('sitemap-2')]),
    ).toEqual([
      [200, 'reading/1'],
      [200, undefined],
      [200, 'reading/1'],
      [404, undefined],
    ])
    expect(await ask('sitemap')).toEqual([200, 'reading/2'])
  },
)

test('midway, a request joins for a file still to come, and those too late share the next reading', async () => {
  const { open, opened } = gate()
  const { ask, counts } = await serve(async function* (reading) {
    yield* [`/reading/${reading}`, ...numbered(0, 52_000)]
    await opened
    yield `/reading/${reading}/end`
  })
  const index = ask()
  expect(await ask('/sitemap-1.xml')).toContain('/reading/1<')
  const later = ['/sitemap-2.xml', '/sitemap-1.xml', '/sitemap-1.xml'].map((path) => ask(path))
  await until(() => counts.arrived === 5)
  open()
  const readings = (await Promise.all(later)).map((xml) => /reading\/(\d)/.exec(xml)[1])
  expect([readings, counts.readings]).toEqual([['1', '2', '2'], 2])
  expect(await index).toContain('sitemap-2.xml')
})

test('a request that comes after a write gets nothing of the older graph', async () => {
  const { open, opened } = gate()
  const { ask, site, counts } = await serve(() => opened.then(() => ['/secret/1']), { maxAgeMs: 60_000 })
  const before = ask()
  await until(() => counts.readings === 1)
  site.page('/secret', { visible: () => false })
  const after = ask()
  await until(() => counts.arrived === 2)
  open()
  expect(await before).toContain('secret')
  expect(await after).toMatch(/^200(?!.*secret)/s)
})

test('each base path has its own reading, in its own async context, and four run at once', async () => {
  const { open, opened } = gate()
  const { ask, counts } = await serve((_, tenant) => opened.then(() => [`/of${tenant}`]))
  const tenants = ['/t1', '/t2', '/t3', '/t4', '/t5', '/t6']
  const files = tenants.map((tenant) => ask(`${tenant}/sitemap.xml`))
  await until(() => counts.arrived === 6 && counts.readings >= 4)
  expect(counts.readings).toBe(4)
  open()
  for (const [n, tenant] of tenants.entries()) expect(await files[n]).toContain(`${tenant}/of${tenant}<`)
})

test('past 1,000 requests that wait for their turn, the answer is 503', async () => {
  const { open, opened } = gate()
  const adapter = createAdapter(createRegistry(), {
    basePath: (n) => `/t${n % 5}`,
    sitemap: { origin, entries: () => opened.then(() => []) },
  })
  const ask = (n) => adapter.sitemap({ method: 'HEAD', url: '/sitemap.xml' }, n)
  const admitted = [0, 1, 2, 3, ...Array(1000).fill(4)].map(ask)
  const refused = await ask(4)
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '30'])
  open()
  expect(new Set((await Promise.all(admitted)).map(({ status }) => status))).toEqual(new Set([200]))
})

test('maxAgeMs keeps every file, until it has passed or the graph changes', async () => {
  const pass = fakeDate()
  const { ask, site, counts } = await serve(() => numbered(0, 50_000), { maxAgeMs: 1000 })
  for (const name of ['-1', '', '-2', '-1']) expect(await ask(`/sitemap${name}.xml`)).toMatch(/^200/)
  expect([await ask('/sitemap-3.xml'), counts.readings]).toEqual([expect.stringMatching(/^404/), 1])
  pass(1000)
  await ask()
  site.page('/new')
  expect([await ask('/sitemap-2.xml'), counts.readings]).toEqual([expect.stringContaining('/new<'), 3])
})

test('100 base paths are kept', async () => {
  const { ask, counts } = await serve(() => [], { maxAgeMs: 60_000 })
  for (let n = 0; n <= 100; n++) await ask(`/t${n}/sitemap.xml`)
  await ask('/t1/sitemap.xml')
  expect(counts.readings).toBe(101)
  await ask('/t0/sitemap.xml')
  expect(counts.readings).toBe(102)
})

test('a sitemap past 100 MB is served but not kept, and says so once', async () => {
  const alternates = (path) => ({ en: path, de: `https://example.de/${'x'.repeat(100_000)}` })
  const rows = () => numbered(0, 1010).map((path) => ({ path, alternates: alternates(path) }))
  const { ask, counts, errors } = await serve(rows, { maxAgeMs: 60_000 })
  expect([await ask(), await ask('/sitemap-1.xml', 'HEAD')]).toEqual([
    expect.stringContaining('-3.xml'),
    '200 ',
  ])
  expect([counts.readings, errors.map(({ message }) => message)]).toEqual([
    2,
    [expect.stringContaining('100 MB')],
  ])
}, 30_000)

test.each([-1, Number.NaN, '60'])('refuses a maxAgeMs of %s', (maxAgeMs) => {
  expect(() => navigation(createRegistry(), { sitemap: { origin, maxAgeMs } })).toThrow('milliseconds')
})

test('a reading that fails is reported once, and is not kept', async () => {
  const { open, opened } = gate()
  async function* read(reading) {
    yield* numbered(0, 2000)
    await opened
    if (reading === 1) throw new Error('down')
  }
  const { ask, counts, errors } = await serve(read, { maxAgeMs: 60_000 })
  const failed = [ask(), ask('/sitemap-1.xml')]
  await until(() => counts.arrived === 2)
  open()
  for (const answer of failed) expect(await answer).toMatch(/^500/)
  expect([await ask(), errors.length]).toEqual([expect.stringMatching(/^200/), 1])
})

test('a reading that hangs is not joined after 30 seconds', async () => {
  const pass = fakeDate()
  const { open, opened } = gate()
  const { ask, counts } = await serve((reading) => (reading === 1 ? opened.then(() => []) : ['/fresh']))
  const stuck = ask()
  await until(() => counts.readings === 1)
  pass(30_000)
  expect(await ask()).toContain('/fresh<')
  open()
  await stuck
})

test('a client that stalls, and one that leaves, hold up no other', async () => {
  const { open, opened } = gate()
  const { ask, url, counts, errors } = await serve(() =>
    opened.then(() => numbered(0, 10_000, 'x'.repeat(1500))),
  )
  const departed = get(`${url}/sitemap.xml`).on('error', () => {})
  await until(() => counts.readings === 1)
  const stalled = once(get(`${url}/sitemap.xml`), 'response')
  const prompt = ask()
  await until(() => counts.arrived === 3)
  departed.destroy()
  open()
  const xml = await prompt
  expect(xml.endsWith('</urlset>\n')).toBe(true)
  const [response] = await stalled
  expect(`200 ${Buffer.concat(await response.toArray())}` === xml).toBe(true)
  expect([counts.readings, errors]).toEqual([1, []])
})

test('past the limit on files being sent, the one longest unread is cut off', async () => {
  const downloads = new Downloads(1_000_000)
  const [a, b, c] = await Promise.all([...'abc'].map((letter) => encodeFile(letter.repeat(400_000))))
  const streams = [a, b, b, b, c].map((file) => downloads.stream(file))
  const results = await Promise.allSettled(streams.map((stream) => new Response(stream).text()))
  expect(results.map(({ value }) => value?.length)).toEqual([undefined, 400_000, 400_000, 400_000, 400_000])
})
