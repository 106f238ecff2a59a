import { attrs } from '@linkweave/html'
import { expect, test } from 'vitest'
import { hx, swap, trigger } from './index.js'

test('what 2.x passes down obeys inherit', () => {
  const passed = { encoding: 'multipart/form-data', replaceUrl: '/b', selectOob: ['#a, #b:afterbegin', '#é'] }
  const written = {
    'hx-select-oob': '#a,#b:afterbegin,#é',
    'hx-replace-url': '/b',
    'hx-encoding': 'multipart/form-data',
  }
  expect(hx({ ...passed, inherit: false })).toEqual({
    ...written,
    'hx-disinherit': 'hx-select-oob hx-replace-url hx-encoding',
  })
  for (const [name, value] of Object.entries(written))
    expect(hx({ ...passed, inherit: true })).toMatchObject({ [name]: value, [`${name}:inherited`]: value })
})

test('a flag is written only when it is on, since htmx looks for its presence', () => {
  const flags = (on) => hx({ validate: on, preserve: on, historyElt: on, ignore: on, inherit: true })
  expect(Object.keys(flags(true)).join(' ')).toBe(
    'hx-validate hx-preserve hx-history-elt hx-disable hx-ignore',
  )
  expect(flags(false)).toEqual({})
})

test('a handler is escaped like any value', () => {
  expect(String(attrs(hx({ on: { click: 'say("<")' } })))).toBe(' hx-on:click="say(&quot;&lt;&quot;)"')
})

test.each([
  { replaceUrl: 'js:x' },
  { replaceUrl: true, pushUrl: true },
  { selectOob: '.row' },
  { selectOob: 'row' },
  { selectOob: '#a:innerHTML:#b' },
  { on: { myEvent: 'x' } },
  { on: { 'htmx:after:swap': 'x' } },
])('hx refuses %j', (options) => expect(() => hx(options)).toThrow('hx()'))

test.each(['hx-replace-url', 'hx-replace-url:inherited', 'hx-push-url:append', 'data-hx-query'])(
  'attrs leaves a script out of %s',
  (name) => expect(String(attrs({ [name]: 'javascript:x' }))).toBe(''),
)

test('modifiers that both versions read alike', () => {
  expect(trigger('click', { meta: true, target: 'a[rel=next]', consume: true })).toBe(
    'click[metaKey] target:a[rel=next] consume',
  )
  expect(trigger('intersect', { root: '#list', threshold: 0 })).toBe('intersect root:#list threshold:0')
  expect(swap('innerHTML', { ignoreTitle: true })).toBe('innerHTML ignoreTitle:true')
})

test.each([
  ['click', { target: 'ul li' }],
  ['click', { target: 'a,load' }],
  ['revealed', { threshold: 0.5 }],
  ['intersect', { threshold: 50 }],
  ['intersect', { root: '(#a)' }],
])('trigger refuses %s with %j', (...args) => expect(() => trigger(...args)).toThrow('trigger()'))
