import { expect, test, vi } from 'vitest'
import { createRegistry, rel } from '../index.js'
import { errorsOf, hrefs } from '../testing/sites.js'

function bookSite() {
  const site = createRegistry()
  site.hub('/a', 'A', [rel('/a/1'), rel('/two')])
  site.page('/a/1/deep/x', { icon: 'star' })
  site.page('/a/off', { inMenu: false })
  site.page('/a/off/below')
  site.link('/a', 'help', '/a/mentioned')
  site.page('/b')
  site.page('/b/:id')
  site.page('/b/:id/edit')
  site.page('/first', { order: -1 })
  return site
}
const outline = (items) =>
  items
    .map(
      (item) =>
        `${item.href}${item.active ? '*' : ''}${item.children.length ? `(${outline(item.children)})` : ''}`,
    )
    .join(' ')

test('the menu holds declared pages by order, active along the trail', () => {
  const site = bookSite()
  expect(outline(site.menu('/two/unknown'))).toBe('/first /a*(/a/1(/a/1/deep/x) /two*) /b')
  expect(outline(site.at('/b/7/edit').menu)).toBe('/first /a(/a/1 /two) /b*')
  expect(outline(site.at('/b', { menu: { depth: 1 } }).menu)).toBe('/first /a /b*')
  expect(site.menu('/', { root: '/a/1' })).toEqual([
    { label: 'X', href: '/a/1/deep/x', active: false, children: [], icon: 'star' },
  ])
  expect(outline(site.menu('/b/7/edit', { root: '/b/:id' }))).toBe('/b/7/edit*')
  const errors = errorsOf(site)
  expect([site.menu('/', { root: '/nowhere' }), errors.length]).toEqual([[], 1])
})

test('a pattern is a child only where its params are filled', () => {
  const site = bookSite()
  expect([hrefs(site.at('/b').children), hrefs(site.at('/b/7').children)]).toEqual([[], ['/b/7/edit']])
})

test('prev and next walk the whole menu, both ways', () => {
  const site = bookSite()
  const order = ['/first', '/a', '/a/1', '/a/1/deep/x', '/two', '/b']
  for (const [index, url] of order.entries()) {
    expect([site.at(url).prev?.href, site.at(url).next?.href]).toEqual([order[index - 1], order[index + 1]])
  }
  for (const url of ['/', '/a/off/below', '/b/7', '/b/7/edit', '/unknown']) {
    expect([site.at(url).prev, site.at(url).next]).toEqual([undefined, undefined])
  }
  site.link('/a', 'next', '/b', 'Skip')
  expect(site.at('/a').next).toEqual({ rel: 'next', href: '/b', title: 'Skip' })
})

test('a menu rooted in a cycle ends', () => {
  const site = createRegistry()
  site.link('/x', 'up', '/y')
  site.link('/y', 'up', '/x')
  expect([outline(site.menu('/', { root: '/x' })), site.menu('/'), site.at('/x').next]).toEqual([
    '/y',
    [],
    undefined,
  ])
})

test('lazy fields run nothing until read, and each function once', () => {
  const site = bookSite()
  const title = vi.fn(() => 'Loaded')
  site.page('/b', { title })
  const view = site.at('/two')
  expect(title).not.toHaveBeenCalled()
  expect([view.next.title, view.menu.at(-1).label, title.mock.calls.length]).toEqual(['Loaded', 'Loaded', 1])
})
