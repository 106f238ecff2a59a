import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { createRegistry } from '@linkweave/core'
import { postgresLinks } from '@linkweave/store/postgres'
import { sqliteLinks } from '@linkweave/store/sqlite'
import Database from 'libsql'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { errorsOf, hrefs } from '../../core/src/testing/sites.js'
import { startCluster } from './testing/cluster.js'

const folder = mkdtempSync(join(tmpdir(), 'linkweave-store-'))
let cluster: Awaited<ReturnType<typeof startCluster>>
beforeAll(async () => {
  if (process.env.PG_CTL) cluster = await startCluster()
})
afterAll(() => {
  cluster?.remove()
  rmSync(folder, { recursive: true })
})

// The tables of version 1 as users have them. Never edit these: a new version gets a fixture of its own.
const ROW =
  "INSERT INTO linkweave_links (source, rel, href, title, link_group) VALUES ('/a', 'related', '/b', 'Bé', 'G')"
const LINK_COLUMNS =
  'source text NOT NULL, rel text NOT NULL, href text NOT NULL, title text, link_group text, UNIQUE (source, rel, href)'

const DATABASES = {
  SQLite: {
    create: () => join(folder, `${crypto.randomUUID()}.db`),
    connect(file) {
      const db = new Database(file)
      return {
        open: (site, options) => sqliteLinks(site, db, options),
        sql: async (text) => db.exec(text),
        end: () => db.close(),
      }
    },
    version1: `CREATE TABLE linkweave_schema (version INTEGER NOT NULL, revision INTEGER NOT NULL); INSERT INTO linkweave_schema VALUES (1, 7);
      CREATE TABLE linkweave_links (id INTEGER PRIMARY KEY, ${LINK_COLUMNS}); ${ROW}`,
  },
  Postgres: {
    create: () => cluster.newDatabase(),
    connect(connectionString) {
      const [pool, other] = [2, 1].map((max) => new pg.Pool({ connectionString, max }).on('error', () => {}))
      return {
        open: (site, options) => postgresLinks(site, pool, options),
        sql: (text) => other.query(text),
        end: () => Promise.all([pool.end(), other.end()]),
      }
    },
    version1: `CREATE TABLE linkweave_schema (version integer NOT NULL); INSERT INTO linkweave_schema VALUES (1);
      CREATE TABLE linkweave_links (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, ${LINK_COLUMNS}); ${ROW}`,
  },
}

function startProcess(database, mode = 'serve') {
  const script = fileURLToPath(new URL('testing/node.ts', import.meta.url))
  const env = { ...process.env, TSX_TSCONFIG_PATH: 'tsconfig.base.json' }
  const child = spawn(process.execPath, ['--import', 'tsx', script, database, mode], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => child.kill('SIGKILL'))
  return { child, lines: createInterface(child.stdout) }
}

for (const [name, kind] of Object.entries(DATABASES)) {
  describe.skipIf(name === 'Postgres' && !process.env.PG_CTL)(name, () => {
    function connect(database) {
      const connection = kind.connect(database)
      onTestFinished(connection.end)
      return connection
    }
    async function open(database, options?, site = createRegistry()) {
      const connection = connect(database)
      const errors = errorsOf(site)
      const links = await connection.open(site, options)
      onTestFinished(links.close)
      return { site, links, errors, sql: connection.sql }
    }

    test('a link is one link in any spelling, lasts, and never takes the same link in code', async () => {
      const database = kind.create()
      const { site, links } = await open(database)
      site.link('/a', 'help', '/code')
      await links.add('/a/', { rel: 'RELATED', href: '/é', title: 'Old' })
      await links.add('//a', { rel: 'related', href: '/%c3%a9', title: "'); DROP TABLE 李", group: 'G' })
      await links.add('/a', { rel: 'help', href: '/code' })
      expect([await links.remove('/a/', '/code', 'help'), await links.remove('/a', '/code', 'help')]).toEqual(
        [true, false],
      )
      const link = { rel: 'related', href: '/%C3%A9', title: "'); DROP TABLE 李", group: 'G' }
      expect([await links.list(), hrefs(site.linksFor('/a'))]).toEqual([
        [{ source: '/a', ...link }],
        ['/code', '/%C3%A9'],
      ])
      await links.close()
      await expect(links.add('/a', link)).rejects.toThrow('closed')
      expect((await open(database)).site.linksFor('/a')).toEqual([link])
    })

    test('a link that is refused, or fails to commit, changes nothing', async () => {
      const database = kind.create()
      const { site, links, sql } = await open(database)
      const bad = [
        { rel: 'stylesheet' },
        { rel: 'canonical' },
        { href: ' java\nscript:x' },
        { href: 'file:///x' },
        { title: 'a\0b' },
        { href: `/${'x'.repeat(1500)}` },
      ]
      for (const fields of bad)
        await expect(links.add('/a', { rel: 'related', href: '/b', ...fields })).rejects.toMatchObject({
          name: 'LinkweaveError',
        })
      await sql('CREATE UNIQUE INDEX one_title ON linkweave_links (title)')
      await links.add('/a', { rel: 'next', href: '/b', title: 'T' })
      await expect(links.add('/a', { rel: 'prev', href: '/c', title: 'T' })).rejects.toThrow(/unique/i)
      await links.add('/a', { rel: 'prev', href: '/d' })
      expect([hrefs(await links.list()), hrefs(site.linksFor('/a'))]).toEqual([
        ['/b', '/d'],
        ['/b', '/d'],
      ])
      await (await open(database, { relations: ['next', 'prev', 'canonical'] })).links.add('/a', {
        rel: 'canonical',
        href: '/e',
      })
    })

    test('plain SQL spreads too, and a bad row is reported once and skipped', async () => {
      const database = kind.create()
      const { site, errors, sql } = await open(database)
      await sql(
        "INSERT INTO linkweave_links (source, rel, href) VALUES ('/a', 'stylesheet', '/x.css'), ('oops', 'up', '/'), ('/a', 'next', '/b')",
      )
      await expect.poll(() => hrefs(site.linksFor('/a'))).toEqual(['/b'])
      await sql("UPDATE linkweave_links SET href = '/c' WHERE href = '/b'")
      await expect.poll(() => hrefs(site.linksFor('/a'))).toEqual(['/c'])
      expect(errors.map(({ code, path }) => `${code} ${path}`)).toEqual([
        'store_failed /a',
        'store_failed oops',
      ])
      await sql('DELETE FROM linkweave_links')
      await expect.poll(() => site.sitemap()).toEqual([])
    })

    test('any row that is listed can be removed, in any spelling, valid or not', async () => {
      const { site, links, sql } = await open(kind.create())
      await sql(`INSERT INTO linkweave_links (source, rel, href) VALUES ('/über/', 'RELATED', '/é?x'), ('oops', 'up', '/'),
        ('', '', ''), ('/a', 'no rel', '/b'), ('/a', 'next', 'javascript:x'), ('//a', 'stylesheet', '/x.css')`)
      const removed = []
      for (const { source, href, rel } of await links.list())
        removed.push(await links.remove(source, href, rel))
      expect([removed, await links.list(), site.allLinks()]).toEqual([Array(6).fill(true), [], {}])
      for (const source of ['oops', undefined])
        await expect(links.remove(source, '/', 'up')).rejects.toMatchObject({ code: 'invalid_path' })
    })

    test('rows that spell one link are one link to add, remove and the registry', async () => {
      const { site, links, sql } = await open(kind.create())
      const shown = () => site.linksFor('/a').map(({ title }) => title)
      const insert = (rows) => sql(`INSERT INTO linkweave_links (source, rel, href, title) VALUES ${rows}`)
      await insert("('/a/', 'NEXT', '/b', '1'), ('/a', 'next', '/b/', '2'), ('//a', 'next', '/b', '3')")
      await expect.poll(shown).toEqual(['1'])
      await sql("UPDATE linkweave_links SET href = '/c' WHERE title = '3'")
      await expect.poll(shown).toEqual(['1', '3'])
      await sql("DELETE FROM linkweave_links WHERE title = '1'")
      await expect.poll(shown).toEqual(['2', '3'])
      await links.add('/a', { rel: 'next', href: '/b', title: '4' })
      expect([shown(), hrefs(await links.list())]).toEqual([
        ['3', '4'],
        ['/c', '/b'],
      ])
      await insert("('/a/.', 'next', '/c', '5'), ('/a', 'next', '/d', '6')")
      await expect.poll(shown).toEqual(['3', '4', '6'])
      expect([await links.remove('/a', '/c', 'next'), hrefs(await links.list())]).toEqual([
        true,
        ['/b', '/d'],
      ])
    })

    test('version 1 opens whole, and a newer version is refused', async () => {
      const database = kind.create()
      const connection = connect(database)
      await connection.sql(kind.version1)
      expect((await open(database)).site.allLinks()).toEqual({
        '/a': [{ rel: 'related', href: '/b', title: 'Bé', group: 'G' }],
      })
      await connection.sql('UPDATE linkweave_schema SET version = 2')
      await expect(connection.open(createRegistry())).rejects.toThrow('Upgrade linkweave')
    })

    test('100,000 links open in one batch', async () => {
      const database = kind.create()
      const { links, sql } = await open(database)
      await links.close()
      await sql(`INSERT INTO linkweave_links (source, rel, href)
        WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100000) SELECT '/p/' || i, 'related', '/help' FROM n`)
      const site = createRegistry()
      const onChange = vi.fn()
      site.on('change', onChange)
      await open(database, {}, site)
      expect(onChange.mock.calls.map(([{ paths }]) => paths.length)).toEqual([100_001])
    })

    test('no acknowledged link is lost to kill -9', async () => {
      const database = kind.create()
      const acknowledged = []
      for (const count of [15, 40]) {
        const { child, lines } = startProcess(database, 'flood')
        let seen = 0
        for await (const source of lines) {
          acknowledged.push(source)
          if (++seen === count) child.kill('SIGKILL')
        }
      }
      expect(acknowledged.length).toBeGreaterThanOrEqual(55)
      expect(Object.keys((await open(database)).site.allLinks())).toEqual(
        expect.arrayContaining(acknowledged),
      )
    })

    test('three processes agree within a second, also after Postgres restarts under them', async () => {
      const database = kind.create()
      const origins = await Promise.all(
        [1, 2, 3].map(async () => (await once(startProcess(database).lines, 'line'))[0]),
      )
      const graphs = () => Promise.all(origins.map(async (origin) => (await fetch(origin)).text()))
      const churn = (round) =>
        Promise.all(
          Array.from({ length: 60 }, (_, n) =>
            fetch(`${origins[n % 3]}/${n % 4 === 3 ? 'remove' : 'add'}/s${n % 2}/t${(n * round) % 11}`),
          ),
        )
      async function expectAgreement() {
        const { site, links } = await open(database)
        await links.close()
        await expect.poll(graphs, { timeout: 1000 }).toEqual(Array(3).fill(JSON.stringify(site.allLinks())))
        expect(Object.keys(site.allLinks())).toContain('/s0')
      }
      expect(new Set((await churn(1)).map(({ status }) => status))).toEqual(new Set([200]))
      await expectAgreement()
      if (name !== 'Postgres') return

      const before = await graphs()
      cluster.stop()
      const duringOutage = [(await fetch(`${origins[0]}/add/x/y`)).status, await graphs()]
      cluster.start()
      expect(duringOutage).toEqual([503, before])
      // Written before the processes listen again, so only a full reload can find it.
      await connect(database).sql(ROW)
      await churn(7)
      await expectAgreement()
    })
  })
}
