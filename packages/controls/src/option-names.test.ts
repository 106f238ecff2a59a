import { expect, test } from 'vitest'
import { warningsOf } from '../../common/src/testing/console.js'
import * as controls from './index.js'

const wrong = { lables: {} }
const pages = { baseUrl: '/a', page: 2, totalPages: 9 }

test.each([
  ['resourceActions', 'target', { editUrl: '/a', traget: '#a' }],
  ['rowActions', 'confirm', { deleteUrl: '/a', confrim: 'Sure?' }],
  ['rowActions', 'labels', { label: { edit: 'Ändern' } }],
  ['rowActions', 'delete', { labels: { delet: 'Löschen' } }],
  ['tableRowActions', 'deleteUrl', { deleteURL: '/a' }],
  ['rowFormActions', 'saveUrl', { save_url: '/a' }],
  ['newRowFormActions', 'saveUrl', { save_url: '/a' }],
  ['bulkActions', 'checkboxSelector', { checkboxSelecter: '.a' }],
  ['formActions', 'labels', '/a', wrong],
  ['catalogRowAction', 'labels', '/a', '#a', wrong],
  ['reportIssueButton', 'url', 'Report', 'id', { uri: '/a' }],
  ['reportIssueModal', 'labels', 'id', wrong],
  ['modalButtonsWith', 'labels', wrong],
  ['notFoundControls', 'labels', '/', wrong],
  ['unauthorizedControls', 'labels', '/', wrong],
  ['forbiddenControls', 'labels', wrong],
  ['internalErrorControls', 'retryUrl', { retryURL: '/a' }],
  ['serviceErrorControls', 'retryUrl', { retryURL: '/a' }],
  ['errorControlsForStatus', 'labels', 404, wrong],
  ['filterBar', 'pageParam', '/a', '#a', [], { pageParm: 'p' }],
  ['filterBar', 'disabled', '/a', '#a', [{ kind: 'search', name: 'q', disable: true }]],
  ['selectField', 'selected', 'a', 'A', '', [{ value: 'a', label: 'A', selcted: true }]],
  ['updateOptions', 'label', { fields: [] }, 'a', [{ value: 'a', lable: 'A' }]],
  ['rangeField', 'step', 'a', 'A', 1, { steps: 2 }],
  ['splitNav', 'maxVisible', { items: [], maxVisble: 2 }],
  ['pageOf', 'pagePath', { ...pages, perPage: 5, totalItems: 9, pagepath: '/a/:page' }],
  ['urlForPage', 'pageParam', { ...pages, pageParams: 'p' }, 2],
  ['paginationControls', 'target', { ...pages, taget: '#a' }],
  ['paginationLinks', 'labels', pages, wrong],
  ['sortableCol', 'sortDir', { key: 'a', label: 'A', baseUrl: '/a', sortdir: 'asc' }],
  ['sortOf', 'sortParam', {}, [], { sortParm: 's' }],
  ['stepper', 'status', 0, [{ label: 'A', href: '/a', staus: 'skipped' }]],
  ['stepper', 'labels', 0, [], wrong],
  ['tabConfig', 'badge', 'a', '#a', [{ label: 'A', href: '/a', bagde: '3' }]],
  ['requestAttrs', 'include', { method: 'get', url: '/a', includes: 'form' }],
])('%s warns once of a near miss of %s', async (name, meant, ...given) => {
  expect(await warningsOf(() => Reflect.get(controls, name)(...given))).toEqual([
    expect.stringMatching(`^linkweave: ${name}\\(\\): .* Did you mean "${meant}"`),
  ])
})

test('HttpError warns of a near miss in its context', async () => {
  const create = () => new controls.HttpError({ statusCode: 409, message: 'Taken.', closeable: true })
  expect(await warningsOf(create)).toEqual([expect.stringMatching(/HttpError.*"closable"/)])
})

test("one object may serve several functions, and hold the app's own fields", async () => {
  const shared = { ...pages, id: 7, editUrl: '/a', target: '#a', rowTarget: '#b', homeUrl: '/', classes: {} }
  const options = { ...shared, label: 'People', labels: { edit: 'Ändern', welcome: 'Willkommen' } }
  const useAll = () => [
    controls.resourceActions(options),
    controls.rowActions(options),
    controls.errorControlsForStatus(404, options),
    controls.paginationLinks(options, options),
    controls.sortableCol({ ...controls.pageOf({ ...options, perPage: 5, totalItems: 9 }), key: 'a' }),
    controls.sortOf({}, [], options),
  ]
  expect(await warningsOf(useAll)).toEqual([])
})
