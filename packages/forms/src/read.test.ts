import * as valibot from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { checkForm, fillForm, form, input, readForm, toJson } from './index.js'
import { profile } from './testing/profile.js'

const QUERY =
  'name=A%0An&password=p&age=+9+&bio=a%0D%0Ab&size=s&likes=tea&likes=jazz&likes=&tags[b]=2&tags[a]=1&x=y'
const VALUES = {
  name: 'An',
  password: 'p',
  age: 9,
  bio: 'a\nb',
  news: false,
  photo: undefined,
  size: 's',
  likes: ['tea', 'jazz'],
  tags: { a: '1', b: '2' },
}

test('reads the same values from every kind of body, and leaves the description alone', () => {
  const before = JSON.stringify(profile)
  const formData = new FormData()
  for (const [name, value] of new URLSearchParams(QUERY)) formData.append(name, value)
  formData.append('photo', new File([], ''))
  const flat = { ...Object.fromEntries(new URLSearchParams(QUERY)), likes: ['tea', 'jazz'] }
  for (const body of [new URLSearchParams(QUERY), formData, flat, { ...VALUES, x: 'y' }]) {
    const { values, rest, form: filled } = readForm(profile, body)
    expect([values, rest, Object.keys(values.tags)]).toEqual([VALUES, [['x', 'y']], ['a', 'b']])
    expect(filled.elements.likes.options).toEqual([
      { value: 'tea', selected: true },
      { value: 'jazz', selected: true },
    ])
    expect(filled.elements.secret).toMatchObject([{ value: undefined }, 'plain data'])
  }
  expect(JSON.stringify(profile)).toBe(before)
})

test('reads a file, a checkbox, and a new map entry', () => {
  const body = new FormData()
  const photo = new File(['x'], 'a.png')
  for (const [name, value] of Object.entries({ photo, news: 'on', 'tags.key': 'k', 'tags.value': 'v' }))
    body.append(name, value)
  expect(readForm(profile, body).values).toMatchObject({
    photo: { name: 'a.png' },
    news: true,
    tags: { k: 'v' },
  })
})

test('__proto__ and constructor are ordinary keys', async () => {
  const body = JSON.parse('{"__proto__": "a", "tags": {"__proto__": "b", "constructor": "c"}}')
  const odd = form({
    elements: [input({ name: '__proto__' }), input({ name: 'constructor' }), profile.elements.tags],
  })
  const { ok, values } = await checkForm(odd, body)
  expect([ok, JSON.stringify(values)]).toEqual([
    true,
    '{"__proto__":"a","constructor":"","tags":{"__proto__":"b","constructor":"c"}}',
  ])
})

test('refuses what is past its limits, or is no object', () => {
  const loop = {}
  loop.self = loop
  expect(readForm(profile, { x: Array(1000).fill(1) }).rest).toHaveLength(1000)
  for (const [body, status, text] of [
    [{ x: Array(1001).fill([]) }, 413, '1000'],
    [new URLSearchParams('a&'.repeat(1001)), 413, '1000'],
    [loop, 400, '32'],
    [[], 400, 'object'],
    ['a=b', 400, 'object'],
  ]) {
    expect(() => readForm(profile, body)).toThrow(
      expect.objectContaining({ status, message: expect.stringContaining(text) }),
    )
  }
})

test('fillForm shows a record, and leaves the other fields as described', () => {
  expect(toJson(fillForm(profile, { name: 'Ann', size: 's', id: 7 })).elements).toMatchObject({
    name: { value: 'Ann' },
    news: { checked: true },
    size: { options: [{ selected: true }, {}] },
  })
})

test.each([
  [{ name: '' }, { name: 'Name is required.' }],
  [{ name: 'A' }, { name: 'Name must have at least 2 characters.' }],
  [{ name: { a: 'x' } }, { name: 'Name is not a valid value.' }],
  [{ age: 'nine' }, { age: 'age must be a number.' }],
  [{ size: 'x' }, { size: 'size must be one of the listed options.' }],
  [{ size: 'm', likes: 'anything' }, { size: 'size must be one of the listed options.' }],
  [
    { photo: 'text', tags: 'text' },
    { photo: 'photo is not a valid value.', tags: 'tags is not a valid value.' },
  ],
])('%j fails', async (body, errors) =>
  expect((await checkForm(profile, { name: 'Ann', ...body })).errors).toEqual(errors),
)

test('messages are replaced, and a rule runs only once its constraints hold', async () => {
  const options = {
    messages: { minLength: '{label}: min. {minLength}' },
    rules: { name: async (name) => name !== 'Ann' && 'Taken' },
  }
  const errorFor = async (name) => (await checkForm(profile, { name }, options)).form.elements.name.error
  expect(await Promise.all(['A', 'Bo', 'Ann'].map(errorFor))).toEqual(['Name: min. 2', 'Taken', undefined])
})

test('zod and valibot set the same errors, without quoting a password', async () => {
  const body = { name: 'Ann', age: 3, password: 'hunter2' }
  const byZod = await checkForm(profile, body, {
    schema: z.object({ age: z.number().min(5, 'Too young') }).refine(() => false, 'Not today'),
  })
  expect([byZod.ok, byZod.form.elements.more.age.error, byZod.form.error]).toEqual([
    false,
    'Too young',
    'Not today',
  ])
  const { errors } = await checkForm(profile, body, {
    schema: valibot.object({ password: valibot.pipe(valibot.string(), valibot.regex(/!/)) }),
  })
  expect(errors.password).toMatch(/received "…"/)
})

test.each([
  { name: '' },
  { name: 'a', pattern: '[(]' },
  { name: 'a', type: 'date', min: '1/2/2024' },
  { name: 'a', type: 'number', step: 0 },
])('refuses to describe %j', (init) => expect(() => input(init)).toThrow('input()'))

test('refuses two fields with one name', () => {
  expect(() => form({ elements: [input({ name: 'a' }), { inner: input({ name: 'a' }) }] })).toThrow(
    'two fields',
  )
})
