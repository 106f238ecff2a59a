import { expect, test } from 'vitest'
import { warningsOf } from '../../common/src/testing/console.js'
import * as forms from './index.js'

const signUp = forms.form({ elements: [forms.input({ name: 'email' })] })
const refuse = () => 'Taken.'

test.each([
  ['input', 'required', { name: 'a', requried: true }],
  ['input', 'maxLength', { name: 'a', maxlength: 9 }],
  ['select', 'multiple', { name: 'a', options: [], mutliple: true }],
  ['select', 'selected', { name: 'a', options: [{ value: 'a', select: true }] }],
  ['mapField', 'readOnly', { name: 'a', readonly: true }],
  ['link', 'label', { href: '/a', lable: 'A' }],
  ['form', 'method', { elements: [], metod: 'POST' }],
  ['fillForm', 'timeZone', signUp, {}, { timezone: 'Europe/Paris' }],
  ['checkForm', 'rules', signUp, {}, { rule: {} }],
  ['checkForm', 'required', signUp, {}, { messages: { require: 'A' } }],
  ['checkForm', 'email', signUp, {}, { rules: { emial: refuse } }],
  ['toXml', 'root', {}, { roots: 'a' }],
])('%s warns once of a near miss of %s', async (name, meant, ...given) => {
  expect(await warningsOf(() => Reflect.get(forms, name)(...given))).toEqual([
    expect.stringMatching(`^linkweave: ${name}\\(\\): .* Did you mean "${meant}"`),
  ])
})

test('a rule that is like no field is reported too, and the check still gives its result', async () => {
  const check = async () =>
    expect((await forms.checkForm(signUp, {}, { rules: { nickname: refuse, off: undefined } })).ok).toBe(true)
  expect(await warningsOf(check)).toEqual([expect.stringContaining('the rule "nickname" names no field')])
})

test("an element keeps the app's own fields, without a warning", async () => {
  const own = { id: 'a', class: 'wide', size: 9, list: 'towns', autofocus: true, 'data-test': 'a' }
  const describe = () => {
    expect(forms.input({ name: 'a', ...own })).toMatchObject(own)
    forms.select({ name: 'a', ...own, options: [{ value: 'a', id: 7, deleted: false }] })
  }
  expect(await warningsOf(describe)).toEqual([])
})
