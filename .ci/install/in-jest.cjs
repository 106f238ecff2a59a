// Run by Jest, beside the installed package.
const names = require('./names.json')

const isNode = typeof document === 'undefined'
const testInNode = isNode ? test : test.skip
// With a document, the client sets itself up, and needs more of a browser than jsdom has.
const specifiers = Object.keys(names).filter((specifier) => isNode || specifier !== 'linkweave/client')

test.each(specifiers)('%s has the exports of its ES module', (specifier) => {
  expect(Object.keys(require(specifier)).sort()).toEqual(names[specifier])
})

test('a view is rendered', () => {
  const { createRegistry, rel } = require('linkweave')
  const site = createRegistry()
  site.hub('/admin', 'Admin', [rel('/admin/users', 'Users')])
  const trail = require('linkweave/html').renderBreadcrumbs(site.at('/admin/users').breadcrumbs)
  expect(String(trail)).toContain('href="/admin"')
})

test("one entry point throws another's class", () => {
  const { createRegistry, LinkweaveError } = require('linkweave')
  const { navigation } = require('linkweave/express')
  const sitemap = { origin: 'https://example.org', entries: [].values() }
  expect(() => navigation(createRegistry(), { sitemap })).toThrow(LinkweaveError)
})

testInNode('the inspector finds its script, and draws', async () => {
  const site = require('linkweave').createRegistry()
  const { drawGraph, inspectorPage } = require('linkweave/inspector')
  expect((await inspectorPage(site)).body).toContain('<script')
  expect(await drawGraph(site, 'svg')).toContain('<svg')
})

testInNode('an adapter answers a request', async () => {
  const site = require('linkweave').createRegistry()
  site.page('/admin', { title: 'Admin' })
  const handler = require('linkweave/fetch').withNavigation(site, (_request, nav) => new Response(nav.title))
  const response = await handler(new Request('http://localhost/admin'))
  expect(await response.text()).toBe('Admin')
  expect(response.headers.get('link')).toContain('rel="up"')
})
