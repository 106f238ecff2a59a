import { describe, expect, test } from 'vitest'
import { createRegistry, rel, returnTarget, setActiveNavItem, sitemapXml, withReturnTo } from '../index.js'
import { copyOf, hrefs, trail } from '../testing/sites.js'

const outline = (items) =>
  items
    .map(
      ({ href, label, active, children }) =>
        `${href || label}${active ? '*' : ''}${children.length ? `(${outline(children)})` : ''}`,
    )
    .join(' ')
const locs = async (site) =>
  (await new Response(sitemapXml(site, { origin: 'https://a.example' })).text()).match(/(?<=example)\/[^<]*/g)

describe('menuLink', () => {
  const site = createRegistry()
  site.page('/people')
  site.page('/teams')
  site.menuLink('/teams', '/people?team=1', { title: 'One' })
  site.menuLink('/teams', '/people?team=1&new=1', { title: 'New', order: 1, icon: 'plus', meta: { n: 1 } })
  site.menuLink('/teams', '/teams#all')
  site.menuLink('/', '/people?mine=1', { title: 'Mine' })
  site.menuLink('/', 'https://status.example/people')

  test.each([
    ['/people', '/people* /teams(/people?team=1&new=1 /people?team=1 /teams#all) /people?mine=1'],
    [
      '/people?mine=1&page=2',
      '/people /teams(/people?team=1&new=1 /people?team=1 /teams#all) /people?mine=1*',
    ],
    [
      '/people?new=1&team=1',
      '/people* /teams*(/people?team=1&new=1* /people?team=1 /teams#all) /people?mine=1',
    ],
    ['/teams#all', '/people /teams*(/people?team=1&new=1 /people?team=1 /teams#all) /people?mine=1'],
  ])('at %s, the best match among siblings is active', (url, expected) => {
    for (const one of [site, copyOf(site)])
      expect(outline(one.at(url).menu)).toBe(`${expected} https://status.example/people`)
  })

  test('is no page', async () => {
    expect(site.at('/').menu[1].children[0]).toMatchObject({ label: 'New', icon: 'plus', meta: { n: 1 } })
    expect([site.at('/teams').children, site.at('/people').next.href, await locs(site)]).toEqual([
      [],
      '/teams',
      ['/', '/people', '/teams'],
    ])
  })

  test('takes its page’s params, and obeys its own guard, which the JSON keeps closed', () => {
    const teams = createRegistry({ basePath: '/app' })
    teams.page('/teams/:id')
    teams.menuLink('/teams/:team', '/teams/:team?tab=pay', { visible: ({ context }) => context })
    const menu = (one, context) => outline(one.menu('/teams/7?tab=pay', { root: '/teams/:id', context }))
    expect([menu(teams, true), menu(teams, false), menu(copyOf(teams), true)]).toEqual([
      '/app/teams/7?tab=pay*',
      '',
      '',
    ])
  })

  test('both validations see it', () => {
    const typos = createRegistry()
    typos.page('/people')
    typos.menuLink('/poeple', '/export?all=1')
    expect(typos.validateGraph()).toMatchObject([{ kind: 'broken_up', path: '/poeple' }])
    expect(typos.validateAgainstRoutes(['/people', '/poeple']).map((issue) => issue.path)).toEqual([
      '/export',
    ])
    expect(site.validateGraph()).toEqual([])
  })

  test.each([
    [['/', 'javascript:x'], 'as a script'],
    [['/', '//example.org'], 'no scheme'],
    [['/', '/u/:id'], 'needs the param'],
    [['/', '/a', { label: 'A' }], 'no option "label"'],
    [['/', '/a', { meta: { at: new Date(0) } }], 'meta.at is an object, which is not JSON'],
  ])('refuses %j', (args, reason) => expect(() => createRegistry().menuLink(...args)).toThrow(reason))
})

describe('declarations with a query or a fragment', () => {
  const filters = (site) => {
    site.page('/people?team=1', { title: 'One', icon: 'plus' })
    site.page('/people?team=2', { title: 'Two' })
    site.page('/people/new')
  }

  test('take the place of the bare page, and the first shows what is below it', () => {
    const site = createRegistry()
    filters(site)
    for (const one of [site, copyOf(site)]) {
      expect(['/people?team=2', '/people/new', '/people'].map((url) => outline(one.at(url).menu))).toEqual([
        '/people?team=1(/people/new) /people?team=2*',
        '/people?team=1*(/people/new*) /people?team=2',
        '/people?team=1(/people/new) /people?team=2',
      ])
      expect(trail(one.at('/people/new').breadcrumbs)).toBe('Home(/) > Two(/people) > New')
    }
  })

  test.each(['before', 'after'])('leave alone a page that is declared plainly %s them', (when) => {
    const site = createRegistry()
    if (when === 'before') site.page('/people')
    filters(site)
    site.hub('/', 'Home', [rel('/people#all', 'All')])
    if (when === 'after') site.page('/people')
    const bare = site.at('/').menu.find((item) => item.href === '/people')
    expect([site.at('/people').title, bare.icon, site.at('/').menu.length]).toEqual(['People', undefined, 4])
  })

  test('give the page their guard and their parent, but never itself as one', () => {
    const site = createRegistry()
    site.page('/reports')
    site.page('/pay?year=1', { parent: '/reports', visible: ({ context }) => context })
    site.page('/reports#top', { parent: '/reports' })
    expect([outline(site.at('/pay', { context: true }).menu), site.at('/pay').known]).toEqual([
      '/reports*(/pay?year=1 /reports#top)',
      false,
    ])
    expect([outline(site.at('/').menu), site.validateGraph()]).toEqual(['/reports(/reports#top)', []])
  })
})

test('a heading is passed over by every link', async () => {
  const site = createRegistry()
  site.page('/a')
  site.hub('/b', 'B', [rel('/b/1')])
  site.page('/b', { linked: false })
  site.link('/a', 'related', '/b')
  for (const one of [site, copyOf(site)]) {
    const [a, below] = [one.at('/a'), one.at('/b/1')]
    expect([
      a.related,
      a.next.href,
      below.prev.href,
      hrefs(below.links),
      hrefs(one.at('/').children),
    ]).toEqual([[], '/b/1', '/a', ['/'], ['/a']])
    expect([outline(below.menu), trail(one.at('/b/x').breadcrumbs)]).toEqual([
      '/a B*(/b/1*)',
      'Home(/) > B > X',
    ])
    expect([one.sitemap().map((entry) => [entry.path, entry.parent]), await locs(one)]).toEqual([
      [
        ['/a', undefined],
        ['/b/1', undefined],
      ],
      ['/', '/a', '/b/1'],
    ])
  }
})

test('meta is a frozen copy', () => {
  const site = createRegistry()
  const meta = { tags: ['a'] }
  site.page('/a', { meta })
  meta.tags.push('b')
  expect([copyOf(site).at('/a').meta, Object.isFrozen(site.at('/').menu[0].meta.tags)]).toEqual([
    { tags: ['a'] },
    true,
  ])
})

test('home may be anywhere', async () => {
  const site = createRegistry({ home: { path: '/app/start' }, guessCrumbs: false })
  site.page('/app/start/news')
  site.page('/help')
  for (const one of [site, copyOf(site)]) {
    const trails = ['/APP/start', '/help/a/b', '/other', '/'].map((url) => trail(one.at(url).breadcrumbs))
    expect(trails).toEqual(['Home', 'Home(/app/start) > Help(/help) > B', 'Home(/app/start) > Other', 'Home'])
    expect(outline(one.menu('/app/start', { home: true }))).toBe('/app/start* /app/start/news /help')
    expect(await locs(one)).toEqual(['/app/start', '/app/start/news', '/help'])
  }
  expect(site.validateAgainstRoutes(['/', '/app/start/news', '/help']).map((issue) => issue.path)).toEqual([
    '/app/start',
  ])
  site.page('/', { visible: () => false })
  expect(site.at('/help').known).toBe(false)
  expect(() => createRegistry({ home: { path: '/:tenant' } })).toThrow('one plain path')
})

test('a trailing slash goes on pages, and not on files', () => {
  const site = createRegistry({ trailingSlash: true })
  site.page('/node.js')
  site.page('/u/:name')
  expect(['/feed.xml', '/node.js', '/u/ann.lee', '/v1.2'].map((path) => site.href(path))).toEqual([
    '/feed.xml',
    '/node.js/',
    '/u/ann.lee/',
    '/v1.2/',
  ])
})

test('a hand-written menu has one current item among siblings', () => {
  const items = ['/p', '/p?a=1', '/p?b=1', '/p#x'].map((href) => ({ href }))
  const active = (url, options) => hrefs(setActiveNavItem(items, url, options).filter((item) => item.active))
  expect([active('/p#x'), active('/p?b=1&a=1'), active('/p', { pathOnly: true })]).toEqual([
    ['/p'],
    ['/p?a=1'],
    ['/p', '/p?a=1', '/p?b=1'],
  ])
})

test('the way back may be in any parameter', () => {
  const url = withReturnTo('/edit', '/list?page=2', { param: 'via' })
  expect([returnTarget(url, '/', { param: 'via' }), returnTarget(url, '/')]).toEqual(['/list?page=2', '/'])
})
