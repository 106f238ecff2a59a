import { createRegistry, sitemapTree } from '@linkweave/core'
import { expect, test } from 'vitest'

const outline = (branches) =>
  Object.fromEntries(branches.map(({ entry, below }) => [entry.path, outline(below)]))

function treeOf(home, paths) {
  const site = createRegistry({ home: { path: home } })
  for (const path of paths) site.page(path)
  return outline(sitemapTree(site.sitemap()))
}

test('pages hang under the nearest page above them, or home', () => {
  expect(treeOf('/', ['/', '/a', '/a/b/c', '/x/y'])).toEqual({ '/': { '/a': { '/a/b/c': {} }, '/x/y': {} } })
})

test('a home elsewhere than at the root is the top, as it is of every trail', () => {
  expect(treeOf('/app/start', ['/', '/about', '/app', '/app/start', '/app/start/tour', '/app/x'])).toEqual({
    '/app/start': { '/': {}, '/about': {}, '/app': { '/app/x': {} }, '/app/start/tour': {} },
  })
})

test('a circle of parents hangs under that home', () => {
  const entries = [
    { path: '/a', parent: '/b' },
    { path: '/b', parent: '/a' },
    { path: '/start', home: true },
  ]
  expect(outline(sitemapTree(entries))).toEqual({ '/start': { '/a': { '/b': {} } } })
})
