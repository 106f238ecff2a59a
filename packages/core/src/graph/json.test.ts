import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createRegistry } from '../index.js'
import { adminSite, copyOf, errorsOf } from '../testing/sites.js'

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
  [{ version: 4, entries: [] }, 'Upgrade'],
  [{ version: 1, entries: [{ type: 'page', path: '/a' }, null] }, 'entry 1'],
  [{ version: 1, entries: [{ type: 'link', source: '/a', rel: 'up', href: 'javascript:x' }] }, 'script'],
])('refuses %j and keeps the graph', (json, reason) => {
  const site = adminSite()
  expect(() => site.load(json)).toThrow(reason)
  expect(site.toJSON()).toEqual(adminSite().toJSON())
})

test('every graph loads from its own JSON, however its paths were spelled and in whatever order', () => {
  const segment = fc.constantFrom(
    'a',
    'A',
    'b',
    'de',
    ':id',
    ':key',
    '*rest',
    '%3Aid',
    '@:id',
    'v{id}',
    '{',
    '[x]',
    'ü',
    '.',
  )
  const suffix = fc.constantFrom('', '', '', '?', '#', '?q=1', '#top', '/?/')
  const local = fc
    .tuple(fc.array(segment, { maxLength: 3 }), suffix)
    .map(([all, end]) => `/${all.join('/')}${end}`)
  const href = fc.oneof(
    { arbitrary: local, weight: 9 },
    { arbitrary: fc.constant('https://example.org/x'), weight: 1 },
  )
  const relation = fc.constantFrom('up', 'related')
  const members = fc.array(fc.record({ path: href }), { maxLength: 3 })
  const slug = fc.record({ de: fc.constantFrom('a', 'b', 'B') })
  const options = fc.record(
    { parent: local, slug, visible: fc.constant(() => true), linked: fc.boolean() },
    { requiredKeys: [] },
  )
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args)
  const write = fc.oneof(
    call('page', local, options),
    call('page', local, fc.record({ slug })),
    call('link', local, relation, href),
    call('ring', fc.constant('R'), members),
    call('hub', local, fc.constant('H'), members),
    call('menuLink', local, href),
    call('loadStoredLink', local, fc.record({ rel: relation, href })),
    call('removeLink', local, href, relation),
    call('registerFrom', fc.constant(2n), fc.record({ label: fc.constant('F'), href })),
  )
  const holds = (writes) => {
    const site = createRegistry({ i18n: { languages: { en: '', de: '/de' } } })
    errorsOf(site)
    for (const [name, ...args] of writes) {
      try {
        site[name](...args)
      } catch (error) {
        expect(error.name).toBe('LinkweaveError')
      }
    }
    const copy = copyOf(site)
    const shown = (one) => [one.sitemap(), one.allLinks(), one.menu('/de', { run: 'none' })]
    expect(shown(copy)).toEqual(shown(site))
  }
  fc.assert(fc.property(fc.array(write, { maxLength: 20, size: 'max' }), holds), { seed: 5, numRuns: 200 })
})
