import { expect, test } from 'vitest'
import { createRegistry, FROM_DASHBOARD, sitemapXml } from '../index.js'
import { copyOf, errorsOf, hrefs, trail } from '../testing/sites.js'

const PORTAL = { label: 'Portal', href: 'https://portal.example.org/' }
const START = 'Portal(https://portal.example.org/)'

function serviceSite(options?) {
  const site = createRegistry({ home: { label: 'Reviews', above: [PORTAL] }, ...options })
  site.page('/levels')
  site.page('/levels/:id')
  site.page('/people/:id', { title: 'Review', parent: 'https://portal.example.org/Person/:id/?tab=all' })
  site.page('/people/:id/edit')
  return site
}

test('every trail begins with the crumbs above home, which take no prefix', () => {
  const site = serviceSite({
    basePath: '/app',
    i18n: { languages: { en: '', de: '/de' }, translate: (text, tag) => (tag === 'de' ? `${text}!` : text) },
  })
  site.registerFrom(FROM_DASHBOARD, { label: 'News', href: 'https://news.example.org/' })
  expect(['/', '/levels/7', '/none', '/levels?from=2'].map((url) => trail(site.at(url).breadcrumbs))).toEqual(
    [
      `${START} > Reviews`,
      `${START} > Reviews(/app) > Levels(/app/levels) > 7`,
      `${START} > Reviews(/app) > None`,
      `${START} > Reviews(/app) > News(https://news.example.org/) > Levels`,
    ],
  )
  expect(site.at('/de').links).toEqual([{ rel: 'up', href: PORTAL.href, title: 'Portal!' }])
})

test("a parent on another site takes home's place, and is filled from the params", () => {
  const site = serviceSite()
  for (const one of [site, copyOf(site)])
    expect(trail(one.at('/people/a%2Fb-c/edit').breadcrumbs)).toBe(
      `${START} > a/b-c(https://portal.example.org/Person/a%2Fb-c/?tab=all) > Review(/people/a%2Fb-c) > Edit`,
    )
  expect([site.toJSON().version, hrefs(site.at('/people/1').links)]).toEqual([
    3,
    ['https://portal.example.org/Person/1/?tab=all'],
  ])
})

test('functions may name that parent and its title, from the record', async () => {
  const site = serviceSite()
  const errors = errorsOf(site)
  const load = async ({ params }) => ({
    name: 'Ann',
    at: params.id === '1' ? 'https://portal.example.org/p/9' : 'javascript:x',
  })
  const handle = site.page('/cases/:id', {
    load,
    parent: ({ data }) => data.at,
    parentTitle: ({ data }) => data.name,
  })
  const level = site.page('/other/:id', { load })
  const nav = await site.resolve('/cases/1')
  expect([trail(nav.breadcrumbs), await level.dataOf(nav), errors]).toEqual([
    `${START} > Ann(https://portal.example.org/p/9) > 1`,
    undefined,
    [],
  ])
  expect([
    (await handle.dataOf(nav)).name,
    trail((await site.resolve('/cases/2')).breadcrumbs),
    errors.length,
  ]).toEqual(['Ann', `${START} > Reviews(/) > 2`, 1])
})

test('such a page keeps its guards and its place in menus, and no outside URL is in the sitemap', async () => {
  const site = serviceSite()
  site.page('/levels/help', { parent: 'https://help.example.org', parentTitle: 'Help' })
  site.page('/people', { visible: () => false })
  expect([site.at('/people/1').known, hrefs(site.at('/levels').children)]).toEqual([false, ['/levels/help']])
  expect(await new Response(sitemapXml(site, { origin: 'https://example.org' })).text()).not.toMatch(
    /portal|help\.example/,
  )
})

test('a later parent replaces an earlier, on either site', () => {
  const site = createRegistry()
  const trails = ['/a', 'https://example.com/a-b', '/b'].map((parent) => {
    site.page('/x', { parent })
    return trail(site.at('/x').breadcrumbs)
  })
  expect(trails).toEqual(['Home(/) > A(/a) > X', 'A B(https://example.com/a-b) > X', 'Home(/) > B(/b) > X'])
})

test.each([
  ['https://example.com/:key', /needs the param "key"/],
  ['https://example.com/?id=:id', /outside its path/],
  ['mailto:a@example.com', /no http\(s\) URL/],
])('the parent %s is refused', (parent, message) => {
  expect(() => createRegistry().page('/p/:id', { parent })).toThrow(message)
})

test.each([PORTAL, [{ label: 'A' }], [{ label: 'A', href: 'javascript:x' }]])(
  'home.above of %j is refused',
  (...above) => {
    expect(() => createRegistry({ home: { above: above[0] === PORTAL ? PORTAL : above } })).toThrow(
      'home.above',
    )
  },
)

test('a parentTitle for a parent of this site is reported', () => {
  expect(() => createRegistry({ strict: true }).page('/a', { parent: '/b', parentTitle: 'B' })).toThrow(
    'only a parent on another site',
  )
})
