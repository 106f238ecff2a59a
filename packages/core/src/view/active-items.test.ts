import { expect, test } from 'vitest'
import { setActiveNavItem, setActiveNavItemPrefix } from '../index.js'

const item = (href, ...children) => Object.freeze({ href, children, active: true })
const menu = [
  item('/'),
  item('/a', item('/a/b/'), item('/z')),
  item('/a/c'),
  item('/t'),
  item('/t?s=1'),
  item('https://other.example/a'),
]
const active = (items) => items.flatMap((one) => [...(one.active ? [one.href] : []), ...active(one.children)])

test.each([
  ['/', ['/'], ['/']],
  ['/A//b?x', ['/a', '/a/b/'], ['/a', '/a/b/']],
  ['/z/1', [], ['/a', '/z']],
  ['/a/c/1', [], ['/a/c']],
  ['/ab', [], []],
  ['/t?p=2&s=1', ['/t?s=1'], ['/t?s=1']],
  ['/t?s=2', ['/t'], ['/t']],
  ['https://example.org/a', ['/a'], ['/a']],
])('at %s', (url, exact, byPrefix) => {
  expect([active(setActiveNavItem(menu, url)), active(setActiveNavItemPrefix(menu, url))]).toEqual([
    exact,
    byPrefix,
  ])
})
