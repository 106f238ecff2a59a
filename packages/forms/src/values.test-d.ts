import { expectTypeOf, test } from 'vitest'
import { checkForm, form, input, mapField, readForm, select } from './index.js'

const order = form({
  elements: {
    title: input({ name: 'title' }),
    nested: [
      input({ name: 'count', type: 'number', required: true }),
      { gift: input({ name: 'gift', type: 'checkbox' }) },
    ],
    files: input({ name: 'files', type: 'file', multiple: true }),
    sizes: select({ name: 'sizes', multiple: true, options: [] }),
    tags: mapField({ name: 'tags' }),
    note: 'plain data',
  },
})

test('values are typed from the description', async () => {
  expectTypeOf(readForm(order, {}).values.count).toEqualTypeOf<number | undefined>()
  const checked = await checkForm(order, {}, { rules: { count: (count) => count > 9 && 'Too many' } })
  if (!checked.ok) return
  expectTypeOf(checked.values).toEqualTypeOf<{
    title: string
    count: number
    gift: boolean
    files: File[]
    sizes: string[]
    tags: Record<string, string>
  }>()
  // @ts-expect-error: no such field
  await checkForm(order, {}, { rules: { titel: () => undefined } })
})

test('a multiple map gives lists, and numbered options give strings', () => {
  const lists = form({
    elements: [
      mapField({ name: 'data', multiple: true, entries: { drinks: ['tea'] } }),
      select({ name: 'size', options: [{ value: 1 }, { value: 'large' }] }),
    ],
  })
  expectTypeOf(readForm(lists, {}).values).toEqualTypeOf<{ data: Record<string, string[]>; size: string }>()
})
