import { describe, expect, test, vi } from 'vitest'
import { createRegistry, sitemapXml } from '../index.js'
import { errorsOf, hrefs, trail } from '../testing/sites.js'

const LANGUAGES = { en: '', de: '/de', 'de-CH': '/de/ch', fr: 'https://example.fr' }

function contactSite(languages = LANGUAGES, options = {}) {
  const site = createRegistry({ i18n: { languages }, ...options })
  site.page('/contact', { slug: { de: 'kontakt' } })
  site.page('/contact/:office')
  site.page('/contact/:office/hours', { slug: { de: 'öffnung' } })
  return site
}

test.each([
  ['/contact', {}, 'en /contact /contact'],
  ['/DE/Kontakt/bern/%C3%B6ffnung/', {}, 'de /contact/bern/hours /de/kontakt'],
  ['/de/contact', {}, 'de /contact /de/kontakt'],
  ['/de/kontakt/kontakt', {}, 'de /contact/kontakt /de/kontakt'],
  ['/de/ch/contact', {}, 'de-CH /contact /de/ch/contact'],
  ['/design', {}, 'en /design /contact'],
  ['/kontakt', {}, 'en /kontakt /contact'],
  ['https://example.fr/contact', {}, 'fr /contact /contact'],
  ['/contact', { host: 'example.fr:8080' }, 'fr /contact /contact'],
  ['/contact', { host: 'example.france' }, 'en /contact /contact'],
  ['/contact', { language: 'fr' }, 'fr /contact https://example.fr/contact'],
  ['/de/kontakt', { language: 'EN' }, 'en /contact /contact'],
  ['/de/kontakt', { language: 'constructor' }, 'de /contact /de/kontakt'],
  ['/de/kontakt', { language: ['en'] }, 'de /contact /de/kontakt'],
  ['/t/de/kontakt', { basePath: '/t' }, 'de /contact /t/de/kontakt'],
])('%s with %j is: %s', (url, options, expected) => {
  const nav = contactSite().at(url, options)
  expect(`${nav.language} ${nav.path} ${nav.href('/contact')}`).toBe(expected)
})

test('each alternate leads back to its page, in its language', () => {
  const site = contactSite(LANGUAGES, { basePath: '/app', trailingSlash: true })
  const { alternates } = site.at('/app/contact/a%2Fb/hours')
  expect(hrefs(alternates)).toEqual([
    '/app/contact/a%2Fb/hours/',
    '/app/de/kontakt/a%2Fb/%C3%B6ffnung/',
    '/app/de/ch/contact/a%2Fb/hours/',
    'https://example.fr/app/contact/a%2Fb/hours/',
  ])
  for (const { language, href } of alternates)
    expect(site.at(href)).toMatchObject({ language, path: '/contact/a%2Fb/hours' })
  expect(site.at('/app/none').alternates).toEqual([])
})

test('where every language has a host, an unlisted host keeps its visitors', () => {
  const site = contactSite({ en: 'https://example.org', de: 'https://example.org/de' })
  expect(
    ['/contact', '/de/kontakt'].map((url) => site.at(url, { host: 'localhost' }).href('/contact')),
  ).toEqual(['/contact', '/de/kontakt'])
})

test('a plain list has no prefixes or alternates, and reads a link in any of its languages', () => {
  const site = contactSite(['en', 'de'])
  const nav = site.at('/contact/bern', { language: 'de' })
  expect([trail(nav.breadcrumbs), nav.alternates]).toEqual(['Home(/) > Kontakt(/kontakt) > bern', []])
  expect([site.at('/kontakt').path, site.at('/de/kontakt').known]).toEqual(['/contact', false])
})

test('a text is translated once, until a write or refresh()', () => {
  let word = 'Start'
  const translate = vi.fn((_text, language) => (language === 'de' ? word : JSON.parse('{')))
  const site = createRegistry({ i18n: { languages: ['en', 'de'], translate } })
  const errors = errorsOf(site)
  const titles = () =>
    ['en', 'de'].map((language) => site.at('/x', { language, context: {} }).breadcrumbs[0].label)
  expect([titles(), titles(), translate.mock.calls.length, errors.length]).toEqual([
    ['Home', 'Start'],
    ['Home', 'Start'],
    2,
    1,
  ])
  word = 'Anfang'
  site.refresh()
  expect(titles()[1]).toBe('Anfang')
  word = 'Heim'
  site.page('/a')
  expect(titles()[1]).toBe('Heim')
})

test('slugs merge, may be replaced, and survive the JSON', () => {
  const site = contactSite()
  site.page('/contact', { slug: { fr: 'joindre' } })
  site.page('/contact', { slug: { de: 'fragen' } })
  const json = JSON.parse(JSON.stringify(site))
  const copy = createRegistry(json.options)
  copy.load(json)
  expect([json.version, createRegistry().toJSON().version, copy.at('/de/kontakt').known]).toEqual([
    2,
    1,
    false,
  ])
  expect(hrefs(copy.at('/de/fragen').alternates)).toEqual([
    '/contact',
    '/de/fragen',
    '/de/ch/contact',
    'https://example.fr/joindre',
  ])
})

test.each([
  [() => createRegistry({ i18n: { languages: [] } }), 'has no languages'],
  [() => createRegistry({ i18n: { languages: ['en_US'] } }), 'not a language'],
  [() => createRegistry({ i18n: { languages: { de: 'example.de' } } }), 'Start it with'],
  [() => createRegistry({ i18n: { languages: { de: 'javascript:x' } } }), 'or an origin'],
  [() => createRegistry({ i18n: { languages: ['en'], translate: String }, translate: String }), 'Keep one'],
  [() => contactSite().page('/a', { slug: { it: 'x' } }), 'not listed'],
  [() => contactSite().page('/a', { slug: { de: 'x/y' } }), 'one segment'],
  [() => contactSite().page('/a/:id', { slug: { de: 'x' } }), 'does not end in text'],
  [() => contactSite().page('/a', { slug: { de: 'Kontakt' } }), 'share a URL'],
  [() => contactSite().page('/kontakt'), 'share a URL'],
  [() => contactSite().page('/a', { slug: { en: 'contact' } }), 'share a URL'],
  [() => contactSite().hub('/de/a', 'A', []), 'without a language'],
])('refusal %#: %s', (act, reason) => expect(act).toThrow(reason))

describe('the sitemap', () => {
  async function read(site, options) {
    const xml = await new Response(sitemapXml(site, { origin: 'https://example.org', ...options })).text()
    const all = (pattern) =>
      [...xml.matchAll(pattern)].map(([, url]) => url.replace('https://example.org', ''))
    return {
      locs: all(/<loc>(.*?)<\/loc>/g).filter((loc) => /x/.test(loc.replace('example', ''))),
      hrefs: all(/href="(.*?)"/g),
    }
  }
  const site = contactSite(
    { en: '', de: '/de', fr: 'https://example.fr' },
    { basePath: '/app', trailingSlash: true },
  )
  site.page('/admin', { visible: () => false, slug: { de: 'verwaltung' } })
  const VERSIONS = ['/app/contact/x/', '/app/de/kontakt/x/', 'https://example.fr/app/contact/x/']

  test.each([
    [['/contact/x']],
    [['/de/kontakt/x']],
    [VERSIONS],
    [[{ path: '/x', alternates: { en: '/contact/x', de: '/contact/x', fr: '/contact/x' } }]],
    [
      VERSIONS.map((path) => ({
        path,
        alternates: { en: VERSIONS[0], de: `https://example.org${VERSIONS[1]}`, fr: VERSIONS[2] },
      })),
    ],
  ])('lists each version once, as views spell it, for %j', async (entries) => {
    const { locs, hrefs: alternates } = await read(site, { entries })
    expect([locs, alternates.slice(0, 3), hrefs(site.at('/contact/x').alternates)]).toEqual([
      VERSIONS,
      VERSIONS,
      VERSIONS,
    ])
  })

  test('leaves a hidden page out in every language', async () => {
    const entries = [
      '/de/verwaltung/x',
      'https://example.fr/admin/x',
      { path: '/x', alternates: { en: '/admin/x', de: '/de/x' } },
    ]
    expect((await read(site, { entries })).locs).toEqual([])
  })

  test('its own languages take the place of the registry’s', async () => {
    const { locs } = await read(site, { entries: ['/contact/x'], languages: { de: 'https://example.de' } })
    expect(locs).toEqual(['https://example.de/app/kontakt/x/'])
  })
})
