import { createRegistry } from '@linkweave/core'
import { expect, test } from 'vitest'
import * as astro from './astro.js'
import { declarePages, page } from './sveltekit.js'

const globOf = (root, files) =>
  Object.fromEntries(files.split(' ').map((file) => [`${root}/${file}`, { default: { title: file } }]))
const pagesOf = (site) => site.toJSON().entries.flatMap(({ type, path }) => (type === 'page' ? path : []))
const LANGUAGES = { i18n: { languages: { en: '', de: '/de' } } }

test.each([
  ['(app)/a/[id=my-id]/nav.ts routes/nav.js e/[x+3a]x/nav.ts', {}, '/a/:id /e/%3Ax /routes'],
  ['d/[...path]/nav.ts', {}, '/d/*path'],
  ['[[lang]]/b/nav.ts', {}, '/:lang/b /b'],
  ['[[lang=known]]/b/nav.ts [locale]/c/nav.ts de/d/nav.ts', LANGUAGES, '/b /c /d'],
  ['a/nav.ts', { basePath: '/a' }, '/a'],
])('SvelteKit: %s', (files, options, paths) => {
  const site = createRegistry(options)
  declarePages(site, globOf('/src/routes', files))
  expect(pagesOf(site).toSorted().join(' ')).toBe(paths)
})

test('a page with a file of its own is not taken by an optional param', () => {
  const site = createRegistry()
  declarePages(site, globOf('../routes', 'b/nav.ts b/[[id]]/nav.ts'))
  expect([site.at('/b').title, site.at('/b/1').title]).toEqual(['b/nav.ts', 'b/[[id]]/nav.ts'])
})

test("Astro's numbered pages stand below the first, share its guard, and give way to another file", () => {
  const site = createRegistry()
  const tag = astro.page({ title: ({ params }) => `#${params.tag}`, visible: ({ context }) => context })
  astro.declarePages(site, {
    ...globOf('./pages', 'posts/_[...page].page.ts posts/[...slug]/_index.page.ts'),
    './pages/tags/[tag]/_[...page].page.ts': { default: tag },
    './pages/tags/index.astro': { default() {}, page: { title: 'Tags' } },
  })
  const trail = (context) => site.at('/tags/js/2', { context }).breadcrumbs.map(({ label }) => label)
  expect(trail(true)).toEqual(['Home', 'Tags', '#js', '2'])
  expect(trail(false)).not.toContain('#js')
  expect(tag.href({ tag: 'js' })).toBe('/tags/js')
  expect(site.at('/posts').title).toBe('posts/_[...page].page.ts')
  expect(site.at('/posts/a').title).toBe('posts/[...slug]/_index.page.ts')
})

test('a handle follows the site that a dev server made last', async () => {
  const book = page({ load: ({ params }) => ({ id: params.id }) })
  const [old, site] = [createRegistry(), createRegistry({ basePath: '/shop' })]
  for (const one of [old, site]) declarePages(one, { '/src/routes/b/[id]/+page.server.ts': { _page: book } })
  expect(await book.dataOf(await site.resolve('/shop/b/7'))).toEqual({ id: '7' })
  expect(book.href({ id: 7 })).toBe('/shop/b/7')
})

const OPTIONS = { default: {} }
test.each([
  ['/src/routes/a/nav.ts', { paeg: {} }, 'exports no options'],
  ['/src/routes/a/+page.server.ts', { page: {} }, 'as "_page"'],
  ['/src/routes/a/nav.ts', { default: {}, page: {} }, 'twice'],
  ['/src/routes/a/nav.ts', { default: page }, 'must export options'],
  ['/src/routes/a/nav.ts', { default: { titel: 'A' } }, 'titel'],
  ['/src/routes/a/nav.ts', async () => OPTIONS, 'eager'],
  ['/src/routes/a/nva.ts', OPTIONS, 'belongs to no page'],
  ['./docs/routes/nav.ts', OPTIONS, 'is not in the folder'],
  ['/src/routes/[a]-[b]/nav.ts', OPTIONS, 'two params'],
  ['/src/routes/[...a]/edit/nav.ts', OPTIONS, 'rest param'],
  ['/src/routes/[[a]]/[[b]]/nav.ts', OPTIONS, 'tells apart'],
  ['/src/routes/(other)/good/nav.ts', OPTIONS, 'both describe /good'],
])('%s is refused by name, and nothing is declared (%#)', (file, module, problem) => {
  const site = createRegistry()
  const declare = () => declarePages(site, { '/src/routes/good/nav.ts': OPTIONS, [file]: module })
  expect(declare).toThrow(problem)
  expect(declare).toThrow(file)
  expect(pagesOf(site)).toEqual([])
})

test('a glob that finds nothing is refused', () => {
  expect(() => declarePages(createRegistry(), {})).toThrow('found no file')
})

test('page(false) beside a file names its routes, the numbered ones too, and declares no page', () => {
  const site = createRegistry()
  astro.declarePages(site, { './pages/print/_[...page].page.ts': { default: astro.page(false) } })
  expect(pagesOf(site)).toEqual([])
  expect(site.validateAgainstRoutes(['/print', '/print/*page', '/other']).map(({ path }) => path)).toEqual([
    '/other',
  ])
})
