import { form, input, link } from '@linkweave/forms'
import { expect, test } from 'vitest'
import { warningsOf } from '../../common/src/testing/console.js'
import * as html from './index.js'

const control = { kind: 'link', label: 'A', href: '/a' }
const toast = { message: 'A', variant: 'info', controls: [control] }
const field = input({ name: 'a' })
const bar = { id: 'a', action: '/a', target: '#a', fields: [] }
const pages = { baseUrl: '/a', page: 1, totalPages: 2 }
const DATA = {
  renderActionMenu: [control],
  renderBreadcrumbs: [control],
  renderControl: control,
  renderControls: [control],
  renderError: { statusCode: 404, message: 'A', controls: [control] },
  renderField: field,
  renderFilterBar: bar,
  renderFilterOptions: bar,
  renderForm: form({ elements: [field, link({ href: '/a' })] }),
  renderLoadMore: pages,
  renderMenu: [control],
  renderModal: { id: 'a', title: 'A', buttons: [] },
  renderNavBar: { items: [control] },
  renderPagination: pages,
  renderRegions: [toast],
  renderRelated: [],
  renderSitemap: [],
  renderStepper: { steps: [], current: 0, next: control },
  renderTableHead: [],
  renderTabs: { id: 'a', items: [] },
  renderToast: toast,
}

test('every renderer that takes data and options is tried here', () => {
  const others = Object.keys(html).filter((name) => name.startsWith('render') && !(name in DATA))
  expect(others.sort()).toEqual(['renderHead', 'renderScripts'])
})

test.each([
  ...Object.entries(DATA).map(([name, data]) => [name, 'classes', data, { clases: {} }]),
  ['renderHead', 'origin', { links: [], breadcrumbs: [] }, { orign: 'https://example.org' }],
  ['renderScripts', 'nonce', { htmxSrc: '/a.js', nounce: 'a' }],
  ['bindRenderers', 'csrf', { crsf: { token: 'a' } }],
  ['bindRenderers', 'header', { csrf: { token: 'a', headers: 'X-Token' } }],
  ['renderMenu', 'menuLink', [], { classes: { menulink: 'a' } }],
  ['renderMenu', 'menu', [], { labels: { mneu: 'A' } }],
  ['renderControl', 'labels', control, { label: { close: 'A' } }],
  ['renderControl', 'confirm', { ...control, confrim: 'Sure?' }],
  ['renderControls', 'target', [{ ...control, request: { url: '/a', traget: '#a' } }]],
  ['renderForm', 'hideLabel', DATA.renderForm, { hideLabels: true }],
  ['renderModal', 'hxPost', { ...DATA.renderModal, 'hx-post': '/a' }],
  ['renderNavBar', 'maxVisible', { items: [], maxVisble: 2 }],
  ['renderTableHead', 'selectAll', [{ key: 'a', label: 'A', selectall: '.a' }]],
  ['renderTabs', 'disabled', { id: 'a', items: [{ ...control, disable: true }] }],
  ['renderToast', 'autoDismiss', { ...toast, autoDismis: 5 }],
  ['renderError', 'closable', { ...DATA.renderError, closeable: true }],
])('%s warns once of a near miss of %s', async (name, meant, ...given) => {
  expect(await warningsOf(() => Reflect.get(html, name)(...given))).toEqual([
    expect.stringMatching(`^linkweave: ${name}\\(\\): .* Did you mean "${meant}"`),
  ])
})

test('a bound renderer warns of its own options', async () => {
  const { renderMenu } = html.bindRenderers({ classes: { menu: 'a' } })
  const said = await warningsOf(() => renderMenu([], { lable: 'A' }))
  expect(said).toEqual([expect.stringMatching(/renderMenu.*"lable".*"label"/)])
})

test('one object may serve every renderer, as may what map() and template engines pass', async () => {
  const shared = { label: 'A', labels: {}, id: 'a', swap: 'outerHTML', columns: 2, body: 'A', asForm: true }
  const fromHandlebars = { name: 'helper', hash: {}, data: {}, loc: {}, lookupProperty() {} }
  const renderAll = () => {
    for (const [name, data] of Object.entries(DATA))
      for (const options of [shared, fromHandlebars, 1]) Reflect.get(html, name)(data, options)
  }
  expect(await warningsOf(renderAll)).toEqual([])
})
