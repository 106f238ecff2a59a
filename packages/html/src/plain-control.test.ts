import * as c from '@linkweave/controls'
import { expect, test } from 'vitest'
import { html, renderControl, renderControls } from './index.js'

const plain = (control, options = {}) => String(renderControl(control, { asForm: true, ...options }))
const fieldsIn = (markup) =>
  [...markup.matchAll(/type="hidden" name="(.*?)" value="(.*?)"/g)].map(
    ([, name, value]) => `${name}=${value}`,
  )

test('a form sends `vals` as htmx does, and they never repeat its token or its method', () => {
  const vals = { a: '<', ids: [1, 2], deep: { b: 1 }, none: undefined, _csrf: 'old', _method: 'GET' }
  const markup = plain(c.htmxAction('Go', { ...c.hxPut('/a'), vals }), { csrf: { token: 'T' } })
  expect(fieldsIn(markup).join(' ')).toBe('_method=PUT _csrf=T a=&lt; ids=1 ids=2 deep={&quot;b&quot;:1}')
})

test('a GET is a link with its `vals`, unless it has its own href or loads a dialog', () => {
  const open = c.htmxAction('Go', { ...c.hxGet('/a?x=0&y=1#z'), vals: { x: [1, 2] } })
  expect(plain(open)).toMatch(/^<a href="\/a\?y=1&amp;x=1&amp;x=2#z"/)
  expect(plain({ ...open, href: '/b' })).toMatch(/^<a href="\/b"/)
  expect(plain(c.reportIssueButton('Report'))).toMatch(/^<button type="button"/)
})

test('a request that includes fields gets no form that would leave them out', () => {
  const [remove] = c.bulkActions({ deleteUrl: '/a', checkboxSelector: '.pick' })
  const markup = String(renderControls([remove], { asForm: true }))
  expect(markup).toMatch(/type="submit".* formmethod="post" formaction="\/a" name="_method" value="DELETE"/)
  expect(markup).not.toContain('<form')
  expect(plain({ ...remove, request: { ...remove.request, vals: { a: 1 } } })).toMatch(
    /^<button type="button"/,
  )
})

test('markup that is about to be sent as JSON says how to send it', () => {
  expect(() => JSON.stringify(html`<p>`)).toThrow('Send String(markup)')
  expect(JSON.stringify({ part: html`<p>` })).toBe('{"part":{"markup":"<p>"}}')
})
