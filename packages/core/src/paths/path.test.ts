import { normalizePath } from '@linkweave/url'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { titleFromPath } from './titles.js'

test.each([
  ['', '/'],
  ['/a/?q=/b#c', '/a'],
  ['//a///b/./c/../', '/a/b'],
  ['/../%2e%2E/a', '/a'],
  ['https://example.org:8080/a?b', '/a'],
  ['/élan', '/%C3%A9lan'],
  ['/e\u0301lan', '/%C3%A9lan'],
  ['/%c3%a9la%6e', '/%C3%A9lan'],
  ["/!$&'()*+,;=:@%40", "/!$&'()*+,;=:@@"],
  ['/a%2fb', '/a%2Fb'],
  ['/100%/%E0/%C3%A9%FF', '/100%25/%25E0/%C3%A9%25FF'],
  ['/\\host/\ud800', '/%5Chost/%EF%BF%BD'],
  ['/x'.repeat(64), '/x'.repeat(64)],
  ['/x'.repeat(65), undefined],
  [`/${'x'.repeat(8192)}`, undefined],
])('normalises case %#', (url, path) => expect(normalizePath(url)).toBe(path))

test('normalising is idempotent and never leads to another host', () => {
  const piece = fc.oneof(
    fc.constantFrom('/', '.', '%', '%2e', '%2F', '%25', '\\', '%CC%81', 'e', '?', '%C3'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  )
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 20 }), (url) => {
      const path = normalizePath(url)
      expect(normalizePath(path)).toBe(path)
      expect(new URL(path, 'https://example.org').href).toBe(`https://example.org${path}`)
    }),
    { seed: 1, numRuns: 2000 },
  )
})

test.each([
  ['/admin/error-traces/', 'Error Traces'],
  ['/API-keys?x', 'API Keys'],
  ['/%C3%A9t%C3%A9', 'Été'],
  ['/', ''],
])('titleFromPath(%j)', (path, title) => expect(titleFromPath(path)).toBe(title))
