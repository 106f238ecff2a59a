import { createRegistry } from '@linkweave/core'
import { expect, test } from 'vitest'
import { compare } from './changes.js'

async function graphOf({ $: options, routes, also, ...pages }) {
  const site = createRegistry(options)
  for (const [path, declared] of Object.entries(pages)) site.page(path, declared)
  if (routes) site.routes(routes)
  also?.(site)
  await site.refresh()
  return JSON.parse(JSON.stringify(site))
}
const changes = async (before, after) => compare(await graphOf(before), await graphOf(after))

const guard = { visible: () => true }
const inLanguages = (languages) => ({ $: { i18n: { languages } } })
const TWO = inLanguages({ en: '', de: '/de' })
const HOSTS = inLanguages({ en: 'https://example.org', de: 'https://example.de' })
const row = (id, more = {}) => ({ params: { id }, ...more })
const listed = (...rows) => ({ list: () => rows })
const slug = (de) => ({ slug: { de } })
const linkTo = (path) => ({ also: (site) => site.link('/', 'related', path) })

test.each([
  ['a renamed param', { '/u/:id': {} }, { '/u/{key}': {} }, []],
  ['a new page', { '/a': {} }, { '/a': {}, '/b': guard }, ['added /b']],
  ['a removed guarded page', { '/a': guard }, {}, ['removed /a']],
  ['a literal under a pattern', { '/u/me': {} }, { '/u/:id': {} }, ['replaced /u/me', 'added /u/:id']],
  ['a pattern cut to a literal', { '/u/:id': {} }, { '/u/1': {} }, ['removed /u/:id', 'added /u/1']],
  [
    'a wildcard cut to a param',
    { '/f/*p': {} },
    { '/f/:p': {} },
    ['broken /f/*p', 'replaced /f/*p', 'added /f/:p'],
  ],
  ['a move', { '/u/:id': {} }, { '/p/:key': { formerly: ['/u/:key'] } }, ['moved /u/:id']],
  [
    'a move out of a guard',
    { '/a': guard, '/a/k': {} },
    { '/a': guard, '/k': { formerly: ['/a/k'] } },
    ['guard_lost /a/k', 'moved /a/k'],
  ],
  ['a guard that moves up', { '/a': {}, '/a/k': guard }, { '/a': guard, '/a/k': {} }, ['guard_added /a']],
  [
    'a parent that guarded',
    { '/a': guard, '/k': { parent: '/a' } },
    { '/a': guard, '/k': {} },
    ['guard_lost /k'],
  ],
  ['a dropped former URL', { '/b': { formerly: ['/a'] } }, { '/b': {} }, ['removed /a']],
  ['a heading', { '/a': {} }, { '/a': { linked: false } }, ['broken /a']],
  ['a removed heading', { '/a': { linked: false } }, {}, []],
  ['a named route', { '/a': {} }, { routes: ['/a'] }, ['replaced /a']],
  ['a guarded page as a route', { '/a': guard }, { routes: ['/a'] }, ['guard_lost /a', 'replaced /a']],
  ['routes that are not for it', { '/a': {} }, { routes: ['/*', '/:id.json'] }, ['removed /a']],
  ['a dropped route', { routes: ['/api/*', '/out'] }, { routes: ['/api/*'] }, ['removed /out']],
  ['a link left behind', { '/a': {}, ...linkTo('/a') }, linkTo('/a'), ['broken /a']],
  ['a page that only a link named', linkTo('/a'), {}, ['removed /a']],
  ['a stored link', { also: (site) => site.loadStoredLink('/', { rel: 'related', href: '/a' }) }, {}, []],
  ['a new base path', { '/a': {} }, { $: { basePath: '/app' }, '/a': {} }, ['broken /a', 'broken /']],
  ['a dropped base path', { $: { basePath: '/app' }, '/a': {} }, { '/a': {} }, ['broken /a', 'broken /']],
  [
    'a base path made a segment',
    { $: { basePath: '/app' }, '/a': {} },
    { '/app': { title: 'Home' }, '/app/a': {} },
    ['replaced /a', 'replaced /', 'added /app', 'added /app/a'],
  ],
  ['a trailing slash', { '/a': {} }, { $: { trailingSlash: true }, '/a': {} }, []],
  ['a new language', { '/a': {} }, { ...TWO, '/a': {} }, []],
  ['a dropped language', { ...TWO, '/a': {} }, { '/a': {} }, ['broken /a', 'broken /']],
  ['a dropped host', HOSTS, inLanguages({ en: '' }), ['broken /']],
  ['a new prefix', TWO, inLanguages({ en: '/en', de: '/de' }), ['broken /']],
  ['a page in fewer languages', { ...TWO, '/a': {} }, { ...TWO, '/a': { languages: ['en'] } }, ['broken /a']],
  ['a new slug', { ...TWO, '/a': {} }, { ...TWO, '/a': slug('x') }, []],
  ['other rows', { '/p/:id': listed(row('a')) }, { '/p/:id': listed(row('b')) }, ['rows /p/:id']],
  ['a removed list', { '/p/:id': listed(row('a'), row('b')) }, {}, ['removed /p/:id']],
  [
    'a moved list',
    { '/p/:id': listed(row('a')) },
    { '/q/:id': { ...listed(row('a')), formerly: ['/p/:id'] } },
    ['moved /p/:id'],
  ],
  [
    'a moved row',
    { '/p/:id': listed(row('a', { title: 'A' })) },
    { '/p/:id': listed(row('b', { title: 'A', formerly: ['/p/a'] })) },
    ['moved /p/a'],
  ],
  [
    'a dropped former URL of a row',
    { '/p/:id': listed(row('b', { formerly: ['/p/a'] })) },
    { '/p/:id': listed(row('b')) },
    ['removed /p/a'],
  ],
  [
    'a changed slug of a row',
    { ...TWO, '/p/:id': listed(row('a', slug('x'))) },
    { ...TWO, '/p/:id': listed(row('a', slug('y'))) },
    ['broken /p/a'],
  ],
  [
    'a literal that no row took over',
    { '/p/a': {} },
    { '/p/:id': listed() },
    ['removed /p/a', 'added /p/:id'],
  ],
])('%s', async (_, before, after, expected) => {
  expect((await changes(before, after)).map(({ kind, path }) => `${kind} ${path}`)).toEqual(expected)
  expect(await changes(before, before)).toEqual([])
  expect(await changes(after, after)).toEqual([])
})

test('a changed slug names the URLs that it breaks, below it too', async () => {
  const site = (de) => ({ ...HOSTS, '/books': slug(de), '/books/:id': {} })
  expect((await changes(site('buecher'), site('werke'))).map(({ urls }) => urls)).toEqual([
    ['https://example.de/buecher'],
    ['https://example.de/buecher/:id'],
  ])
})

test('a title that a ring gave is compared too', async () => {
  const site = (title) => ({
    also: (site) =>
      site.ring('r', [
        { path: '/a', title },
        { path: '/b', title: 'B' },
      ]),
  })
  expect(await changes(site('One'), site('Two'))).toMatchObject([{ kind: 'renamed', from: 'One', to: 'Two' }])
})
