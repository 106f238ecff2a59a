import fc from 'fast-check'
import { produce } from 'immer'
import { expect, test } from 'vitest'
import { earliest, get, isEmpty, put, remove, valuesOf } from './table.js'

test('a table behaves as a Map, and a write leaves earlier versions alone', () => {
  const step = fc.tuple(fc.nat(300).map(String), fc.boolean())
  fc.assert(
    fc.property(fc.array(fc.array(step, { maxLength: 150, size: 'max' })), (batches) => {
      const versions = [{ state: { table: undefined }, model: new Map() }]
      let seq = 0
      for (const batch of batches) {
        const model = new Map(versions.at(-1).model)
        const state = produce(versions.at(-1).state, (draft) => {
          for (const [key, isPut] of batch) {
            if (isPut) draft.table = put(draft.table, key, model.set(key, { seq: ++seq }).get(key))
            else if (model.delete(key)) remove(draft.table, key)
          }
        })
        versions.push({ state, model })
      }
      for (const { state, model } of versions) {
        expect([...model.keys()].map((key) => get(state.table, key))).toEqual([...model.values()])
        expect([valuesOf(state.table).length, isEmpty(state.table)]).toEqual([model.size, model.size === 0])
        expect(earliest(state.table)).toEqual([...model.values()].sort((a, b) => a.seq - b.seq)[0])
      }
    }),
    { seed: 2, numRuns: 30 },
  )
})

test('one write to 20,000 entries copies a handful of objects', () => {
  let table: unknown
  for (let n = 0; n < 20_000; n++) table = put(table, `/page/${n}`, n)
  const after = produce(table, (draft) => void put(draft, '/new', 0))
  const copied = (a, b) =>
    a === b ? 0 : 1 + (b.slots ?? []).reduce((sum, slot, at) => sum + copied(a?.slots?.[at], slot), 0)
  expect(copied(table, after)).toBeLessThanOrEqual(5)
})
