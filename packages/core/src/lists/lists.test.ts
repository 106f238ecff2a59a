import { describe, expect, test, vi } from 'vitest'
import { createRegistry, rel, sitemapXml } from '../index.js'
import { copyOf, errorsOf, hrefs, trail } from '../testing/sites.js'
import { fakeDate } from '../testing/time.js'

const outline = (items) =>
  items.map(({ label, children }) => label + (children.length > 0 ? `(${outline(children)})` : '')).join()
const xmlOf = (site) => new Response(sitemapXml(site, { origin: 'https://example.org' })).text()
const named = (...ids) => ids.map((id) => ({ params: { id }, title: id }))

function shop(options = {}, settings = {}) {
  const site = createRegistry(settings)
  const rows = [
    { id: 1, name: 'Drinks', margin: 'SECRET' },
    { id: 2, name: 'Tea', above: 1 },
    { id: 3, name: 'Cups' },
  ]
  const list = vi.fn(async () => rows.map((row) => ({ params: { id: row.id }, data: { ...row } })))
  site.page('/shop')
  const category = site.page('/c/:id', {
    list,
    title: ({ data }) => data.name,
    parent: ({ data }) => (data.above ? `/c/${data.above}` : '/shop'),
    ...options,
  })
  return { site, rows, list, category, errors: errorsOf(site) }
}

/** A list whose answers the test gives by hand. */
function held(options = {}, settings = {}) {
  const site = createRegistry(settings)
  const asked = []
  const list = () => new Promise((give, fail) => asked.push({ give, fail }))
  return { site, asked, errors: errorsOf(site), handle: site.page('/n/:id', { list, ...options }) }
}

describe('listed pages', () => {
  test('are in menus, trails and the reading order, for one query', async () => {
    const { site, list } = shop()
    const [nav] = await Promise.all(
      ['/c/2', '/', '/c/1'].map((url) => site.resolve(url, { menu: { depth: 3 } })),
    )
    expect([outline(nav.menu), trail(nav.breadcrumbs)]).toEqual([
      'Shop(Drinks(Tea),Cups)',
      'Home(/) > Shop(/shop) > Drinks(/c/1) > Tea',
    ])
    expect([nav.prev.href, nav.next.href, list.mock.calls]).toEqual(['/c/1', '/c/3', [[]]])
    expect(site.sitemap().find(({ path }) => path === '/c/2')).toMatchObject({ title: 'Tea', parent: '/c/1' })
  })

  test('keep the order of their list, after those with an order and among declared pages', async () => {
    const site = createRegistry()
    site.page('/first')
    site.page('/n/:id', { list: () => [...named('z', 'a'), { params: { id: 'top' }, order: 1 }] })
    site.page('/last')
    expect(outline(await site.resolveMenu('/'))).toBe('top,First,z,a,Last')
  })

  test('give their data to a handler, also below them, and an unlisted URL is unknown', async () => {
    const { site, category } = shop()
    site.page('/c/:id/edit')
    site.loadStoredLink('/shop', { rel: 'related', href: '/c/9', title: 'Gone' })
    const unlisted = await site.resolve('/c/9')
    expect([unlisted.known, await category.dataOf(unlisted), site.at('/shop').related]).toEqual([
      false,
      undefined,
      [],
    ])
    expect(await category.dataOf(site.at('/c/2/edit'))).toMatchObject({ name: 'Tea' })
    expect(await xmlOf(site)).not.toContain('/c/9')
  })

  test('with a load, only the page that is asked for costs a query, and shows the fresh record', async () => {
    const fresh = { 2: { name: 'Teas', above: 3 }, 9: { name: 'New', above: 2 } }
    const load = vi.fn(({ params }) => fresh[params.id])
    const { site, category } = shop({ load })
    const nav = await site.resolve('/c/2', { neighbours: true })
    expect([trail(nav.breadcrumbs), await category.dataOf(nav)]).toEqual([
      'Home(/) > Shop(/shop) > Cups(/c/3) > Teas',
      fresh[2],
    ])
    expect(load).toHaveBeenCalledTimes(1)
    expect(hrefs(site.at('/c/9').breadcrumbs)).toEqual(['/', '/shop', '/c/1', '/c/2', undefined])
    expect(site.at('/c/1').known).toBe(false)
  })

  test('a ring on one of them gives no links to the others', async () => {
    const { site } = shop({ load: ({ params }) => ({ name: params.id }) })
    site.ring('Offers', [rel('/c/1'), rel('/offers')])
    const related = async (url) => hrefs((await site.resolve(url)).related)
    expect([await related('/c/1'), await related('/c/3'), site.at('/offers').related[0].title]).toEqual([
      ['/offers'],
      [],
      'Drinks',
    ])
  })

  test("are under their listed parent's guard", async () => {
    const { site } = shop({ visible: ({ params, context }) => params.id !== '1' || context === 'staff' })
    const known = async (context) => (await site.resolve('/c/2', { context })).known
    expect([await known('staff'), await known('guest'), await xmlOf(site)]).toEqual([
      true,
      false,
      expect.not.stringContaining('/c/2'),
    ])
  })

  test('a title may depend on the language at no call for a visitor, and on the visitor without a leak', async () => {
    const title = vi.fn(({ data, language }) => `${data.name} ${language}`)
    const { site } = shop({ title }, { i18n: { languages: { en: '', de: '/de' } } })
    for (let turn = 0; turn < 3; turn++)
      expect(outline(await site.resolveMenu('/de', { depth: 2 }))).toBe('Shop(Drinks de,Cups de)')
    expect(title).toHaveBeenCalledTimes(5)

    const personal = shop({ title: ({ data, context }) => `${data.name} for ${context.name}` })
    for (const name of ['Ann', 'Bob'])
      expect((await personal.site.resolve('/c/3', { context: { name } })).title).toBe(`Cups for ${name}`)
    expect(personal.errors).toEqual([])
  })

  test('ids and titles stay text', async () => {
    const site = createRegistry()
    site.page('/n/:id', { list: () => named(':id', '*', 'a/b', 'ü ?') })
    const menu = await site.resolveMenu('/')
    expect(menu.map(({ href }) => site.at(href).params.id)).toEqual([':id', '*', 'a/b', 'ü ?'])
  })

  test('are in graph JSON without their records, and load from it', async () => {
    const { site } = shop()
    await site.refresh()
    expect([site.toJSON().version, JSON.stringify([site, site.at('/c/1')])]).toEqual([
      3,
      expect.not.stringContaining('SECRET'),
    ])
    const copy = copyOf(site)
    expect([outline(copy.menu('/')), copy.at('/c/9').known]).toEqual(['Shop(Drinks(Tea),Cups)', false])
  })

  test('have slugs that the pages below them and hrefs take', async () => {
    const site = createRegistry({ i18n: { languages: { en: '', de: '/de' } } })
    site.page('/news/:id', { list: () => [{ params: { id: 'spring' }, slug: { de: 'frühling' } }] })
    site.page('/news/:id/comments')
    const nav = await site.resolve('/de/news/frühling/comments')
    expect([nav.params, nav.href('/news/:id', { id: 'spring' })]).toEqual([
      { id: 'spring' },
      '/de/news/fr%C3%BChling',
    ])
  })
})

describe('a bad row', () => {
  test.each([
    [null, /without "params"/],
    [{ params: {} }, /needs the param "id"/],
    [{ params: { id: '..' } }, /another page/],
    [{ params: { id: 'a' } }, /listed twice/],
    [{ params: { id: 'new' } }, /URL of the page \/n\/new/],
    [{ params: { id: 'x' }, visible: () => false }, /no option "visible"/],
    [{ params: { id: 'x' }, titel: 'X' }, /Did you mean "title"/],
    [{ params: { id: 'x' }, parent: 'https://example.com/' }, /its parent/],
    [{ params: { id: 'x' }, languages: ['fr'] }, /"fr" is not listed/],
    [{ params: { id: 'x' }, slug: { de: 'b' } }, /would share a URL/],
    [{ params: { id: 'x' }, slug: { de: 'new' } }, /URL of the page \/n\/new/],
  ])('%j is reported and skipped', async (row, message) => {
    const site = createRegistry({ i18n: { languages: { en: '', de: '/de' } } })
    const errors = errorsOf(site)
    site.page('/n/new', { inMenu: false })
    site.page('/n/:id', { list: () => [...named('a'), row, ...named('b')] })
    expect(outline(await site.resolveMenu('/'))).toBe('a,b')
    expect(errors).toMatchObject([{ code: 'list_failed', message: expect.stringMatching(message) }])
    expect(errors[0].message).toContain('Row 2')
  })

  test('a loop of parents is cut, so that no page is lost', async () => {
    const { site, rows, errors } = shop()
    rows[0].above = 2
    expect(outline(await site.resolveMenu('/'))).toBe('Shop(Cups),Drinks(Tea)')
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('lead back')])
  })

  test('a list without end is refused', async () => {
    const site = createRegistry()
    const errors = errorsOf(site)
    site.page('/n/:id', {
      *list() {
        for (let id = 0; ; id++) yield { params: { id } }
      },
    })
    await site.refresh()
    expect(errors[0].message).toContain('more than 250000 entries')
  })
})

describe('listing', () => {
  test('an outage is no 404', async () => {
    const { site, asked, handle, errors } = held({ title: ({ data }) => data.name })
    const view = site.resolve('/n/1')
    asked[0].fail(new Error('no connection'))
    expect(await view).toMatchObject({ known: true, title: '1' })
    await expect(handle.dataOf(await view)).rejects.toMatchObject({ code: 'list_failed' })
    await expect(xmlOf(site)).rejects.toMatchObject({ code: 'list_failed' })
    expect(errors.map(({ message }) => message)).toEqual(['The list of /n/:id failed: no connection'])
  })

  test('a request waits only until its deadline, and one that hangs is asked again', async () => {
    const { site, asked, errors } = held({}, { deadlineMs: 20 })
    expect((await site.resolve('/')).menu).toEqual([])
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('deadline of 20 ms')])
    await expect.poll(() => site.resolve('/').then(() => asked.length)).toBeGreaterThan(1)
    asked[1].give(named('a'))
    await expect.poll(async () => outline(await site.resolveMenu('/'))).toBe('a')
  })

  test('at() reports once that a list has not come, and starts it', async () => {
    const { site, errors } = shop()
    expect([site.at('/shop').children, site.menu('/shop').length, errors.length]).toEqual([[], 1, 1])
    await expect.poll(() => site.at('/shop').children).toHaveLength(2)
  })

  test('a failed list is tried again after a pause that grows', async () => {
    const wait = fakeDate()
    const { site, list } = shop()
    list.mockRejectedValue(new Error('down'))
    const callsAfter = async (ms) => {
      wait(ms)
      await site.resolve('/')
      return list.mock.calls.length
    }
    const counts = []
    for (const ms of [0, 400, 200, 900, 200]) counts.push(await callsAfter(ms))
    expect(counts).toEqual([1, 1, 2, 2, 3])
  })

  test('past maxAgeMs, a request gets the old listing and starts one new one', async () => {
    const wait = fakeDate()
    const { site, rows, list } = shop({ maxAgeMs: 1000 })
    await site.resolve('/')
    rows[2].name = 'Mugs'
    wait(999)
    expect([site.at('/c/3').title, list.mock.calls.length]).toEqual(['Cups', 1])
    wait(1)
    expect([site.atOrResolve('/c/3').title, site.at('/c/3').title, list.mock.calls.length]).toEqual([
      'Cups',
      'Cups',
      2,
    ])
    await expect.poll(() => site.at('/c/3').title).toBe('Mugs')
  })

  test('an older listing never overwrites a newer, and each is one change', async () => {
    const { site, asked, handle } = held()
    const changes = []
    site.on('change', ({ paths }) => changes.push(paths))
    const [older, newer] = [handle.refresh(), handle.refresh()]
    asked[1].give(named('new'))
    await newer
    asked[0].give(named('old'))
    await older
    expect([outline(site.menu('/')), changes]).toEqual(['new', [['/n/:id']]])
  })

  test('a refresh that fails keeps the last listing, never rejects, and is made up for', async () => {
    const wait = fakeDate()
    const { site, rows, list, category } = shop()
    await site.refresh()
    rows[2].name = 'Mugs'
    list.mockResolvedValueOnce('no rows')
    await category.refresh()
    expect(site.at('/c/3').title).toBe('Cups')
    wait(600)
    await expect.poll(() => site.at('/c/3').title).toBe('Mugs')
  })

  test('a listing outlasts other writes, two lists come together, and a snapshot keeps its own', async () => {
    const { site, rows, list } = shop()
    site.page('/n/:id', { list: () => [{ params: { id: 'a' }, parent: '/c/3' }] })
    const before = site.snapshot()
    expect(outline(await before.resolveMenu('/'))).toBe('Shop(Drinks(Tea),Cups(a))')
    site.page('/about')
    expect([outline(site.menu('/', { depth: 2 })), list.mock.calls.length]).toEqual([
      'Shop(Drinks,Cups),About',
      1,
    ])
    rows.pop()
    await site.refresh()
    expect([site.at('/c/3').known, before.at('/c/3').known]).toEqual([false, true])
  })

  test('a listing that comes after its pattern is gone is dropped', async () => {
    const { site, asked, handle } = held()
    const refreshed = handle.refresh()
    site.reset()
    asked[0].give(named('a'))
    await refreshed
    expect(site.menu('/')).toEqual([])
  })
})

test.each([
  ['/shop', { list: () => [] }, /no param to list/],
  ['/c/:id', { maxAgeMs: 1 }, /no "list"/],
  ['/c/:id?all', { list: () => [] }, /entry of a menu/],
  ['/a', { languages: ['fr'] }, /"fr" is not listed/],
  ['/', { languages: ['en'] }, /is home/],
  ['/a', { canonicalQuery: 'page' }, /list of strings/],
])('page(%j, %j) is refused', (path, options, message) => {
  expect(() => createRegistry({ i18n: { languages: ['en'] } }).page(path, options)).toThrow(message)
})
