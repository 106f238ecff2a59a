import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createRegistry } from '../index.js'
import { parseAddress } from '../paths/address.js'
import { fillAddress } from '../paths/params.js'
import { pagesOf } from '../snapshot.js'
import { errorsOf } from '../testing/sites.js'
import { spellPath } from './spell.js'

test('a compiled pattern gives what spelling its whole path does', () => {
  const segment = fc.constantFrom('a', 'b', 'B', 'x.pdf', ':id', ':key', '@:name', '*rest', '%00')
  const pattern = fc.array(segment, { maxLength: 3 }).map((all) => `/${all.join('/')}`)
  const page = fc.tuple(pattern, fc.constantFrom(undefined, 'eins', 'zwei', 'b'))
  const value = fc.constantFrom('a', 'A', 'b', 'B', 'eins', '@a', 'x.pdf', 'a/b', 'ü', 7, 1.5)
  const params = fc.record({ id: value, key: value, name: value, rest: value })
  const holds = (pages, calls, trailingSlash) => {
    const site = createRegistry({
      basePath: '/app',
      trailingSlash,
      i18n: { languages: { en: '', de: '/de' } },
    })
    const accepted = (act) => {
      try {
        return act()
      } catch {}
    }
    for (const [path, slug] of pages) accepted(() => site.page(path, { slug: slug && { de: slug } }))
    const nav = site.at('/app/acme/de', { basePath: '/acme' })
    const german = pagesOf(site).settings.languages[1]
    for (const [path, given] of [...pages.map(([own]) => [own, calls[0][1]]), ...calls]) {
      const filled = accepted(() => fillAddress('href', parseAddress('href', path), given))
      if (filled) expect(nav.href(path, given)).toBe(spellPath(pagesOf(site), german, '/acme', filled))
    }
  }
  const calls = fc.array(fc.tuple(pattern, params), { minLength: 5 })
  fc.assert(fc.property(fc.array(page, { minLength: 8, maxLength: 20 }), calls, fc.boolean(), holds), {
    seed: 1,
    numRuns: 600,
  })
})

test('an href follows a slug that is declared after it was first written', () => {
  const site = createRegistry({ i18n: { languages: { de: '' } } })
  expect(site.href('/shop/:id', { id: 1 })).toBe('/shop/1')
  site.page('/shop', { slug: { de: 'laden' } })
  expect([site.href('/shop/:id', { id: 1 }), site.at('/').href('/shop/:id', { id: 1 })]).toEqual([
    '/laden/1',
    '/laden/1',
  ])
})

test('what is compiled stays bounded', () => {
  const site = createRegistry()
  for (let id = 0; id < 5000; id++) expect(site.href(`/p/${id}`)).toBe(`/p/${id}`)
  expect(pagesOf(site).templates.get(undefined).size).toBeLessThanOrEqual(2000)
})

test("params for another router's pattern are reported", () => {
  const site = createRegistry()
  const errors = errorsOf(site)
  site.href('/u/$id', { id: 1 })
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('For a param write :id')])
})
