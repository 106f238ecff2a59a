import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { checkForm, form, input, mapField, select } from './index.js'

const send = (elements, query, parse, more) =>
  checkForm(form({ elements }), new URLSearchParams(query), { parse, ...more })

const line = (at) => [
  input({ name: `line[${at}][sku]` }),
  input({ name: `line[${at}][qty]`, type: 'number' }),
  input({ name: `line[${at}][gift]`, type: 'checkbox' }),
]
const order = [
  input({ name: 'note' }),
  input({ name: 'ship[flat]' }),
  input({ name: 'ship.city' }),
  [10, 1, 2].map(line),
]

describe.each([
  [
    'zod',
    z.object({
      note: z.string().default('none'),
      ship: z.object({ flat: z.string().optional(), city: z.string() }),
      line: z.array(z.object({ sku: z.string(), qty: z.number().min(1), gift: z.boolean() })).min(1),
    }),
  ],
  [
    'valibot',
    v.object({
      note: v.optional(v.string(), 'none'),
      ship: v.object({ flat: v.optional(v.string()), city: v.string() }),
      line: v.pipe(
        v.array(v.object({ sku: v.string(), qty: v.pipe(v.number(), v.minValue(1)), gift: v.boolean() })),
        v.minLength(1),
      ),
    }),
  ],
])('%s', (_, schema) => {
  const rows = 'note=&ship.city=Oslo&line[2][sku]=a&line[2][qty]=1&line[10][sku]=b&line[10][qty]='

  test('gets nested data without blanks or spare rows', async () => {
    expect((await send(order, `${rows}2`, schema)).output).toEqual({
      note: 'none',
      ship: { city: 'Oslo' },
      line: [
        { sku: 'a', qty: 1, gift: false },
        { sku: 'b', qty: 2, gift: false },
      ],
    })
  })

  test('has its issue shown in the row that it came from', async () => {
    const checked = await send(order, `${rows}0`, schema)
    expect([Object.keys(checked.errors), 'output' in checked]).toEqual([['line[10][qty]'], false])
  })

  test("judges the fields of a blank group, and has a list's issue shown on its first field", async () => {
    expect(Object.keys((await send(order, '', schema)).errors)).toEqual(['ship.city', 'line[10][sku]'])
  })

  test('gives no output when a rule fails', async () => {
    const checked = await send(order, `${rows}2`, schema, { rules: { note: () => 'No' } })
    expect([checked.errors, checked.output]).toEqual([{ note: 'No' }, undefined])
  })
})

test('a blank group is absent if it may be, and otherwise empty', async () => {
  const parse = z.object({ a: z.object({ b: z.string() }).optional(), c: z.object({ d: z.object({}) }) })
  const { output } = await send([input({ name: 'a[b]' }), input({ name: 'c[d][e]' })], '', parse)
  expect(output).toStrictEqual({ c: { d: {} } })
})

test('zero, no and nothing chosen are answers', async () => {
  const fields = [
    input({ name: 'n', type: 'number' }),
    [0, 1].map((at) => input({ name: `done[${at}]`, type: 'checkbox' })),
    select({ name: 'sizes[]', multiple: true, options: [] }),
    mapField({ name: 'tags' }),
  ]
  const { output } = await send(fields, 'n=0&done[1]=on&tags[7]=x&tags[8]=&tags[__proto__]=y', z.unknown())
  expect(JSON.stringify(output)).toBe(
    '{"n":0,"done":[false,true],"sizes":[],"tags":{"7":"x","__proto__":"y"}}',
  )
})

test("a map's entry cannot replace a read-only field", async () => {
  const fields = [input({ name: 'user[role]', value: 'guest', readOnly: true }), mapField({ name: 'user' })]
  const { output } = await send(fields, 'user.key=role&user.value=admin&user[a]=b', z.unknown())
  expect(output).toEqual({ user: { role: 'guest', a: 'b' } })
})

test("an issue that is no field's becomes the form's, and none quotes a password", async () => {
  const parse = z.unknown().superRefine(async ({ secret }, context) => {
    for (const path of [[], ['no', 'field']])
      context.addIssue({ code: 'custom', path, message: `Not "${secret}".` })
  })
  const checked = await send([input({ name: 'secret', type: 'password' })], 'secret=hunter2', parse)
  expect(checked.errors).toEqual({ '': 'Not "…".', 'no[field]': 'Not "…".' })
  expect(checked.form.error).toBe('Not "…". Not "…".')
})

test.each([
  ['a', 'a[b]'],
  ['a[b]', 'a'],
  ['a.b', 'a[b]'],
])('%s and %s cannot both be nested', (...names) =>
  expect(
    send(
      names.map((name) => input({ name })),
      '',
      z.unknown(),
    ),
  ).rejects.toThrow('Rename one'),
)
