import { createRegistry } from '@linkweave/core'
import { expect, test } from 'vitest'
import { renderHead } from './index.js'

const view = {
  links: [{ rel: 'up', href: '/a', title: 'A' }],
  breadcrumbs: [{ label: 'Home', href: '/' }, { label: 'A', href: '/a' }, { label: 'B' }],
  alternates: [
    { language: 'en', href: '/a/b' },
    { language: 'fr', href: 'https://example.fr/a/b' },
    { language: 'xx', href: 'javascript:x' },
  ],
}

test('without an origin, languages are linked as they are spelled', () => {
  expect(String(renderHead({ ...view, language: 'fr' }))).toBe(
    '<link rel="up" href="/a" title="A"><link rel="alternate" hreflang="en" href="/a/b"><link rel="alternate" hreflang="fr" href="https://example.fr/a/b">',
  )
})

test.each([
  ['en', 'https://example.org'],
  ['fr', 'https://example.fr'],
])('in %s, links and the trail are on %s, and each language stays on its host', (language, own) => {
  const head = String(renderHead({ ...view, language }, { origin: 'https://example.org/' }))
  expect(head.match(/https:\/\/example[^"]*/g)).toEqual([
    `${own}/a`,
    'https://example.org/a/b',
    'https://example.fr/a/b',
    `${own}/`,
    `${own}/a`,
  ])
})

const origin = 'https://example.org'

function news() {
  const site = createRegistry({ viaParam: 'via', i18n: { languages: { en: '', fr: 'https://example.fr' } } })
  site.page('/news', { canonicalQuery: ['page'] })
  site.page('/news/spring')
  site.page('/sale')
  site.page('/cart', { indexed: false })
  return site
}

const canonicalsIn = (head) =>
  [...String(head).matchAll(/rel="canonical" href="([^"]*)"/g)].map(([, href]) => href)

test.each([
  ['/NEWS/?utm=x&page=2', { origin }, ['https://example.org/news?page=2']],
  ['https://example.fr/news?page=2', { origin }, ['https://example.fr/news?page=2']],
  ['/news?page=2', {}, ['/news?page=2']],
  ['https://example.fr/news', {}, ['https://example.fr/news']],
  ['/nowhere', { origin }, []],
])('the canonical link of %s with %j is %j, from a copy of the view too', (url, options, expected) => {
  const nav = news().at(url)
  for (const given of [nav, JSON.parse(JSON.stringify(nav))])
    expect(canonicalsIn(renderHead(given, { ...options, canonical: true }))).toEqual(expected)
  expect(canonicalsIn(renderHead(nav, options))).toEqual([])
})

test('a canonical link that the page declares stands alone', () => {
  const site = news()
  site.link('/sale', 'canonical', '/news')
  expect(canonicalsIn(renderHead(site.at('/sale'), { origin, canonical: true }))).toEqual([`${origin}/news`])
})

test('a URL with another query name has hreflang links only beside a canonical link', () => {
  const head = (url, canonical) => String(renderHead(news().at(url), { origin, canonical }))
  const french = 'hreflang="fr" href="https://example.fr/news?page=2"'
  expect(head('/news?page=2')).toContain(french)
  expect(head('/news?page=2&q=x', true)).toContain(french)
  expect(head('/news?page=2&q=x')).not.toContain('hreflang')
  expect(head('https://example.fr/news?q=x')).toContain('rel="up" href="https://example.fr/"')
})

test('only a page that is not indexed says noindex', () => {
  expect(String(renderHead(news().at('/cart')))).toContain('<meta name="robots" content="noindex">')
  expect(String(renderHead(news().at('/sale')))).not.toContain('robots')
})

test('JSON-LD has the usual trail, and none for an unknown page', () => {
  const names = (nav) => String(renderHead(nav, { origin })).match(/(?<="name":")\w+/g)
  expect(names(news().at('/news/spring?via=/sale'))).toEqual(['Home', 'News', 'Spring'])
  expect(names(news().at('/news/nowhere'))).toBeNull()
  expect(names({ ...view, known: false })).toBeNull()
})
