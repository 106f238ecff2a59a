import { expect, test } from 'vitest'
import { partsOf, spellPattern } from './parts.js'
import {
  escapeDelimiters,
  foldedSegments,
  isAt,
  isAtOrBelow,
  isCatchAll,
  literalPart,
  paramPart,
  patternKey,
  splitAtParam,
  wildcardPart,
} from './patterns.js'

test('parts are written as a pattern that reads back the same', () => {
  const text = literalPart(escapeDelimiters(':a/{b}?#'))
  const parts = [text, paramPart('id', '', '.json'), paramPart('n', 'v'), wildcardPart('rest')]
  expect(spellPattern(parts)).toBe('/%3Aa%2F%7Bb%7D%3F%23/:id.json/v{n}/*rest')
  expect(partsOf(spellPattern(parts))).toEqual(parts)
})

test('a key ignores spelling and the names of params, and tells text from a param', () => {
  expect(patternKey('/é/:id/*rest?tab=1')).toBe(patternKey('/%c3%a9/{key}/{more*}/'))
  expect(new Set(['/:id', '/%3Aid', '/:id.json', '/@:id', '/*id'].map(patternKey)).size).toBe(5)
})

test('only a lone wildcard catches all', () => {
  const all = ['*', '/*', '/*rest/', '/{rest*}']
  expect([...all, '/', '/:id', '/a/*', '/*/a', '*.png', '/%2A'].filter(isCatchAll)).toEqual(all)
})

test.each([
  ['/', '/', 'at'],
  ['/', '/a', 'below'],
  ['/bücher/:id', '/B%C3%9CCHER/7/', 'at'],
  ['/books/:id', '/books/a%2Fb', 'at'],
  ['/books/:id', '/books/..', 'at'],
  ['/books/:id', '/books/7/edit', 'below'],
  ['/books/:id', '/books', 'outside'],
  ['/books', '/bookshop', 'outside'],
  ['/files/*path', '/files', 'at'],
  ['/files/*path', '/files/a/b', 'at'],
  ['/%3Aid', '/7', 'outside'],
])('for the pattern %s, the path %s is %s', (pattern, path, place) => {
  const given = [foldedSegments(path), partsOf(pattern)] as const
  expect([isAt(...given), isAtOrBelow(...given)]).toEqual([place === 'at', place !== 'outside'])
})

test.each([
  ['/blog/page/:page', ['/blog/page/', '']],
  ['https://example.org:8080/é/p-:page.html', ['https://example.org:8080/é/p-', '.html']],
  ['/blog/p{page}/', ['/blog/p', '/']],
  ['/blog/:pages', undefined],
  ['/blog/:page?sort=date', undefined],
])('%s is split at its page param into %j', (pattern, pieces) => {
  expect(splitAtParam(pattern, 'page')).toEqual(pieces)
})
