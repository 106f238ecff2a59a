import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { checkForm, form, input } from './index.js'

const price = form({
  elements: [input({ name: 'total' }), input({ name: 'id', type: 'number', required: true, readOnly: true })],
})

test("output has the type of zod's result, once the check is ok", async () => {
  const parse = z.object({ total: z.string().transform(Number) })
  const checked = await checkForm(price, {}, { parse, rules: { total: (total) => total.length > 9 && 'No' } })
  expectTypeOf(checked.output).toEqualTypeOf<{ total: number } | undefined>()
  if (!checked.ok) return
  expectTypeOf(checked.output).toEqualTypeOf<{ total: number }>()
  expectTypeOf(checked.values).toEqualTypeOf<{ total: string; id: number | undefined }>()
})

test("output has the type of valibot's result", async () => {
  const parse = v.object({ total: v.pipe(v.string(), v.transform(Number)) })
  const checked = await checkForm(price, {}, { parse })
  if (checked.ok) expectTypeOf(checked.output).toEqualTypeOf<{ total: number }>()
})

test('only parse gives an output', async () => {
  expectTypeOf(await checkForm(price, {}, { schema: z.object({}) })).not.toHaveProperty('output')
  // @ts-expect-error: not a Standard Schema
  await checkForm(price, {}, { parse: JSON.parse })
})
