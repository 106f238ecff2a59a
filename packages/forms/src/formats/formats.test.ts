import { renderForm } from '@linkweave/html'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  checkForm,
  form,
  halTemplates,
  input,
  link,
  mapField,
  select,
  toJson,
  toXml,
  withErrors,
} from '../index.js'
import { profile } from '../testing/profile.js'
import { readXml } from '../testing/xml.js'

const small = form({
  action: '/s',
  elements: {
    q: input({ name: 'q', label: 'Q', minLength: 0, required: false, pattern: 'a|b', error: 'No' }),
  },
})

test('JSON has lower-case lengths and no empty fields', () => {
  expect(toJson({ at: new Date(0), search: small })).toEqual({
    at: new Date(0),
    search: {
      method: 'GET',
      action: '/s',
      elements: { q: { label: 'Q', name: 'q', minlength: 0, pattern: 'a|b', error: 'No' } },
    },
  })
})

test('XML is indented, with controls among the data', () => {
  expect(
    toXml({ ids: [1], 'a b': null, search: small }, { root: 'page' })
      .split('\n')
      .slice(2)
      .join('\n'),
  ).toBe(`<page xmlns:c="https://github.com/Teajey/hmc">
  <ids>
    <item>1</item>
  </ids>
  <entry key="a b"/>
  <search>
    <c:Form method="GET" action="/s">
      <c:Input label="Q" name="q" minlength="0" pattern="a|b">
        <c:Error>No</c:Error>
      </c:Input>
    </c:Form>
  </search>
</page>
`)
})

test('XML is well-formed whatever the values, and keeps all that XML can hold', () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
      fc.constantFrom(...'<&"\r\n\t\0\x1b\ud800\uffff', ']]>', '--'),
    ),
    minLength: 1,
  })
  fc.assert(
    fc.property(text, (value) => {
      const fields = [
        input({ name: 'a', value, error: value }),
        select({ name: 'b', options: [{ value, label: value }] }),
        mapField({ name: 'c', entries: { [value]: value } }),
      ]
      const elements = readXml(
        toXml({ [value]: value, go: link({ href: value }), form: form({ elements: fields }) }),
      )
      const kept = [...value]
        .map((char) =>
          char.isWellFormed() && !/[\ufffe\uffff]/.test(char) && (char >= ' ' || '\t\n\r'.includes(char))
            ? char
            : '\ufffd',
        )
        .join('')
      expect([elements[1].text, elements.find(({ name }) => name === 'c:Input').attributes.value]).toEqual([
        kept,
        kept,
      ])
    }),
    { seed: 6, numRuns: 300 },
  )
})

test('HAL-FORMS names a lone form default, anchors patterns, and knows multipart', () => {
  expect(halTemplates({ search: small }).default.properties).toEqual([
    { name: 'q', prompt: 'Q', type: 'text', regex: '^(?:a|b)$', minLength: 0, error: 'No' },
  ])
  const { me } = halTemplates({ search: small, me: profile })
  expect(me).toMatchObject({ method: 'PUT', target: '/me', contentType: 'multipart/form-data' })
  expect(me.properties.find(({ name }) => name === 'size').options).toEqual({
    inline: [{ prompt: 'Small', value: 's' }],
    maxItems: 1,
  })
})

test('every format shows every error, and none a password', async () => {
  const { form: filled } = await checkForm(profile, { password: 'hunter2' })
  const errors = { '': 'E0', name: 'E1', password: 'E2', size: 'E3', tags: 'E4', news: 'E5' }
  const described = form({ elements: input({ name: 'p', type: 'password', value: 'hunter2' }) })
  for (const write of [toJson, toXml, (one) => halTemplates({ one }), (one) => String(renderForm(one))]) {
    const output = JSON.stringify([write(withErrors(filled, errors)), write(described)])
    expect([output.match(/E\d/g).sort(), output.includes('hunter2')]).toEqual([Object.values(errors), false])
  }
})

test('every format shows each value of a multiple map', () => {
  const drinks = ['water', 'tea']
  const one = form({ elements: mapField({ name: 'data', multiple: true, entries: { drinks } }) })
  expect(toJson(one).elements).toEqual({ name: 'data', multiple: true, entries: { drinks } })
  expect(toXml(one).match(/(?<=name="data\[drinks\]" value=")\w+/g)).toEqual(drinks)
  expect(halTemplates({ one }).default.properties.at(-1)).toMatchObject({
    name: 'data[drinks]',
    options: { selectedValues: drinks },
  })
})

test('in XML, links and options have text even without a label', () => {
  const options = [{ value: 'a', label: 'A & B' }, { value: 'c' }]
  const xml = toXml([
    link({ label: '<Up>', href: '/' }),
    link({ href: '/x' }),
    select({ name: 's', options }),
  ])
  const texts = readXml(xml).flatMap(({ name, text }) => (/Link|Option/.test(name) ? text : []))
  expect(texts).toEqual(['<Up>', '/x', 'A & B', 'c'])
})
