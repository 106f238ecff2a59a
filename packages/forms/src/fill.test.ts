import { renderForm } from '@linkweave/html'
import { expect, test } from 'vitest'
import { inBrowser, openPage } from '../../client/src/testing/browser.js'
import { checkForm, fillForm, form, input, mapField, select } from './index.js'

const AT = new Date('2027-01-03T23:06:07.089Z')
const LOCAL = { type: 'datetime-local' }
// What is described, what is stored, what is shown, and in which zone.
const DATES = [
  [{ type: 'date' }, AT, '2027-01-03'],
  [{ type: 'date' }, AT, '2027-01-04', 'Asia/Tokyo'],
  [{ type: 'date' }, '2027-01-03', '2027-01-03', 'America/Lima'],
  [{ type: 'date' }, new Date('0099-02-03'), '0099-02-03'],
  [{ type: 'date' }, new Date('+012000-02-03'), '12000-02-03'],
  [{ type: 'date' }, 0, '1970-01-01'],
  [{ type: 'date' }, new Date(Number.NaN), '', 'Asia/Tokyo'],
  [{ type: 'date' }, null, ''],
  [{ type: 'month' }, '2027-01-03', '2027-01'],
  [{ type: 'week' }, AT, '2026-W53'],
  [{ type: 'week' }, AT, '2027-W01', 'Europe/Paris'],
  [{ type: 'week' }, '2024-12-30', '2025-W01'],
  [{ type: 'time' }, AT, '23:06'],
  [{ type: 'time', step: 1 }, AT, '23:06:07'],
  [{ type: 'time', step: 1 }, new Date(0), '00:00'],
  [{ type: 'time', step: 0.001 }, '10:00:01.123456', '10:00:01.123', 'Asia/Tokyo'],
  [LOCAL, AT.getTime(), '2027-01-03T23:06'],
  [LOCAL, BigInt(AT.getTime()), '2027-01-04T04:51', 'Asia/Kathmandu'],
  [LOCAL, { toJSON: () => AT.toJSON() }, '2027-01-03T23:06'],
  [{ ...LOCAL, step: 'any' }, AT.toJSON(), '2027-01-03T23:06:07.089'],
  [LOCAL, '2024-07-08 10:00:30', '2024-07-08T06:00', 'America/New_York'],
  [LOCAL, '2024-01-08 10:00:00.123456+02', '2024-01-08T08:00'],
  [LOCAL, '2024-01-08T10:00:00-03:30', '2024-01-08T13:30'],
  [LOCAL, '2024-01-08T10:00', '2024-01-08T10:00', 'Asia/Tokyo'],
]

const filled = (field, stored, timeZone) =>
  fillForm(form({ elements: field }), { f: stored }, { timeZone }).elements

test.each(DATES)('%o shows %o as "%s"', (init, stored, shown, timeZone) =>
  expect(filled(input({ ...init, name: 'f' }), stored, timeZone).value).toBe(shown),
)

test('refuses an unknown time zone, a map that is stored as text, and a list in a plain map', () => {
  expect(() => filled(input({ name: 'f' }), '', 'Mars')).toThrow('"Mars" is no time zone')
  expect(() => filled(mapField({ name: 'f' }), '{}')).toThrow('parse a column of JSON')
  expect(() => mapField({ name: 'f', entries: { a: ['b'] } })).toThrow('multiple: true')
})

test('nested records and getters fill bracketed and dotted names', () => {
  class Order {
    #lines = [{ qty: 5 }, { qty: { toJSON: () => '2.50' } }]
    ship = { to: 'Oslo', via: null }
    notes = ['a', 'b']
    get line() {
      return this.#lines
    }
    save() {}
  }
  const shown = {
    'line[0][qty]': '5',
    'line[1][qty]': '2.50',
    'line[2][qty]': 'default',
    'ship.to': 'Oslo',
    'ship[via][name]': '',
    notes: '["a","b"]',
    save: 'default',
    constructor: 'default',
  }
  const described = form({ elements: Object.keys(shown).map((name) => input({ name, value: 'default' })) })
  expect(fillForm(described, new Order()).elements.map(({ value }) => value)).toEqual(Object.values(shown))
})

test('a select stores numbers as strings, and shows any number of stored choices', () => {
  const ids = Array.from({ length: 1500 }, (_, id) => id)
  const field = select({ name: 'f[]', multiple: true, options: ids.map((value) => ({ value })) })
  expect(filled(field, new Set(ids)).options).toEqual(
    ids.map((id) => ({ value: String(id), selected: true })),
  )
})

inBrowser('in Chromium', () => {
  async function savedUntouched(fields) {
    const page = await openPage('about:blank')
    await page.setContent(String(renderForm(form({ method: 'POST', elements: fields }))))
    const [isValid, pairs] = await page.evaluate(() => [
      document.forms[0].checkValidity(),
      [...new FormData(document.forms[0])],
    ])
    expect(isValid).toBe(true)
    return new URLSearchParams(pairs)
  }

  test('an untouched edit form saves what it showed', async () => {
    const cases = [
      ...DATES.map(([init, ...others]) => [input({ ...init, name: 'f' }), ...others]),
      [mapField({ name: 'f', multiple: true }), { a: [1, 2], b: 'c' }, { a: ['1', '2'], b: ['c'] }],
      [select({ name: 'f', options: [{ value: 0 }, { value: 1 }] }), 0, '0'],
    ]
    const named = (field, at) => ({ ...field, name: `f${at}` })
    const body = await savedUntouched(
      cases.map(([field, stored, , zone]) => filled(field, stored, zone)).map(named),
    )
    const { errors, values, rest } = await checkForm(
      form({ elements: cases.map(([field]) => field).map(named) }),
      body,
    )
    expect([errors, Object.values(values), rest]).toEqual([{}, cases.map(([, , shown]) => shown), []])
  })

  test('a stored value that a field cannot hold is shown, and refused until it is changed', async () => {
    const record = { date: '2023-02-30', number: 'n/a', color: 'red', range: '150', gone: 'x', off: 'x' }
    const described = form({
      elements: [
        ...['date', 'number', 'color', 'range'].map((type) => input({ name: type, type })),
        select({ name: 'gone', options: [{ value: 'a' }] }),
        select({ name: 'off', options: [{ value: 'x', disabled: true }] }),
      ],
    })
    const body = await savedUntouched(fillForm(described, record).elements)
    const { errors } = await checkForm(described, body)
    expect([Object.fromEntries(body), Object.keys(errors)]).toEqual([record, Object.keys(record)])
  })
})

test.each([
  [Buffer.from([0]), 'on', false],
  [Buffer.from([1]), 'on', true],
  ['f', 'on', false],
  ['t', 'on', true],
  ['N', 'Y', false],
  ['Y', 'Y', true],
  ['n', 'n', true],
])('a database’s flag %o fills a checkbox whose value is %s as %s', (admin, value, checked) => {
  const described = form({ action: '/', elements: [input({ name: 'admin', type: 'checkbox', value })] })
  expect(fillForm(described, { admin }).elements[0].checked).toBe(checked)
})
