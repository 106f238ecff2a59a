import { expect, test } from 'vitest'
import { createRegistry, rel } from '../index.js'
import { copyOf, errorsOf, hrefs, trail } from '../testing/sites.js'

test('a literal beats text round a param, more text beats less, and any beats a bare param', () => {
  const site = createRegistry()
  const patterns = ['/*rest', '/:any', '/{id}.gz', '/:id.tar.gz', '/@:user', '/é{x}9', '/{y}9', '/@admin']
  for (const title of patterns) site.page(title, { title })
  const cases = {
    '/@admin': ['/@admin', {}],
    '/@a%2Fb': ['/@:user', { user: 'a/b' }],
    '/a.tar.gz': ['/:id.tar.gz', { id: 'a' }],
    '/éü9': ['/é{x}9', { x: 'ü' }],
    '/aé': ['/:any', { any: 'aé' }],
    '/@': ['/:any', { any: '@' }],
    '/.gz': ['/:any', { any: '.gz' }],
  }
  for (const one of [site, copyOf(site)])
    for (const [url, expected] of Object.entries(cases))
      expect([one.at(url).title, one.at(url).params], url).toEqual(expected)
})

test('text round a param ignores case where nothing matches exactly', () => {
  const site = createRegistry()
  site.page('/V{version}.HTML')
  expect(site.at('/vAb.html')).toMatchObject({ path: '/VAb.HTML', params: { version: 'Ab' } })
})

test('braces mean a param wherever a pattern is taken, and need no new version', () => {
  const site = createRegistry()
  site.hub('/pets/{id}', 'Pet', [rel('/pets/{id}/files/{path*}'), rel('/pets/{id}/edit')])
  site.page('/vet/{id}', { parent: '/pets/{id}' })
  const options = { labels: { '/pets/{petId}': 'Rex' }, menu: { root: '/pets/{id}' } }
  for (const nav of [site, copyOf(site)].map((one) => one.at('/vet/7', options)))
    expect([trail(nav.breadcrumbs), hrefs(nav.menu)]).toEqual([
      'Home(/) > Rex(/pets/7) > 7',
      ['/pets/7/edit', '/vet/7'],
    ])
  expect(site.validateAgainstRoutes(['/', '/pets/{x}', '/pets/:x/{rest*}', '/vet/:id.json'])).toEqual([])
  expect([site.toJSON().version, JSON.stringify(site).includes('{id}')]).toEqual([1, false])
})

test('stored links, escapes and version 1 of the JSON stay literal', () => {
  const [site, old] = [createRegistry(), createRegistry()]
  site.loadStoredLink('/@:user', { rel: 'up', href: '/{id}' })
  site.page('/%7Bx%7D/@%3Ay')
  old.load({ version: 1, options: {}, entries: ['/@:user', '/{id}'].map((path) => ({ type: 'page', path })) })
  for (const one of [site, copyOf(site), old])
    expect(['/@:user', '/{id}', '/@ann', '/7'].map((url) => one.at(url).known)).toEqual([
      true,
      true,
      false,
      false,
    ])
})

test.each(['/:a-:b', '/{a}-{b}', '/x{rest*}', '/{id?}', '/@:user?', '/:id(\\d+)', '/{a}/:a', '/{rest*}/x'])(
  '%s is refused',
  (pattern) => {
    expect(() => createRegistry().page(pattern)).toThrow(expect.objectContaining({ code: 'invalid_pattern' }))
  },
)

test('a file router’s param is reported, and stays text', () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.hub(
    '/docs/[...rest]',
    'Docs',
    ['/[[lang]]/a', '/%5Bslug]', '/[2024]', '/a[b]', '/a?q=/[b]'].map((path) => rel(path)),
  )
  expect(errors.map((error) => /write (\S+)\./.exec(error.message)[1])).toEqual(['*rest', ':lang'])
  expect(site.at('/docs/x').known).toBe(false)
})

test.each(['before', 'after'])('a link made %s the pages may call their params anything', (when) => {
  const site = createRegistry()
  const link = () => {
    site.link('/posts/:post/by/:author/:editor', 'author', '/users/:author')
    site.link('/posts/:post/by/:author/:editor', 'author', '/users/:editor')
  }
  if (when === 'before') link()
  site.page('/users/:id', { title: ({ params }) => `User ${params.id}` })
  site.page('/posts/:a/by/:b/:c')
  if (when === 'after') link()
  for (const one of [site, copyOf(site)])
    expect(hrefs(one.at('/posts/1/by/2/3').links).slice(1)).toEqual(['/users/2', '/users/3'])
  expect([site.at('/posts/1/by/2/3').links[1].title, site.toJSON().version]).toEqual(['User 2', 2])
  expect([
    site.removeLink('/posts/:x/by/:y/:z', '/users/:id', 'author'),
    site.at('/posts/1/by/2/3').links.length,
  ]).toEqual([true, 1])
  expect(() => site.page('/users/:other')).toThrow('same param names')
})

test('up and down one pattern, params go by position; other links go by name', () => {
  const site = createRegistry()
  site.page('/posts/:id', {
    title: ({ params }) => `Post ${params.id}`,
    visible: ({ params }) => params.id !== '2',
  })
  site.page('/posts/:postId/comments')
  site.page('/posts/:postId/comments/:id', { parent: '/posts/:id' })
  site.link('/posts/:postId/comments/:id', 'next', '/posts/:id')
  const nav = site.at('/posts/1/comments/7', { menu: { root: '/posts/:id' } })
  expect([nav.links.map((link) => link.title), hrefs(nav.menu)]).toEqual([
    ['Post 1', 'Post 7'],
    ['/posts/1/comments'],
  ])
  expect(site.at('/posts/1/comments/2').known).toBe(true)
})

test('a label’s pattern counts where it would have matched', () => {
  const site = createRegistry()
  for (const path of ['/a/new', '/a/:id/edit', '/:x/:y/view']) site.page(path)
  const labels = { '/a/:id': 'One', '/a/*rest': 'Any' }
  const titles = ['/a/7', '/A/7', '/a/new', '/a/7/edit', '/a/7/other', '/a/7/view'].map(
    (url) => site.at(url, { labels }).title,
  )
  expect(titles).toEqual(['One', 'One', 'New', 'Edit', 'Any', 'Any'])
})
