import { describe, expect, test } from 'vitest'
import * as c from './index.js'

const summary = (controls) =>
  controls.map(({ label, request, disabled }) =>
    [label, request?.method, request?.target, disabled && 'off'].filter(Boolean).join(' '),
  )
const urls = {
  editUrl: '/e',
  deleteUrl: '/d',
  saveUrl: '/s',
  cancelUrl: '/c',
  activateUrl: '/a',
  deactivateUrl: '/x',
}
const targets = { target: '#t', rowTarget: '#r', tableTarget: '#all', saveTarget: '#s', cancelTarget: '#c' }

describe.each([
  ['resourceActions', ['Edit get #t', 'Delete delete #t']],
  ['rowActions', ['Edit get #r', 'Delete delete #r']],
  ['tableRowActions', ['Edit get #r', 'Delete delete #all']],
  ['rowFormActions', ['Save put #s', 'Cancel get #c']],
  ['newRowFormActions', ['Save post #s', 'Cancel get #c']],
  ['bulkActions', ['Delete Selected delete #all', 'Activate put #all', 'Deactivate put #all']],
])('%s', (name, expected) => {
  const make = { ...c }[name]

  test('has an action per URL, as plain data without empty fields', () => {
    const controls = make(Object.freeze({ ...urls, ...targets }))
    expect(summary(controls)).toEqual(expected)
    expect(JSON.parse(JSON.stringify(controls))).toStrictEqual(controls)
    expect(make(targets)).toEqual([])
  })

  test('takes an error target and other labels', () => {
    const labels = Object.fromEntries(Object.keys(c.labels).map((key) => [key, 'ü']))
    for (const control of make({ ...urls, errorTarget: '#e', labels }))
      expect(control).toMatchObject({ label: 'ü', errorTarget: '#e' })
  })
})

test('copies leave the original alone', () => {
  const original = Object.freeze(c.withDisabled(c.backButton('B'), true))
  expect(c.withDisabled(original, false)).toStrictEqual({ kind: 'back', label: 'B' })
  const toast = Object.freeze(c.withControls(c.infoToast('Hi'), original))
  expect([c.withControls(toast, original).controls.length, toast.controls.length]).toEqual([2, 1])
})

test('requestAttrs leaves out a URL that htmx would run', () => {
  for (const url of ['js:x', ' Java\tScript:x'])
    expect(c.requestAttrs(c.hxGet(url, '#t'))).toEqual({ 'hx-target': '#t' })
})

test('the report URL and target can be replaced, and an id stays one segment', () => {
  expect(c.reportIssueButton('R', 'a/b?', { url: '/tell', target: '#m' }).request).toEqual(
    c.hxGet('/tell/a%2Fb%3F', '#m'),
  )
  expect(c.reportIssueModal('..', { labels: { cancel: 'Nein' } })).toMatchObject({
    hxPost: '/report-issue',
    buttons: [{ label: 'Nein' }, {}],
  })
})

test('errors have controls by status, and a message', () => {
  const options = { homeUrl: '/', loginUrl: '/in', retryUrl: '/r' }
  expect(
    [401, 403, 404, 409, 502].map((status) => summary(c.errorControlsForStatus(status, options)).join()),
  ).toEqual(['Log In,Close', 'Go Back,Close', 'Go Back,Go Home get body', 'Close', 'Retry get,Close'])
  expect(new c.HttpError({ statusCode: 404, message: 'Gone', cause: 1 })).toMatchObject({
    message: 'HTTP 404: Gone',
    status: 404,
    cause: 1,
  })
})

test.each([
  [0, 1],
  [-3, 1],
  ['x', 1],
  [Number.NaN, 1],
  [['2'], 1],
  ['2.9', 2],
  ['1e99', 9],
  [Number.POSITIVE_INFINITY, 9],
])('page %j is page %i', (page, shown) => {
  const current = c
    .paginationControls({ baseUrl: '/', page, totalPages: 9 })
    .filter((control) => control.variant)
  expect(summary(current)).toEqual([`${shown} off`])
})

test('paging keeps the rest of the URL, stays on the site, and links only to other pages', () => {
  expect(c.urlForPage({ baseUrl: '//host/a?z=1&p=2&p=3&a=%26#f', pageParam: 'p' }, 4)).toBe(
    '/host/a?a=%26&p=4&z=1#f',
  )
  const rels = (page, totalPages) =>
    c.paginationLinks({ baseUrl: '/', page, totalPages }).map((link) => link.rel)
  expect([rels(1, 1), rels(1, 2), rels(2, 2)]).toEqual([[], ['next', 'last'], ['first', 'prev']])
  expect(c.paginationControls({ baseUrl: '/', page: 1e300, totalPages: 1e300 })).toHaveLength(7)
})

test('a sort order that makes no sense is ignored', () => {
  const next = (sortKey, sortDir) =>
    c.sortableCol({ key: 'a', label: 'A', baseUrl: '/?page=3', sortKey, sortDir }).sortUrl
  expect([next('a', 'asc'), next('a', 'up'), next(['a'], 'asc')]).toEqual([
    '/?dir=desc&sort=a',
    '/?dir=asc&sort=a',
    '/?dir=asc&sort=a',
  ])
})

test('a filter takes only text from the query', () => {
  expect([c.searchField('q', 'P', ['a', 'b']).value, c.rangeField('n', 'N', 0).value]).toEqual([
    undefined,
    '0',
  ])
})

test('one tab is active, and a stepper is clamped', () => {
  const tabs = ['/t', '/t?x=1'].map((href) => ({ label: href, href, active: true }))
  expect(c.setActiveTab(tabs, '/t/?x=1').map((tab) => tab.active)).toEqual([undefined, true])
  expect([c.stepper(Number.NaN, tabs).current, c.stepper(7, tabs).submit.href, c.stepper(1, [])]).toEqual([
    0,
    '/t?x=1',
    { steps: [], current: 0 },
  ])
})

test('pageOf and sortOf make a query safe to use', () => {
  expect(c.pageOf({ baseUrl: '/', page: '99', perPage: 10, totalItems: 21 })).toMatchObject({
    page: 3,
    totalPages: 3,
    offset: 20,
  })
  expect(
    [
      { sort: 'a', dir: 'desc' },
      { sort: 'a;drop', dir: 'desc' },
    ].map((query) => c.sortOf(query, ['a'])),
  ).toEqual([
    { sortKey: 'a', sortDir: 'desc' },
    { sortKey: undefined, sortDir: 'asc' },
  ])
})
