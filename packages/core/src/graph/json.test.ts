import { expect, test } from 'vitest'
import { createRegistry } from '../index.js'
import { adminSite } from '../testing/sites.js'

// Format version 1, as users have it on disk. Never edit this: a new format gets a fixture of its own.
const VERSION_1 = `{"version":1,"options":{"home":{"label":"Home"},"basePath":"","trailingSlash":false},"entries":[
{"type":"page","path":"/a","hubTitle":"A"},
{"type":"page","path":"/a/b","options":{"title":"Bee","icon":"i","order":1},"spokeTitle":"B"},
{"type":"link","source":"/a","rel":"related","href":"/a/b","title":"B","group":"A","spoke":true},
{"type":"link","source":"/a/b","rel":"up","href":"/a","title":"A","group":"A"},
{"type":"page","path":"/u/:id","options":{},"guarded":true},
{"type":"link","source":"/a/%3Ax","rel":"help","href":"https://example.org/","stored":true},
{"type":"ring","name":"R","members":[{"path":"/a"},{"path":"/a/b?q","title":"Q"}]},
{"type":"removed-ring-link","source":"/a/b","href":"/a"},
{"type":"from","bit":1,"label":"Dash","href":"/dash"}]}`

test('version 1 loads whole, in place of what was there', () => {
  const site = adminSite()
  site.load(`\ufeff${VERSION_1}`)
  expect(site.toJSON()).toEqual(JSON.parse(VERSION_1))
  expect(site.at('/a').menu[0].children).toMatchObject([{ label: 'Bee', icon: 'i' }])
})

test('a guarded page loads as hidden until it is given a guard again', () => {
  const source = createRegistry()
  source.page('/secret', { title: () => 'Loaded', visible: () => true })
  const site = createRegistry()
  site.load(JSON.stringify(source))
  expect(site.at('/secret').known).toBe(false)
  site.page('/secret', { visible: () => true })
  expect(site.at('/secret')).toMatchObject({ known: true, title: 'Secret' })
})

test.each([
  ['{', 'not JSON'],
  [null, 'not a graph'],
  [{ version: 3, entries: [] }, 'Upgrade'],
  [{ version: 1, entries: [{ type: 'page', path: '/a' }, null] }, 'entry 1'],
  [{ version: 1, entries: [{ type: 'link', source: '/a', rel: 'up', href: 'javascript:x' }] }, 'script'],
])('refuses %j and keeps the graph', (json, reason) => {
  const site = adminSite()
  expect(() => site.load(json)).toThrow(reason)
  expect(site.toJSON()).toEqual(adminSite().toJSON())
})
