import { createRegistry } from '@linkweave/core'
import { expect, test, vi } from 'vitest'
import { declarePages, navigation, page, pageUrl } from '../next.js'

const ORIGIN = 'http://app.test'
const sitemap = { origin: 'https://example.org' }
const get = (path: string, headers = {}) => new Request(ORIGIN + path, { headers })
const answer = (headers: Record<string, string>) => () => new Response(null, { headers })
const context = (request: Request) => request.headers.get('user') ?? undefined

function shop() {
  const site = createRegistry<string>()
  const load = vi.fn(({ params }) => (params.id === '1' ? { name: 'Emma' } : undefined))
  site.page('/books', { title: 'Books', formerly: ['/shelf'] })
  site.page('/books/:id', { load, formerly: ['/titles/:id'] })
  site.page('/staff', { title: 'Secret', visible: ({ context }) => context === 'ada', formerly: ['/team'] })
  site.page('/staff/:id', { load })
  return { site, load }
}

test('the proxy loads nothing for a page, and sends the header that anyone gets', async () => {
  const { site, load } = shop()
  const who = vi.fn(context)
  const proxy = navigation(site, { context: who })
  const book = await proxy(get('/books/1'))
  expect(book.headers.get('x-middleware-next')).toBe('1')
  expect(book.headers.get('link')).toBe('</books>; rel="up"; title="Books"')
  expect((await proxy(get('/staff/1', { user: 'ada' }))).headers.get('link') ?? '').not.toContain('Secret')
  expect([load.mock.calls, who.mock.calls]).toEqual([[], []])
})

test("what the app's proxy answers stands, at the sitemap and at former URLs too", async () => {
  for (const own of [
    Response.redirect(`${ORIGIN}/login`, 307),
    new Response('No', { status: 401 }),
    answer({ 'x-middleware-rewrite': 'http://other.test/shelf' })(),
  ])
    for (const path of ['/books', '/shelf', '/sitemap.xml'])
      expect(await navigation(shop().site, { sitemap }, async () => own)(get(path))).toBe(own)
})

test("the app's proxy gets Next's event, keeps its headers, and fails the request if it throws", async () => {
  const headers = { 'x-middleware-next': '1', 'x-middleware-request-nonce': 'n', 'set-cookie': 'a=b' }
  const own = vi.fn(answer(headers))
  const request = get('/books')
  const response = await navigation(shop().site, {}, own)(request, 'event')
  expect(own).toHaveBeenCalledWith(request, 'event')
  expect(Object.fromEntries(response.headers)).toMatchObject(headers)
  await expect(navigation(shop().site, {}, () => Promise.reject(new Error('down')))(request)).rejects.toThrow(
    'down',
  )
})

test("a redirect of ours keeps the headers of the app's proxy, less those meant for Next", async () => {
  const own = answer({ 'x-middleware-next': '1', 'strict-transport-security': 'max-age=60' })
  const { status, headers } = await navigation(shop().site, {}, own)(get('/shelf'))
  expect([status, headers.get('strict-transport-security'), headers.has('x-middleware-next')]).toEqual([
    308,
    'max-age=60',
    false,
  ])
})

test('a rewrite to a live page wins over a former URL and the sitemap', async () => {
  const proxy = navigation(shop().site, { sitemap }, answer({ 'x-middleware-rewrite': `${ORIGIN}/books/1` }))
  for (const path of ['/shelf', '/sitemap.xml']) {
    const { headers } = await proxy(get(path))
    expect([headers.get('location'), headers.get('link')]).toEqual([
      null,
      '</books>; rel="up"; title="Books"',
    ])
  }
})

test('a former URL redirects to a record that exists and a page that the visitor may see', async () => {
  const proxy = navigation(shop().site, { context })
  const to = async (path: string, headers = {}) => (await proxy(get(path, headers))).headers.get('location')
  expect(await to('/shelf?a=b')).toBe(`${ORIGIN}/books?a=b`)
  expect([await to('/titles/1'), await to('/titles/2')]).toEqual([`${ORIGIN}/books/1`, null])
  expect([await to('/team', { user: 'ada' }), await to('/team')]).toEqual([`${ORIGIN}/staff`, null])
  expect((await proxy(get('/team', { user: 'ada' }))).headers.get('cache-control')).toBe('no-store')
})

test("Next's base path goes into redirects, the header and the sitemap", async () => {
  const proxy = navigation(shop().site, { sitemap })
  const at = (path: string) => proxy(Object.assign(get(`/shop${path}`), { nextUrl: { basePath: '/shop' } }))
  expect((await at('/shelf')).headers.get('location')).toBe(`${ORIGIN}/shop/books`)
  expect((await at('/books/1')).headers.get('link')).toContain('</shop/books>')
  expect(await (await at('/sitemap.xml')).text()).toContain('<loc>https://example.org/shop/books</loc>')
})

test('a proxy that would be dropped is refused', () => {
  const { site } = shop()
  const own = () => undefined
  for (const args of [[own], [{}, undefined], [{}, own, own], [{ proxy: own }], [{ middleware: own }]])
    expect(() => navigation(site, ...(args as []))).toThrow('navigation(site, options, proxy)')
})

test("pageUrl fills the place of a page's file, with its language", async () => {
  const site = createRegistry({ i18n: { languages: { en: '/en', de: '/de' } } })
  const post = page({ title: 'Post' })
  declarePages(site, { '/src/app/[lang]/(blog)/posts/[post-id]/nav.ts': { default: post } })
  const url = await pageUrl(post, Promise.resolve({ lang: 'de', 'post-id': 'a%2Fb' }), { tag: ['x', 'y&'] })
  expect(url).toBe('/de/posts/a%2Fb?tag=x&tag=y%26')
  expect(await site.resolve(url)).toMatchObject({ title: 'Post', language: 'de' })
  expect([await pageUrl('/[[...path]]'), await pageUrl('/[...path]', { path: ['a', 'b/?'] })]).toEqual([
    '/',
    '/a/b%2F%3F',
  ])
})

test('pageUrl gives one URL for a param, whether Next encoded it or not', async () => {
  for (const id of ['é %41/', '100%', 'a@b:c', '%41']) {
    const url = await pageUrl('/books/[id]', { id })
    expect(await pageUrl('/books/[id]', { id: encodeURIComponent(id) })).toBe(url)
    expect(shop().site.at(url, { run: 'none' }).params).toEqual({ id })
  }
})

test('pageUrl refuses to guess', async () => {
  const twice = page({})
  declarePages(createRegistry(), { '/app/a/nav.js': { page: twice }, '/app/b/nav.js': { page: twice } })
  await expect(pageUrl(twice)).rejects.toThrow('/a and /b share')
  await expect(pageUrl(page({}))).rejects.toThrow('was not given this page')
  await expect(pageUrl('/books/[id]', {})).rejects.toThrow('needs "id"')
  await expect(pageUrl('/books/:id', { id: '1' })).rejects.toThrow('Write it as Next does')
})
