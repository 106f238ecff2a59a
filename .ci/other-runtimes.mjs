// Run by Bun and by Deno against the installed package: core, linkheader and /fetch, on the runtime's own server.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { createRegistry, rel } from 'linkweave'
import { withNavigation } from 'linkweave/fetch'
import { parseLinkHeader } from 'linkweave/linkheader'

assert.equal(createRequire(import.meta.url)('linkweave').createRegistry, createRegistry)

const site = createRegistry()
site.hub('/admin', '管理', [rel('/admin/users', 'Users')])
site.at('/')
site.page('/admin/users/:id', { title: async ({ params }) => `User ${params.id}` })
const handler = withNavigation(site, (_request, nav) => Response.json(nav.breadcrumbs), {
  sitemap: { origin: 'https://example.org' },
})

const { Bun, Deno } = globalThis
const address = { hostname: '127.0.0.1', port: 0 }
const server = Bun
  ? Bun.serve({ ...address, fetch: handler })
  : Deno.serve({ ...address, onListen() {} }, handler)
const get = (path) => fetch(`http://127.0.0.1:${server.port ?? server.addr.port}${path}`)

assert.deepEqual(
  (await (await get('/admin/users/7')).json()).map((crumb) => crumb.label),
  ['Home', '管理', 'Users', 'User 7'],
)
assert.deepEqual(parseLinkHeader((await get('/admin/users')).headers.get('link')), [
  { href: '/admin', rel: 'up', title: '管理' },
])
assert.match(await (await get('/sitemap.xml')).text(), /<loc>https:\/\/example.org\/admin\/users<\/loc>/)
console.log(
  `${Bun ? `Bun ${Bun.version}` : `Deno ${Deno.version.deno}`}: served a view, its header and the sitemap`,
)
process.exit()
