import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { Readable } from 'node:stream'
import { createRegistry, sitemapXml } from 'linkweave'
import { linkHeader, parseLinkHeader } from 'linkweave/linkheader'
import { SitemapStream, streamToPromise } from 'sitemap'
import { compare, type Row } from './compare.js'

const require = createRequire(import.meta.url)

/** Link headers and sitemaps, against their best-known packages. */
export async function* formats(): AsyncGenerator<Row> {
  const links = ['up', 'first', 'prev', 'next', 'last', 'related'].map((rel, page) => ({
    rel,
    href: `https://example.org/projects/41/tickets?page=${page}`,
    title: `Page ${page}`,
  }))
  const LinkHeader = require('http-link-header')
  const peer = new LinkHeader()
  for (const { href: uri, rel, title } of links) peer.set({ uri, rel, title })
  yield compare(
    'Write a six-link header, against `http-link-header`',
    () => linkHeader(links),
    () => peer.toString(),
    { faster: 1.5 },
  )

  const li = require('li')
  const header = linkHeader(links)
  assert.equal(li.parse(header, { extended: true }).length, parseLinkHeader(header).length)
  yield compare(
    'Parse it, against `li`',
    () => parseLinkHeader(header),
    () => li.parse(header, { extended: true }),
    { faster: 2 },
  )

  const origin = 'https://example.org'
  const site = createRegistry()
  site.page('/products/:id')
  const entries = Array.from({ length: 49_999 }, (_, id) => `/products/${id}`)
  const ours = (): Promise<ArrayBuffer> => new Response(sitemapXml(site, { origin, entries })).arrayBuffer()
  const theirs = (): Promise<Buffer> =>
    streamToPromise(Readable.from(['/', ...entries]).pipe(new SitemapStream({ hostname: origin })))
  for (const xml of [await ours(), await theirs()])
    assert.equal(new TextDecoder().decode(xml).split('<loc>').length, 50_001)
  yield compare('`sitemap.xml` of 50,000 URLs, against `sitemap`', ours, theirs, { faster: 3 })
}
