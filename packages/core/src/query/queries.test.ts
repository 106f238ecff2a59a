import { expect, test } from 'vitest'
import { breadcrumbsFromPath, createRegistry, rel } from '../index.js'
import { adminSite, hrefs, trail } from '../testing/sites.js'

test('a path without links takes those of the nearest path above, but never home’s', () => {
  const site = adminSite()
  site.link('/', 'help', '/help')
  site.link('/admin', 'related', '/admin')
  site.link('/admin', 'related', '/admin/x')
  site.removeLink('/admin/x', '/admin', 'related')
  expect(hrefs(site.linksFor('/admin/users/7/edit'))).toEqual(['/admin'])
  expect(site.linksFor('/admin/users/7', 'related', 'next')).toEqual([])
  expect(site.linksFor('/elsewhere')).toEqual([])
  expect(hrefs(site.relatedLinksFor('/admin'))).toEqual(['/admin/users', '/admin/roles', '/admin/x'])
  expect(hrefs(site.relatedLinksFor('/admin/x'))).toEqual(['/admin/users', '/admin/roles', '/admin'])
})

test('breadcrumbsFromLinks follows first up links only', () => {
  const site = adminSite()
  site.link('/admin/users', 'up', '/teams')
  site.page('/list/item', { parent: '/admin/roles?tab=2' })
  expect(trail(site.breadcrumbsFromLinks('/admin/users/a-b/edit'))).toBe(
    'Home(/) > Admin(/admin) > Users(/admin/users) > A B(/admin/users/a-b) > Edit',
  )
  expect(trail(site.breadcrumbsFromLinks('/list/item'))).toBe(
    'Home(/) > Admin(/admin) > Roles(/admin/roles?tab=2) > Item',
  )
  expect(site.breadcrumbsFromLinks('/admin')).toEqual([])
})

test('breadcrumbsFromPath gives a crumb per segment', () => {
  expect(trail(breadcrumbsFromPath('//users/42/edit?x', { 1: 'Jane' }))).toBe(
    'Home(/) > Users(/users) > Jane(/users/42) > Edit',
  )
})

test('hubs and the sitemap list spokes by title, and ring peers are not spokes', () => {
  const site = createRegistry()
  site.ring('Top', [rel('/h', 'H'), rel('/shop', 'Shop'), rel('/z', 'Zoo')])
  site.hub('/h', 'H', [rel('/z', 'Zoo'), rel('/e', 'éclair')])
  expect(site.hubs().map((hub) => [hub.path, hrefs(hub.spokes)])).toEqual([['/h', ['/e', '/z']]])
  expect(site.sitemap()).toEqual([
    { path: '/e', title: 'éclair', parent: '/h', children: [] },
    { path: '/h', title: 'H', children: ['/e', '/z'], group: 'Top' },
    { path: '/shop', title: 'Shop', children: [], group: 'Top' },
    { path: '/z', title: 'Zoo', parent: '/h', children: [], group: 'Top' },
  ])
  expect(site.sitemapRoots().map((entry) => entry.path)).toEqual(['/h', '/shop'])
})

test('a lookup ignores letter case only when nothing matches exactly', () => {
  const site = createRegistry()
  for (const path of ['/Docs', '/docs', '/Été/FAQ']) site.page(path)
  expect(['/Docs', '/docs', '/DOCS', '/éTÉ/faq'].map((url) => site.at(url).path)).toEqual([
    '/Docs',
    '/docs',
    '/docs',
    '/%C3%89t%C3%A9/FAQ',
  ])
})

test('basePath and trailingSlash shape every href, and no path', () => {
  const site = adminSite({ basePath: '/app/', trailingSlash: true })
  site.link('/admin/users', 'next', '/list?page=2')
  for (const url of ['/app/admin/users', '/APP/admin/users/', '/admin/users']) {
    expect([site.at(url).path, hrefs(site.at(url).links)]).toEqual([
      '/admin/users',
      ['/app/admin/', '/app/list/?page=2'],
    ])
  }
  expect(trail(site.at('/apples').breadcrumbs)).toBe('Home(/app/) > Apples')
})

test('a page whose path repeats the base path is not confused with another', () => {
  const site = createRegistry({ basePath: '/app' })
  site.page('/app/x', { title: 'Inner' })
  site.page('/x', { title: 'Outer' })
  expect(['/app/app/x', '/app/x', '/app/app/x'].map((url) => site.at(url).title)).toEqual([
    'Inner',
    'Outer',
    'Inner',
  ])
})

test.each([`/admin/users${'/x'.repeat(63)}`, `/admin/users?${'x'.repeat(8192)}`, undefined])(
  'lookup %# finds nothing',
  (url) => {
    const site = adminSite()
    expect([site.linksFor(url), site.breadcrumbsFromLinks(url), site.at(url).links]).toEqual([[], [], []])
    expect(site.at(url)).toMatchObject({ known: false, breadcrumbs: [{ label: 'Home' }] })
  },
)

test('every result is frozen throughout', () => {
  const site = adminSite()
  const isFrozen = (value) =>
    typeof value !== 'object' || (Object.isFrozen(value) && Object.values(value).every(isFrozen))
  const views = ['/admin', '/admin/users', '/admin/x'].map((url) => site.at(url))
  const queries = [site.allLinks(), site.hubs(), site.sitemap(), site.linksFor('/admin'), site.toJSON()]
  expect(
    [...views, ...queries, site.validateAgainstRoutes([])].filter((result) => !isFrozen(result)),
  ).toEqual([])
})
