import { Client } from 'ketting'
import { parseLinkHeader } from 'linkweave/linkheader'
import { expect, test } from 'vitest'
import { readXml } from '../../../forms/src/testing/xml.js'
import { startDemo } from '../testing/demo.js'

const API = '/api/v1/contacts'

async function client() {
  const { origin } = await startDemo()
  const call = (method, path, body, headers = {}) => {
    const isJson = body !== undefined && !(body instanceof URLSearchParams)
    const text = isJson && typeof body !== 'string' ? JSON.stringify(body) : body
    return fetch(origin + path, {
      method,
      body: text,
      redirect: 'manual',
      headers: { ...(isJson && { 'content-type': 'application/json' }), ...headers },
    })
  }
  const json = async (path) => (await call('GET', path, undefined, { accept: 'application/json' })).json()
  return { origin, call, json, total: async () => (await json(API)).totalItems }
}

test('the API creates, reads, changes and deletes, from JSON or a form', async () => {
  const { call, json } = await client()
  const created = await call('POST', API, { first: 'أمل', email: ' a@example.org ' })
  const contact = { id: 101, first: 'أمل', last: '', phone: '', email: 'a@example.org' }
  expect([created.status, created.headers.get('location'), await created.json()]).toEqual([
    201,
    `${API}/101`,
    contact,
  ])
  await call('PUT', `${API}/101`, new URLSearchParams({ last: 'L', email: 'A@example.org' }))
  expect(await json(`${API}/101`)).toEqual({ ...contact, first: '', last: 'L', email: 'A@example.org' })
  expect([(await call('DELETE', `${API}/101`)).status, (await call('GET', `${API}/101`)).status]).toEqual([
    204, 404,
  ])
  expect(await (await call('POST', API, { first: ['a', 'b'], last: 'a\0b' })).json()).toMatchObject({
    status: 400,
    errors: { first: expect.any(String), last: expect.stringContaining('NUL'), email: 'Email is required.' },
  })
})

test.each([API, '/contacts'])('no bad request to %s is a 500, or writes anything', async (path) => {
  const { call, total } = await client()
  const good = { email: 'new@example.org' }
  const responses = await Promise.all([
    call('POST', path, '{"email":'),
    call('POST', path, '[]'),
    call('POST', path, { ...good, first: 'x'.repeat(200_000) }),
    call('POST', path, { ...good, more: Array(1000).fill(1) }),
    call('POST', path, good, { accept: 'image/png' }),
    call('DELETE', `${path}/1`, undefined, { accept: 'image/png' }),
    call('POST', path, 'x', { 'content-type': 'text/plain' }),
    call('POST', path, good, { origin: 'https://other.example' }),
    call('PUT', `${path}/999`, good),
    call('DELETE', `${path}/1e0`),
    call('GET', `${path}/%E0`),
    call('GET', `${path}?page=-1&page=x&sort=1;drop&q=a&q=%00`),
  ])
  expect(responses.map(({ status }) => status)).toEqual([
    400, 400, 413, 413, 406, 406, 415, 403, 404, 404, 400, 200,
  ])
  expect(await total()).toBe(100)
})

test('twenty submissions of one email at once give one contact', async () => {
  const { call, total } = await client()
  const emails = Array.from({ length: 20 }, (_, n) => (n % 2 ? 'same@example.org' : 'SAME@example.org'))
  const responses = await Promise.all(
    emails.map((email) => call('POST', '/contacts', new URLSearchParams({ email }))),
  )
  expect(responses.map(({ status }) => status).sort()).toEqual([303, ...Array(19).fill(422)])
  expect([await responses.find(({ status }) => status === 422).text(), await total()]).toEqual([
    expect.stringContaining('Another contact'),
    101,
  ])
})

test('%, _ and quotes in a search are text, in any script and case', async () => {
  const { call, json } = await client()
  await call('POST', API, { first: `100%_'"\\`, last: 'ЖУКОВ', email: 'z@example.org' })
  for (const q of ['%', '_', `'"`, '\\', 'жуков'])
    expect((await json(`${API}?${new URLSearchParams({ q })}`)).contacts).toMatchObject([{ id: 101 }])
})

test('paging is in the Link header, before the view’s own links', async () => {
  const { call } = await client()
  const links = parseLinkHeader((await call('GET', '/contacts?page=2&q=a&junk=1')).headers.get('link'))
  expect(links.map(({ rel, href }) => `${rel} ${href}`)).toEqual([
    'first /contacts?page=1&q=a',
    'prev /contacts?page=1&q=a',
    'next /contacts?page=3&q=a',
    'last /contacts?page=10&q=a',
    'up /',
    'item /contacts/new',
  ])
})

test('a name with markup, controls and any script survives every format', async () => {
  const { call } = await client()
  const first = '<a>&"]]>--\t李🙂'
  await call('POST', API, { first, last: 'a\x01\x1bb', email: 'z@example.org' })
  const paths = ['/contacts?page=11', '/contacts/101', '/contacts/101/edit']
  for (const accept of ['application/json', 'application/hal+json', 'application/prs.hal-forms+json']) {
    for (const path of paths) {
      const response = await call('GET', path, undefined, { accept })
      expect(response.headers.get('content-type')).toBe(accept)
      expect(await response.text()).toContain(JSON.stringify(first))
    }
  }
  const accept = 'application/xml'
  const answers = [
    ...paths.map((path) => call('GET', path, undefined, { accept })),
    call('POST', '/contacts', { first }, { accept }),
  ]
  for (const response of await Promise.all(answers)) {
    expect(
      readXml(await response.text()).flatMap(({ text, attributes }) => [text, attributes.value]),
    ).toContain(first)
  }
  expect(
    readXml(await (await call('GET', '/contacts/new', undefined, { accept })).text()).map(({ name }) => name),
  ).toContain('c:Form')
})

test('ketting pages by links alone, and creates a contact from the form it is offered', async () => {
  const { origin } = await client()
  const start = new Client(`${origin}/contacts`).go()
  const names = []
  for (
    let page = start;
    page;
    page = (await page.get()).links.has('next') ? await page.follow('next') : undefined
  ) {
    for (const contact of await page.followAll('contacts')) names.push((await contact.get()).data.email)
  }
  expect(new Set(names).size).toBe(100)

  const create = (await start.get()).action('create')
  expect(create.fields.filter((field) => field.required).map((field) => field.name)).toEqual(['email'])
  const created = await create.submit({ first: 'Kit', email: 'kit@example.org' })
  expect(created.data).toMatchObject({ id: 101, first: 'Kit' })
})
