import * as c from '@linkweave/controls'
import { createRegistry } from '@linkweave/core'
import { parseFragment } from 'parse5'
import { expect, test } from 'vitest'
import * as ui from './index.js'

const { attrs, html } = ui

test('html escapes all but Html, and defuses a URL', () => {
  const text = `<&"'>`
  expect(String(html`${[text, 0, null, false, html`<b>`]}`)).toBe('&lt;&amp;&quot;&#39;&gt;0<b>')
  expect(String(html`<a href="${'java\tscript:x'}" hx-confirm="${'js:x'}" title="${'js:x'}">`)).toBe(
    '<a href="about:invalid" hx-confirm="\u2060js:x" title="js:x">',
  )
  expect(
    String(attrs({ a: true, b: false, c: 0, href: 'data:,', 'hx-vals': ' js:{}', src: 'https://a/' })),
  ).toBe(' a c="0" src="https://a/"')
  expect(() => attrs({ 'a b': 1 })).toThrow('not an attribute name')
})

function everything(text, url) {
  const control = {
    kind: 'htmx',
    label: text,
    href: url,
    icon: text,
    confirm: text,
    pushUrl: url,
    modalId: text,
    request: c.hxPost(url, text),
  }
  const controls = [control, c.redirectLink(text, url), c.goHomeButton(text, url, text)]
  const item = {
    label: text,
    href: url,
    active: true,
    badge: text,
    htmxAttrs: { 'hx-get': url, 'hx-confirm': text },
  }
  const links = [{ rel: 'up', href: url, title: text }]
  const breadcrumbs = [{ label: text, href: url }, { label: text, href: '/' }, { label: text }]
  const bar = {
    ...c.filterBar(url, text, [
      c.searchField(text, text, text),
      c.selectField(text, text, text, [{ value: text, label: text }]),
      c.checkboxField(text, text),
    ]),
    id: text,
  }
  const options = { csrf: { token: text }, label: text, asForm: true }
  return html`${[
    ui.renderBreadcrumbs(breadcrumbs),
    ui.renderRelated([{ name: text, links }]),
    ui.renderMenu([item]),
    ui.renderNavBar({
      appName: text,
      items: [{ ...item, children: [item] }, item],
      maxVisible: 1,
      promoted: item,
    }),
    ui.renderSitemap([{ path: url, title: text, children: [] }]),
    ui.renderHead({ links, breadcrumbs }, { origin: 'https://example.org' }),
    ui.renderControls(controls, options),
    ui.renderActionMenu(controls, options),
    ui.renderPagination({ baseUrl: url, page: 2, totalPages: 3, target: text }),
    ui.renderTableHead([c.sortableCol({ key: text, label: text, baseUrl: url, target: '#t', width: text })]),
    ui.renderFilterBar(bar),
    ui.renderFilterOptions(bar),
    ui.renderTabs(c.tabConfig(text, '#t', [item]), { panel: text }),
    ui.renderStepper(c.stepper(1, [item, item])),
    ui.renderModal(
      { id: text, title: text, buttons: [{ label: text, role: 'primary' }], hxPost: url },
      { ...options, body: text },
    ),
    ui.renderRegions([c.withControls(c.infoToast(text), control)]),
    ui.renderError({
      statusCode: 500,
      message: text,
      requestId: text,
      theme: text,
      errors: { a: text },
      cause: 's3cret',
    }),
  ]}`
}
const elementsOf = (markup) => {
  const nodes = [parseFragment(String(markup))]
  for (const node of nodes) nodes.push(...(node.childNodes ?? []))
  return nodes.filter((node) => node.tagName)
}

test('no text changes the shape of any renderer’s markup', () => {
  const shape = (markup) =>
    elementsOf(markup).map((node) => [node.tagName, ...node.attrs.map(({ name }) => name)].join(' '))
  const plain = everything('text', '/a')
  expect(shape(everything(`"'></script><img src=x onerror=1>`, `/"'><img>`))).toEqual(shape(plain))
  expect(String(plain)).not.toMatch(/s3cret| style=| on\w+=/)
})

test.each(['javascript:x', ' JAVA\nSCRIPT:x', 'js:x', 'data:text/html,x', 'ftp://example.org'])(
  '%j is never linked or run',
  (url) => {
    const attributes = elementsOf(everything('js:x', url)).flatMap((node) => node.attrs)
    const live = attributes.filter(({ name }) => /^(href|action|hx-(get|post|push-url|confirm))$/.test(name))
    expect(live.filter(({ value }) => /^\s*(java|js:|data|ftp)/i.test(value))).toEqual([])
  },
)

test('the token goes on unsafe requests and forms to this site only', () => {
  const render = (request, csrf = { token: 'T' }) =>
    String(ui.renderControl(c.htmxAction('Go', request), { csrf, asForm: true }))
  expect(render(c.hxDelete('/a'))).toMatch(
    /method="post".*name="_method" value="DELETE".*name="_csrf" value="T".*X-CSRF-Token&quot;:&quot;T/,
  )
  expect(render(c.hxPost('/a'), { token: 'T', field: 'f' })).toContain(
    'hx-vals="{&quot;f&quot;:&quot;T&quot;}"',
  )
  for (const request of [
    c.hxGet('/a'),
    c.hxPost('//other.example'),
    c.hxPost('/\\other.example'),
    c.hxPost('https://other.example'),
  ]) {
    expect(render(request)).not.toMatch(/csrf/i)
  }
})

test('classes, icons and labels can be replaced', () => {
  const options = {
    classes: { button: 'btn', primary: 'btn-primary', icon: '' },
    icons: (name) => html`<i>${name}</i>`,
    labels: { breadcrumbs: 'Pfad' },
  }
  expect(String(ui.renderControl(c.formActions('/')[0], options))).toBe(
    '<button type="submit" class="btn btn-primary"><span aria-hidden="true"><i>check</i></span>Save</button>',
  )
  expect(String(ui.renderBreadcrumbs([{ label: 'A' }], options))).toMatch(
    /aria-label="Pfad".*aria-current="page">A</,
  )
})

test('a sitemap shows every page once, through cycles and at any depth', () => {
  const site = createRegistry()
  for (let n = 1; n < 20_000; n++) site.link(`/p${n}`, 'up', `/p${n - 1}`)
  site.link('/p0', 'up', '/p5')
  site.page('/p0/:id')
  const markup = String(ui.renderSitemap(site.sitemap()))
  expect([markup.match(/<li>/g).length, markup.match(/<\/li>/g).length, markup.match(/<a /g).length]).toEqual(
    [20_001, 20_001, 20_000],
  )
})

test('a filter bar keeps its action’s query, but not its page', () => {
  const markup = String(
    ui.renderFilterBar(c.filterBar('/a?sort=x&page=3&q=old', '#t', [c.searchField('q', 'Q')])),
  )
  expect([...markup.matchAll(/type="hidden" name="(\w+)"/g)].map(([, name]) => name)).toEqual(['sort'])
})

test('scripts carry the nonce, and htmx comes last', () => {
  const scripts = elementsOf(ui.renderScripts({ htmxSrc: '/h.js', nonce: 'n', modules: ['/m.js'] })).filter(
    (node) => node.tagName === 'script',
  )
  expect(
    scripts.map((node) =>
      node.attrs
        .slice(1)
        .map(({ value }) => value)
        .join(),
    ),
  ).toEqual(['/linkweave/client.js,n', '/m.js,n', '/h.js,n'])
})

test('a menu calls only the page itself the current page', () => {
  const site = createRegistry()
  for (const path of ['/a', '/a/b', '/a/b/c', '/a/:id']) site.page(path)
  const marks = (url) =>
    String(ui.renderMenu(site.at(url).menu))
      .match(/(?<=aria-current=")\w+/g)
      .join()
  expect(['/a', '/a/b', '/a/b/c', '/a/7', '/a/b/unknown'].map(marks)).toEqual([
    'page',
    'true,page',
    'true,true',
    'true',
    'true,true',
  ])
})
