import Database from 'libsql'
import { expect, onTestFinished, test, vi } from 'vitest'
import { startDemo } from './testing/demo.js'

/** A demo whose `get` also tells which tables the request read, once for each query. */
async function countingDemo() {
  const tables = []
  const { prepare } = Database.prototype
  const spy = vi.spyOn(Database.prototype, 'prepare').mockImplementation(function (sql) {
    const statement = prepare.call(this, sql)
    const all = statement.all.bind(statement)
    const table = /FROM (contacts|categories|products)/.exec(sql)?.[1]
    statement.all = (...params) => {
      if (table) tables.push(table)
      return all(...params)
    }
    return statement
  })
  onTestFinished(() => spy.mockRestore())
  const { origin } = await startDemo()
  return async (path) => {
    tables.length = 0
    const response = await fetch(origin + path)
    return { status: response.status, text: await response.text(), tables: tables.toSorted() }
  }
}

test.each(['/contacts/1', '/contacts/1/edit', '/contacts/1/row', '/de/contacts/1'])(
  '%s takes one query',
  async (path) => {
    const get = await countingDemo()
    expect(await get(path)).toMatchObject({ status: 200, tables: ['contacts'] })
  },
)

test('the trail of a product climbs its categories, which cost no query', async () => {
  const get = await countingDemo()
  const { text, tables } = await get('/de/products/hex-bolt-m8')
  expect(text).toMatch(
    /<main.*>Katalog<.*"\/de\/catalog\/hardware">Hardware<.*>Fasteners<.*>Bolts<.*€0.35 each, in Bolts/s,
  )
  expect(tables).toEqual(['products'])
})

test('a category lists what is directly in it, and the sitemap lists all', async () => {
  const get = await countingDemo()
  const { text } = await get('/catalog/fasteners')
  expect(text).toMatch(/<main.*Nuts &amp; washers.*Rivet set/s)
  expect(text).not.toContain('Hex bolt')
  expect((await get('/sitemap.xml')).text).toMatch(/\/catalog\/bolts<.*\/products\/hex-bolt-m8</s)
})

test.each(['/contacts/999', '/contacts/999/edit', '/products/none'])(
  '%s is a 404 after one query',
  async (path) => {
    const get = await countingDemo()
    const { status, tables } = await get(path)
    expect([status, tables.length]).toEqual([404, 1])
  },
)

test('a category that is not listed is a 404 without a query', async () => {
  const get = await countingDemo()
  expect(await get('/catalog/none')).toMatchObject({ status: 404, tables: [] })
})
