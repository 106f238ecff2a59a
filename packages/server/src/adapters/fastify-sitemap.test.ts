import { createRegistry } from '@linkweave/core'
import { navigation, routesOf } from '@linkweave/server/fastify'
import Fastify from 'fastify'
import { expect, test } from 'vitest'

const plugin = (options) =>
  navigation(createRegistry(options), { sitemap: { origin: 'https://example.org' } })
const own = async () => 'own'
const bodyOf = async (app, url) => (await app.inject(url)).body

test('is served from inside a plugin with a prefix, and is no route of the app’s', async () => {
  const app = Fastify().register(
    async (shop) => shop.register(plugin({ basePath: '/shop' })).get('/:slug', own),
    { prefix: '/shop' },
  )
  for (const url of ['/sitemap.xml', '/shop/sitemap.xml', '/shop/sitemap-1.xml?x'])
    expect(await bodyOf(app, url)).toContain('<loc>https://example.org/shop</loc>')
  for (const url of ['/shop/tea', '/shop/sitemap.xml.gz', '/shop/a-sitemap-1.xml'])
    expect(await bodyOf(app, url)).toBe('own')
  for (const url of ['/sitemap-2.xml', '/sitemap-123456789.xml', '/other'])
    expect((await app.inject(url)).statusCode).toBe(404)
  const head = await app.inject({ method: 'HEAD', url: '/sitemap.xml' })
  expect([head.statusCode, head.headers['content-length']]).toEqual([200, undefined])
  expect(routesOf(app)).toEqual(['/shop/:slug'])
})

test.each([
  ['before', (app) => app.get('/sitemap.xml', own).register(plugin())],
  ['after', (app) => app.register(plugin()).register(async (scope) => scope.get('/sitemap.xml', own))],
])('an app’s own route, added %s, stays its own', async (_when, build) => {
  const app = build(Fastify())
  expect([await bodyOf(app, '/sitemap.xml'), routesOf(app)]).toEqual(['own', ['/sitemap.xml']])
})

test('neither a catch-all, a second plugin nor a later sign-in hook stands in its way', async () => {
  const app = Fastify()
  await app.register(plugin()).register(plugin())
  app
    .addHook('preHandler', async (_request, reply) => reply.code(401).send())
    .get('/*', own)
    .get('/:slug', own)
  expect(await bodyOf(app, '/sitemap.xml')).toContain('<urlset')
  expect(routesOf(app).toSorted()).toEqual(['/*rest', '/:slug'])
})

test.each([
  ['/:id(^\\d+$)', '/12'],
  ['/:lang(^en$|^fr$)', '/fr'],
  ['/:name.xml', '/feed.xml'],
  ['/:file.:ext', '/sitemap.txt'],
  ['/:slug', '/sitemaps'],
  ['/sitemap-:part.xml', '/sitemap-1.xml'],
])('lives beside the app’s %s, in either order', async (route, url) => {
  const before = Fastify().get(route, own).register(plugin())
  const after = Fastify()
    .register(plugin())
    .register(async (scope) => scope.get(route, own))
  const alone = await Fastify().get(route, own).ready()
  for (const app of [before, after]) {
    expect(await bodyOf(app, '/sitemap.xml')).toContain('<urlset')
    expect([await bodyOf(app, url), routesOf(app)]).toEqual(['own', routesOf(alone)])
  }
})
