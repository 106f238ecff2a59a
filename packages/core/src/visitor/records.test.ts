import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { createRegistry, sitemapXml } from '../index.js'
import { errorsOf, hrefs, trail } from '../testing/sites.js'
import { fakeTime, sleep } from '../testing/time.js'

const labels = (view) => view.breadcrumbs.map((crumb) => crumb.label).join(' > ')

// Category n lies in category n - 1, and 0 is the shop.
function shop({ options, loadProduct = (id) => (id === '7' ? { name: 'Sencha', category: 2 } : null) } = {}) {
  const site = createRegistry(options)
  const queries = []
  site.page('/shop')
  site.page('/products')
  const category = site.page('/categories/:id', {
    load: async ({ params }) =>
      queries.push(`c${params.id}`) && params.id !== '404' ? { n: Number(params.id) } : undefined,
    title: ({ data }) => `C${data.n}`,
    parent: ({ data }) => (data.n > 1 ? `/categories/${data.n - 1}?sort=name` : '/shop'),
  })
  const product = site.page('/products/:id', {
    load: ({ params }) => queries.push(`p${params.id}`) && loadProduct(params.id),
    title: ({ data }) => data.name,
    parent: ({ data }) => data.parent ?? `/categories/${data.category}`,
  })
  site.page('/products/:id/edit')
  return { site, product, category, queries, errors: errorsOf(site) }
}

test('a trail climbs the records, each loaded once, and the menu lights up along it', async () => {
  const { site, product, category, queries } = shop()
  site.link('/products/:id/edit', 'related', '/products/:id')
  const nav = await site.resolve('/products/7/edit', { neighbours: true })
  expect(trail(nav.breadcrumbs)).toBe(
    'Home(/) > Shop(/shop) > C1(/categories/1?sort=name) > C2(/categories/2) > Sencha(/products/7) > Edit',
  )
  expect(nav.menu.map(({ active, activeBelow }) => [active, activeBelow])).toEqual([
    [true, true],
    [false, undefined],
  ])
  expect([(await product.dataOf(nav)).name, await category.dataOf(nav), queries]).toEqual([
    'Sencha',
    { n: 2 },
    ['p7', 'c2', 'c1'],
  ])
  expect([JSON.stringify(nav).includes('category'), await product.dataOf(site.at('/shop'))]).toEqual([
    false,
    undefined,
  ])
  await expect(product.dataOf({ ...nav })).rejects.toThrow('not a copy')
})

test.each(['guards', 'none'])(
  'under run: %s nothing loads, and the page keeps its usual parent',
  async (run) => {
    const { site, product, queries } = shop()
    const nav = site.at('/products/8', { run })
    expect([nav.known, labels(nav), queries, await product.dataOf(nav)]).toEqual([
      true,
      'Home > Products > 8',
      [],
      undefined,
    ])
  },
)

test('a record that is not there makes its page unknown, and takes it from the trail below', async () => {
  const { site, errors } = shop()
  const [missing, below] = [await site.resolve('/products/8'), await site.resolve('/products/8/edit')]
  expect([missing.known, labels(missing), labels(below), errors]).toEqual([
    false,
    'Home > Products > 8',
    'Home > Products > Edit',
    [],
  ])
  expect((await shop({ loadProduct: () => 0 }).site.resolve('/products/1')).known).toBe(true)
})

test.each([
  ['nothing', { parent: '' }, 0],
  ['a missing record', { category: 404 }, 0],
  ['an unknown page', { parent: '/nowhere' }, 0],
  ['a hidden page', { parent: '/admin' }, 0],
  ['another site', { parent: '//example.org/shop' }, 1],
])('a parent that gives %s leaves the usual one', async (_what, fields, faults) => {
  const { site, errors } = shop({ loadProduct: () => ({ name: 'P', ...fields }) })
  site.page('/admin', { visible: async () => false })
  expect([labels(await site.resolve('/products/1')), errors.length]).toEqual(['Home > Products > P', faults])
})

test('a climb ends past 32 loaded parents, and at a loop, and says so once', async () => {
  const { site, queries, errors } = shop({
    loadProduct: (id) => ({ name: 'P', category: id, parent: id === '0' ? '/products/0/edit' : undefined }),
  })
  expect([labels(await site.resolve('/products/32')).slice(0, 17), errors]).toEqual(['Home > Shop > C1 ', []])
  queries.length = 0
  const nav = await site.resolve('/products/1000')
  expect([nav.breadcrumbs.length, nav.breadcrumbs[1].label, queries.length]).toEqual([34, 'C969', 33])
  expect(labels(await site.resolve('/products/0/edit'))).toBe('Home > P > Edit')
  expect(errors.map((error) => error.code)).toEqual(['parent_failed', 'parent_failed'])
})

test('a load that fails or is late costs the title and the parent, and dataOf has its outcome', async () => {
  const run = fakeTime()
  const fault = new Error('down')
  const outcomes = {
    1: () => Promise.reject(fault),
    2: () => JSON.parse('{'),
    3: () => sleep(60, { name: 'Late' }),
  }
  const { site, product, errors } = shop({ options: { timeoutMs: 10 }, loadProduct: (id) => outcomes[id]() })
  const views = await run(Promise.all([1, 2, 3].map((id) => site.resolve(`/products/${id}`))))
  expect(views.map((nav) => nav.known && labels(nav))).toEqual(
    [1, 2, 3].map((id) => `Home > Products > ${id}`),
  )
  expect(errors.map((error) => error.code)).toEqual(Array(3).fill('load_failed'))
  await expect(product.dataOf(views[0])).rejects.toBe(fault)
  await expect(product.dataOf(views[1])).rejects.toThrow(SyntaxError)
  expect(await product.dataOf(views[2])).toEqual({ name: 'Late' })
})

test('a record is never shared between views, even those of a literal page', async () => {
  const site = createRegistry()
  let count = 0
  const user = site.page('/u/:id', { load: () => ++count })
  const home = site.page('/u/me/x', { title: 'X' })
  expect([home.dataOf, await user.dataOf(site.at('/u/me/x')), await user.dataOf(site.at('/u/me/x'))]).toEqual(
    [undefined, 1, 2],
  )
})

test('a query builder, whose `then` runs the query, runs it once', async () => {
  const then = vi.fn((resolve) => resolve({ name: 'P' }))
  const { site, product } = shop({ loadProduct: () => ({ then }) })
  await product.dataOf(await site.resolve('/products/1'))
  expect(then).toHaveBeenCalledOnce()
})

test('a trail runs through the page that the visitor came from, and through that one’s', async () => {
  const { site } = shop({ options: { viaParam: 'via' } })
  site.page('/admin', { visible: () => false })
  const via = (url, origin) => `${url}?via=${encodeURIComponent(origin)}`
  const hrefsAt = async (origin) =>
    hrefs((await site.resolve(via('/products/7/edit', origin))).breadcrumbs).slice(0, -1)
  expect(await hrefsAt('/categories/1?q=ä#top')).toEqual(['/', '/shop', '/categories/1?q=%C3%A4'])
  expect(await hrefsAt(via('/shop', '/products'))).toEqual(['/', '/products', via('/shop', '/products')])
  for (const origin of [
    '/admin',
    '/none',
    '/categories/404',
    'https://example.org/shop',
    '//shop',
    '/products/7/edit',
  ])
    expect((await hrefsAt(origin)).at(-1), origin).toBe('/products/7')
  expect(labels(await site.resolve(via('/products', '/products/1/edit')))).toBe('Home > Products')
})

test('a hidden page’s title is in no output, and its load never runs', async () => {
  const PATHS = ['/a', '/a/1', '/b', '/b/1', '/c']
  const path = fc.constantFrom(...PATHS)
  const ways = fc.array(fc.tuple(fc.constantFrom('parent', 'menuLink', 'variant', 'related'), path, path), {
    maxLength: 8,
  })
  const check = async (links, guarded, isAsync) => {
    const site = createRegistry({ viaParam: 'via' })
    errorsOf(site)
    const loaded = new Set()
    const later = (value) => (isAsync ? Promise.resolve(value) : value)
    for (const page of PATHS)
      site.page(page, { load: () => loaded.add(page) && later(`«${page}»`), title: ({ data }) => data })
    site.page(guarded, { visible: ({ context }) => later(context) })
    for (const [kind, from, to] of links) {
      if (kind === 'parent') site.page(from, { parent: () => later(to) })
      else if (kind === 'menuLink') site.menuLink(from, `${to}?x=1`, { title: `«${to}»` })
      else if (kind === 'variant') site.page(`${to}#x`, { title: `«${to}»` })
      else site.link(from, kind, to)
    }
    const urls = ['/', ...PATHS].flatMap((url) => [
      `${url}?x=1`,
      `${url}/x`,
      ...PATHS.map((via) => `${url}?via=${via}`),
    ])
    const output = async (context) =>
      JSON.stringify(
        await Promise.all(
          urls.flatMap((url) => [
            site.resolve(url, { context, neighbours: true }),
            site.resolveMenu(url, { context }),
          ]),
        ),
      )
    const denied =
      (await output(false)) + (await new Response(sitemapXml(site, { origin: 'https://example.org' })).text())
    const shown = PATHS.filter((page) => !page.startsWith(guarded))
    expect([PATHS.filter((page) => denied.includes(`«${page}»`)), [...loaded].sort()]).toEqual([shown, shown])
    expect(await output(true)).toContain(`«${guarded}»`)
  }
  await fc.assert(fc.asyncProperty(ways, path, fc.boolean(), check), { seed: 12, numRuns: 60 })
})
