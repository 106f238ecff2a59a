import { expect, test } from 'vitest'
import { createRegistry } from '../index.js'
import { copyOf, errorsOf, hrefs } from '../testing/sites.js'

const outline = (items) =>
  items.map(({ label, children }) => label + (children.length > 0 ? `(${outline(children)})` : '')).join()

function blogSite() {
  const site = createRegistry()
  site.page('/about')
  site.page('/blog', { title: 'Our weblog', menuTitle: 'Blog', collapsed: true })
  for (const path of ['/blog/a', '/blog/a/notes', '/blog/b', '/contact']) site.page(path)
  return site
}

const neighbours = (site, url, options) => {
  const { prev, next } = site.at(url, options)
  return `${prev?.href ?? '-'} ${next?.href ?? '-'}`
}

test('a collapsed page shows its children only in a menu of its own', () => {
  const site = blogSite()
  expect([outline(site.menu('/')), outline(site.menu('/', { root: '/blog' }))]).toEqual([
    'About,Blog,Contact',
    'A(Notes),B',
  ])
  expect(site.at('/blog/a').menu[1]).toMatchObject({ active: true, activeBelow: true })
  expect([site.at('/blog').title, hrefs(site.at('/blog').children)]).toEqual([
    'Our weblog',
    ['/blog/a', '/blog/b'],
  ])
  expect(outline(copyOf(site).menu('/'))).toBe('About,Blog,Contact')
})

test('its children have their neighbours among themselves', () => {
  const site = blogSite()
  expect(['/blog', '/contact', '/blog/a', '/blog/b'].map((url) => neighbours(site, url))).toEqual([
    '/about /contact',
    '/blog -',
    '- /blog/a/notes',
    '/blog/a/notes -',
  ])
})

test("prev and next stay inside the menu's root", () => {
  const site = createRegistry()
  for (const path of ['/about', '/docs', '/docs/a', '/docs/b', '/pricing']) site.page(path)
  const inDocs = ['/docs', '/docs/a', '/docs/b', '/pricing'].map((url) =>
    neighbours(site, url, { menu: { root: '/docs' } }),
  )
  expect(inDocs).toEqual(['- /docs/a', '/docs /docs/b', '/docs/a -', '- -'])
})

test('a heading is left out where nothing below it is visible', () => {
  const site = createRegistry()
  for (const path of ['/reports', '/reports/yearly']) site.page(path, { linked: false })
  site.page('/reports/yearly/pay', { visible: ({ context }) => context === 'boss' })
  const menuOf = (context) => outline(site.at('/', { context }).menu)
  expect(['boss', 'clerk', 'boss'].map(menuOf)).toEqual(['Reports(Yearly)', '', 'Reports(Yearly)'])
})

test("a menu link's function gives each visitor their own href", () => {
  const site = createRegistry({ basePath: '/app' })
  const errors = errorsOf(site)
  site.page('/me')
  site.page('/people/:id', { visible: ({ params }) => params.id !== 'hidden' })
  site.menuLink('/me', ({ context }) => context?.href, { title: 'My profile' })
  const entryFor = (href, url = '/') => site.at(url, { context: { href } }).menu[0].children[0]
  expect(['/people/1', '/people/2?tab=a', 'https://example.com/'].map((href) => entryFor(href).href)).toEqual(
    ['/app/people/1', '/app/people/2?tab=a', 'https://example.com/'],
  )
  expect([entryFor('/people/1', '/people/1').active, entryFor('/people/2', '/people/1').active]).toEqual([
    true,
    false,
  ])
  expect([entryFor(undefined), entryFor('/people/hidden'), errors]).toEqual([undefined, undefined, []])
  expect([entryFor('javascript:alert(1)'), entryFor('//example.com')]).toEqual([undefined, undefined])
  expect(errors.map(({ code }) => code)).toEqual(['href_failed', 'href_failed'])
  expect(copyOf(site).at('/').menu[0].children).toEqual([])
})
