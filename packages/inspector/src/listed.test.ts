import { createRegistry } from '@linkweave/core'
import { expect, test } from 'vitest'
import { drawGraph, inspectorPage } from './index.js'
import { withShortLists } from './listed.js'

test('listed pages hang where they are listed, with their guards and headings', async () => {
  const site = createRegistry({ basePath: '/app', i18n: { languages: { en: '', de: '/de' } } })
  site.page('/shop')
  site.page('/c/:id', {
    parent: '/shop',
    visible: () => false,
    list: async () => [
      { params: { id: 'tea' }, title: 'Tea', linked: false },
      {
        params: { id: 'grün & :x' },
        title: 'Green',
        parent: '/c/tea',
        languages: ['de'],
        slug: { de: 'gruen' },
      },
    ],
  })
  site.page('/docs/*path', { list: () => [{ params: { path: 'a' } }, { params: { path: 'a/b/c' } }] })
  expect(await drawGraph(site, 'tree')).toMatchInlineSnapshot(`
    "Home  /
    ├── *path  /docs/*path
    ├── a  /docs/a
    │   └── c  /docs/a/b/c
    └── Shop  /shop
        ├── :id  /c/:id  (guarded)
        └── Tea  /c/tea  (heading, guarded)
            └── Green  /c/gr%C3%BCn%20&%20:x  (guarded)
    "
  `)
})

test('a list that fails is not drawn as an empty one', async () => {
  const site = createRegistry()
  site.on('error', () => {})
  site.page('/c/:id', { list: () => Promise.reject(new Error('down')) })
  await expect(inspectorPage(site)).rejects.toMatchObject({ code: 'list_failed' })
  await expect(drawGraph(site, 'dot')).rejects.toMatchObject({ code: 'list_failed' })
})

test('a long list is cut, but not of a parent or of what a link names', async () => {
  const site = createRegistry()
  const parents = { 0: '/p/2050', 2050: '/p/2060' }
  site.page('/p/:id', {
    list: () => Array.from({ length: 2100 }, (_, id) => ({ params: { id }, parent: parents[id] })),
  })
  site.link('/', 'help', '/p/2070')
  expect(await drawGraph(site, 'svg')).toContain('97 more listed pages are left out')
  expect(await drawGraph(site, 'tree')).toContain('/p/2099')
  const { pages } = withShortLists(site.toJSON()).graph.entries.at(-1)
  expect(pages.slice(1999).map(({ params }) => params.id)).toEqual(['1999', '2050', '2060', '2070'])
})
