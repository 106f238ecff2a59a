import { expect, test } from 'vitest'
import {
  FROM_DASHBOARD,
  FROM_HOME,
  fromBit,
  fromNav,
  fromParam,
  fromQueryString,
  parseFromParam,
} from '../index.js'
import { adminSite, trail } from '../testing/sites.js'

test('bits and masks', () => {
  expect([fromBit(0), fromBit(1), fromBit(63)]).toEqual([FROM_HOME, FROM_DASHBOARD, 2n ** 63n])
  for (const bad of [-1, 64, 1.5]) expect(() => fromBit(bad)).toThrow('0 to 63')
  expect([fromParam(3n), fromQueryString(3n), fromQueryString(0n)]).toEqual(['3', 'from=3', ''])
  expect(parseFromParam(String(2n ** 64n - 1n))).toBe(2n ** 64n - 1n)
  for (const bad of ['', ' 1', '1e3', '-1', '0b1', String(2n ** 64n), ['1'], null])
    expect(parseFromParam(bad)).toBe(0n)
})

test('fromNav sets one escaped parameter and leaves the rest as spelled', () => {
  expect(fromNav('/a?from=1&q=a%20b&from=2#x?y', '3&z')).toBe('/a?q=a%20b&from=3%26z#x?y')
  expect(fromNav('/a?from=1', '')).toBe('/a?from=1')
})

test('a mask puts its crumbs first, lowest bit first, and no page twice', () => {
  const site = adminSite()
  site.registerFrom(fromBit(63), { label: 'Back office', href: '/admin/' })
  site.registerFrom(FROM_DASHBOARD, { label: 'Old', href: '/old' })
  site.registerFrom(FROM_DASHBOARD, { label: 'Dash', href: '/dash' })
  const mask = fromBit(63) | 7n
  expect(trail(site.resolveFromMask(mask))).toBe('Home(/) > Dash(/dash) > Back office(/admin)')
  expect(trail(site.resolveFromMaskWithPath(mask, '/admin/users', 'x'))).toBe(
    'Home(/) > Dash(/dash) > Back office(/admin) > Users',
  )
  expect(trail(site.resolveFromMaskWithPath(2n, '/a/b', '2'))).toBe(
    'Home(/) > Dash(/dash) > A(/a?from=2) > B',
  )
  expect(trail(site.at('/admin/users?from=2').breadcrumbs)).toBe(
    'Home(/) > Dash(/dash) > Admin(/admin?from=2) > Users',
  )
  expect(trail(site.at('/dash?from=2').breadcrumbs)).toBe('Home(/) > Dash')
  expect(trail(site.at('/admin/users').breadcrumbs)).toBe('Home(/) > Admin(/admin) > Users')
})
