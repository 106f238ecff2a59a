import { expect, test, vi } from 'vitest'
import { createRegistry } from '../index.js'
import { pagesOf } from '../snapshot.js'
import { errorsOf } from '../testing/sites.js'
import { fakeTime, never, sleep } from '../testing/time.js'

function siteWithErrors() {
  const site = createRegistry()
  const errors: string[] = []
  site.on('error', ({ message }) => errors.push(message))
  site.page('/staff', { visible: ({ context }) => context === 'staff' })
  return { site, errors }
}

test("a skipped row still hands down its parent's guard", async () => {
  const { site } = siteWithErrors()
  site.page('/c/:id', {
    list: () => [
      { params: { id: 1 }, parent: '/staff', order: 'first' as never },
      { params: { id: 2 }, parent: '/c/1' },
    ],
  })
  expect(await site.resolveMenu('/')).toEqual([])
  expect(site.at('/c/2').known).toBe(false)
  expect(site.at('/c/2', { context: 'staff' }).known).toBe(true)
})

test('a row whose title fails keeps its loaded record behind the guard of its parent', async () => {
  const { site } = siteWithErrors()
  const doc = site.page('/docs/:id', {
    list: () => [{ params: { id: 1 }, data: { name: null as unknown as string } }],
    load: () => ({ name: 'Wages' }),
    title: ({ data }) => data.name.trim(),
    parent: async () => '/staff',
  })
  expect(await doc.dataOf(await site.resolve('/docs/1'))).toBeUndefined()
  expect(await doc.dataOf(await site.resolve('/docs/1', { context: 'staff' }))).toEqual({ name: 'Wages' })
})

test('cutting a loop lifts no guard', async () => {
  const { site } = siteWithErrors()
  site.page('/c/:id', {
    visible: ({ params, context }) => params.id !== '2' || context === 'staff',
    list: () => [1, 2].map((id) => ({ params: { id }, parent: `/c/${3 - id}` })),
  })
  expect(await site.resolveMenu('/')).toEqual([])
  expect(site.menu('/', { context: 'staff' }).map(({ href }) => href)).toEqual(['/staff', '/c/1'])
})

test('a loop through the path, or through another list, is reported', async () => {
  const { site, errors } = siteWithErrors()
  site.page('/d/*path', {
    list: () => [{ params: { path: 'a' }, parent: '/d/a/b' }, { params: { path: 'a/b' } }],
  })
  site.page('/a/:id', { list: () => [{ params: { id: 1 }, parent: '/b/1' }] })
  site.page('/b/:id', { list: () => [{ params: { id: 1 }, parent: '/a/1' }] })
  await site.refresh()
  expect(errors).toEqual([
    expect.stringMatching(/parents of \/d\/a.* lead back/),
    expect.stringMatching(/parents of \/[ab]\/1 lead back/),
  ])
})

test('a former URL that two lists claim is reported', async () => {
  const { site, errors } = siteWithErrors()
  for (const path of ['/a/:id', '/b/:id'] as const)
    site.page(path, { list: () => [{ params: { id: 1 }, formerly: ['/old'] }] })
  await site.refresh()
  expect(errors).toEqual([expect.stringContaining('/old is a former URL of both /b/1 and /a/1')])
})

test('a failing load deep under a wildcard is not repeated for each segment', async () => {
  const { site } = siteWithErrors()
  let loads = 0
  site.page('/files/*path', { load: () => Promise.reject(new Error(`down ${++loads}`)) })
  expect((await site.resolve(`/files${'/a'.repeat(60)}`)).known).toBe(true)
  expect(loads).toBeLessThanOrEqual(16)
})

test('refresh() leaves no request to place the listed pages again', async () => {
  const { site } = siteWithErrors()
  site.page('/c/:id', { list: () => [{ params: { id: 1 } }] })
  await site.refresh()
  const refreshed = site.refresh()
  expect(pagesOf(site).listedChildren?.get('/')).toHaveLength(1)
  await refreshed
})

test('a parent that is no page still hands down the guards above it', async () => {
  const { site } = siteWithErrors()
  site.page('/c/:id', { list: () => [{ params: { id: 1 }, parent: '/staff/reports' }] })
  expect(await site.resolveMenu('/')).toEqual([])
  expect(site.at('/c/1', { context: 'staff' }).known).toBe(true)
})

test("a parent function that reads the language gives each language's trail", async () => {
  const site = createRegistry({ i18n: { languages: { en: '', fr: '/fr' } } })
  site.page('/news')
  site.page('/guides')
  site.page('/c/:id', {
    list: () => [{ params: { id: 1 } }],
    parent: ({ language }) => (language === 'fr' ? '/guides' : '/news'),
  })
  expect((await site.resolve('/c/1')).breadcrumbs[1]?.href).toBe('/news')
  expect((await site.resolve('/fr/c/1')).breadcrumbs[1]?.href).toBe('/fr/guides')
})

test('no request waits for a hung attempt once a later one has failed', async ({ onTestFinished }) => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const { site } = siteWithErrors()
  let attempts = 0
  site.page('/c/:id', {
    list: () => (attempts++ ? Promise.reject(new Error('down')) : never()),
  })
  site.at('/')
  await vi.advanceTimersByTimeAsync(60_000)
  await site.resolve('/')
  expect(attempts).toBe(2)
  expect(site.atOrResolve('/')).not.toBeInstanceOf(Promise)
})

test('no record is loaded before its list has come, since the list may put it under a guard', async () => {
  const site = createRegistry()
  errorsOf(site)
  let loads = 0
  const list = () => Promise.reject(new Error('down'))
  const doc = site.page('/docs/:id', {
    list,
    load: () => ({ number: ++loads }),
    title: ({ data }) => `${data.number}`,
  })
  const nav = await site.resolve('/docs/a')
  await expect(doc.dataOf(nav)).rejects.toMatchObject({ code: 'list_failed' })
  expect([nav.known, nav.title, loads]).toEqual([true, 'a', 0])
})

test('a list that hangs hides no other page', async () => {
  const run = fakeTime()
  const site = createRegistry({ deadlineMs: 200 })
  errorsOf(site)
  site.page('/docs/:id', { list: never })
  site.page('/orders', { visible: () => sleep(10, true) })
  expect((await run(site.resolve('/orders'))).known).toBe(true)
})

test("an entry's parent that is no page is reported", async () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.page('/docs/:id', { list: () => [{ params: { id: 'a' }, parent: '/giudes' }] })
  await site.refresh()
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('"/giudes", which is no page'),
  ])
})
