import { describe, expect, test } from 'vitest'
import { createRegistry, LinkweaveError, rel } from '../index.js'
import { adminSite, hrefs } from '../testing/sites.js'

test('related adds an inverse that follows its target’s title; other relations do not', () => {
  const site = createRegistry()
  site.link('/a', 'related', '/b?x=1#y', 'Bee')
  site.link('/a', 'NEXT', '/c')
  site.page('/a', { title: 'Ay' })
  expect(site.allLinks()).toEqual({
    '/a': [
      { rel: 'related', href: '/b?x=1#y', title: 'Bee' },
      { rel: 'next', href: '/c', title: 'C' },
    ],
    '/b': [{ rel: 'related', href: '/a', title: 'Ay' }],
  })
})

test('an external target is kept as given and is never a page', () => {
  const site = createRegistry({ basePath: '/app' })
  site.link('/a', 'related', 'https://example.org/A/?b')
  site.hub('/h', 'H', [rel('mailto:a@example.org', 'Mail')])
  expect(hrefs([...site.linksFor('/a'), ...site.linksFor('/h')])).toEqual([
    'https://example.org/A/?b',
    'mailto:a@example.org',
  ])
  expect(site.sitemap().map((entry) => entry.path)).toEqual(['/a', '/h'])
})

test('a ring relates its members in order, and one direction can be removed and brought back', () => {
  const site = createRegistry()
  const members = [rel('/c', 'C'), rel('/a', 'A'), rel('/b', 'B')]
  site.ring('R', members)
  expect(site.linksFor('/a')).toEqual(
    ['C', 'B'].map((title) => ({ rel: 'related', href: `/${title.toLowerCase()}`, title, group: 'R' })),
  )
  expect([site.removeLink('/a', '/c', 'related'), site.removeLink('/a', '/c', 'related')]).toEqual([
    true,
    false,
  ])
  expect([hrefs(site.linksFor('/a')), hrefs(site.linksFor('/c'))]).toEqual([['/b'], ['/a', '/b']])
  site.ring('R', members)
  expect(hrefs(site.linksFor('/a'))).toEqual(['/b', '/c'])
})

test('a second hub call adds spokes, which are not linked to each other', () => {
  const site = adminSite()
  site.hub('/admin', 'Admin', [rel('/admin/logs', 'Logs')])
  expect(hrefs(site.linksFor('/admin'))).toEqual(['/admin/users', '/admin/roles', '/admin/logs'])
  expect(site.linksFor('/admin/logs')).toEqual([
    { rel: 'up', href: '/admin', title: 'Admin', group: 'Admin' },
  ])
})

test('page merges its options, and a new parent replaces the old', () => {
  const site = createRegistry()
  site.page('/p', { title: 'P', parent: '/a' })
  site.page('/p', { parent: '/b', title: undefined })
  expect([site.at('/p').title, hrefs(site.linksFor('/p', 'up'))]).toEqual(['P', ['/b']])
})

test('a page’s title is its own, then its hub’s, its spoke label, a link’s, and its path’s', () => {
  const site = createRegistry()
  const steps = [
    [() => site.link('/x', 'next', '/my-page'), 'My Page'],
    [() => site.ring('R', [rel('/my-page', 'Ring')]), 'Ring'],
    [() => site.link('/y', 'next', '/my-page', 'Later link'), 'Ring'],
    [() => site.hub('/h', 'H', [rel('/my-page', 'Spoke')]), 'Spoke'],
    [() => site.hub('/i', 'I', [rel('/my-page', 'Later spoke')]), 'Spoke'],
    [() => site.hub('/my-page', 'Centre', []), 'Centre'],
    [() => site.page('/my-page', { title: 'Own' }), 'Own'],
  ]
  for (const [write, title] of steps) {
    write()
    expect(site.at('/my-page').title).toBe(title)
  }
  site.hub('/h', 'H', [rel('/', 'Not home')])
  expect(site.at('/').title).toBe('Home')
  site.hub('/', 'Start', [])
  expect(site.at('/').title).toBe('Start')
})

describe('stored links', () => {
  const link = { rel: 'related', href: '/b', title: 'Stored' }

  test('have no inverse, and leave nothing behind', () => {
    const site = adminSite()
    const before = site.toJSON()
    site.loadStoredLink('/A', link)
    expect([site.linksFor('/A'), site.linksFor('/b')]).toEqual([[link], []])
    expect([
      site.removeStoredLink('/A', '/b', 'related'),
      site.removeStoredLink('/A', '/b', 'related'),
    ]).toEqual([true, false])
    expect([site.toJSON(), site.at('/b').title, site.at('/a').known]).toEqual([before, 'B', false])
  })

  test.each(['before', 'after'])('never take the same link registered in code %s', (when) => {
    const site = createRegistry()
    const writes = [() => site.link('/a', 'related', '/b', 'Code'), () => site.loadStoredLink('/a', link)]
    for (const write of when === 'before' ? writes : writes.reverse()) write()
    expect(site.linksFor('/a')).toHaveLength(1)
    site.removeStoredLink('/a', '/b', 'related')
    expect(site.linksFor('/a')).toEqual([{ ...link, title: 'Code' }])
  })

  test('are never patterns', () => {
    const site = createRegistry()
    site.loadStoredLink('/a/:id', link)
    expect([site.linksFor('/a/7'), site.linksFor('/a/:id')]).toEqual([[], [link]])
  })
})

test.each([
  ['invalid_path', 'link', 'admin', 'up', '/'],
  ['invalid_path', 'link', '/a', 'up', 'relative'],
  ['invalid_path', 'link', 'https://example.org/', 'up', '/'],
  ['invalid_rel', 'link', '/a', 'a"b', '/b'],
  ['invalid_rel', 'link', '/a', 'a b', '/b'],
  ['unsafe_url', 'link', '/a', 'help', '\x01 jAva\nscript:x'],
  ['unsafe_url', 'loadStoredLink', '/a', { rel: 'help', href: 'data:text/html,x' }],
  ['unsafe_url', 'ring', 'R', [rel('/ok'), rel('vbscript:x')]],
  ['unsafe_url', 'registerFrom', 2n, { label: 'X', href: 'javascript:x' }],
  ['invalid_path', 'hub', '/h', 'H', [rel('/ok'), rel('bad')]],
  ['invalid_option', 'hub', '/h', 'H', ['/not-a-member']],
  ['invalid_option', 'link', '/a', 'next', '/b', 7],
  ['invalid_option', 'page', '/p', { visibel: () => false }],
  ['invalid_option', 'page', '/p', { visible: false }],
  ['invalid_option', 'page', '/p', { order: Number.NaN }],
  ['invalid_option', 'registerFrom', 3n, { label: 'X', href: '/x' }],
  ['invalid_option', 'registerFrom', 2n ** 64n, { label: 'X', href: '/x' }],
  ['limit_exceeded', 'ring', 'R', Array.from({ length: 2001 }, (_, n) => rel(`/${n}`))],
  ['limit_exceeded', 'page', '/x'.repeat(65)],
  ['invalid_pattern', 'page', '/:id/:id'],
  ['invalid_pattern', 'page', '/*rest/edit'],
  ['invalid_pattern', 'page', '/a/:id?'],
  ['invalid_pattern', 'page', '/a/:x-:y'],
  ['invalid_pattern', 'page', '/a/:id', { parent: '/orgs/:org' }],
  ['invalid_pattern', 'hub', '/orgs/:org', 'Org', [rel('/about')]],
  ['invalid_pattern', 'ring', 'R', [rel('/u/:id'), rel('/u/:userId')]],
])('refuses mistake %# (%s), names %s(), and changes nothing', (code, call, ...args) => {
  const site = adminSite()
  const before = site.toJSON()
  site.on('change', () => expect.unreachable())
  expect(() => site[call](...args)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(`${call}()`) }),
  )
  expect(() => site[call](...args)).toThrow(LinkweaveError)
  expect(site.toJSON()).toEqual(before)
})

test.each([{ basePath: 'app' }, { timeoutMs: 0 }, { home: 'Start' }, { basepath: '/app' }])(
  'createRegistry refuses %j',
  (options) => {
    expect(() => createRegistry(options)).toThrow('createRegistry()')
  },
)
