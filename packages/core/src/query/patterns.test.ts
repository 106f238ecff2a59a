import { expect, test } from 'vitest'
import { createRegistry, rel, returnTarget, withReturnTo } from '../index.js'
import { adminSite, errorsOf, hrefs, trail } from '../testing/sites.js'

test('a literal beats a param and a param a wildcard, with backtracking', () => {
  const site = createRegistry()
  for (const pattern of ['/*all', '/f/*rest', '/f/:id', '/f/new', '/:a/new/x', '/f/:id/y'])
    site.page(pattern, { title: pattern })
  const urls = ['/f/new', '/f/1', '/f/1/2', '/f/new/y', '/g/new/x', '/f', '/f/:id', '/f/{}']
  expect(urls.map((url) => site.at(url).title)).toEqual([
    '/f/new',
    '/f/:id',
    '/f/*rest',
    '/f/:id/y',
    '/:a/new/x',
    '/*all',
    '/f/:id',
    '/f/:id',
  ])
})

test('params are decoded and keep their case, and show as the title', () => {
  const site = createRegistry()
  site.page('/u/:id/*rest')
  site.loadStoredLink('/u/ab/c', { rel: 'help', href: '/help' })
  expect(site.at('/U/Ren%C3%A9%2F1/a-b/c%20d')).toMatchObject({
    path: '/u/Ren%C3%A9%2F1/a-b/c%20d',
    title: 'c d',
    params: { id: 'René/1', rest: 'a-b/c d' },
  })
  expect(site.at('/U/AB/c').params.id).toBe('AB')
})

test('a link to a pattern takes the current params, or is left out', () => {
  const site = createRegistry()
  site.hub('/o/:org', 'Org', [rel('/o/:org/people'), rel('/o/:org/r/:repo')])
  site.link('/o/:org', 'help', '/help/:constructor')
  expect(hrefs(site.at('/o/a%2Fb').links)).toEqual(['/', '/o/a%2Fb/people'])
  expect(hrefs(site.linksFor('/o/x'))).toEqual(['/o/x/people'])
  expect(hrefs(site.allLinks()['/o/:org'])).toEqual([
    '/o/:org/people',
    '/o/:org/r/:repo',
    '/help/:constructor',
  ])
})

test('a path that only links mention is an instance of its pattern; a declared one is not', () => {
  const site = createRegistry()
  site.page('/p/:id', {
    title: ({ params }) => `Project ${params.id}`,
    parent: '/all',
    visible: ({ params }) => params.id !== '0',
  })
  site.link('/p/:id', 'help', '/help')
  for (const id of [0, 1]) site.link(`/p/${id}`, 'related', '/team')
  site.page('/p/new')
  expect(trail(site.at('/p/1').breadcrumbs)).toBe('Home(/) > All(/all) > Project 1')
  expect(hrefs(site.at('/p/1').links)).toEqual(['/all', '/help', '/team'])
  expect(site.at('/team').related).toEqual([{ rel: 'related', href: '/p/1', title: 'Project 1' }])
  expect(trail(site.at('/p/new').breadcrumbs)).toBe('Home(/) > New')
})

test('a wildcard whose parent is ever longer still ends', () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.page('/a/*r', { parent: '/a/x/*r', visible: () => true })
  site.page('/a/x/*r', { parent: '/a/x/x/*r' })
  site.page('/a/x/x/*r', { parent: '/a/x/x/x/*r' })
  expect(site.at('/a/1').breadcrumbs.length).toBeLessThan(70)
  expect(errors[0].message).toContain('makes a param longer')
})

test('href escapes, prefixes and refuses what would lead elsewhere', () => {
  const site = createRegistry({ basePath: '/app' })
  expect(
    site.href('/u/:id/*rest?x=1#top', { id: 'a/b?', rest: 'c d/%2e' }, { q: ['a&b', 2], no: undefined }),
  ).toBe('/app/u/a%2Fb%3F/c%20d/%252e?x=1&q=a%26b&q=2#top')
  const { href } = site.at('/', { basePath: '/de' })
  expect([href('/'), href('/u/:id', { id: 0 })]).toEqual(['/app/de', '/app/de/u/0'])
  for (const id of ['', '.', '..', undefined, null, Number.NaN, {}])
    expect(() => site.href('/u/:id', { id })).toThrow('"id"')
  for (const rest of ['/host', 'a/../b', 'a/']) expect(() => site.href('/*rest', { rest })).toThrow('"rest"')
})

test('a request’s prefix is no crumb, comes after the registry’s, and cannot name a host', () => {
  const site = adminSite({ basePath: '/app' })
  for (const url of ['/app/de/admin/users', '/de/admin/users', '/admin/users']) {
    expect(trail(site.at(url, { basePath: 'de/' }).breadcrumbs)).toBe(
      'Home(/app/de) > Admin(/app/de/admin) > Users',
    )
  }
  expect(hrefs(site.at('/admin', { basePath: '/fr' }).menu)).toEqual(['/app/fr/admin'])
  expect(hrefs(site.at('/admin').menu)).toEqual(['/app/admin'])
  expect(adminSite().at('/admin', { basePath: '//\\host' }).links[0].href).toBe('/%5Chost')
})

test('via picks among a page’s own up links', () => {
  const site = adminSite()
  site.hub('/teams', 'Teams', [rel('/admin/users')])
  const up = (via) => hrefs(site.at('/admin/users', { via }).links)
  expect([up(undefined), up('/Teams/'), up('/admin/roles')]).toEqual([['/admin'], ['/teams'], ['/admin']])
  expect(site.menu('/admin/users', { via: '/teams' }).map((item) => item.active)).toEqual([false, true])
})

test('the page to go back to is always local, and fit for a header', () => {
  const round = (url) => returnTarget(withReturnTo('/edit?back_to=/old#x', url), '/safe')
  expect(['/a?b=c%20d', 'https://example.org/a?b', '/地 a'].map(round)).toEqual([
    '/a?b=c%20d',
    '/a?b',
    '/%E5%9C%B0%20a',
  ])
  for (const url of ['//host', '/\\host', '/\n/host', '/.//host', '/a/..//host', 'javascript:x', 'a', ''])
    expect(round(url)).toBe('/safe')
})

test('a pattern’s links are shared between ids only when nothing of a request is in them', () => {
  const site = createRegistry()
  site.page('/secret', { visible: ({ context }) => context === 'admin' })
  site.link('/a/:id', 'related', '/help')
  site.link('/b/:id', 'related', '/secret')
  site.link('/c/:id', 'related', '/a/:id')
  const related = (url, options) => site.at(url, options).related
  expect(related('/b/1', { context: 'admin' })).toHaveLength(1)
  expect([related('/b/2'), hrefs(related('/c/1')), hrefs(related('/c/2'))]).toEqual([[], ['/a/1'], ['/a/2']])
  site.link('/d/:id', 'related', '/help')
  expect(related('/d/1')).toBe(related('/d/2'))
  expect(related('/d/3', { basePath: '/de', labels: { '/help': 'Hilfe' } })).toMatchObject([
    { href: '/de/help', title: 'Hilfe' },
  ])
})
