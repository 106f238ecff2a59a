import fc from 'fast-check'
import { expect, test } from 'vitest'
import { form, input, isElement, plainData, toJson, toXml } from '../index.js'

class Model {
  secret = 'HASH'
  constructor(shown) {
    this.shown = shown
  }
  toJSON() {
    return this.shown
  }
}

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.anything({ maxDepth: 0, withBigInt: true, withBoxedValues: true, withDate: true, withMap: true }),
    fc.constantFrom(() => 'HASH', Symbol('HASH'), new Date(Number.NaN), Buffer.from('a'), new URL('a:b')),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', '__proto__', 'a b'), tie('value')),
    tie('value').map((inner) => new Model({ inner })),
    fc.string().map((text) => new Model(text)),
  ),
}))
const digits = (_key, field) => (typeof field === 'bigint' ? String(field) : field)

test('JSON and XML show what JSON.stringify would, at any depth', () => {
  fc.assert(
    fc.property(value, (data) => {
      const expected = JSON.stringify({ data }, digits)
      expect(JSON.stringify(toJson({ data }))).toBe(expected)
      expect(toXml({ data })).toBe(toXml(JSON.parse(expected)))
    }),
    { seed: 10, numRuns: 500 },
  )
})

test('a form that toJSON() gives is a form, and a model inside a form keeps its secret', () => {
  const edit = form({ elements: { owner: new Model({ id: 1n }), name: input({ name: 'name' }) } })
  const resource = new Model({ edit })
  expect(isElement(plainData(resource).edit, 'Form')).toBe(true)
  expect(toJson(resource).edit.elements).toEqual({ owner: { id: '1' }, name: { name: 'name' } })
  expect(toXml(resource)).toMatch(/<c:Form.*<id>1<\/id>.*<c:Input name="name"/s)
})

test('toJSON() is told its key, and a resource that holds itself is refused by name', () => {
  expect(plainData({ a: [{ toJSON: (key) => key }] })).toEqual({ a: ['0'] })
  const order = { lines: [] }
  order.lines.push({ order })
  expect(() => plainData(order)).toThrow('holds itself, at "order"')
})
