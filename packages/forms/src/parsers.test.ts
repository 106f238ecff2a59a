import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import formbody from '@fastify/formbody'
import { renderForm } from '@linkweave/html'
import express from 'express'
import express4 from 'express4'
import fc from 'fast-check'
import fastify from 'fastify'
import { HonoRequest } from 'hono/request'
import multer from 'multer'
import qs from 'qs'
import { afterAll, expect, test, vi } from 'vitest'
import { checkForm, form, input, mapField, select } from './index.js'

const formOf = (...elements) => form({ method: 'POST', elements })
const warnings = []
vi.mock('@linkweave/common', async (original) => ({
  ...(await original()),
  warnOnce: (text) => warnings.push(text),
}))
const cleanups = []
afterAll(() => Promise.all(cleanups.map((cleanup) => cleanup())))

/** Posts a body through middleware on a real socket, and gives what the handler saw. */
async function through(framework, middleware) {
  let seen: unknown
  const app = framework().post('/', middleware, (req, res) => {
    seen = req
    res.end()
  })
  const server = createServer(app).listen(0, '127.0.0.1')
  await once(server, 'listening')
  cleanups.push(() => server.close())
  return async (body, headers) => {
    const { status } = await fetch(`http://127.0.0.1:${server.address().port}`, {
      method: 'POST',
      body,
      headers,
    })
    expect(status).toBe(200)
    return seen
  }
}

function formDataOf(pairs) {
  const data = new FormData()
  for (const [name, value] of pairs) data.append(name, value)
  return data
}

async function urlencoded(framework, extended) {
  const post = await through(framework, framework.urlencoded({ extended }))
  return async (query) => [(await post(query)).body]
}

const hono = (options) => async (body) => [
  await new HonoRequest(new Request('http://localhost/', { method: 'POST', body })).parseBody(options),
]

let fastifyBody: unknown
const app = fastify().register(formbody)
app.post('/', async ({ body }) => {
  fastifyBody = body
  return ''
})
const postMultipart = await through(express, multer().any())
const postJson = await through(express, express.json())

// Each gives the arguments of checkForm after the form.
const EXACT = {
  URLSearchParams: (query) => [query],
  FormData: (query) => [formDataOf(query)],
  'Express 4, simple': await urlencoded(express4, false),
  'Express 5, simple': await urlencoded(express, false),
  'qs without arrays': (query) => [qs.parse(String(query), { parseArrays: false })],
  Fastify: async (query) => {
    const headers = { 'content-type': 'application/x-www-form-urlencoded' }
    await app.inject({ method: 'POST', url: '/', payload: String(query), headers })
    return [fastifyBody]
  },
  'Hono, all': hono({ all: true }),
  'Hono, all and dot': hono({ all: true, dot: true }),
  multer: async (query) => {
    const { body, files } = await postMultipart(formDataOf(query))
    return [body, { files }]
  },
}
const LOSSY = {
  qs: (query) => [qs.parse(String(query))],
  'qs with gaps': (query) => [qs.parse(String(query), { allowSparse: true })],
  'Express 4, extended': await urlencoded(express4, true),
  'Express 5, extended': await urlencoded(express, true),
  Hono: hono(),
  'Hono, dot': hono({ dot: true }),
}
const PARSERS = { ...EXACT, ...LOSSY }

const text = fc.string({ unit: fc.constantFrom(...'aZ0é &=+%[].,"'), minLength: 1, maxLength: 4 })
const list = fc
  .oneof(fc.integer({ min: 0, max: 3 }), fc.integer({ min: 19, max: 130 }))
  .chain((length) => text.map((start) => Array.from({ length }, (_, at) => start + at)))
const orders = fc.record({
  first: fc.constantFrom(0, 1, 18, 98),
  rows: fc.array(fc.record({ qty: fc.nat(99), note: text, done: fc.boolean() }), {
    minLength: 1,
    maxLength: 4,
  }),
  picks: list,
  picksName: fc.constantFrom('picks', 'picks[]', 'user[picks]', 'user[picks][]', 'user.picks'),
  deep: text,
  tags: fc.dictionary(
    fc.constantFrom('a', 'größe', 'x.y', 'key', '0', '7', '500'),
    fc.array(text, { minLength: 1, maxLength: 3 }),
  ),
})

test('every parser gives the same values, or names the setting to change', async () => {
  const agreed = new Set()
  const property = fc.asyncProperty(orders, async ({ first, rows, picks, picksName, deep, tags }) => {
    const cells = rows.flatMap(({ qty, note, done }, at) => [
      [`line[${first + at}][qty]`, 'number', qty],
      [`line[${first + at}][note]`, 'text', note],
      [`done[${first + at}]`, 'checkbox', done],
    ])
    cells.push(['a[b][c][d][e][f][g][h]', 'text', deep], ['ship.to', 'text', deep])
    const described = formOf(
      cells.map(([name, type]) => input({ name, type })),
      select({ name: picksName, multiple: true, options: picks.map((value) => ({ value })) }),
      mapField({ name: 'tags', multiple: true }),
    )
    const values = {
      ...Object.fromEntries(cells.map(([name, , value]) => [name, value])),
      [picksName]: picks,
      tags: { ...tags },
    }
    const query = new URLSearchParams([
      ...[...String(renderForm(described)).matchAll(/name="(_repeat)" value="(\d)"/g)].map((match) =>
        match.slice(1),
      ),
      ...cells.filter(([, , value]) => value !== false).map(([name, , value]) => [name, String(value)]),
      ...picks.map((value) => [picksName, value]),
      ...Object.entries(tags).flatMap(([key, held]) => held.map((value) => [`tags[${key}]`, value])),
      ['tags.key', ''],
      ['tags.value', ''],
    ])
    const byNumber = (pick) => {
      const items = [...Array(first).fill({}), ...rows.map(pick)]
      return first > 1 ? Object.fromEntries(Object.entries(items).slice(first)) : items
    }
    const nested = {
      line: byNumber(({ qty, note }) => ({ qty, note })),
      done: byNumber(({ done }) => done),
      a: { b: { c: { d: { e: { f: { g: { h: deep } } } } } } },
      ship: { to: deep },
      ...(picksName.startsWith('user') ? { user: { picks } } : { picks }),
      tags,
    }
    const asJson = (data) => async () => [
      (await postJson(JSON.stringify(data), { 'content-type': 'application/json' })).body,
    ]
    for (const [parser, parse] of Object.entries({
      ...PARSERS,
      flat: asJson(values),
      nested: asJson(nested),
    })) {
      const checked = await checkForm(described, ...(await parse(query)))
      if (checked.ok || !(parser in LOSSY)) {
        expect({ parser, ...checked, form: 0 }).toEqual({
          parser,
          ok: true,
          values,
          errors: {},
          rest: [],
          form: 0,
        })
        agreed.add(parser)
      } else {
        for (const error of Object.values(checked.errors)) expect(error).toMatch(/a fault in this site\.$/)
        expect(warnings.splice(0).join()).toMatch(/extended: false|all: true/)
      }
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 40, endOnFailure: true })
  expect([...agreed]).toEqual(expect.arrayContaining(['qs', 'Express 4, extended', 'Express 5, extended']))
})

const boxes = formOf([1, 2].map((id) => input({ name: `done[${id}]`, type: 'checkbox' })))
const likes = select({ name: 'likes', multiple: true, options: [{ value: 'a' }, { value: 'b' }] })
const open = select({ name: 'size', open: true, options: [{ value: 's' }] })
const tags = formOf(mapField({ name: 'tags' }))

test.each([
  ['Express 5, extended', 'done[2]=on', 'extended: false', boxes],
  ['Express 4, extended', 'tags[7]=a', 'extended: false', tags],
  ['qs', 'a=1&a[]=2', 'parseArrays', formOf(input({ name: 'a' }), input({ name: 'a[]' }))],
  ['Hono', '_repeat=1&_repeat=2&likes=a&likes=b', 'all: true', formOf(likes)],
  ['Hono', '_repeat=1&_repeat=2&size=s&size=', 'all: true', formOf(open)],
  ['URLSearchParams', 'tags[a]=1&tags[a]=2', 'more than once', tags],
  ['qs', 'tags[a]=1&tags.key=a&tags.value=2', 'more than once', tags],
  ['Hono, dot', 'tags.key=&tags.value=2', 'without a name', tags],
  ['URLSearchParams', 'size=s&size=m&size=l', 'not a valid', formOf(open)],
])('%s with %s is not ok, and says "%s"', async (parser, query, words, described) => {
  warnings.length = 0
  const { ok, errors } = await checkForm(described, ...(await PARSERS[parser](new URLSearchParams(query))))
  const [error] = Object.values(errors)
  expect([ok, warnings[0] ?? error]).toEqual([false, expect.stringContaining(words)])
  expect(error).not.toMatch(/pars|Express|qs|JSON/)
})

test('a body that qs cut short is not ok', async () => {
  const { ok, errors } = await checkForm(formOf(likes), qs.parse(`${'likes=a&'.repeat(1000)}likes=b`))
  expect([ok, errors]).toEqual([false, { '': 'The form has too many fields to be read whole.' }])
  expect(warnings.at(-1)).toContain('parameterLimit')
})

test.each(Object.keys(PARSERS))('%s reads numbered items, and a new entry of a map', async (parser) => {
  const query = new URLSearchParams('likes[1]=a&likes[0]=b&tags.key=k&tags.value=v')
  const { ok, values } = await checkForm(formOf(likes, tags.elements), ...(await PARSERS[parser](query)))
  expect([ok, values]).toEqual([true, { likes: ['b', 'a'], tags: { k: 'v' } }])
})

test('JSON may send fewer rows than the form has, and any key of a map', async () => {
  const rows = [0, 1].map((row) => input({ name: `line[${row}][qty]`, type: 'number' }))
  const entries = { key: 'a', value: 'b', 'c[': 'd' }
  expect(await checkForm(formOf(rows, tags.elements), { line: [{ qty: 5 }], tags: entries })).toMatchObject({
    ok: true,
    values: { 'line[0][qty]': 5, 'line[1][qty]': undefined, tags: entries },
  })
})

const dest = mkdtempSync(join(tmpdir(), 'linkweave-uploads-'))
cleanups.push(() => rmSync(dest, { recursive: true }))
const scans = formOf(input({ name: 'scans', type: 'file', multiple: true, required: true }))

test.each(
  [{}, { dest }, { defParamCharset: 'utf8' }].flatMap((options) => [
    ['single', options, ['scans']],
    ['array', options, ['scans']],
    ['fields', options, [[{ name: 'scans' }]]],
    ['any', options, []],
  ]),
)("takes the files of multer's %s, with %j", async (shape, options, args) => {
  const post = await through(express, multer(options)[shape](...args))
  const names = shape === 'single' ? ['März.txt'] : ['März.txt', '請求書 🙂.txt']
  const req = await post(
    formDataOf(names.map((name) => ['scans', new File([name], name, { type: 'text/plain' })])),
  )
  const { ok, values } = await checkForm(scans, req.body, { files: req.file ?? req.files })
  const read = await Promise.all(values.scans.map(async (file) => [file.name, file.type, await file.text()]))
  expect([ok, read]).toEqual([true, names.map((name) => [name, 'text/plain', name])])
})

test('an upload that cannot be read throws, and one for no field is in the rest', async () => {
  const upload = { fieldname: 'other', originalname: 'a.txt' }
  await expect(checkForm(scans, {}, { files: upload })).rejects.toThrow('memory or disk storage')
  await expect(checkForm(scans, {}, { files: { scans: { name: 'a.txt' } } })).rejects.toThrow('multer')
  const { errors, rest } = await checkForm(scans, {}, { files: { ...upload, buffer: Buffer.from('a') } })
  expect([errors, rest]).toEqual([{ scans: 'scans is required.' }, [['other', expect.any(File)]]])
})
