import { Readable } from 'node:stream'
import { parseSitemap, parseSitemapIndex } from 'sitemap'
import { expect, test } from 'vitest'
import { breadcrumbJsonLd, createRegistry, sitemapFiles, sitemapXml } from '../index.js'
import { adminSite, errorsOf } from '../testing/sites.js'

const origin = 'https://example.org'
const textOf = (site, options) => new Response(sitemapXml(site, { origin, ...options })).text()
const read = (site, options) => parseSitemap(Readable.fromWeb(sitemapXml(site, { origin, ...options })))
const paths = (items) => items.map(({ url }) => url.replace(origin, ''))
function* numbered(count, details) {
  for (let n = 0; n < count; n++) yield { path: `/p/${n}`, ...details }
}

test('lists literal pages and entries, but nothing guarded or opted out', async () => {
  const site = adminSite({ basePath: '/app' })
  site.page('/admin', { visible: () => true })
  site.page('/draft/:id', { inSitemap: false })
  site.page("/q&a's/<é>")
  site.page('/u/:id')
  site.link('/about', 'related', 'https://other.example/')
  async function* entries() {
    yield* [site.href('/u/:id', { id: 'a b' }), `${origin}/app/u/2?a=<1>&b#top`, '/admin/users/7', '/draft/1']
    yield { path: '/about', lastmod: new Date(0) }
  }
  const items = await read(site, { entries: entries() })
  expect(paths(items)).toEqual([
    '/app/u/a%20b',
    '/app/u/2?a=%3C1%3E&b',
    '/app/about',
    '/app',
    "/app/q&a's/%3C%C3%A9%3E",
  ])
  expect(items.map((item) => item.lastmod)).toEqual([
    undefined,
    undefined,
    '1970-01-01T00:00:00.000Z',
    undefined,
    undefined,
  ])
})

test('gives each language its own URL, with every version as an alternate', async () => {
  const entries = [{ path: '/x', alternates: { en: '/x', fr: 'https://example.fr/é' } }]
  const items = await read(createRegistry(), { entries, languages: { en: '', de: '/de', 'x-default': '' } })
  expect(paths(items)).toEqual(['/x', '/', '/de'])
  expect(items[0].links[1]).toEqual({ lang: 'fr', url: 'https://example.fr/%C3%A9' })
  expect(items[2].links.map(({ lang, url }) => `${lang} ${url}`)).toEqual([
    `en ${origin}/`,
    `de ${origin}/de`,
    `x-default ${origin}/`,
  ])
})

test('splits under an index past 50,000 URLs', async () => {
  const site = createRegistry()
  expect((await textOf(site, { entries: numbered(49_999) })).match(/<url>/g)).toHaveLength(50_000)
  const entries = () => numbered(50_000)
  const index = await parseSitemapIndex(Readable.fromWeb(sitemapXml(site, { origin, entries })))
  expect(paths(index)).toEqual(['/sitemap-1.xml', '/sitemap-2.xml'])
  expect(paths(await read(site, { entries, part: 2 }))).toEqual(['/'])
  expect(await textOf(site, { entries, part: 3 })).toBe('')
  const parts = [1, 2, undefined]
  for await (const { name, xml } of sitemapFiles(site, { origin, entries })) {
    const part = parts.shift()
    expect([name, xml === (await textOf(site, { entries, part }))]).toEqual([
      part ? `sitemap-${part}.xml` : 'sitemap.xml',
      true,
    ])
  }
  expect(parts).toEqual([])
})

test('splits past 50 MB', async () => {
  const entries = [...numbered(7000)].map(({ path }) => ({
    path,
    alternates: { en: path, de: `https://example.de/${'x'.repeat(8000)}` },
  }))
  const sizes = []
  for await (const { xml } of sitemapFiles(createRegistry(), { origin, entries })) sizes.push(xml.length)
  expect(sizes).toHaveLength(3)
  expect(sizes[0]).toBeGreaterThan(49_990_000)
  expect(sizes[0]).toBeLessThanOrEqual(50_000_000)
})

test('reads entries only as fast as the stream is read, and closes them on cancel', async () => {
  let taken = 0
  let closed = false
  function* entries() {
    try {
      for (;;) yield `/p/${taken++}`
    } finally {
      closed = true
    }
  }
  const reader = sitemapXml(createRegistry(), { origin, entries, part: 1 }).getReader()
  await reader.read()
  await reader.cancel()
  expect([taken <= 3000, closed]).toEqual([true, true])
})

test('leaves out an overlong URL and says so', async () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  expect(paths(await read(site, { entries: [`/${'x'.repeat(2048)}`] }))).toEqual(['/'])
  expect(errors.map((error) => error.code)).toEqual(['limit_exceeded'])
})

test.each([
  [{ origin: 'example.org' }, 'not an origin'],
  [{ origin: `${origin}/app` }, 'basePath'],
  [{ part: 0 }, 'from 1'],
  [{ entries: ['https://example.org.other.example/'] }, 'is not on'],
  [{ entries: [null] }, 'is not on'],
  [{ languages: { '"><x': '' } }, 'not a language'],
])('refuses %j', (options, reason) =>
  expect(async () => textOf(createRegistry(), options)).rejects.toThrow(reason),
)

test('JSON-LD drops unlinked middle crumbs, and needs two', () => {
  expect(
    breadcrumbJsonLd([{ label: 'A', href: '/a' }, { label: 'B' }, { label: 'C' }], origin).itemListElement,
  ).toEqual([
    { '@type': 'ListItem', position: 1, name: 'A', item: `${origin}/a` },
    { '@type': 'ListItem', position: 2, name: 'C' },
  ])
  expect(breadcrumbJsonLd([{ label: 'A' }, { label: 'B' }], origin)).toBeUndefined()
})

test('many pages come in order, also to two readers at once, and follow a write', async () => {
  const site = createRegistry()
  const declared = Array.from({ length: 9001 }, (_, n) => `/p${(n * 7919) % 9001}`)
  for (const path of declared) site.page(path)
  const locsOf = async (basePath) =>
    [...(await textOf(site, { basePath })).matchAll(/org(?:\/t)?(\/p\d+)</g)].map(([, path]) => path)
  declared.sort()
  expect(await Promise.all([locsOf(''), locsOf('/t')])).toEqual([declared, declared])
  site.page('/p0', { inSitemap: false })
  expect(await locsOf('')).toEqual(declared.slice(1))
})

test('lets timers run while it reads entries that are all left out', async () => {
  let hasRun = false
  setTimeout(() => {
    hasRun = true
  })
  function* entries() {
    for (let n = 0; n < 5e7 && !hasRun; n++) yield '/same'
  }
  expect([paths(await read(createRegistry(), { entries })), hasRun]).toEqual([['/same', '/'], true])
})
