import { setTimeout as sleep } from 'node:timers/promises'
import { createRegistry } from '@linkweave/core'
import { describe, expect, test, vi } from 'vitest'
import { errorsOf, hrefs } from '../../../core/src/testing/sites.js'
import { allAdapters, headerOf, rawGet } from '../testing/servers.js'

function userSite() {
  const site = createRegistry()
  site.page('/u/:id', { title: ({ params, context }) => sleep(Number(params.id) % 7, `Seen by ${context}`) })
  site.page('/u/:id/edit', { title: 'Edit' })
  site.page('/audit', { visible: ({ context }) => context === 'admin' })
  site.link('/u/:id/edit', 'related', '/audit')
  return site
}
const context = (request) => headerOf(request, 'x-user')
const as = (user) => ({ headers: { 'x-user': user } })

describe.each(Object.entries(allAdapters))('%s', (_name, serve) => {
  test.each(['/u/1/edit?next=http://a/b', '//u/1/edit', '///u//1/edit'])(
    '%s is read as a path',
    async (path) => {
      const origin = await serve(userSite(), { context })
      expect((await fetch(origin + path, as('ann'))).headers.get('link')).toBe(
        '</u/1>; rel="up"; title="Seen by ann"',
      )
    },
  )

  test('200 concurrent users never see each other’s titles or pages', async () => {
    const origin = await serve(userSite(), { context: (request) => sleep(1, context(request)) })
    const users = Array.from({ length: 200 }, (_, n) => (n % 5 ? `user${n}` : 'admin'))
    await Promise.all(
      users.map(async (user, n) => {
        const response = await fetch(`${origin}/u/${n % 10}/edit`, as(user))
        const audit = user === 'admin' ? ', </audit>; rel="related"; title="Audit"' : ''
        expect(response.headers.get('link')).toBe(`</u/${n % 10}>; rel="up"; title="Seen by ${user}"${audit}`)
        const { breadcrumbs, menu } = await response.json()
        expect([breadcrumbs[1].label, menu.length]).toEqual([`Seen by ${user}`, audit ? 1 : 0])
      }),
    )
  })

  test.each([
    { 'Cache-Control': 'Public' },
    { 'cache-control': 'max-age=0,s-maxage=9' },
    { 'CDN-Cache-Control': 'max-age=9' },
  ])('a response with %j has nothing personal in its header', async (headers) => {
    const origin = await serve(userSite(), { context }, async ({ again }) => {
      await again({ labels: { '/u/1': 'Label' } })
      return { headers }
    })
    expect((await fetch(`${origin}/u/1/edit`, as('admin'))).headers.get('link')).toBe(
      '</u/1>; rel="up"; title="1"',
    )
  })

  test('resolving again keeps the request’s options, and the header follows', async () => {
    const origin = await serve(userSite(), { basePath: () => '/de' }, async ({ again }) => {
      await again({ labels: { '/u/:id': 'Ann' } })
      return { body: (await again({ context: 'admin' })).related[0].href }
    })
    const response = await fetch(`${origin}/de/u/1/edit`)
    expect(await response.text()).toBe('/de/audit')
    expect(response.headers.get('link')).toMatch(/^<\/de\/u\/1>; rel="up"; title="Ann", /)
  })

  test('the language is the option’s, else the host’s or the prefix’s, and stays on another page', async () => {
    const site = createRegistry({ i18n: { languages: { en: '', de: '/de', fr: 'http://example.fr' } } })
    site.page('/a/b', { slug: { de: 'be', fr: 'bé' } })
    const language = (request) => headerOf(request, 'x-language')
    const origin = await serve(site, { language }, async ({ again }) => ({
      headers: { 'x-href': (await again({ url: '/a' })).href('/a/b') },
    }))
    const hrefFor = async (path, headers) => (await rawGet(origin, path, headers)).headers['x-href']
    expect([
      await hrefFor('/de/x'),
      await hrefFor('/x', { host: 'Example.FR:8080' }),
      await hrefFor('/x', { host: 'example.fr.other.example', 'x-language': 'xx' }),
      await hrefFor('/de/x', { 'x-language': 'fr' }),
    ]).toEqual(['/de/a/be', '/a/b%C3%A9', '/a/b', 'http://example.fr/a/b%C3%A9'])
  })

  test.each([
    ['GET', {}, 1],
    ['HEAD', { labels: { '/u': 'Users' } }, 1],
    ['GET', { context: 'other' }, 2],
    ['POST', {}, 2],
  ])('after a %s, resolving again with %j has loaded %i times', async (method, options, count) => {
    const site = createRegistry()
    let loads = 0
    const title = vi.fn(() => 'Ann')
    const user = site.page('/u/:id', { load: async () => ++loads, title })
    const origin = await serve(site, { context }, async ({ again }) => ({
      headers: { 'x-record': String(await user.dataOf(await again(options))) },
    }))
    const { headers } = await fetch(`${origin}/u/1`, { method, ...as('ann') })
    expect([Number(headers.get('x-record')), title.mock.calls.length]).toEqual([count, 2])
  })

  test('skip runs nothing and sends no header', async () => {
    const spy = vi.fn()
    const response = await fetch(`${await serve(userSite(), { skip: () => true, context: spy })}/u/1`)
    expect([response.status, response.headers.get('link'), spy.mock.calls]).toEqual([200, null, []])
  })

  test('menu and neighbours shape the menu', async () => {
    const site = userSite()
    site.page('/u/:id/log', { title: async () => 'Loaded' })
    const { menu } = await (
      await fetch(`${await serve(site, { menu: { root: '/u/:id' }, neighbours: true })}/u/1`)
    ).json()
    expect([hrefs(menu), menu[1].label]).toEqual([['/u/1/edit', '/u/1/log'], 'Loaded'])
  })

  test.each([
    { context: () => JSON.parse('{') },
    { context: async () => JSON.parse('{') },
    { basePath: () => JSON.parse('{') },
    { skip: () => JSON.parse('{') },
  ])('faulty option %# is reported, and the page served', async (options) => {
    const site = userSite()
    const errors = errorsOf(site)
    const response = await fetch(`${await serve(site, options)}/u/1/edit`)
    expect([response.status, (await response.json()).related]).toEqual([200, []])
    expect(errors.map((error) => error.code)).toEqual(['adapter_failed'])
  })

  test('serves the sitemap and its parts', async () => {
    const entries = () => Array.from({ length: 50_001 }, (_, n) => `/u/${n}`)
    const origin = await serve(userSite(), { sitemap: { origin: 'https://example.org', entries } }, () => ({
      status: 418,
    }))
    const index = await fetch(`${origin}/sitemap.xml`)
    expect(index.headers.get('content-type')).toBe('application/xml; charset=utf-8')
    expect(await index.text()).toContain('<loc>https://example.org/sitemap-2.xml</loc>')
    expect((await (await fetch(`${origin}/sitemap-1.xml?x`)).text()).match(/<url>/g)).toHaveLength(50_000)
    const status = async (path, method) => (await fetch(origin + path, { method })).status
    const others = [
      status('/sitemap-2.xml', 'HEAD'),
      status('/sitemap-3.xml'),
      status('/a/sitemap.xml'),
      status('/sitemap.xml', 'POST'),
    ]
    expect(await Promise.all(others)).toEqual([200, 404, 418, 418])
  })

  test('a sitemap that fails is a 500, and one that could never work is refused', async () => {
    const site = userSite()
    const errors = errorsOf(site)
    const sitemap = { origin: 'https://example.org', entries: () => JSON.parse('{') }
    expect([(await fetch(`${await serve(site, { sitemap })}/sitemap.xml`)).status, errors.length]).toEqual([
      500, 1,
    ])
    await expect(async () => serve(site, { sitemap: { ...sitemap, entries: [].values() } })).rejects.toThrow(
      'only once',
    )
    await expect(async () => serve(site, { sitemap: { origin: 'nope' } })).rejects.toThrow('not an origin')
  })
})
