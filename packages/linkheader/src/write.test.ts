import { describe, expect, test } from 'vitest'
import { linkHeader, linkValues } from './index.js'

const one = (fields) => linkHeader([{ rel: 'item', href: '/a', ...fields }])

describe('linkHeader', () => {
  test('writes parameters in a fixed order, without group or an empty title', () => {
    const fields = {
      params: { as: 'font', nopush: '' },
      hreflang: ['de', 'fr', 'de'],
      media: 'print',
      type: 'a/b',
    }
    expect(one({ ...fields, anchor: '#é', title: 'T', group: 'G' })).toBe(
      '</a>; rel="item"; title="T"; anchor="#%C3%A9"; type="a/b"; media="print"; hreflang=de; hreflang=fr; as="font"; nopush',
    )
    expect(one({ title: '' })).toBe('</a>; rel="item"')
    expect(linkHeader([])).toBe('')
  })

  test.each([
    ['say "hi" \\', 'title="say \\"hi\\" \\\\"'],
    ["l'é*", "title*=UTF-8''l%27%C3%A9%2A"],
    ['a\nb', "title*=UTF-8''a%0Ab"],
    ['\ud800', "title*=UTF-8''%EF%BF%BD"],
  ])('keeps the title %j as text', (title, written) =>
    expect(one({ title })).toBe(`</a>; rel="item"; ${written}`),
  )

  test('encodes what a URI cannot hold, once', () => {
    expect(one({ href: '/é >"\r\n%41%\\?a[]=1' })).toBe('</%C3%A9%20%3E%22%0D%0A%41%25%5C?a[]=1>; rel="item"')
  })

  test.each([
    { rel: '' },
    { rel: 'a"b' },
    { rel: 'é' },
    { params: { 'a;b': '' } },
    { params: { rel: 'x' } },
    { hreflang: ['a,b'] },
  ])('refuses %j', (fields) => expect(() => one(fields)).toThrow('is not a valid'))

  test('keeps the longest run of whole links within maxBytes', () => {
    const links = ['/a', '/long', '/b'].map((href) => ({ rel: 'up', href }))
    expect([13, 14, 32, 33].map((maxBytes) => linkHeader(links, { maxBytes }))).toEqual([
      '',
      '</a>; rel="up"',
      '</a>; rel="up"',
      '</a>; rel="up", </long>; rel="up"',
    ])
  })
})

test('linkValues gives one string per link', () => {
  const links = [
    { rel: 'alternate stylesheet', href: '/a' },
    { rel: 'https://example.org/R', href: '/b' },
  ]
  expect(linkValues(links)).toEqual(['</a>; rel="alternate stylesheet"', '</b>; rel="https://example.org/R"'])
})

test('a frozen link is written anew when a getter or a part of it has changed', () => {
  const state = { href: '/a', rel: 'up', title: 'A' }
  const params = { as: 'a' }
  const links = Object.freeze([Object.freeze(Object.create(state, { params: { value: params } }))])
  for (const change of [{}, {}, { href: '/b' }, { rel: 'next' }, { title: 'B' }, { type: 'a/b' }]) {
    Object.assign(state, change)
    params.as += 'a'
    expect(linkHeader(links)).toBe(linkHeader([{ ...state, params }]))
  }
})

test('a character is written the same wherever it stands, in a short text or a long one', () => {
  const long = 'Long'.repeat(10)
  for (let code = 0; code < 0x101; code++) {
    const char = String.fromCharCode(code)
    const headerOf = (pad) => linkHeader([{ rel: 'up', href: `${pad}${char}Z`, title: `${pad}${char}Z` }])
    for (let length = 1; length < 16; length++) {
      const pad = 'Q'.repeat(length)
      expect(headerOf(pad)).toBe(headerOf(long).replaceAll(long, pad))
    }
  }
})
