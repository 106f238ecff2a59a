import { HttpError } from '@linkweave/controls'
import { createRegistry } from '@linkweave/core'
import { expect, test } from 'vitest'
import { errorsOf } from '../../../core/src/testing/sites.js'
import { errorHandler, navigation, sitemapEndpoint } from '../astro.js'

const origin = 'https://example.org'

function contextOf(path, { headers, ...more } = {}) {
  const url = new URL(`http://localhost:4321${path}`)
  return { url, request: new Request(url, { headers }), locals: {}, ...more }
}

function helpSite() {
  const site = createRegistry({ i18n: { languages: { en: '', de: '/de', fr: 'https://example.fr' } } })
  site.page('/help', { formerly: ['/faq'] })
  return site
}

const island = (referer) => ({ routePattern: '/_server-islands/[name]', headers: referer && { referer } })

test.each([
  ['the host', '/help', { headers: { host: 'example.fr' } }, 'fr /help'],
  [
    'no header of a prerendered page',
    '/help',
    { headers: { host: 'example.fr' }, isPrerendered: true },
    'en /help',
  ],
  ['the URL before a fallback', '/help', { originPathname: '/de/help' }, 'de /help'],
  ['the URL after a rewrite into a language', '/de/help', { originPathname: '/help' }, 'de /help'],
  ['the URL after a rewrite to another page', '/help', { originPathname: '/de/other' }, 'en /help'],
  ['an island’s Referer', '/_server-islands/Trail', island(`${origin}/de/help`), 'de /help'],
  ['home for an island without one', '/_server-islands/Trail', island(), 'en /'],
])('the view goes by %s', async (_name, path, more, expected) => {
  const context = contextOf(path, more)
  await navigation(helpSite())(context, async () => new Response())
  expect(`${context.locals.nav.language} ${context.locals.nav.path}`).toBe(expected)
})

test.each(['/faq', '/sitemap.xml'])(
  'an island of %s is still the island, and varies by Referer',
  async (path) => {
    const context = contextOf('/_server-islands/Trail', island(origin + path))
    const response = await navigation(helpSite(), { sitemap: { origin } })(
      context,
      async () => new Response('island'),
    )
    expect([await response.text(), response.headers.get('vary')]).toEqual(['island', 'Referer'])
  },
)

test('a language that only the Host header names is kept out of the route cache', async () => {
  const site = helpSite()
  const errors = errorsOf(site)
  const calls = []
  const cache = { enabled: true, options: { maxAge: 60 }, set: (input) => calls.push(input) }
  await navigation(site)(
    contextOf('/help', { headers: { host: 'example.fr' }, cache }),
    async () => new Response(),
  )
  expect([calls, errors[0].message]).toEqual([[false], expect.stringContaining('allowedDomains')])
})

const entries = ['/posts/1']

test.each([
  ['the endpoint', {}, { entries }, 1],
  ['the option', { entries }, {}, 1],
  ['both', { entries }, { entries }, 0],
])(
  'entries given to %s are in the sitemap, and a difference is reported',
  async (_name, option, own, reports) => {
    const site = createRegistry()
    site.page('/posts/:id')
    const errors = errorsOf(site)
    const { GET } = sitemapEndpoint(site, { origin, ...own })
    const context = contextOf('/sitemap.xml', { routePattern: '/[sitemap].xml' })
    const response = await navigation(site, { sitemap: { origin, ...option } })(context, () => GET(context))
    expect(await response.text()).toContain('/posts/1')
    expect(errors).toHaveLength(reports)
  },
)

test.each([
  ['/sitemap.xml', false, 'own /sitemap.xml'],
  ['/404', true, 'prerendered 404'],
])('the sitemap option beside the route %s is reported', async (routePattern, isPrerendered, words) => {
  const site = createRegistry()
  const errors = errorsOf(site)
  const context = contextOf(routePattern, { routePattern, isPrerendered })
  await navigation(site, { sitemap: { origin } })(context, async () => new Response())
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(words)])
})

test('errorHandler answers on a server, and lets a build fail', async () => {
  const fail = () => Promise.reject(new HttpError({ statusCode: 403, message: 'Not yours.' }))
  expect((await errorHandler()(contextOf('/help'), fail)).status).toBe(403)
  await expect(errorHandler()(contextOf('/help', { isPrerendered: true }), fail)).rejects.toThrow(
    'Not yours.',
  )
})

test('a redirect has no body, which a static build would write as an empty page', async () => {
  const context = contextOf('/faq', { isPrerendered: true })
  const { status, body } = await navigation(helpSite())(context, async () => new Response())
  expect([status, body]).toEqual([308, null])
})
