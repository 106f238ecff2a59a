import { normalizePath } from '@linkweave/url'
import { expect } from 'vitest'
import { createRegistry, returnTarget, withReturnTo } from '../index.js'
import { fuzz, soup } from '../testing/fuzz.js'

const site = createRegistry({ basePath: '/b' })
for (const path of ['/a', '/É/İ', '/a/:id', '/a/:id/*rest']) site.page(path)
site.link('/a/:id/*rest', 'related', '/x/:rest/*id')
const PIECES = [
  '/',
  '/',
  '.',
  '..',
  '%',
  '%2e',
  '%2F',
  '%25',
  '%C3',
  '%A9',
  '%CC%81',
  '\\',
  '?',
  '#',
  'a',
  'A',
  'b',
  'é',
  'İ',
  '{}',
  ':',
  '\t',
  'http://h',
  'from=1',
]

fuzz('any URL has a view that stays on the site', soup(...PIECES), (url) => {
  const path = normalizePath(url)
  expect(normalizePath(path)).toBe(path)
  const view = site.at(url)
  expect(site.at(`/b${view.path}`).path).toBe(view.path)
  const hrefs = [...view.breadcrumbs.slice(0, -1), ...view.links].map((link) => link.href)
  for (const href of hrefs)
    expect(new URL(href, 'https://example.org').href).toBe(`https://example.org/b${href.slice(2)}`)
  expect(new URL(returnTarget(withReturnTo('/', url), '/'), 'https://example.org').host).toBe('example.org')
})
