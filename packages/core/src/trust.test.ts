// The rules that hold in every combination, each by a case that is easy to read. model.test.ts tries them at random.
import { describe, expect, test, vi } from 'vitest'
import { createRegistry, rel, sitemapXml } from './index.js'
import { copyOf, errorsOf, hrefs, trail } from './testing/sites.js'

const i18n = { languages: { en: '', de: '/de', fr: 'https://example.fr' } }
const staffOnly = ({ context }) => context?.isStaff === true
const STAFF = { context: { isStaff: true } }
const xmlOf = (site, options?) =>
  new Response(sitemapXml(site, { origin: 'https://example.org', ...options })).text()

describe('a record belongs to the URL', () => {
  function teams() {
    const site = createRegistry({ viaParam: 'via' })
    const team = site.page('/teams/:team', { load: async ({ params }) => params.team })
    site.page('/teams/:team/bills')
    site.page('/help')
    return { site, team }
  }

  test.each(['?via=/teams/blue', '?via=/help', '?from=3'])('whatever %s says', async (query) => {
    const { site, team } = teams()
    const nav = await site.resolve(`/teams/red/bills${query}`, { menu: { root: '/teams/:team' } })
    expect([await team.dataOf(nav), hrefs(nav.menu)]).toEqual(['red', ['/teams/red/bills']])
    expect(await team.dataOf(await site.resolve('/help?via=/teams/blue'))).toBeUndefined()
  })

  test('by its path before its parent, and never by a stored link', async () => {
    const { site, team } = teams()
    site.page('/teams/:team/loans/:id', { parent: () => '/teams/blue' })
    site.loadStoredLink('/help', { rel: 'up', href: '/teams/blue' })
    expect(await team.dataOf(await site.resolve('/teams/red/loans/1'))).toBe('red')
    expect(await team.dataOf(await site.resolve('/help'))).toBeUndefined()
  })

  test('also where a ring names that URL', async () => {
    const { site, team } = teams()
    site.ring('Featured', [rel('/teams/red'), rel('/help')])
    expect(await team.dataOf(await site.resolve('/teams/red'))).toBe('red')
  })

  test('and a failed query on the way up is no missing record', async () => {
    const { site, team } = teams()
    errorsOf(site)
    site.page('/people/:id', { load: () => Promise.reject(new Error('down')), parent: () => '/teams/red' })
    await expect(team.dataOf(await site.resolve('/people/1'))).rejects.toThrow('down')
  })
})

describe('guards only add', () => {
  const seen = (site, url) => [site.at(url).known, site.at(url, STAFF).known]

  test('a narrower pattern keeps the wider one’s guard, which gets its own params', () => {
    const site = createRegistry()
    const visible = vi.fn(staffOnly)
    site.page('/files/:id/:tab', { visible })
    site.page('/files/:file/history')
    expect(seen(site, '/files/1/history')).toEqual([false, true])
    expect(visible.mock.calls[0][0].params).toEqual({ id: '1', tab: 'history' })
  })

  test('but a literal that page() declares is its own page, with the patterns below it', () => {
    const site = createRegistry()
    site.page('/:user', { visible: staffOnly })
    site.page('/:user/:repo', { visible: staffOnly })
    site.page('/blog')
    site.page('/blog/:slug')
    expect(['/blog', '/blog/hello', '/ann/notes'].map((url) => site.at(url).known)).toEqual([
      true,
      true,
      false,
    ])
  })

  test('a saved filter of an instance keeps the pattern’s guard, in graph JSON too', () => {
    const site = createRegistry()
    site.page('/products/:id', { visible: staffOnly })
    site.ring('New', [rel('/products/7'), rel('/offers')])
    site.page('/products/7?tab=stock', { title: 'Stock' })
    expect([seen(site, '/products/7'), copyOf(site).at('/products/7').known]).toEqual([[false, true], false])
  })

  test('a saved filter’s parent does not move a page out of a guarded section', () => {
    const site = createRegistry()
    site.page('/admin', { visible: staffOnly })
    site.page('/reports', { parent: '/admin' })
    site.page('/reports?mine', { parent: '/' })
    expect(seen(site, '/reports')).toEqual([false, true])
  })

  test('a parent that is given after hub() applies, and the hub’s guard stays', () => {
    const site = createRegistry()
    site.hub('/admin', 'Admin', [rel('/reports')])
    site.page('/admin', { visible: staffOnly })
    site.page('/reports', { parent: '/finance' })
    expect(seen(site, '/reports')).toEqual([false, true])
    expect(trail(site.at('/reports', STAFF).breadcrumbs)).toBe('Home(/) > Finance(/finance) > Reports')
  })

  test.each([
    '/ADMIN',
    '/app/admin',
    '/de/verwaltung',
    '/de/verwaltung/logs',
    '/verwaltung',
    'https://example.fr/app/admin',
  ])('a link to %s is hidden with its page, though that is declared later', async (href) => {
    const site = createRegistry({ basePath: '/app', i18n })
    site.loadStoredLink('/orders', { rel: 'related', href, title: 'Secret' })
    site.menuLink('/', href, { title: 'Secret' })
    site.registerFrom(2n, { label: 'Secret', href })
    site.page('/admin', { slug: { de: 'verwaltung' }, visible: staffOnly })
    const output = JSON.stringify([site.at('/orders?from=2'), site.sitemap()]) + (await xmlOf(site))
    expect(output).not.toMatch(/secret|admin|verwaltung/i)
    expect(site.at('/orders', STAFF).related).toMatchObject([{ title: 'Secret' }])
  })

  test('capitals do not turn a hidden page into an instance of a pattern', () => {
    const site = createRegistry()
    site.page('/:slug')
    site.page('/admin', { visible: staffOnly })
    expect(seen(site, '/ADMIN')).toEqual([false, true])
  })

  test('a guard that is a method keeps its object', () => {
    class Options {
      #role = 'isStaff'
      visible({ context }) {
        return context?.[this.#role] === true
      }
    }
    const site = createRegistry()
    site.page('/admin', new Options())
    expect(seen(site, '/admin')).toEqual([false, true])
  })

  test('an answer that is truthy but not true is reported, without its value', () => {
    const site = createRegistry()
    const errors = errorsOf(site)
    site.page('/me', { visible: () => 'token-123' })
    expect([site.at('/me').known, errors.length]).toEqual([false, 1])
    expect(errors[0].message).toMatch(/^The guard function of \/me gave a value of type string(?!.*token)/)
  })
})

describe('one reader', () => {
  test('a link from any spelling shows on the page, once', () => {
    const site = createRegistry({ i18n })
    site.page('/contact', { slug: { de: 'kontakt' } })
    site.page('/team')
    site.link('/contact', 'related', '/team')
    site.loadStoredLink('/de/kontakt', { rel: 'related', href: '/TEAM' })
    site.loadStoredLink('/Contact', { rel: 'related', href: '/jobs' })
    expect(hrefs(site.at('/de/kontakt').related)).toEqual(['/de/team', '/de/jobs'])
    expect(site.sitemap().map(({ path }) => path)).toEqual(['/contact', '/jobs', '/team'])
    expect([site.validateGraph(), site.validateAgainstRoutes(['/contact', '/team', '/jobs'])]).toEqual([
      [],
      [],
    ])
  })

  test('a param’s value is never a prefix or a slug', () => {
    const site = createRegistry({ basePath: '/app', i18n })
    site.page('/users/new', { slug: { de: 'neu' } })
    site.page('/users/:name/posts')
    site.link('/:org', 'related', '/:org/repos')
    const nav = site.at('/de')
    expect(
      ['new', 'neu'].map((name) => site.at(nav.href('/users/:name/posts', { name })).params.name),
    ).toEqual(['new', 'neu'])
    expect(hrefs(site.at('/app/app').related)).toEqual(['/app/app/repos'])
  })

  test('labels, a menu’s root and a parent function take a URL or a pattern in any spelling', () => {
    const site = createRegistry({ basePath: '/app', i18n })
    site.page('/boards/:id', { parent: () => '/app/projects/:id' })
    site.page('/projects', { slug: { de: 'projekte' } })
    site.page('/projects/:id')
    site.page('/projects/:id/files')
    const options = { labels: { '/app/de/projekte/{id}': 'Apollo' }, menu: { root: '/app/PROJECTS/:id' } }
    const nav = site.at('/boards/7', options)
    expect([nav.breadcrumbs[2], hrefs(nav.menu)]).toEqual([
      { label: 'Apollo', href: '/app/projects/7' },
      ['/app/projects/7/files'],
    ])
  })

  test('a sitemap has a tenant’s prefix, and each entry in its page’s letter case', async () => {
    const site = createRegistry({ basePath: '/app' })
    site.page('/shop/:id')
    const xml = await xmlOf(site, { basePath: '/shop', entries: ['/shop/1', '/app/shop/SHOP/Two'] })
    expect(xml.match(/(?<=example\.org)[^<]+/g)).toEqual([
      '/app/shop/shop/1',
      '/app/shop/shop/Two',
      '/app/shop',
    ])
  })
})

describe('a doubtful declaration', () => {
  const cases = [
    [/write :id/, (site) => site.page('/users/<int:id>')],
    [/write \*rest/, (site) => site.link('/', 'next', '/files/<path:rest>')],
    [/write :id/, (site) => site.hub('/users', 'Users', [rel('/users/$id')])],
    [/"load" already/, (site) => site.page('/first', { load: () => 2 })],
    [/Declare \/about instead/, (site) => site.ring('R', [rel('/de/about'), rel('/x')])],
    [/slug of \/long/, (site) => site.page('/long', { slug: { de: 'x'.repeat(9000) } })],
  ]
  function siteWith(strict) {
    const site = createRegistry({ strict, i18n: { languages: { en: '/en', de: '/de' } } })
    site.page('/first', { load: () => 1 })
    return site
  }

  test.each(cases)('is reported: %s', (message, declare) => {
    const site = siteWith(false)
    const errors = errorsOf(site)
    declare(site)
    expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)])
    expect(() => siteWith(true).load(site.toJSON())).not.toThrow()
  })

  test.each(cases)('is refused whole by a strict registry: %s', (message, declare) => {
    const site = siteWith(true)
    const before = site.toJSON()
    expect(() => declare(site)).toThrow(message)
    expect(site.toJSON()).toEqual(before)
  })

  test.each([{ basePath: '/:tenant' }, { i18n: { languages: { en: '/[lang]' } } }])(
    'such as %j',
    (options) => {
      expect(() => createRegistry({ ...options, strict: true })).toThrow('"basePath" function')
    },
  )
})

test('a misspelt option of a view is reported once, with its near miss', async () => {
  const site = createRegistry({ strict: true })
  const errors = errorsOf(site)
  for (const url of ['/', '/a']) await site.resolve(url, { contxt: 1, menu: { dept: 1 }, run: 'guard' })
  expect(errors.map((error) => error.message)).toEqual([
    'resolve(): there is no option "contxt". Did you mean "context"?',
    'resolve(): there is no option "dept". Did you mean "depth"?',
    'resolve(): "run" is "guard". Pass "all", "guards" or "none".',
  ])
})

test('parents that make a param longer without end are cut off, and reported once', () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.page('/admin', { visible: () => false })
  site.page('/:id', { parent: '/v{id}/info' })
  expect(
    site
      .at('/7')
      .breadcrumbs.map(({ label }) => label)
      .join(' '),
  ).toBe('Home vvv7 Info vv7 Info v7 Info 7')
  site.at('/8')
  expect(errors.map(({ code }) => code)).toEqual(['invalid_pattern'])
})

test.each([
  ['a parent of its pattern', (site) => site.page('/p/:id', { parent: '/public' })],
  ['a link of its pattern', (site) => site.link('/p/:id', 'up', '/public')],
  ['an earlier saved filter', (site) => site.page('/p/8?open', { parent: '/public' })],
])('a page keeps the guard of its own parent, whatever %s says', (_, declare) => {
  const site = createRegistry()
  site.page('/admin', { visible: () => false })
  declare(site)
  site.link('/p/8', 'up', '/admin')
  expect(site.at('/p/8').known).toBe(false)
})

test.each(['https://ann@example.fr/admin', 'https://example.fr./admin'])(
  'a stored link to %s is hidden with its page',
  (href) => {
    const site = createRegistry({ i18n: { languages: { en: '', fr: 'https://example.fr' } } })
    site.page('/admin', { visible: () => false })
    site.loadStoredLink('/faq', { rel: 'related', href })
    expect(site.at('/faq').related).toEqual([])
  },
)

test.each([
  [{ basePath: '/:tenant' }, /"basePath" has a param/],
  [{ menu: { depth: 'all' } }, /"depth" is "all"/],
  [{ labels: { '/u/[id]': 'Ann' } }, /For a param write :id/],
])("a view's option %j is reported", (options, message) => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.at('/', options)
  expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)])
})

test("a parent function that gives another router's param is reported", () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.page('/lines/:id', { parent: () => '/orders/$id' })
  site.at('/lines/1')
  expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(/For a param write :id/)])
})
