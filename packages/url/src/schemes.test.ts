import { expect, test } from 'vitest'
import {
  isHttpUrl,
  isRelativeUrl,
  isRequestUrl,
  isSafeUrl,
  schemeOf,
  withOneLeadingSlash,
  withoutCredentials,
} from './schemes.js'

const TESTS = { http: isHttpUrl, request: isRequestUrl, safe: isSafeUrl, relative: isRelativeUrl }

test.each([
  ['', '', 'request safe relative'],
  ['/a:b', '', 'request safe relative'],
  ['a/b:c', '', 'request safe relative'],
  ['?next=https://example.org', '', 'request safe relative'],
  ['//example.org', '', 'request safe'],
  ['/\t\\example.org', '', 'request safe'],
  ['HTTPS://example.org', 'https', 'http request safe'],
  ['httpx://example.org', 'httpx', ''],
  ['mailto:a@example.org', 'mailto', 'safe'],
  ['tel:123', 'tel', 'safe'],
  [' Java\nScript:go()', 'javascript', ''],
  ['\0js:go()', 'js', ''],
])('%j has the scheme %j, and counts as: %s', (url, scheme, passed) => {
  expect(schemeOf(url)).toBe(scheme)
  const names = Object.entries(TESTS).flatMap(([name, passes]) => (passes(url) ? name : []))
  expect(names.join(' ')).toBe(passed)
})

test('only a string is a URL', () => {
  expect([undefined, null, 7, ['/a']].filter((url) => isSafeUrl(url) || isRequestUrl(url))).toEqual([])
})

test('a path cannot name a host', () => {
  expect(['//a//b', '/\\a', '/a', 'a'].map(withOneLeadingSlash)).toEqual(['/a//b', '/a', '/a', 'a'])
})

test('credentials are left out, even with an @ in the password', () => {
  expect(withoutCredentials('http://me:p@ss@localhost/@you')).toBe('http://localhost/@you')
})
