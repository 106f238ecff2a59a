import fc from 'fast-check'
import { expect } from 'vitest'
import { createRegistry, LinkweaveError } from '../index.js'
import { fuzz, soup } from '../testing/fuzz.js'

const patterns = soup(
  '/',
  '/',
  '/a',
  '/:a',
  '/:b',
  '/*c',
  ':',
  '*',
  '?',
  '#',
  '..',
  '%3A',
  '%2A',
  '%',
  '{}',
  'É',
).map((text) => `/${text}`)
const values = soup('a', '/', '.', '%', '%2F', ':', ' ').map((text) =>
  `x${text.toWellFormed().replaceAll('/', '/x')}`.normalize('NFC'),
)

fuzz(
  'a pattern is refused cleanly, or matches the URLs that it builds',
  fc.tuple(patterns, values),
  ([pattern, value]) => {
    const site = createRegistry()
    try {
      site.page(pattern, { title: 'Found' })
    } catch (error) {
      expect([error instanceof LinkweaveError, site.sitemap()]).toEqual([true, []])
      return
    }
    const copy = createRegistry()
    copy.load(JSON.stringify(site))
    const params = new Proxy({}, { get: () => value })
    const view = copy.at(site.href(pattern, params))
    expect([view.title, ...Object.values(view.params)]).toEqual([
      'Found',
      ...Object.keys(view.params).map(() => value),
    ])
  },
)
