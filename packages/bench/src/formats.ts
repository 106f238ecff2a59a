import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { Readable } from 'node:stream'
import { createRegistry, sitemapXml } from 'linkweave'
import { linkHeader, parseLinkHeader, type WebLink } from 'linkweave/linkheader'
import { SitemapStream, streamToPromise } from 'sitemap'
import { compare, type Row } from './compare.js'

const require = createRequire(import.meta.url)

function linksTitled(titleOf: (page: number) => string): WebLink[] {
  return ['up', 'first', 'prev', 'next', 'last', 'related'].map((rel, page) => ({
    rel,
    href: `https://example.org/projects/41/tickets?page=${page}`,
    title: titleOf(page),
  }))
}

function writing(work: string, links: readonly WebLink[], faster: number): Promise<Row> {
  const LinkHeader = require('http-link-header')
  const peer = new LinkHeader()
  for (const { href: uri, rel, title } of links) peer.set({ uri, rel, title })
  for (const header of [linkHeader(links), peer.toString()]) assert.deepEqual(parseLinkHeader(header), links)
  return compare(
    `${work}, against \`http-link-header\``,
    () => linkHeader(links),
    () => peer.toString(),
    { faster },
  )
}

/** Link headers and sitemaps, against their best-known packages. */
export async function* formats(): AsyncGenerator<Row> {
  const links = linksTitled((page) => `Page ${page}`)
  yield writing('Write a six-link header', links, 3)
  yield writing(
    'The same with one-word titles',
    linksTitled((page) => `Page${page}`),
    3,
  )

  const li = require('li')
  const header = linkHeader(links)
  assert.deepEqual(parseLinkHeader(header), links)
  assert.deepEqual(
    li.parse(header, { extended: true }),
    links.map(({ href, rel, title }) => ({ link: href, rel: [rel], title })),
  )
  yield compare(
    'Parse a six-link header, against `li`',
    () => parseLinkHeader(header),
    () => li.parse(header, { extended: true }),
    { faster: 2.5 },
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
  yield compare('`sitemap.xml` of 50,000 URLs, against `sitemap`', ours, theirs, { faster: 8 })
}
