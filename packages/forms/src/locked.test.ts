import { renderField, renderForm } from '@linkweave/html'
import { describe, expect, test } from 'vitest'
import {
  checkForm,
  fillForm,
  form,
  halTemplates,
  input,
  mapField,
  readForm,
  select,
  toJson,
  toXml,
} from './index.js'

const record = {
  id: 7,
  name: 'Ann',
  admin: false,
  paid: true,
  plan: 'free',
  likes: ['a', 'b'],
  tags: { a: 'b' },
}
const options = ['free', 'pro', 'a', 'b'].map((value) => ({ value }))
const account = (lock) =>
  fillForm(
    form({
      method: 'POST',
      elements: [
        input({ name: 'id', type: 'number', min: 10, ...lock }),
        input({ name: 'name', checkUrl: '/check', ...lock }),
        input({ name: 'note', required: true, ...lock }),
        ['admin', 'paid'].map((name) => input({ name, type: 'checkbox', ...lock })),
        input({ name: 'photo', type: 'file', ...lock }),
        select({ name: 'plan', options, open: true, ...lock }),
        select({ name: 'likes', options, multiple: true, expanded: true, ...lock }),
        mapField({ name: 'tags', ...lock }),
      ],
    }),
    record,
  )

describe.each([{ readOnly: true }, { disabled: true }])('%j', (lock) => {
  const changes = { id: 99, name: ['a', 'b'], admin: 'on', plan: 'pro', likes: 'pro', 'tags.value': 'x' }

  test.each([{}, { ...changes, photo: new File(['x'], 'x'), _repeat: '2' }])('ignores %j', async (body) => {
    const checked = await checkForm(account(lock), body)
    expect([checked.errors, checked.rest, checked.values]).toEqual([{}, [], { ...record, note: '' }])
    expect(readForm(account(lock), body).values).toEqual(checked.values)
    expect(String(renderForm(checked.form))).toBe(
      String(renderForm(account(lock))).replace(/(?<=name="note"[^>]*)>/, ' value="">'),
    )
  })

  test('leaves nothing to edit in HTML or HAL-FORMS', () => {
    const markup = String(renderForm(account(lock)))
    const controls = markup.match(/<(?:input|select)(?! type="hidden")[^>]*>/g)
    expect(controls.filter((tag) => !/ (?:disabled|readonly)\b/.test(tag) || tag.includes('hx-'))).toEqual([])
    expect(controls.filter((tag) => /checkbox|file|<select/.test(tag) && !tag.includes(' disabled'))).toEqual(
      [],
    )
    const sent = [...markup.matchAll(/type="hidden" name="([a-z]+)" value="(\w+)"/g)].map(([, ...pair]) =>
      pair.join('='),
    )
    expect(sent).toEqual(lock.readOnly ? ['paid=on', 'plan=free', 'likes=a', 'likes=b'] : [])
    expect(halTemplates({ one: account(lock) }).default.properties.filter((one) => !one.readOnly)).toEqual([])
  })
})

test('each format has what it can carry of a field', () => {
  const bio = input({
    name: 'bio',
    type: 'textarea',
    hint: '<brief>',
    inputMode: 'text',
    rows: 4,
    readOnly: true,
  })
  const base = { name: 'bio', type: 'textarea', rows: 4 }
  expect(toJson(bio)).toEqual({ ...base, hint: '<brief>', inputmode: 'text', readonly: true })
  expect(toXml({ bio })).toContain('inputmode="text" rows="4" hint="&lt;brief&gt;" readonly="true"')
  expect(halTemplates({ one: form({ elements: bio }) }).default.properties).toEqual([
    { ...base, readOnly: true },
  ])
  const markup = String(renderField(bio))
  expect(markup).toContain(
    'readonly aria-describedby="field-bio_hint field-bio_error" inputmode="text" rows="4"',
  )
  expect(markup).toContain('<p id="field-bio_hint" class="lw-hint">&lt;brief&gt;</p>')
  expect(() => input({ ...bio, rows: 0 })).toThrow('whole number')
})

test.each([
  input({ name: 'a', type: 'checkbox' }),
  select({ name: 'a', options }),
  select({ name: 'a', options, expanded: true }),
  mapField({ name: 'a' }),
])('a hint describes the controls of %j', (field) => {
  const hinted = { ...field, hint: 'Help', disabled: false }
  expect(String(renderField(hinted))).toMatch(/aria-describedby="field-a_hint .*id="field-a_hint"[^>]*>Help</)
  expect(toJson({ ...hinted, disabled: true })).toMatchObject({ hint: 'Help', disabled: true })
})

test.each(['', 'false', 'yes'])('a locked checkbox with the value %j stays as it is', async (value) => {
  const boxes = [true, false].map((checked) =>
    input({ name: `is-${checked}`, type: 'checkbox', value, checked, disabled: true }),
  )
  expect((await checkForm(form({ elements: boxes }), {})).values).toEqual({
    'is-true': true,
    'is-false': false,
  })
})
