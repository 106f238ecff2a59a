import { renderBreadcrumbs, renderHead, renderMenu, renderRelated } from '@linkweave/html'
import { linkHeader } from '@linkweave/linkheader'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { createRegistry, rel } from '../index.js'
import { adminSite, errorsOf, hrefs } from '../testing/sites.js'

const PATHS = ['/', '/a', '/a/b', '/a/b/c', '/d', '/d/e', '/u/me', '/u/:id', '/u/:id/x']
const URLS = [
  ...PATHS.slice(0, 7),
  '/u/1',
  '/u/2/x',
  '/u/me/x',
  '/A/b?q=1',
  '/a/none',
  '/u/1?q=1',
  '/d?via=/a/b',
  '/de/a/b',
  '/de/de-a',
  '/t/d',
]
const REGISTRIES = {
  plain: {},
  elsewhere: { home: { path: '/d' }, viaParam: 'via', guessCrumbs: false },
  i18n: {
    i18n: {
      languages: { en: '', de: '/de', fr: 'https://example.fr' },
      translate: (text, tag) => `${tag} ${text}`,
    },
  },
  translate: { translate: (text, context) => (text === 'One' ? `${context?.name} ${text}` : text) },
}

const path = fc.constantFrom(...PATHS)
const filter = fc.constantFrom('/a/b?q=1', '/d#top', '/u/:id?q=1')
const title = fc.constantFrom('One', 'Two', undefined)
const members = fc.array(fc.record({ path, title }), { maxLength: 4 })
const call = (name, ...args) => fc.tuple(fc.constant(name), ...args)
const some = (fields) => fc.record(fields, { requiredKeys: [] })
const guard = fc.nat(2).map(
  (bit) =>
    ({ context }) =>
      ((context?.bits ?? 0) >> bit) % 2 === 1,
)
const loaded = fc.constant(({ params, context, language }) => `${context?.name} ${params.id} ${language}`)
const relation = fc.constantFrom('up', 'related', 'next')
const write = fc.oneof(
  call('link', path, relation, path, title),
  call('ring', fc.constant('One'), members),
  call('hub', path, fc.constant('Two'), members),
  call('page', path, some({ title: fc.oneof(title, loaded), parent: path, order: fc.nat(2) })),
  call('page', path, fc.record({ visible: guard })),
  call('page', fc.constant('/a'), fc.constant({ slug: { de: 'de-a' } })),
  call('page', path, some({ linked: fc.boolean(), meta: fc.nat(2) })),
  call('page', path, fc.record({ load: fc.constant(({ context }) => context?.name === 'Ann' || null) })),
  call('page', path, fc.record({ parent: fc.constantFrom(...URLS).map((url) => () => url) })),
  call('page', filter, some({ title, parent: path, visible: guard })),
  call('menuLink', path, filter, some({ title, visible: guard })),
  call('removeLink', path, path, relation),
)
const visitor = fc.tuple(
  fc.constantFrom(...URLS),
  fc.oneof(
    some({ context: fc.record({ bits: fc.nat(7), name: fc.constantFrom('Ann', 'Bo') }) }),
    some({
      context: fc.record({ bits: fc.nat(7), name: fc.constant('Ann') }),
      language: fc.constantFrom('de', 'fr'),
      host: fc.constant('example.fr'),
      basePath: fc.constant('/t'),
      run: fc.constantFrom('all', 'guards', 'none'),
      labels: fc.dictionary(fc.constantFrom(...PATHS, '/u/1'), fc.constant('Label'), { maxKeys: 1 }),
      via: path,
      menu: some({ root: path, depth: fc.nat(3) }),
    }),
  ),
)

function apply(site, [name, ...args]) {
  try {
    site[name](...args)
  } catch (error) {
    expect(error.name).toBe('LinkweaveError')
  }
}

function everythingOf(site, [url, options]) {
  const nav = site.at(url, options)
  const markup = [
    renderMenu(nav.menu),
    renderBreadcrumbs(nav.breadcrumbs),
    renderRelated(nav.groups),
    renderHead(nav),
  ]
  return JSON.stringify([
    nav,
    nav.href('/a/b'),
    site.menu(url, options),
    markup.join(''),
    linkHeader(nav.links),
  ])
}

test.each(Object.entries(REGISTRIES))(
  '%s: every view and its markup equal those of a fresh registry',
  (_name, options) => {
    const round = fc.tuple(
      fc.array(write, { maxLength: 10, size: 'max' }),
      fc.array(visitor, { minLength: 25, maxLength: 25 }),
    )
    fc.assert(
      fc.property(fc.array(round, { minLength: 1, maxLength: 2 }), (rounds) => {
        const used = createRegistry(options)
        errorsOf(used)
        const history = []
        for (const [writes, visitors] of rounds) {
          history.push(...writes)
          for (const one of writes) apply(used, one)
          const fresh = createRegistry(options)
          errorsOf(fresh)
          for (const one of history) apply(fresh, one)
          for (const one of visitors) {
            fresh.refresh()
            expect(everythingOf(used, one)).toBe(everythingOf(fresh, one))
          }
        }
      }),
      { seed: 11, numRuns: 100 },
    )
  },
)

test('visitors who agree share their trail and the menu’s inactive branches, and guards are still asked', () => {
  const site = adminSite()
  const visible = vi.fn(({ context }) => context.isAdmin)
  site.page('/admin', { visible })
  site.hub('/shop', 'Shop', [rel('/shop/a'), rel('/shop/b')])
  site.page('/cart', { title: ({ context }) => `Cart of ${context.name}` })
  const [ann, bo] = ['Ann', 'Bo'].map((name) => ({
    ...site.at('/shop/a', { context: { isAdmin: true, name } }),
  }))
  expect([ann.breadcrumbs === bo.breadcrumbs, ann.menu[0] === bo.menu[0], visible.mock.calls.length]).toEqual(
    [true, true, 2],
  )
  expect([ann.menu[2].label, bo.menu[2].label]).toEqual(['Cart of Ann', 'Cart of Bo'])
  expect(hrefs(site.at('/shop/a', { context: { isAdmin: false } }).menu)).toEqual(['/shop', '/cart'])
})

test('a page that is active under an inactive parent is still marked', () => {
  const site = createRegistry()
  site.hub('/all', 'All', [rel('/drama')])
  site.hub('/popular', 'Popular', [rel('/drama')])
  expect(site.at('/').menu[0].children[0].active).toBe(false)
  const [all, popular] = site.at('/drama', { via: '/popular' }).menu
  expect([all.active, all.children[0].active, popular.active]).toEqual([false, true, true])
})

test('a view is a plain object that holds nothing of the context, and a copy of it is plain data', () => {
  const site = adminSite()
  site.page('/u/:id', { visible: () => true })
  for (const nav of [site.at('/admin'), site.at('/u/7', { context: { token: 'SECRET' } })]) {
    expect([Object.getPrototypeOf(nav), Object.getOwnPropertySymbols(nav)]).toEqual([Object.prototype, []])
    expect(structuredClone(nav)).toStrictEqual({ ...nav })
    expect([JSON.stringify(nav).includes('SECRET'), nav.href('/u/:id', { id: 1 })]).toEqual([false, '/u/1'])
  }
})

test('the pages of a pattern share their links, but only among visitors who see the same', () => {
  const site = createRegistry()
  site.page('/books')
  site.page('/stock', { visible: ({ context }) => context === 'staff' })
  site.link('/books/:id', 'related', '/stock')
  const linksOf = (id, context) => site.at(`/books/${id}`, { context }).links
  expect(linksOf(1, 'staff')).toBe(linksOf(2, 'staff'))
  expect([linksOf(3, 'guest'), linksOf(3, 'staff')].map((links) => links.map(({ href }) => href))).toEqual([
    ['/books'],
    ['/books', '/stock'],
  ])
})
