import { expect, test, vi } from 'vitest'
import { createRegistry } from '../index.js'
import { errorsOf, hrefs } from '../testing/sites.js'

function newsSite(languages = { en: '', de: '/de' }) {
  const site = createRegistry({ viaParam: 'via', i18n: { languages } })
  site.page('/news', { slug: { de: 'neues' }, canonicalQuery: ['tag', 'page'] })
  site.page('/news/uk', { languages: ['en'] })
  site.page('/news/uk/london')
  site.page('/sale')
  return site
}

test.each([
  { en: '', de: '/de' },
  { en: '', de: '/de', fr: '/fr', it: '/it', es: '/es' },
])('the canonical URL and its alternates keep the declared query, in its order (%j)', (languages) => {
  const site = newsSite(languages)
  const nav = site.at('/de/NEUES/?page=2&utm=x&tag=a%20b#top')
  expect([nav.canonical, nav.alternates[0].href, nav.hasOtherQuery]).toEqual([
    '/de/neues?tag=a+b&page=2',
    '/news?tag=a+b&page=2',
    true,
  ])
  expect(site.at('/news?page=2')).toMatchObject({ canonical: '/news?page=2', hasOtherQuery: false })
  expect(site.at('/news')).toMatchObject({ canonical: '/news', hasOtherQuery: false })
  expect(site.at('/none')).toMatchObject({ canonical: undefined, canonicalBreadcrumbs: [], indexed: true })
})

test('the canonical trail is not the one that the visitor chose', () => {
  const nav = newsSite().at('/news/uk?via=/sale')
  expect([hrefs(nav.breadcrumbs), hrefs(nav.canonicalBreadcrumbs)]).toEqual([
    ['/', '/sale', undefined],
    ['/', '/news', undefined],
  ])
})

test('a page and those below it exist only in its languages', () => {
  const site = newsSite()
  expect([
    site.at('/de/neues/uk/london').known,
    site.at('/de/neues').children,
    site.at('/de/neues').next.href,
  ]).toEqual([false, [], '/de/sale'])
  expect(site.at('/news/uk/london').alternates).toEqual([{ language: 'en', href: '/news/uk/london' }])
})

test('where languages share their URLs, such a page is only left out of menus', () => {
  const site = newsSite(['en', 'de'])
  const options = { language: 'de' }
  expect([site.at('/news/uk', options).known, site.at('/news', options).children]).toEqual([true, []])
})

test.each([
  ['/news?q=a b&via=/sale', 'de', '/de/neues?q=a%20b&via=/sale'],
  ['/news/uk/london?q=a', 'de', '/de/neues'],
  ['/news/none?q=a', 'de', '/de/neues'],
  ['/de/neues/uk?q=a', 'en', '/news/uk?q=a'],
  ['/de/neues/uk', 'de', '/de/neues'],
  ['/none', 'de', '/de'],
])('hrefIn takes %s in %s to %s', (url, language, href) => {
  expect(newsSite().at(url).hrefIn(language)).toBe(href)
})

test('hrefIn refuses a language that the site lacks', () => {
  expect(() => newsSite().at('/').hrefIn('fr')).toThrow('"fr" is not one of "i18n.languages"')
})

test('linkTo asks the guards, loads nothing, and is no field', async () => {
  const site = createRegistry()
  const load = vi.fn(async ({ params }) => ({ name: `Order ${params.id}` }))
  site.page('/orders/:id', { load, title: ({ data }) => data.name })
  site.page('/orders/:id/refund', { title: 'Refund', visible: ({ context }) => context === 'manager' })
  const [manager, clerk] = await Promise.all(
    ['manager', 'clerk'].map((context) => site.resolve('/orders/1', { context })),
  )
  expect(manager.linkTo('/orders/:id/refund', { id: 2 }, { why: 'late' })).toEqual({
    href: '/orders/2/refund?why=late',
    title: 'Refund',
  })
  for (const pattern of ['/orders/:id/refund', '/ORDERS/:id/refund', '/orders/:id/refund/pdf'])
    expect(clerk.linkTo(pattern, { id: 2 })).toBeUndefined()
  expect([1, 2].map((id) => clerk.linkTo('/orders/:id', { id }).title)).toEqual(['Order 1', '2'])
  expect([load.mock.calls.length, Object.keys(clerk).filter((name) => /linkTo|hrefIn/.test(name))]).toEqual([
    2,
    [],
  ])
})

test('linkTo gives nothing, and says why, where it would have to wait for a guard', async () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.page('/r/:id', { visible: async () => true })
  expect((await site.resolve('/')).linkTo('/r/:id', { id: 1 })).toBeUndefined()
  expect(errors[0].message).toContain('load what it needs in "context"')
})
