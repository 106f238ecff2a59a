import { setTimeout as sleep } from 'node:timers/promises'
import { createRegistry } from '@linkweave/core'
import { postgresLinks } from '@linkweave/store/postgres'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { errorsOf, hrefs } from '../../core/src/testing/sites.js'
import { TIMES } from './postgres-times.js'
import { startCluster } from './testing/cluster.js'
import { startProxy } from './testing/proxy.js'

const REAL_TIMES = { ...TIMES }
const insert = (href, table = 'linkweave_links') =>
  `INSERT INTO ${table} (source, rel, href) VALUES ('/a', 'related', '${href}')`
const LINK = { rel: 'related', href: '/b' }

/** Makes waits ten times shorter: by default only the pauses, which a slow machine cannot miss. */
function hurry(names = ['poll', 'heartbeat', 'firstRetry', 'lastRetry']) {
  for (const name of names) TIMES[name] = REAL_TIMES[name] / 10
  onTestFinished(() => void Object.assign(TIMES, REAL_TIMES))
}
function poolOf(connectionString, settings = {}) {
  const pool = new pg.Pool({ connectionString, idleTimeoutMillis: 0, ...settings }).on('error', () => {})
  onTestFinished(() => pool.end())
  return pool
}
async function open(pool, options?) {
  const site = createRegistry()
  const errors = errorsOf(site)
  const links = await postgresLinks(site, pool, options)
  onTestFinished(links.close)
  return { links, errors, shown: () => hrefs(site.linksFor('/a')) }
}

describe.skipIf(!process.env.PG_CTL)('Postgres', () => {
  let cluster: Awaited<ReturnType<typeof startCluster>>
  beforeAll(async () => {
    cluster = await startCluster()
  })
  afterAll(() => cluster.remove())

  async function behindProxy(settings) {
    hurry(Object.keys(TIMES))
    const url = cluster.newDatabase()
    const proxy = await startProxy(url)
    const pool = poolOf(proxy.url, settings)
    onTestFinished(proxy.close)
    return { proxy, pool, direct: poolOf(url), ...(await open(pool)) }
  }

  test('the slowest way back from a silent drop is under 40 seconds', () => {
    const { query, probe, connect, firstRetry } = TIMES
    expect(query + 2 * probe + connect + 3 * firstRetry).toBeLessThan(40_000)
  })

  test('it catches up after a silent drop, past 30 dead idle connections', async () => {
    const { proxy, pool, direct, errors, shown } = await behindProxy({ max: 31 })
    await Promise.all(Array.from({ length: 30 }, () => pool.query('SELECT 1')))
    expect(pool.idleCount).toBe(30)
    proxy.cut()
    proxy.mend()
    await direct.query(insert('/b'))
    await expect.poll(shown).toEqual(['/b'])
    expect([errors.length, (await pool.query('SELECT 1')).rowCount]).toEqual([1, 1])
  })

  test.each([1, 2])('connects that hang do not fill a pool of %i, and calls fail meanwhile', async (max) => {
    const { proxy, pool, direct, links, errors, shown } = await behindProxy({ max })
    proxy.cut()
    await direct.query(insert('/b'))
    const calls = await Promise.allSettled(Array.from({ length: 100 }, () => links.add('/z', LINK)))
    expect(calls.filter(({ status }) => status === 'fulfilled')).toEqual([])
    await expect.poll(() => errors.length).toBe(1)
    await sleep(300)
    proxy.mend()
    await expect.poll(shown).toEqual(['/b'])
    expect([errors.length, pool.options.connectionTimeoutMillis]).toEqual([1, undefined])
  })

  test.each([0, 1200])('close() ends all waiting, %i ms into a drop', async (delay) => {
    const { proxy, pool, links } = await behindProxy({ max: 3 })
    proxy.cut()
    await sleep(delay)
    const adding = links.add('/a', LINK).catch(() => 'rejected')
    await links.close()
    expect([await adding, pool.listenerCount('error')]).toEqual(['rejected', 1])
    await expect.poll(() => pool.totalCount).toBe(0)
  })

  test('close() lets the calls before it finish', async () => {
    const pool = poolOf(cluster.newDatabase())
    const { links } = await open(pool)
    await Promise.all([links.add('/a', LINK), links.add('/c', LINK), links.close()])
    expect((await pool.query('SELECT FROM linkweave_links')).rowCount).toBe(2)
  })

  test.each([false, true])('each lasting failure is one error and a backoff (poll: %s)', async (poll) => {
    hurry()
    const url = cluster.newDatabase()
    const [pool, admin] = [poolOf(url), poolOf(url)]
    const { errors, shown } = await open(pool, { poll })
    const read = vi.spyOn(pg.Client.prototype, 'query')
    onTestFinished(() => read.mockRestore())
    for (const outages of [1, 2]) {
      read.mockClear()
      await admin.query(`${insert(`/${outages}`)}; ALTER TABLE linkweave_links RENAME TO away`)
      await expect.poll(() => errors.length).toBe(outages)
      for (let n = 0; n < 20; n++) await Promise.all([admin.query("UPDATE away SET title = ''"), sleep(25)])
      expect(read.mock.calls.filter(([sql]) => sql.includes('AS hash')).length).toBeLessThan(15)
      await admin.query('ALTER TABLE away RENAME TO linkweave_links')
      await expect.poll(shown).toContain(`/${outages}`)
      expect(errors.length).toBe(outages)
    }
  })

  test.each(['serializable', 'repeatable\\ read'])(
    'first starts and writes may race at %s',
    async (level) => {
      const url = cluster.newDatabase()
      const options = `-c default_transaction_isolation=${level}`
      const stores = await Promise.all(
        Array.from({ length: 8 }, (_, n) => open(poolOf(url, { options }), n % 2 ? { schema: 'shop' } : {})),
      )
      await Promise.all(stores.map(({ links }, n) => links.add('/a', { ...LINK, title: `T${n}` })))
      expect(stores.map(({ shown, errors }) => [shown(), errors])).toEqual(Array(8).fill([['/b'], []]))
    },
  )

  test.each([1, 2])('two stores leave the app a connection of a pool of %i', async (max) => {
    hurry()
    const pool = poolOf(cluster.newDatabase(), { max })
    const stores = [await open(pool), await open(pool)]
    for (const [sql, expected] of [
      [insert('/b'), ['/b']],
      ["UPDATE linkweave_links SET href = '/c'", ['/c']],
      ['TRUNCATE linkweave_links', []],
    ]) {
      await pool.query(sql)
      await expect.poll(() => stores.map(({ shown }) => shown())).toEqual([expected, expected])
    }
  })

  test("a transaction that the app left on a pool's only connection is not read or committed", async () => {
    hurry()
    const pool = poolOf(cluster.newDatabase(), { max: 1 })
    const { links, shown } = await open(pool)
    await pool.query(`BEGIN; ${insert('/ghost')}`)
    await sleep(400)
    expect(shown()).toEqual([])
    await pool.query('ROLLBACK')
    expect(await links.list()).toEqual([])
  })

  test('a change that no notification told of is found', async () => {
    hurry()
    TIMES.audit = 100
    const pool = poolOf(cluster.newDatabase())
    const { shown } = await open(pool)
    await pool.query(`ALTER TABLE linkweave_links DISABLE TRIGGER USER; ${insert('/b')}`)
    await expect.poll(shown).toEqual(['/b'])
  })

  test.each(['shop', `My "shop's" $body$; é`])(
    'the schema %s has its own links and channel',
    async (schema) => {
      const url = cluster.newDatabase()
      const [pool, writer] = [poolOf(url), poolOf(url)]
      const heard = []
      pool.on('connect', (client) => client.on('notification', ({ payload }) => heard.push(payload)))
      const [plain, shop] = [await open(pool), await open(poolOf(url), { schema })]
      await writer.query(insert('/b', `${pg.escapeIdentifier(schema)}.linkweave_links`))
      await expect.poll(shop.shown).toEqual(['/b'])
      await plain.links.add('/mine', LINK)
      await expect.poll(() => heard).toEqual(['/mine'])
      expect([plain.shown(), (await shop.links.list()).length]).toEqual([[], 1])
    },
  )

  test('options that would mean something else are refused', async () => {
    const pool = poolOf(cluster.newDatabase())
    for (const options of [{ schema: '' }, { schema: 'é'.repeat(32) }, { schema: null }, { poll: 'false' }])
      await expect(open(pool, options)).rejects.toMatchObject({ code: 'invalid_option' })
  })

  test('the channel of 0.1.0 is still told, and is heard where its trigger is', async () => {
    const pool = poolOf(cluster.newDatabase())
    const old = await pool.connect()
    onTestFinished(() => old.release(true))
    const heard = []
    await old.on('notification', ({ payload }) => heard.push(payload)).query('LISTEN linkweave_links')
    await (await open(pool)).links.add('/new', LINK)
    await expect.poll(() => heard).toEqual(['/new'])
    await pool.query(`CREATE OR REPLACE FUNCTION linkweave_announce() RETURNS trigger LANGUAGE plpgsql
      AS $$ BEGIN PERFORM pg_notify('linkweave_links', NEW.source); RETURN NULL; END $$`)
    const { shown } = await open(pool)
    await pool.query(insert('/b'))
    await expect.poll(shown).toEqual(['/b'])
  })
})
