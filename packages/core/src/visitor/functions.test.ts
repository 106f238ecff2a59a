import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { createRegistry, rel, sitemapXml } from '../index.js'
import { adminSite, errorsOf, hrefs, trail } from '../testing/sites.js'
import { fakeTime, never, sleep } from '../testing/time.js'

const fail = () => JSON.parse('{')

describe('titles', () => {
  test('run side by side, once per page', async () => {
    const site = createRegistry()
    const started = []
    const waiting = []
    const title = ({ params, context }) =>
      new Promise((resolve) => {
        started.push(params.b ?? params.a)
        waiting.push(() => resolve(`${context} ${params.b ?? params.a}`))
        if (waiting.length === 2) for (const finish of waiting) finish()
      })
    site.page('/:a', { title })
    site.page('/:a/:b', { title })
    site.link('/:a/:b', 'related', '/:a')
    const view = await site.resolve('/x/y', { context: 'Hi' })
    expect([trail(view.breadcrumbs), view.related[0].title, started]).toEqual([
      'Home(/) > Hi x(/x) > Hi y',
      'Hi x',
      ['x', 'y'],
    ])
  })

  test.each([
    ['throws', fail],
    ['rejects', async () => fail()],
    ['hangs', never],
  ])('one that %s costs its own title', async (_how, title) => {
    const run = fakeTime()
    const site = createRegistry({ timeoutMs: 20 })
    const errors = errorsOf(site)
    site.page('/u/:id', { title })
    site.page('/u/:id/x', { title: async () => 'Fine' })
    expect(trail((await run(site.resolve('/u/7/x'))).breadcrumbs)).toBe('Home(/) > 7(/u/7) > Fine')
    expect(errors).toMatchObject([{ code: 'title_failed', path: '/u/7' }])
  })

  test('one that finds nothing is no error, and labels spare the call', () => {
    const site = createRegistry()
    const errors = errorsOf(site)
    const title = vi.fn(() => undefined)
    site.page('/u/:id', { title })
    expect(site.at('/u/7', { labels: { '/u/:id': 'Any', '/u/7/': 'Ann' } }).title).toBe('Ann')
    expect([title.mock.calls.length, site.at('/u/7').title, errors]).toEqual([0, '7', []])
  })

  test('a promise makes at throw, and a lazy field go without', async () => {
    const site = createRegistry()
    const errors = errorsOf(site)
    site.page('/a', { title: async () => 'Loaded' })
    site.page('/b', { visible: async () => true })
    for (const url of ['/a', '/b']) expect(() => site.at(url)).toThrow('resolve()')
    const labels = (items) => items.map((item) => item.label)
    expect([labels((await site.resolve('/')).menu), errors.length]).toEqual([['A'], 1])
    expect(labels((await site.resolve('/', { neighbours: true })).menu)).toEqual(['Loaded', 'B'])
    expect([labels(await site.resolveMenu('/')), errors.length]).toEqual([['Loaded', 'B'], 1])
  })

  test('pages without functions stay cached, and take no promise', () => {
    const site = adminSite()
    site.page('/u/:id', { title: async () => 'x' })
    expect(site.atOrResolve('/admin')).toBe(site.at('/admin'))
    site.page('/secret', { visible: async () => true })
    expect(site.atOrResolve('/admin', { context: 1 }).links).toBe(site.at('/admin', { context: 2 }).links)
  })

  test('a shared view keeps nothing that a function said', () => {
    const site = createRegistry()
    let user = 'Ann'
    site.page('/u/:id', { title: () => user })
    site.link('/u/me', 'up', '/')
    expect(site.at('/').menu[0].label).toBe('Ann')
    user = 'Bo'
    expect(site.at('/').menu[0].label).toBe('Bo')
  })

  test('translate applies to registered strings only', () => {
    const site = adminSite({
      translate: (text, language) => (language === 'bad' ? fail() : `${language}:${text}`),
    })
    const errors = errorsOf(site)
    site.page('/admin/users/:id', { title: () => 'Loaded' })
    const labels = { '/admin': 'Label' }
    expect(trail(site.at('/admin/users/1/x', { context: 'de', labels }).breadcrumbs)).toBe(
      'de:Home(/) > Label(/admin) > de:Users(/admin/users) > Loaded(/admin/users/1) > X',
    )
    expect(['de', 'fr'].map((context) => site.at('/admin', { context }).groups[0].name)).toEqual([
      'de:Admin',
      'fr:Admin',
    ])
    expect([site.at('/admin', { context: 'bad' }).title, errors[0].code]).toEqual([
      'Admin',
      'translate_failed',
    ])
  })
})

describe('guards', () => {
  test.each([
    ['says no', () => false],
    ['says 1', () => 1],
    ['throws', fail],
    ['rejects', async () => fail()],
    ['hangs', never],
  ])('one that %s hides its page and all below, and no title runs', async (_how, visible) => {
    const run = fakeTime()
    const site = adminSite({ timeoutMs: 20 })
    errorsOf(site)
    const title = vi.fn()
    site.page('/admin', { visible })
    site.page('/admin/users', { title })
    site.page('/:any/:thing', { title })
    const view = await run(site.resolve('/admin/users', { neighbours: true }))
    expect([view.known, trail(view.breadcrumbs), view.menu, hrefs(view.links)]).toEqual([
      false,
      'Home(/) > Users',
      [],
      ['/'],
    ])
    expect(title).not.toHaveBeenCalled()
  })

  test('come down by up links and by path, and a guard below a closed one is not asked', () => {
    const site = adminSite()
    const inner = vi.fn(() => true)
    site.page('/admin', { visible: ({ context }) => context === 'admin' })
    site.page('/elsewhere', { parent: '/admin/users', visible: inner })
    site.page('/admin/lifted', { parent: '/' })
    const known = (context) =>
      ['/elsewhere', '/admin/lifted', '/ADMIN/'].map((url) => site.at(url, { context }).known)
    expect([known('guest'), inner.mock.calls.length]).toEqual([[false, false, false], 0])
    expect([known('admin'), known('guest')]).toEqual([
      [true, true, true],
      [false, false, false],
    ])
  })

  test('a stored up link that was loaded first lifts no guard', () => {
    const site = createRegistry()
    site.loadStoredLink('/audit', { rel: 'up', href: '/' })
    site.hub('/admin', 'Admin', [rel('/audit')])
    site.page('/admin', { visible: () => false })
    expect(site.at('/audit').known).toBe(false)
  })

  test('run: "guards" loads no title, and "none" sees no guarded page', () => {
    const site = createRegistry()
    site.page('/u/:id', { title: () => 'Loaded', visible: () => true })
    const seen = (run) => [site.at('/u/7', { run }).known, site.at('/u/7', { run }).title]
    expect(['all', 'guards', 'none'].map(seen)).toEqual([
      [true, 'Loaded'],
      [true, '7'],
      [false, '7'],
    ])
  })

  test('a hidden page’s title is in no output', async () => {
    const PATHS = ['/a', '/a/b', '/a/b/c', '/d', '/d/e', '/f']
    const path = fc.constantFrom(...PATHS)
    const wiring = fc.array(
      fc.tuple(fc.constantFrom('up', 'related', 'next', 'prev', 'ring', 'from'), path, path),
      { maxLength: 10 },
    )
    const check = async (links, guarded, isAsync) => {
      const site = createRegistry()
      const titleOf = (page) => `«${page}»`
      for (const page of PATHS) site.page(page, { title: titleOf(page) })
      site.page(guarded, { visible: ({ context }) => (isAsync ? sleep(0, context) : context) })
      for (const [kind, from, to] of links) {
        if (kind === 'ring') site.ring('R', [rel(from, titleOf(from)), rel(to, titleOf(to))])
        else if (kind === 'from') site.registerFrom(2n, { label: titleOf(to), href: to })
        else site.link(from, kind, to, titleOf(to))
      }
      const hidden = new Set([guarded])
      const firstUp = (page) => links.find(([kind, from]) => kind === 'up' && from === page)?.[2]
      for (const above of hidden)
        for (const page of PATHS)
          if (page.startsWith(`${above}/`) || firstUp(page) === above) hidden.add(page)

      const outputs = async (context) => {
        const urls = ['/', ...PATHS].flatMap((url) => [url, `${url}/x?from=2`])
        const views = urls.flatMap((url) => [
          site.resolve(url, { context, neighbours: true, via: guarded }),
          site.resolveMenu(url, { context }),
        ])
        const queries = urls.map((url) => [
          site.linksFor(url),
          site.breadcrumbsFromLinks(url),
          site.resolveFromMaskWithPath(2n, url, '2'),
        ])
        return JSON.stringify([await Promise.all(views), queries, site.hubs(), site.sitemap()])
      }
      const [allowed, denied] = [await outputs(true), await outputs(false)]
      const xml = await new Response(sitemapXml(site, { origin: 'https://example.org' })).text()
      for (const page of PATHS) {
        const isShown = !hidden.has(page)
        expect([allowed, denied].map((output) => output.includes(titleOf(page)))).toEqual([true, isShown])
        expect(xml.includes(`.org${page}<`)).toBe(isShown)
      }
    }
    await fc.assert(fc.asyncProperty(wiring, path, fc.boolean(), check), { seed: 4, numRuns: 150 })
  })
})
