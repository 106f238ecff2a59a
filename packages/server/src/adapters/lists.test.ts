import { setTimeout as sleep } from 'node:timers/promises'
import { createRegistry } from '@linkweave/core'
import { describe, expect, test, vi } from 'vitest'
import { allAdapters } from '../testing/servers.js'

const sitemap = { origin: 'https://example.org' }
const textAt = async (url) => (await fetch(url)).text()

function teas(options = {}) {
  const site = createRegistry()
  const db = { names: ['sencha'], isDown: false, queries: 0, errors: [], ready: undefined }
  site.on('error', ({ message }) => db.errors.push(message))
  const tea = site.page('/teas/:id', {
    async list() {
      db.queries++
      await db.ready
      if (db.isDown) throw new Error('The database is down.')
      return db.names.map((id) => ({ params: { id }, data: `Tea ${id}` }))
    },
    title: ({ data }) => data,
    ...options,
  })
  return { site, db, tea }
}

describe.each(Object.entries(allAdapters))('%s', (_name, serve) => {
  test('100 first requests share one listing', async () => {
    const { site, db } = teas()
    let arrived = 0
    db.ready = vi.waitUntil(() => arrived === 100, { timeout: 5000, interval: 5 })
    const origin = await serve(site, { context: () => void arrived++ }, ({ nav }) => ({ body: nav.title }))
    const titles = await Promise.all(Array.from({ length: 100 }, () => textAt(`${origin}/teas/sencha`)))
    expect([new Set(titles), db.queries, db.errors]).toEqual([new Set(['Tea sencha']), 1, []])
  })

  test('an outage is a 503 for a page and for the sitemap, which then follows each refresh', async () => {
    const { site, db, tea } = teas()
    db.isDown = true
    const origin = await serve(site, { sitemap }, async ({ nav, set }) => {
      set?.(404, {})
      return { body: await tea.dataOf(nav) }
    })
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    for (const path of ['/sitemap.xml', '/teas/sencha']) {
      const { status, headers } = await fetch(origin + path)
      expect([status, headers.get('retry-after')]).toEqual([503, '30'])
    }
    logged.mockRestore()
    expect(db.errors).toEqual(Array(db.queries).fill(expect.stringContaining('The database is down.')))
    db.isDown = false
    await tea.refresh()
    expect(await textAt(`${origin}/sitemap.xml`)).toContain('/teas/sencha')
    db.names = ['assam']
    await tea.refresh()
    expect((await textAt(`${origin}/sitemap.xml`)).match(/teas\/\w+/g)).toEqual(['teas/assam'])
  })

  test('a view carries what the head needs, and a public answer still names a listed parent', async () => {
    const { site } = teas({ canonicalQuery: ['page'], indexed: false })
    site.page('/teas/:id/reviews')
    const origin = await serve(site, {}, () => ({ headers: { 'Cache-Control': 'public, max-age=60' } }))
    expect(await (await fetch(`${origin}/teas/sencha?utm=x&page=2`)).json()).toMatchObject({
      canonical: '/teas/sencha?page=2',
      hasOtherQuery: true,
      indexed: false,
      canonicalBreadcrumbs: [{ label: 'Home' }, { label: 'Tea sencha' }],
    })
    const { headers } = await fetch(`${origin}/teas/sencha/reviews`)
    expect(headers.get('link')).toBe('</teas/sencha>; rel="up"; title="Tea sencha"')
  })
})

test('requests for a kept sitemap alone renew a list that is too old', async () => {
  const { site, db } = teas({ maxAgeMs: 20 })
  const origin = await allAdapters.fetch(site, { sitemap })
  expect(await textAt(`${origin}/sitemap.xml`)).toContain('/teas/sencha')
  db.names = ['assam']
  await sleep(25)
  await expect.poll(() => textAt(`${origin}/sitemap.xml`)).toContain('/teas/assam')
})
