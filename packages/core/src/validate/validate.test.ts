import { expect, test } from 'vitest'
import { createRegistry, rel } from '../index.js'
import { adminSite } from '../testing/sites.js'

const kinds = (issues) => issues.map(({ kind, path }) => `${kind} ${path}`)

test('a sound graph has no issue', () => {
  const site = adminSite()
  site.ring('R', [rel('/a'), rel('/b'), rel('/c'), rel('/d')])
  site.link('/', 'help', '/help')
  site.page('/p', { parent: '/' })
  site.page('/q/:id', { parent: '/p' })
  site.link('/q/7', 'help', '/help')
  expect(site.validateGraph()).toEqual([])
})

test('finds each kind, by path then kind, and names the near miss', () => {
  const site = adminSite()
  site.link('/lost', 'up', '/admin/usres')
  site.removeLink('/admin/roles', '/admin', 'up')
  for (const [from, to] of ['zy', 'yx', 'xz', 'ss']) site.link(`/${from}`, 'up', `/${to}`)
  const issues = site.validateGraph()
  expect(kinds(issues)).toEqual([
    'dead_spoke /admin/roles',
    'broken_up /lost',
    'orphan /lost',
    'orphan /s',
    'up_cycle /s',
    'up_cycle /x',
  ])
  expect(issues[1].message).toContain('did you mean /admin/users?')
  expect(issues[5].message).toContain('/x → /z → /y → /x')
})

test('a ring member that nothing links to any more is an orphan', () => {
  const site = createRegistry()
  site.ring('R', [rel('/a'), rel('/b'), rel('/c')])
  for (const source of ['/a', '/b']) site.removeLink(source, '/c', 'related')
  expect(kinds(site.validateGraph())).toEqual(['orphan /c'])
})

test('routes match pages through params and wildcards, guarded or not', () => {
  const site = createRegistry({ basePath: '/app' })
  for (const path of ['/u/42', '/u/:userId', '/f/*path', '/f/a/b', '/g/*path', '/api/old']) site.page(path)
  site.page('/settings', { visible: () => false })
  const routes = ['/app', '/app/u/:id', '/f/*', '/g/:one', '/setings', '/api', '/api/v1/:x']
  const issues = site.validateAgainstRoutes(routes, { ignore: ['/api/*'] })
  expect(kinds(issues)).toEqual([
    'unregistered_route /g/*path',
    'missing_route /g/:one',
    'missing_route /setings',
    'unregistered_route /settings',
  ])
  expect(issues[2].message).toContain('did you mean /settings?')
  expect(() => site.validateAgainstRoutes(['GET /x'])).toThrow('is not a route')
})

test("strict finds a declared page on another page's route, but no instance and no shared route", () => {
  const site = createRegistry()
  for (const path of ['/book/create', '/book/:id', '/book/top', '/admin/users', '/f/*path', '/f/:id/raw'])
    site.page(path)
  site.link('/book/create', 'help', '/book/7')
  const routes = ['/book/:bookId', '/admin/:section', '/f/*']
  expect(site.validateAgainstRoutes(routes)).toEqual([])
  expect(kinds(site.validateAgainstRoutes(routes, { strict: true, ignore: ['/book/top'] }))).toEqual([
    'unregistered_route /book/create',
    'unregistered_route /f/:id/raw',
  ])
})

test('strict finds a route without the base path, and an ignore entry that matches nothing', () => {
  const site = createRegistry({ basePath: '/app' })
  for (const path of ['/a', '/b']) site.page(path)
  const routes = ['/', '/a', '/app/a', '/b', '/health', '/app/api']
  const ignore = ['/health', '/api/*', '/apy/*']
  expect(site.validateAgainstRoutes(routes, { ignore })).toEqual([])
  expect(site.validateAgainstRoutes(routes, { ignore, strict: true })).toMatchObject([
    { kind: 'missing_route', path: '/apy/*', message: expect.stringContaining('matches no route') },
    { kind: 'missing_route', path: '/b', message: expect.stringContaining('/app/b') },
  ])
})
