import fc from 'fast-check'
import { expect, test } from 'vitest'
import { normalizeLink } from './links.js'
import { pageOf } from './spelling.js'

test("a source's page is the one that the registry gives it, shortcut or not", () => {
  const piece = fc.constantFrom(...'/ / a e B . ~ - : é %20 %C3%A9 %c3%a9 %CC%81 %C3 %FF %41 %2F'.split(' '))
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
      const source = `/${pieces.join('')}`
      expect(pageOf(source)).toBe(normalizeLink(source, { rel: 'related', href: '/z' }).source)
    }),
    { seed: 1, numRuns: 2000 },
  )
})
