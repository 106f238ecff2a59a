import { expect, test } from 'vitest'
import { halLinks, linkset } from './index.js'

const links = [
  { rel: 'up', href: '/', title: 'Start' },
  { rel: 'related', href: '/b', title: '', hreflang: ['de'], params: { as: 'document' } },
  { rel: 'license', href: '/l', anchor: '#photo' },
]

test('a link set has a context per anchor and an array per relation', () => {
  expect(linkset('/a', links)).toEqual({
    linkset: [
      {
        anchor: '/a',
        up: [{ href: '/', title: 'Start' }],
        related: [{ href: '/b', hreflang: ['de'], as: ['document'] }],
      },
      { anchor: '#photo', license: [{ href: '/l' }] },
    ],
  })
  expect(linkset('/a', [])).toEqual({ linkset: [{ anchor: '/a' }] })
})

test('HAL links have self, and a shape per relation that does not depend on the count', () => {
  expect(halLinks('/a', links)).toEqual({
    self: { href: '/a' },
    up: { href: '/', title: 'Start' },
    related: [{ href: '/b', hreflang: 'de' }],
  })
})
