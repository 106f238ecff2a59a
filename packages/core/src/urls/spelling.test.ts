import { expect, test } from 'vitest'
import { createRegistry, sitemapXml } from '../index.js'
import { errorsOf, trail } from '../testing/sites.js'

const siteIn = (languages) => createRegistry({ i18n: { languages } })

async function pathsIn(site) {
  const xml = await new Response(sitemapXml(site, { origin: 'https://example.org' })).text()
  return [...xml.matchAll(/<loc>https:\/\/example\.org(.*?)</g)].map(([, path]) => path)
}

test('the sitemap lists a page whose path is the slug of another', async () => {
  const site = siteIn({ en: '', de: '/de' })
  site.page('/b', { slug: { en: 'c' } })
  site.page('/a', { slug: { en: 'b' } })
  expect(await pathsIn(site)).toEqual(['/', '/de', '/b', '/de/a', '/c', '/de/b'])
})

test('the sitemap lists a page that is named like a prefix', async () => {
  const site = siteIn({ en: '/en', de: '/de' })
  const errors = errorsOf(site)
  site.page('/de')
  expect(errors).toMatchObject([{ code: 'invalid_path', path: '/de' }])
  expect(await pathsIn(site)).toEqual(['/en', '/de', '/en/de', '/de/de'])
})

test('a declared page beats a slug below a param', () => {
  const site = siteIn({ en: '', de: '/de' })
  site.page('/:user/posts', { slug: { de: 'blog' } })
  site.page('/company/blog')
  expect(site.at('/de/company/blog').path).toBe('/company/blog')
  expect(site.at('/de/ann/blog').path).toBe('/ann/posts')
})

test("a hidden page's slug is titled like any unknown URL", () => {
  const site = siteIn({ en: '', de: '/de' })
  site.page('/merger', { title: 'Merger', slug: { de: 'projekt' }, visible: () => false })
  expect(trail(site.at('/de/projekt').breadcrumbs)).toBe('Home(/de) > Projekt')
})
