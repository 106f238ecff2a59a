import fc from 'fast-check'
import { expect, test } from 'vitest'
import { linkHeader, parseLinkHeader } from './index.js'

const next = (fields = {}) => [{ href: '/n', rel: 'next', ...fields }]

test.each([
  [undefined, []],
  [' ,, </n> ;REL = Next ; ,', next()],
  ['</n>; rel=next; rel=prev; title=a; title=b', next({ title: 'a' })],
  ['</x>; title=none, </n>; rel=next', next()],
  ['</n>; rel=next; title="a, </b>; \\"c\\\\"', next({ title: 'a, </b>; "c\\' })],
  ['</n>; rel=next; title="open', next({ title: 'open' })],
  ["</n>; title*=utf-8'de'%c3%bc+; title=u; rel=next", next({ title: 'ü+' })],
  ["</n>; rel=next; title=u; title*=ISO-8859-1''%FC", next({ title: 'ü' })],
  ["</n>; rel=next; title=u; title*=UTF-8''%FC", next({ title: 'u' })],
  ['</n>; rel=next; hreflang=de; hreflang=fr; flag', next({ hreflang: ['de', 'fr'], params: { flag: '' } })],
  ['</n>; rel="next  urn:X"', [...next(), { href: '/n', rel: 'urn:X' }]],
  ['</n>; rel=next, </broken; rel=prev', next()],
  [['</broken', '</n>; rel=next'], next()],
])('reads %j', (header, links) => expect(parseLinkHeader(header)).toEqual(links))

test('__proto__ and constructor are ordinary parameters', () => {
  const [{ params }] = parseLinkHeader('</n>; rel=next; __proto__=a; constructor=b')
  expect(Object.entries(params)).toEqual([
    ['__proto__', 'a'],
    ['constructor', 'b'],
  ])
})

test('resolves targets and anchors against a base, and keeps what cannot be resolved', () => {
  expect(
    parseLinkHeader('<../b>; rel=up; anchor="#x", <http://[>; rel=next', {
      base: 'https://example.org/a/b/c',
    }),
  ).toEqual([
    { href: 'https://example.org/a/b', rel: 'up', anchor: 'https://example.org/a/b/c#x' },
    { href: 'http://[', rel: 'next' },
  ])
})

test('refuses a header past 1 MiB', () => {
  expect(parseLinkHeader(','.repeat(2 ** 20))).toEqual([])
  expect(() => parseLinkHeader([','.repeat(2 ** 20), ','])).toThrow('1 MiB')
})

test('whatever is written is printable ASCII and parses back', () => {
  const text = fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit: 'binary', minLength: 1 }))
  const link = fc.record(
    {
      href: fc.webUrl({ withQueryParameters: true, withFragments: true }),
      rel: fc.constantFrom('next', 'x-y.z', 'https://example.org/Rel;a,b'),
      title: text,
      type: text,
      media: text,
      anchor: fc.webPath(),
      hreflang: fc.uniqueArray(fc.constantFrom('de', 'pt-BR'), { minLength: 1 }),
      params: fc.dictionary(fc.constantFrom('as', 'x-y', 'constructor'), fc.oneof(text, fc.constant('')), {
        minKeys: 1,
      }),
    },
    { requiredKeys: ['href', 'rel'] },
  )
  fc.assert(
    fc.property(fc.array(link), (links) => {
      const header = linkHeader(links)
      expect(header).toMatch(/^[ -~]*$/)
      expect(JSON.parse(JSON.stringify(parseLinkHeader(header)))).toEqual(JSON.parse(JSON.stringify(links)))
    }),
    { seed: 8288, numRuns: 300 },
  )
})
