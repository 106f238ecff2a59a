import { expect, test } from 'vitest'
import { createRegistry, sitemapXml } from '../index.js'
import { errorsOf } from '../testing/sites.js'

async function outcomeOf(lastmod) {
  const site = createRegistry()
  const errors = errorsOf(site)
  const xml = await new Response(
    sitemapXml(site, { origin: 'https://example.org', entries: [{ path: '/a', lastmod }] }),
  ).text()
  expect(xml).toContain('<loc>https://example.org/a</loc>')
  return [/<lastmod>(.*)<\/lastmod>/.exec(xml)?.[1], errors.map((error) => error.path)]
}

test.each([
  ['2024-02-29', '2024-02-29'],
  ['2024-01-08 10:00:00', '2024-01-08T10:00:00Z'],
  ['2024-01-08T10:00', '2024-01-08T10:00Z'],
  ['2024-01-08 10:00:00.123456+02', '2024-01-08T10:00:00.123456+02:00'],
  ['2024-01-08 10:00:00 -0330', '2024-01-08T10:00:00-03:30'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
])('the lastmod %j is written %s', async (given, written) => {
  expect(await outcomeOf(given)).toEqual([written, []])
})

test.each([null, '', '  '])('a blank lastmod, %j, is left out in silence', async (blank) => {
  expect(await outcomeOf(blank)).toEqual([undefined, []])
})

test.each([
  '1/2/2024',
  '2023-02-29',
  '2024-13-01',
  '0000-00-00 00:00:00',
  '2024-01-08T25:00Z',
  '2024-01-08T10:00+99:00',
  '2024-01-08<',
  new Date(Number.NaN),
  new Date(8e15),
  1704708000,
  {},
])('the lastmod %j is left out, and reported', async (bad) => {
  expect(await outcomeOf(bad)).toEqual([undefined, ['/a']])
})
