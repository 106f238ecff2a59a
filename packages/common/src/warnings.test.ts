import { afterEach, beforeEach, expect, test, vi } from 'vitest'

let warnings: typeof import('./warnings.js')
let said: string[]

beforeEach(async () => {
  // A fresh copy of the module has not warned of anything yet.
  vi.resetModules()
  warnings = await import('./warnings.js')
  said = []
  vi.spyOn(console, 'warn').mockImplementation((text) => void said.push(text))
})
afterEach(() => void vi.restoreAllMocks())

test('a near miss is reported once for each call that is given it', () => {
  const check = warnings.nearMissCheck({ confirm: true })
  for (const call of ['one', 'one', 'two']) expect(check(call, { confrim: 'Sure?' })).toBe(false)
  expect(said).toEqual([
    'linkweave: one(): there is no option "confrim". Did you mean "confirm"?',
    'linkweave: two(): there is no option "confrim". Did you mean "confirm"?',
  ])
})

test("an app's own fields pass the check for near misses, but not the check for unknown names", () => {
  const names = { selected: true, value: true } as const
  const row = { id: 7, deleted: false, value: 'a' }
  expect(warnings.nearMissCheck(names)('f', row)).toBe(true)
  expect(said).toEqual([])
  expect(warnings.unknownNameCheck(names)('f', { id: 7 })).toBe(false)
  expect(said).toEqual(['linkweave: f(): there is no option "id". Use one of: selected, value.'])
})

test('nested options and lists are checked, and the warning says where', () => {
  const check = warnings.nearMissCheck({ items: warnings.nearMissCheck({ label: true }) })
  expect(check('f', { items: [{ label: 'a' }, null, { lable: 'b' }] })).toBe(false)
  expect(said).toEqual(['linkweave: f(): in "items", there is no option "lable". Did you mean "label"?'])
})

test('an option that is meant for another function passes', () => {
  const check = warnings.nearMissCheck({ labels: true }, (_, value) => typeof value === 'string')
  expect([check('f', { label: 'Main' }), check('f', { label: {} })]).toEqual([true, false])
})

test.each([[undefined], [null], [0], ['text'], [() => {}], [Object.create(null)]])(
  '%s has no names',
  (given) => {
    expect(warnings.unknownNameCheck({ a: true })('f', given)).toBe(true)
  },
)

test('a table without mistakes is read once, and one with a mistake is reported for each call', () => {
  const check = warnings.tableCheck({ save: 'Save' })
  const ownKeys = vi.fn(Reflect.ownKeys)
  const table = new Proxy({ save: 'Sichern' }, { ownKeys })
  const wrong = { saev: 'Sichern' }
  for (const call of ['one', 'two']) expect([check(call, table), check(call, wrong)]).toEqual([true, false])
  expect(ownKeys).toHaveBeenCalledTimes(1)
  expect(said).toHaveLength(2)
})

test('endless names lead to a limited number of warnings, and the last one says so', () => {
  const check = warnings.unknownNameCheck({ a: true })
  for (let number = 0; number < 5000; number++) check('f', { [`name${number}`]: 1 })
  expect(said).toHaveLength(500)
  expect(said.at(-1)).toContain('Further warnings')
})

// The quick tests share their modules, and a copy that has used up its warnings would fail the next file.
afterEach(() => void vi.resetModules())
