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
