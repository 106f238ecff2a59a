import { describe, expect, test, vi } from 'vitest'
import { createRegistry } from '../index.js'
import { REQUEST } from '../internal.js'
import { errorsOf } from '../testing/sites.js'
import { fakeTime, never, sleep } from '../testing/time.js'

const trail = (nav) => nav.breadcrumbs.map(({ label }) => label).join(' > ')

/** A product in a chain of categories. Each query takes `ms`. */
function shop({ ms, depth = 3, visible, ...options } = {}) {
  const site = createRegistry(options)
  const loads = []
  async function load({ params }) {
    loads.push(params.id)
    if (ms) await sleep(ms)
    return { id: Number(params.id) }
  }
  const title = ({ data }) => `#${data.id}`
  const category = site.page('/c/:id', {
    load,
    title,
    parent: ({ data }) => data.id > 1 && `/c/${data.id - 1}`,
  })
  const product = site.page('/p/:id', { load, title, visible, parent: () => `/c/${depth}` })
  return { site, loads, category, product, errors: errorsOf(site) }
}

describe('records', () => {
  test.each([
    ['a file that is no page', '/p/7/invoice.pdf', {}],
    ['a request that shows no page', '/p/7', { [REQUEST]: { loadsOnDemand: true } }],
  ])('%s loads nothing until a handler asks', async (_, url, options) => {
    const { site, loads, product, category } = shop()
    const nav = await site.resolve(url, options)
    expect(loads).toEqual([])
    expect([await product.dataOf(nav), loads]).toEqual([{ id: 7 }, ['7']])
    expect([await category.dataOf(nav), loads]).toEqual([{ id: 3 }, ['7', '3']])
  })

  test("a file's 404 page still has the visitor's own menu", async () => {
    const { site, loads } = shop()
    site.menuLink('/', ({ context }) => `/people/${context}`, { title: ({ context }) => context })
    expect((await site.resolve('/p/7/a.png', { context: 'ann' })).menu).toMatchObject([
      { label: 'ann', href: '/people/ann' },
    ])
    expect(loads).toEqual([])
  })

  test('a record that is loaded on demand stays behind its guard', async () => {
    const { site, loads, product } = shop({ visible: async () => false })
    expect([await product.dataOf(await site.resolve('/p/7/invoice.pdf')), loads]).toEqual([undefined, []])
  })

  test('run: "all" loads the trail of a file, and a page whose id has a dot needs no such option', async () => {
    const { site } = shop({ depth: 1 })
    expect(trail(await site.resolve('/p/7/a.pdf', { run: 'all' }))).toBe('Home > #1 > #7 > A.pdf')
    expect(trail(await site.resolve('/p/7.0e0'))).toBe('Home > #1 > #7')
  })

  test.each([true, false])(
    'a deep 404 costs 16 loads, and keeps the pages near the top (async: %s)',
    async (isAsync) => {
      const site = createRegistry()
      let loads = 0
      const find = ({ params }) => ++loads && (params.path.includes('x') ? undefined : { name: params.path })
      const other = site.page('/other/:id', { load: () => ({}) })
      site.page('/docs/*path', {
        load: isAsync ? async (request) => find(request) : find,
        title: ({ data }) => data.name,
        parent: () => undefined,
      })
      const nav = await site.resolve(`/docs/a/b${'/x'.repeat(61)}`)
      await other.dataOf(nav)
      expect([nav.known, trail(nav)]).toEqual([false, 'Home > a > a/b > X'])
      expect(loads).toBeLessThanOrEqual(16)
    },
  )

  test('a 404 below a long chain of parents costs 16 loads, and a page gets the whole chain', async () => {
    const { site, loads } = shop({ depth: 30 })
    await site.resolve('/p/99/none')
    expect(loads).toHaveLength(16)
    expect((await site.resolve('/p/99')).breadcrumbs).toHaveLength(32)
  })
})

describe('a guard that many pages share', () => {
  async function menuWith(guard) {
    const site = createRegistry()
    const visible = vi.fn(guard)
    site.page('/t/:id')
    for (const tab of ['a', 'b', 'c']) site.page(`/t/:id/${tab}`, { visible })
    for (const name of ['x', 'y']) site.page(`/${name}`, { visible })
    const nav = await site.resolve('/t/1', { context: { ok: true }, neighbours: true })
    return [nav.children.length, nav.menu.length, visible.mock.calls.length]
  }

  test.each([
    ({ context }) => context.ok,
    async ({ context, language, signal }) => context.ok && !language && !signal.aborted,
  ])('is asked once if it reads only the context', async (guard) => {
    expect(await menuWith(guard)).toEqual([3, 2, 1])
  })

  test.each([
    ['at once', ({ params }) => params.id === '1'],
    ['after a wait', (request) => sleep(1).then(() => request.params.id === '1')],
    ['through a copy', (request) => ({ ...request }).params.id === '1'],
    [
      'through its descriptors',
      (request) => Object.getOwnPropertyDescriptors(request).params.value.id === '1',
    ],
  ])('is asked for each if it reads its page %s', async (_, guard) => {
    expect(await menuWith(guard)).toEqual([3, 0, 5])
  })
})

describe('one cause raises one error event', () => {
  const down = () => Promise.reject(new Error('no connection'))
  test.each([
    ['guards that fail', () => ({ visible: () => down() })],
    ['titles that fail', () => ({ title: () => down() })],
    ['guards that give a user', () => ({ visible: () => ({ name: 'Ann' }) })],
    ['titles that hang', () => ({ title: () => never() })],
  ])('%s', async (_, options) => {
    const run = fakeTime()
    const site = createRegistry({ timeoutMs: 5 })
    const errors = errorsOf(site)
    for (let n = 0; n < 20; n++) site.page(`/p${n}`, options())
    const request = { neighbours: true, [REQUEST]: {} }
    await run(site.resolve('/', request))
    await run(site.resolve('/', request))
    expect(errors).toHaveLength(1)
    await run(site.resolve('/', { neighbours: true }))
    expect(errors).toHaveLength(2)
  })

  test('a deadline that passes after timeouts is a cause of its own', async () => {
    const run = fakeTime()
    const site = createRegistry({ timeoutMs: 100, deadlineMs: 150 })
    const errors = errorsOf(site)
    for (let n = 0; n < 20; n++) site.page(`/p${n}`, { title: () => never() })
    const request = { neighbours: true, [REQUEST]: {} }
    for (let view = 0; view < 4; view++) await run(site.resolve('/', request))
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining('timed out after 100 ms'),
      expect.stringContaining('deadline of 150 ms'),
    ])
  })

  test('a translate that throws', () => {
    const site = createRegistry({ translate: () => JSON.parse('{') })
    const errors = errorsOf(site)
    for (const name of ['a', 'b', 'c']) site.page(`/${name}`, { title: name })
    expect([site.at('/a').menu.length, errors.length]).toEqual([3, 1])
  })

  test('two causes raise two', async () => {
    const site = createRegistry()
    const errors = errorsOf(site)
    for (const name of ['a', 'b']) site.page(`/${name}`, { title: () => Promise.reject(new Error(name)) })
    await site.resolveMenu('/')
    expect(errors).toHaveLength(2)
  })
})

describe('the deadline', () => {
  test.each([
    [{ timeoutMs: 100 }, 300, 'Home > 7 > #8 > #9 > #70'],
    [{ timeoutMs: 100, deadlineMs: 150 }, 150, 'Home > 9 > #70'],
  ])('%j shortens a slow trail, and says so once', async (options, ms, shown) => {
    const run = fakeTime()
    const { site, errors } = shop({ ms: 90, depth: 9, ...options })
    const [nav, waited] = await run(site.resolve('/p/70').then((view) => [view, performance.now()]))
    expect([trail(nav), nav.known, waited]).toEqual([shown, true, ms])
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(`deadline of ${ms} ms`)])
  })

  test('hides a page whose guard has not answered', async () => {
    const { site, errors } = shop({ deadlineMs: 5, visible: never })
    expect([(await site.resolve('/p/7')).known, errors.map(({ code }) => code)]).toEqual([
      false,
      ['guard_failed'],
    ])
  })

  test('does not make a slow record a missing one', async () => {
    const run = fakeTime()
    const { site, product, category } = shop({ ms: 90, deadlineMs: 10 })
    const records = site
      .resolve('/p/7')
      .then(async (nav) => [nav.known, await product.dataOf(nav), await category.dataOf(nav)])
    expect(await run(records)).toEqual([true, { id: 7 }, { id: 3 }])
  })

  test('dataOf rejects where a parent that might lead to the record timed out', async () => {
    const run = fakeTime()
    const { site, category } = shop({ timeoutMs: 5 })
    site.page('/lines/:id', { parent: never })
    await expect(run(category.dataOf(await run(site.resolve('/lines/1'))))).rejects.toThrow(
      'timed out after 5 ms',
    )
  })

  test("is shared by a request's views, and a handler's own time does not count", async () => {
    const run = fakeTime()
    const site = createRegistry({ timeoutMs: 100, deadlineMs: 200 })
    errorsOf(site)
    site.page('/a', { title: () => sleep(80).then(() => 'Loaded') })
    const options = { [REQUEST]: {} }
    async function views() {
      const titles = []
      for (let n = 0; n < 3; n++) titles.push((await site.resolve('/a', options)).title, await sleep(1000))
      return titles.filter(Boolean)
    }
    expect(await run(views())).toEqual(['Loaded', 'Loaded', 'A'])
  })
})

describe('the signal', () => {
  function waiting(options) {
    const site = createRegistry(options)
    const load = ({ signal }) =>
      new Promise((_, fail) => signal.addEventListener('abort', () => fail(signal.reason)))
    return { site, errors: errorsOf(site), handle: site.page('/r/:id', { load }) }
  }

  test.each([
    [{ timeoutMs: 5 }, '/r/1', /timed out after 5 ms/],
    [{ deadlineMs: 5 }, '/r/1', /deadline of 5 ms/],
    [{ timeoutMs: 5 }, '/r/1/on-demand.pdf', /timed out after 5 ms/],
  ])('fires under %j at %s, and dataOf rejects', async (options, url, message) => {
    const run = fakeTime()
    const { site, handle } = waiting(options)
    await expect(run(handle.dataOf(await run(site.resolve(url))))).rejects.toMatchObject({
      name: 'TimeoutError',
      message,
    })
  })

  test("fires with the view's own, which is no error", async () => {
    const { site, errors, handle } = waiting()
    const client = new AbortController()
    const view = site.resolve('/r/1', { signal: client.signal })
    client.abort()
    await expect(handle.dataOf(await view)).rejects.toMatchObject({ name: 'AbortError' })
    expect(errors).toEqual([])
  })

  test('never fires once its function has answered, and leaves no timer', async () => {
    fakeTime()
    const site = createRegistry()
    const signals = []
    site.page('/a', {
      visible: ({ signal }) => signals.push(signal) > 0,
      title: async ({ signal }) => void signals.push(signal),
    })
    const client = new AbortController()
    await site.resolve('/a', { signal: client.signal })
    client.abort()
    expect([signals.map(({ aborted }) => aborted), vi.getTimerCount()]).toEqual([[false, false], 0])
  })

  test("is not made, nor the client's asked for, unless a function reads it", async () => {
    const clientSignal = vi.fn()
    const { site } = shop()
    expect((await site.resolve('/p/7', { [REQUEST]: { clientSignal } })).title).toBe('#7')
    expect(clientSignal).not.toHaveBeenCalled()
  })
})
