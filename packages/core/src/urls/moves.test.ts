import { describe, expect, test, vi } from 'vitest'
import { createRegistry, sitemapXml } from '../index.js'
import { internalsOf } from '../internal.js'
import { copyOf, errorsOf, hrefs } from '../testing/sites.js'

const movedTo = async (site, url, options) => (await site.resolve(url, options)).movedTo

function peopleSite(options?) {
  const site = createRegistry(options)
  site.page('/people/:id', { formerly: ['/users/:id', '/teams/:team/members/:id.html'] })
  site.page('/pricing', { title: 'Pricing', formerly: ['/plans'] })
  return site
}

describe('a former URL', () => {
  test.each([
    ['/users/a%2Fb?tab=2#top', '/people/a%2Fb?tab=2'],
    ['/USERS/Ann/', '/people/Ann'],
    ['/teams/red/members/7.html', '/people/7'],
    ['//plans?q=a b\r\n', '/pricing?q=a%20b%0D%0A'],
    ['/users/%2F%2Fexample.com', '/people/%2F%2Fexample.com'],
    ['/users', undefined],
    ['/pricing', undefined],
  ])('%j leads to %s', async (url, target) => {
    expect(await movedTo(peopleSite(), url)).toBe(target)
  })

  test("keeps the base paths and the URL's own language, and stays on its host", async () => {
    const site = peopleSite({
      basePath: '/app',
      trailingSlash: true,
      i18n: { languages: { en: '', de: '/de', fr: 'https://example.fr' } },
    })
    site.page('/people', { slug: { de: 'leute' } })
    expect(await movedTo(site, '/app/acme/de/users/7', { basePath: '/acme', language: 'fr' })).toBe(
      '/app/acme/de/leute/7/',
    )
    expect(await movedTo(site, 'https://example.fr/app/plans')).toBe('/app/pricing/')
  })

  test('redirects only to a record that exists, and only those who may see it', async () => {
    const site = createRegistry()
    errorsOf(site)
    const load = vi.fn(
      async ({ params }) =>
        (params.id === 'down' ? Promise.reject(new Error('down')) : params.id === '1' && {}) || undefined,
    )
    site.page('/orders/:id', {
      formerly: ['/order/:id.php'],
      load,
      visible: ({ context }) => context === 'staff',
    })
    const asStaff = (id) => movedTo(site, `/order/${id}.php`, { context: 'staff' })
    expect([await movedTo(site, '/order/1.php'), load.mock.calls]).toEqual([undefined, []])
    expect(await Promise.all(['1', '2', 'down'].map(asStaff))).toEqual(['/orders/1', undefined, undefined])
  })

  test('gives way to a page that exists, hidden or not', async () => {
    const site = peopleSite()
    site.page('/users/me')
    site.page('/users/root', { visible: () => false })
    expect(await Promise.all(['/users/me', '/users/root'].map((url) => movedTo(site, url)))).toEqual([
      undefined,
      undefined,
    ])
    for (const [record, target] of [
      [{}, undefined],
      [undefined, '/pricing'],
    ]) {
      const cms = peopleSite()
      cms.page('/:slug', { load: async () => record })
      expect(await movedTo(cms, '/plans')).toBe(target)
    }
  })

  test('gives way to a route that was named, and to a found one that is no wider', async () => {
    const site = peopleSite()
    site.routes(['/users/export'])
    internalsOf(site).addFoundRoutes(['/users/search', '/*rest', '/:slug', '/teams/:a/members/:b.html'])
    const urls = ['/users/export', '/users/search', '/teams/a/members/1.html', '/users/7', '/plans']
    expect(await Promise.all(urls.map((url) => movedTo(site, url)))).toEqual([
      undefined,
      undefined,
      undefined,
      '/people/7',
      '/pricing',
    ])
  })

  test("does not give way to a page's own route, where that page has no record", async () => {
    const site = peopleSite()
    site.page('/users/:name', { load: () => undefined })
    internalsOf(site).addFoundRoutes(['/users/:name'])
    expect(await movedTo(site, '/users/7')).toBe('/people/7')
  })

  test('beside a page with a load is no issue, in graph JSON either', () => {
    const site = peopleSite()
    site.page('/:slug', { load: () => undefined })
    expect([site.validateGraph(), copyOf(site).validateGraph()]).toEqual([[], []])
  })

  test('of a listed entry follows its list, also after its pattern has moved', async () => {
    const site = createRegistry()
    const rows = [{ params: { slug: 'new' }, formerly: ['/blog/old', '/2019/:slug'] }]
    const post = site.page('/blog/:slug', { list: () => rows, formerly: ['/posts/:slug'] })
    site.loadStoredLink('/faq', { rel: 'related', href: '/blog/old' })
    const urls = ['/blog/old', '/posts/old', '/2019/new', '/posts/new', '/posts/none']
    expect(await Promise.all(urls.map((url) => movedTo(site, url)))).toEqual([
      ...Array(4).fill('/blog/new'),
      undefined,
    ])
    expect(hrefs(site.at('/faq').related)).toEqual(['/blog/new'])
    rows.push({ params: { slug: 'old' }, formerly: [] })
    await post.refresh()
    expect([await movedTo(site, '/blog/old'), hrefs(site.at('/faq').related)]).toEqual([
      undefined,
      ['/blog/old'],
    ])
  })

  test('in a link, a parent, a menu or an href leads straight to the page, and is in no sitemap', async () => {
    const site = createRegistry()
    site.page('/faq', { parent: '/plans' })
    site.loadStoredLink('/faq', { rel: 'related', href: '/users/7?tab=a' })
    site.link('/orders/:id', 'related', '/users/:id')
    site.menuLink('/', '/plans#teams')
    expect(site.href('/plans')).toBe('/plans')
    site.page('/people/:id', { formerly: ['/users/:id'] })
    site.page('/pricing', { formerly: ['/plans'] })
    const nav = site.at('/faq')
    expect([hrefs(nav.links), hrefs(nav.menu), hrefs(site.at('/orders/3').related)]).toEqual([
      ['/pricing', '/people/7?tab=a'],
      ['/pricing#teams', '/pricing'],
      ['/people/3'],
    ])
    expect([site.href('/plans'), nav.href('/users/:id', { id: 1 }), nav.linkTo('/plans').href]).toEqual([
      '/pricing',
      '/people/1',
      '/pricing',
    ])
    expect([site.at('/plans').movedTo, site.at('/users/7').movedTo, site.at('/users/8').movedTo]).toEqual([
      '/pricing',
      '/people/7',
      '/people/8',
    ])
    expect(
      await new Response(sitemapXml(site, { origin: 'https://example.org', entries: ['/users/9'] })).text(),
    ).not.toMatch(/plans|users/)
    expect(site.validateAgainstRoutes(['/', '/faq', '/pricing', '/people/:id', '/orders/:id'])).toEqual([])
  })

  test.each([
    ['/staff/:id', ['/users/:key'], /lacks the param "id"/],
    ['/staff/:id', ['/USERS/:id'], /already a former URL of \/people\/:id/],
    ['/help', ['/help'], /still a page/],
    ['/help', ['/faq?page=2'], /has a query/],
    ['/help', '/faq', /list of strings/],
  ])('page(%j, { formerly: %j }) is refused', (path, formerly, message) => {
    const site = peopleSite()
    expect(() => site.page(path, { formerly })).toThrow(message)
    expect(site.toJSON()).toEqual(peopleSite().toJSON())
  })

  test('is kept by a second call, and by graph JSON with the named routes', () => {
    const site = peopleSite()
    site.page('/pricing', { formerly: ['/prices'] })
    site.routes(['/users/export', '/api/*'])
    const copy = copyOf(site)
    expect(['/plans', '/prices', '/users/export'].map((url) => copy.at(url).movedTo)).toEqual([
      '/pricing',
      '/pricing',
      undefined,
    ])
  })

  test('that swallows a route, or that a page has taken, is an issue', () => {
    const site = peopleSite()
    site.routes(['/users/export', '/api/*'])
    const routes = ['/people/:id', '/pricing', '/users/export', '/api/v1/:thing', '/users/search']
    expect(site.validateAgainstRoutes(routes, { ignore: ['/users/*'] })).toMatchObject([
      { path: '/users/search', message: expect.stringContaining('former URL of /people/:id') },
    ])
    site.page('/:slug')
    expect(site.validateGraph()).toMatchObject([
      { path: '/plans', message: expect.stringContaining('the page /:slug is there') },
    ])
  })
})

describe('in a strict registry, an href', () => {
  function strictSite() {
    const site = peopleSite({ strict: true })
    site.page('/people/:id/edit')
    site.routes(['/logout', '/api/*'])
    internalsOf(site).addFoundRoutes(['/*rest', '/people/:id/delete'])
    return site
  }

  test.each([
    '/',
    '/people/7',
    '/people/:key?tab=a',
    '/people/:id/:tab',
    '/plans',
    '/logout',
    '/api',
    '/api/v1/:id',
    '/people/:id/delete',
  ])('may be %s', (pattern) => {
    expect(strictSite().href(pattern, { id: 1, key: 1, tab: 'edit' })).toMatch(/^\//)
  })

  test.each([
    ['/poeple/:id', '/people/:id'],
    ['/peple/:person/edit', '/people/:id/edit'],
    ['/log-out', '/logout'],
  ])('may not be %s, which is near %s', (pattern, near) => {
    const site = strictSite()
    const nav = site.at('/')
    for (const write of [site.href, nav.href, nav.linkTo])
      expect(() => write(pattern, { id: 1, person: 1 })).toThrow(
        expect.objectContaining({
          code: 'unknown_page',
          message: expect.stringContaining(`did you mean ${near}?`),
        }),
      )
  })

  test('works once its page is declared, and a handle writes the same', () => {
    const site = createRegistry({ strict: true, basePath: '/app' })
    expect(() => site.href('/orders/:id', { id: 1 })).toThrow('leads to no page')
    const order = site.page('/orders/:id')
    expect([order.href({ id: 'a/b' }, { tab: 'x' }), site.href('/orders/:id', { id: 1 })]).toEqual([
      '/app/orders/a%2Fb?tab=x',
      '/app/orders/1',
    ])
  })
})
