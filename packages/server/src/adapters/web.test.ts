import { createRegistry } from '@linkweave/core'
import { createAdapter } from '@linkweave/server/adapter'
import * as forAstro from '@linkweave/server/astro'
import { withNavigation } from '@linkweave/server/fetch'
import { expect, test } from 'vitest'
import { siteWithSecret } from '../testing/servers.js'

const origin = 'https://example.org'

function docsSite() {
  const site = createRegistry()
  site.page('/docs', { title: ({ context }) => context?.name ?? 'Docs' })
  site.page('/docs/:slug')
  site.page('/old.html', { title: 'Old' })
  return site
}

function astroAt(path, more = {}) {
  const url = new URL(origin + path)
  return { url, request: new Request(url), locals: {}, isPrerendered: true, ...more }
}

test('fetch: context gets the further arguments, and url names the page', async () => {
  const handle = withNavigation(docsSite(), (_request, nav) => new Response(nav.title), {
    context: (_request, env) => env,
    url: (request) => request.headers.get('x-page'),
  })
  const titleAt = async (path, headers) =>
    (await handle(new Request(origin + path, { headers }), { name: 'Bound' })).text()
  expect(await titleAt('/render', { 'x-page': '/docs' })).toBe('Bound')
  expect(await titleAt('/old.html')).toBe('Old')
})

test.each([
  ['/index.html', {}, '/'],
  ['/docs.html', {}, '/docs'],
  ['/docs/index.html', {}, '/docs'],
  ['/docs/intro.html', {}, '/docs/intro'],
  ['/old.html', {}, '/old.html'],
  ['/docs/a.html', { routePattern: '/docs/[slug].html' }, '/docs/a.html'],
  ['/docs/a.html', { isPrerendered: false }, '/docs/a.html'],
])('Astro: %s with %j is the page %s', async (path, more, page) => {
  const context = astroAt(path, more)
  await forAstro.navigation(docsSite())(context, async () => new Response())
  expect(context.locals.nav.path).toBe(page)
})

test('Astro: locals reach context and follow resolveNav, and a rewrite sends one header', async () => {
  const onRequest = forAstro.navigation(docsSite(), { context: (_astro, locals) => locals })
  const locals = { name: 'Mine' }
  const response = await onRequest(astroAt('/old.html', { locals }), () =>
    onRequest(astroAt('/docs/a', { locals }), async () => {
      await forAstro.resolveNav({ locals }, { labels: { '/docs/:slug': 'Loaded' } })
      return new Response(locals.nav.title)
    }),
  )
  expect([await response.text(), response.headers.get('link')]).toEqual([
    'Loaded',
    '</docs>; rel="up"; title="Mine"',
  ])
})

test('a static sitemap lists its parts, and fails the build when its entries do', async () => {
  const entries = Array.from({ length: 50_001 }, (_, index) => `/docs/${index}`)
  const { GET, getStaticPaths } = forAstro.sitemapEndpoint(docsSite(), { origin, entries })
  expect((await getStaticPaths()).map(({ params }) => params.sitemap)).toEqual([
    'sitemap',
    'sitemap-1',
    'sitemap-2',
  ])
  expect(await (await GET(astroAt('/base/sitemap-2.xml'))).text()).toContain('/docs/50000<')

  const site = docsSite()
  site.on('error', () => {})
  const broken = forAstro.sitemapEndpoint(site, { origin, entries: () => Promise.reject(new Error('down')) })
  await expect(broken.GET(astroAt('/sitemap.xml'))).rejects.toThrow('could not be made')
})

test('createAdapter: the header obeys the method, the status and shared caches', async () => {
  const adapter = createAdapter(siteWithSecret(), {
    context: () => ({ admin: true }),
    skip: (request) => request.isAsset,
  })
  const line = { method: 'GET', url: '/orders' }
  const visit = await adapter.open({}, line)
  expect(visit.link(200, {})).toContain('Secret')
  for (const headers of [{ 'Cache-Control': ['public'] }, new Headers({ expires: '0' })])
    expect(visit.link(200, headers)).toBe('</>; rel="up"; title="Home"')
  expect(visit.link(404, {})).toBe('')
  expect((await adapter.open({}, { ...line, method: 'POST' })).link(200, {})).toBe('')
  expect(await adapter.open({ isAsset: true }, line)).toBeUndefined()
  await visit.resolve({ context: {} })
  expect((await visit.finish(new Response())).headers.get('link')).not.toContain('Secret')
})
