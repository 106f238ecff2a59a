// One process of an app: it serves its stored links over HTTP, or with "flood" adds links until it is killed.
import { writeSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRegistry } from '@linkweave/core'
import { postgresLinks } from '@linkweave/store/postgres'
import { sqliteLinks } from '@linkweave/store/sqlite'
import Database from 'libsql'
import pg from 'pg'

const [database, mode] = process.argv.slice(2)
const site = createRegistry()
site.on('error', () => {})
const links = database.startsWith('postgres:')
  ? await postgresLinks(site, new pg.Pool({ connectionString: database }))
  : await sqliteLinks(site, new Database(database))

for (let n = 0; mode === 'flood' && n < 100_000; n++) {
  await links.add(`/from/${process.pid}/${n}`, { rel: 'related', href: '/to' })
  writeSync(1, `/from/${process.pid}/${n}\n`)
}

const server = createServer(async (req, res) => {
  const [, call, source, href] = req.url.split('/')
  const calls = {
    add: () => links.add(`/${source}`, { rel: 'related', href: `/${href}` }),
    remove: () => links.remove(`/${source}`, `/${href}`, 'related'),
  }
  await calls[call]?.().catch(() => res.writeHead(503))
  res.end(JSON.stringify(site.allLinks()))
})
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`))
