import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { createRegistry, rel } from './index.js'
import { adminSite, errorsOf, hrefs } from './testing/sites.js'

test('a snapshot answers as of its moment', () => {
  const site = adminSite()
  const before = site.snapshot()
  site.page('/admin', { title: 'Changed' })
  site.removeLink('/admin', '/admin/users', 'related')
  expect([before.at('/admin').title, before.linksFor('/admin').length]).toEqual(['Admin', 2])
  expect([site.at('/admin').title, site.linksFor('/admin').length]).toEqual(['Changed', 1])
})

test('a batch sees its own writes, and is all or nothing at each level', () => {
  const site = createRegistry()
  const failing = (path) => () =>
    site.batch(() => {
      site.page(path)
      expect(site.at(path).known).toBe(true)
      site.reset()
      throw new Error('stop')
    })
  site.batch(() => {
    site.page('/kept')
    expect(failing('/inner')).toThrow('stop')
  })
  expect(failing('/outer')).toThrow('stop')
  expect(() => site.batch(async () => site.page('/async'))).toThrow('synchronous')
  expect(site.sitemap().map((entry) => entry.path)).toEqual(['/kept'])
})

describe('events', () => {
  test('one change per write or batch that changed something', () => {
    const site = createRegistry()
    const changes = []
    const stop = site.on('change', ({ paths }) => changes.push(paths.toSorted()))
    const register = () => {
      site.ring('R', [rel('/a'), rel('/b')])
      site.link('/a', 'related', '/b')
      site.batch(() => {
        site.hub('/h', 'H', [rel('/s')])
        site.page('/p', { title: 'P' })
        site.registerFrom(2n, { label: 'P', href: '/p' })
      })
    }
    register()
    register()
    site.reset()
    site.reset()
    stop()
    site.page('/unheard')
    expect(changes).toEqual([
      ['/a', '/b'],
      ['/h', '/p', '/s'],
      ['/a', '/b', '/h', '/p', '/s'],
    ])
  })

  test('a listener that throws stops neither the write nor the others', async () => {
    const site = createRegistry()
    const errors = errorsOf(site)
    const last = vi.fn()
    site.on('change', () => JSON.parse('{'))
    site.on('change', async () => JSON.parse('{'))
    site.on('change', last)
    site.page('/a')
    expect([site.at('/a').known, last.mock.calls.length]).toEqual([true, 1])
    await vi.waitFor(() =>
      expect(errors.map((error) => error.code)).toEqual(['listener_failed', 'listener_failed']),
    )
  })
})

describe('after any run of writes', () => {
  const PATHS = ['/', '/a', '/a/b', '/a/b/c', '/B', '/b/1', '/é']
  const URLS = [...PATHS, '/b', '/b/2', '/a/x/y', '/A/B']
  const path = fc.constantFrom(...PATHS)
  const title = fc.constantFrom('One', 'Two', undefined)
  const relation = fc.constantFrom('up', 'related', 'next')
  const members = fc.array(fc.record({ path, title }), { maxLength: 4 })
  const call = (name, ...args) => fc.tuple(fc.constant(name), ...args)
  const writes = fc.array(
    fc.oneof(
      call('link', path, relation, path, title),
      call('ring', fc.constantFrom('R', 'S'), members),
      call('hub', path, fc.constantFrom('H', 'I'), members),
      call(
        'page',
        fc.constantFrom(...PATHS, '/b/:id'),
        fc.record({ title, parent: path, order: fc.nat(2) }, { requiredKeys: [] }),
      ),
      call('loadStoredLink', path, fc.record({ rel: relation, href: path, title })),
      call('removeStoredLink', path, path, relation),
      call('removeLink', path, path, relation),
    ),
    { maxLength: 25, size: 'max' },
  )
  const build = (calls, afterEach = () => {}) => {
    const site = createRegistry()
    for (const [name, ...args] of calls) {
      site[name](...args)
      afterEach(site)
    }
    return site
  }
  const readAll = (site) =>
    JSON.stringify([
      URLS.map((url) => [site.at(url), site.linksFor(url), site.breadcrumbsFromLinks(url)]),
      [site.allLinks(), site.hubs(), site.sitemap(), site.validateGraph()],
    ])
  const holds = (check) => fc.assert(fc.property(writes, check), { seed: 3, numRuns: 200 })

  test('cached reads equal those of a fresh registry, and snapshots never move', () => {
    holds((calls) => {
      const history = []
      const read = build(calls, (site) => history.push([site.snapshot(), readAll(site)]))
      expect(readAll(read)).toBe(readAll(build(calls)))
      for (const [snapshot, then] of history.slice(0, 3)) expect(readAll(snapshot)).toBe(then)
    })
  })

  test('the JSON loads as the same graph', () => {
    holds((calls) => {
      const site = build(calls)
      expect(readAll(build([['load', JSON.stringify(site)]]))).toBe(readAll(site))
    })
  })

  test('no trail repeats a page', () => {
    holds((calls) => {
      const site = build(calls)
      for (const url of URLS) {
        const view = site.at(url)
        for (const crumbs of [view.breadcrumbs, site.breadcrumbsFromLinks(url)]) {
          const pages = hrefs(crumbs).map((href) => href ?? view.path)
          expect(pages).toEqual([...new Set(pages)])
        }
      }
    })
  })
})
