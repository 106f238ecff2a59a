// The built app in packages/examples covers React Router itself. These are the cases that it cannot show.
import { createRegistry, type View } from '@linkweave/core'
import { expect, test } from 'vitest'
import { declarePages, navigation, type RouteArgs, resolveNav } from '../react-router.js'

function argsFor(path: string): RouteArgs {
  const url = new URL(path, 'http://localhost')
  return { url, request: new Request(`${url}.data`), params: {}, context: { get: () => undefined as never } }
}

function guardedSite() {
  const site = createRegistry<{ isAdmin: boolean }>()
  site.page('/books', { title: 'Books' })
  site.page('/admin', { title: 'Admin', visible: ({ context }) => context?.isAdmin === true })
  site.on('error', () => {})
  return site
}

const publicAnswer = () => new Response('', { headers: { 'Cache-Control': 'public, max-age=60' } })
const labels = (view: View) => view.menu.map(({ label }) => label)

test('a loader that asks after a public answer has left gets the view for anyone', async () => {
  const args = argsFor('/books')
  const middleware = navigation(guardedSite(), { context: () => ({ isAdmin: true }) })
  const response = await middleware(args, async () => publicAnswer())
  expect(response.headers.get('cache-control')).toBe('public, max-age=60')
  expect(labels(await resolveNav(args))).toEqual(['Books'])
})

test('a context that a nested route adds closes a public answer', async () => {
  const args = argsFor('/books')
  const response = await navigation(guardedSite())(args, async () => {
    await resolveNav(args, { context: { isAdmin: true } })
    expect(labels(await resolveNav(args))).toEqual(['Books', 'Admin'])
    return publicAnswer()
  })
  expect(response.headers.get('cache-control')).toBe('private, no-cache')
})

test('a skipped request gets the view for anyone', async () => {
  const args = argsFor('/books')
  const middleware = navigation(guardedSite(), { skip: () => true, context: () => ({ isAdmin: true }) })
  const response = await middleware(args, async () => Response.json(labels(await resolveNav(args))))
  expect(await response.json()).toEqual(['Books'])
})

test('a context that two requests share, and a missing middleware, are refused', async () => {
  const args = argsFor('/books')
  await expect(resolveNav(args)).rejects.toThrow(/root route's middleware/)
  const middleware = navigation(guardedSite())
  await middleware(args, async () => new Response())
  const other = { ...argsFor('/admin'), context: args.context }
  await expect(middleware(other, async () => new Response())).rejects.toThrow(/getLoadContext/)
})

const manifest = {
  routes: Object.fromEntries(
    [
      { id: 'root', path: '' },
      { id: 'frame', parentId: 'root' },
      { id: 'shop', parentId: 'frame', path: 'shop' },
      { id: 'shop/index', parentId: 'shop', index: true },
      { id: 'routes/item', parentId: 'shop', path: ':item-id.html' },
      { id: 'files', parentId: 'shop', path: '/shop/files/*' },
      { id: 'maybe', parentId: 'root', path: 'en?/about' },
    ].map((route) => [route.id, route]),
  ),
}

test("a page's path is that of its route, through layouts and folders", () => {
  const site = createRegistry()
  const modules = {
    '/app/shop/index.page.ts': { default: { title: 'Shop' } },
    '/app/routes/item/route.page.ts': { default: { title: 'Item' } },
    '/app/files.tsx': { page: { title: 'File' }, default: () => null },
  }
  declarePages(site, modules, manifest)
  expect(site.at('/shop').title).toBe('Shop')
  expect(site.at('/shop/7.html')).toMatchObject({ title: 'Item', params: { item_id: '7' } })
  expect(site.at('/shop/files/a/b')).toMatchObject({ title: 'File', params: { splat: 'a/b' } })
})

test.each([
  ['/app/frame.page.ts', /belongs to no page/],
  ['/app/gone.page.ts', /belongs to no page/],
  ['/app/maybe.page.ts', /optional segment/],
])('%s is refused', (file, message) => {
  expect(() => declarePages(createRegistry(), { [file]: { default: {} } }, manifest)).toThrow(message)
})
