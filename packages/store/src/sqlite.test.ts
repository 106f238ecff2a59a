import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createRegistry } from '@linkweave/core'
import { sqliteLinks } from '@linkweave/store/sqlite'
import Database from 'libsql'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { warningsOf } from '../../common/src/testing/console.js'
import { errorsOf, hrefs } from '../../core/src/testing/sites.js'

const folder = mkdtempSync(join(tmpdir(), 'linkweave-sqlite-'))
afterAll(() => rmSync(folder, { recursive: true }))

const insert = (href) => `INSERT INTO linkweave_links (source, rel, href) VALUES ('/a', 'related', '${href}')`
const LINK = { rel: 'related', href: '/b' }

async function open(db) {
  const site = createRegistry()
  const errors = errorsOf(site)
  const links = await sqliteLinks(site, db)
  onTestFinished(links.close)
  return { links, errors, shown: () => hrefs(site.linksFor('/a')) }
}
function twoConnections() {
  const file = join(folder, `${crypto.randomUUID()}.db`)
  return [new Database(file), new Database(file)]
}

// The lock's holder shares this event loop, so a store that blocked would never see it let go.
test.each(['BEGIN EXCLUSIVE', 'BEGIN; SELECT count(*) FROM linkweave_links'])(
  "calls and polls wait for another's lock in order, without blocking: %s",
  async (lock) => {
    const [db, other] = twoConnections()
    db.exec('PRAGMA busy_timeout = 100000')
    const { links, errors, shown } = await open(db)
    other.exec(lock)
    const calls = Promise.all([links.add('/a', LINK), links.remove('/a', '/b', 'related'), links.list()])
    await sleep(450)
    expect(db.prepare('PRAGMA busy_timeout').all()).toEqual([{ timeout: 100_000 }])
    other.exec('COMMIT')
    expect(await calls).toEqual([undefined, true, []])
    other.exec(insert('/c'))
    await expect.poll(shown).toEqual(['/c'])
    expect(errors).toEqual([])
  },
)

test('close() rejects a call that waits for a lock, and leaves no lock behind', async () => {
  const [db, other] = twoConnections()
  const { links } = await open(db)
  other.exec('BEGIN EXCLUSIVE')
  const calls = Promise.allSettled([links.list(), links.add('/a', LINK)])
  await links.close()
  expect((await calls).map(({ reason }) => reason.code)).toEqual(['store_failed', 'store_failed'])
  other.exec('COMMIT')
  db.exec('SELECT * FROM linkweave_links')
  other.exec(insert('/c'))
})

test('a blob, or text with a NUL, is listed as text and can be removed', async () => {
  const db = new Database(':memory:')
  const { links } = await open(db)
  db.exec(`INSERT INTO linkweave_links (source, rel, href)
    VALUES (CAST('/a' AS BLOB), 'up', x'2f'), ('/n' || char(0) || 'x', 'up', '/')`)
  for (const { source, href, rel } of await links.list())
    expect(await links.remove(source, href, rel)).toBe(true)
  expect(await links.list()).toEqual([])
})

describe.each([
  ['libsql', (db) => db],
  [
    'a driver that does not say when',
    (db) => ({ exec: (sql) => db.exec(sql), prepare: (sql) => db.prepare(sql) }),
  ],
])("the app's open transaction, on %s", (_, wrap) => {
  test('is not shown, takes no writes, and hides no change that reuses its revision', async () => {
    const [db, other] = twoConnections()
    const { links, errors, shown } = await open(wrap(db))
    db.exec(`BEGIN; ${insert('/ghost')}`)
    await sleep(300)
    await expect(links.add('/a', LINK)).rejects.toThrow('after COMMIT')
    await expect(links.remove('/a', '/ghost', 'related')).rejects.toThrow('after COMMIT')
    expect([shown(), db.inTransaction]).toEqual([[], true])
    db.exec('ROLLBACK')
    other.exec(insert('/real'))
    await expect.poll(shown).toEqual(['/real'])
    expect(errors).toEqual([])
  })

  test('leaves nothing in a store that was opened inside it', async () => {
    const db = new Database(':memory:')
    await (await open(db)).links.close()
    db.exec(`BEGIN; ${insert('/ghost')}`)
    const { shown } = await open(wrap(db))
    db.exec(`ROLLBACK; ${insert('/real')}`)
    await expect.poll(shown).toEqual(['/real'])
  })
})

test('a misspelt option is reported, and an option of the Postgres store is not', async () => {
  const said = await warningsOf(async () => {
    const links = await sqliteLinks(createRegistry(), new Database(':memory:'), { relation: [], poll: true })
    await links.add('/a', { ...LINK, titel: 'B' })
    await links.close()
  })
  expect(said).toEqual([
    expect.stringMatching(/sqliteLinks.*"relation".*"relations"/),
    expect.stringMatching(/add.*"titel".*"title"/),
  ])
})
