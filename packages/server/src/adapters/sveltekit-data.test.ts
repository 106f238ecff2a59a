import { expect, test, vi } from 'vitest'
import { errorsOf } from '../../../core/src/testing/sites.js'
import { navigation, resolveNav } from '../sveltekit.js'
import { siteWithSecret } from '../testing/servers.js'

const PUBLIC = 'public, max-age=60'
const PRIVATE = 'private, no-cache'
const layout = ({ locals }) => locals.nav
const as = (user) => ({ context: async () => user })

function bookshop(title = async () => 'Emma') {
  const site = siteWithSecret()
  site.page('/books/:id', { title })
  site.page('/login', { visible: ({ context }) => !context?.name })
  site.page('/me/:tab', { title: ({ context }) => context?.name ?? 'Me' })
  errorsOf(site)
  return site
}

// SvelteKit runs only in a built app, so this calls the hook as it does.
async function visit(handle, path, load, { type = 'text/html', isDataRequest = false } = {}) {
  const url = new URL(path, 'https://example.org')
  const event = { url, request: new Request(url), locals: {}, isDataRequest }
  async function resolve() {
    await load({ ...event })
    const headers = { 'content-type': type, 'cache-control': PUBLIC, 'cdn-cache-control': 'max-age=60' }
    return new Response('page', { headers })
  }
  const { headers } = await handle({ event, resolve })
  expect(headers.has('cdn-cache-control')).toBe(headers.get('cache-control') === PUBLIC)
  return { control: headers.get('cache-control'), locals: event.locals }
}

const labelled = (event) => layout(event) && resolveNav(event, { labels: { '/books/1': 'Label' } })

test.each([
  [PRIVATE, 'a guarded menu item', '/books/1', as({ admin: true }), layout],
  [PRIVATE, 'a personal title', '/me/orders', as({ name: 'Ann' }), layout],
  [
    PRIVATE,
    'a context from resolveNav',
    '/books/1',
    {},
    (event) => resolveNav(event, { context: { admin: true } }),
  ],
  [PUBLIC, 'a loaded title that all are shown', '/books/1', as({ admin: false }), layout],
  [PUBLIC, 'a label of the page’s own', '/books/1', as({}), labelled],
  [PUBLIC, 'no context', '/books/1', as(undefined), layout],
  [PUBLIC, 'a view that nothing read', '/books/1', as({ admin: true }), () => {}],
  [
    PUBLIC,
    'a skipped request',
    '/books/1',
    { ...as({ admin: true }), basePath: () => '/t', skip: () => true },
    layout,
  ],
  [
    PUBLIC,
    'other options',
    '/x',
    { ...as({}), basePath: () => '/t', menu: { home: true }, url: () => '/t/books/1' },
    layout,
  ],
])('a public page goes out as "%s" with %s', async (control, _what, path, options, load) => {
  const handle = navigation(bookshop(), options)
  expect((await visit(handle, path, load)).control).toBe(control)
  expect((await visit(handle, path, load, { type: 'application/json', isDataRequest: true })).control).toBe(
    control,
  )
})

test('it is reported once, and an endpoint is left to the app', async () => {
  const site = bookshop()
  const errors = errorsOf(site)
  const handle = navigation(site, as({ admin: true }))
  expect((await visit(handle, '/', layout, { type: 'application/json' })).control).toBe(PUBLIC)
  for (const path of ['/', '/orders']) await visit(handle, path, layout)
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('marked private')])
})

test('a view that is first read after the headers have gone is the one for anyone', async () => {
  const { locals } = await visit(navigation(bookshop(), as({ admin: true })), '/orders', () => {})
  expect([locals.nav.path, locals.nav.related]).toEqual(['/orders', []])
})

test.each([
  [undefined, 1],
  [{}, 2],
])('with the context %j, a public page’s title is loaded %i times', async (user, count) => {
  const title = vi.fn(async () => 'Emma')
  await visit(navigation(bookshop(title), as(user)), '/books/1', layout)
  expect(title).toHaveBeenCalledTimes(count)
})
