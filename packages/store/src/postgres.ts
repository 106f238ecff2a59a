import type { Registry } from 'linkweave'
import { checkLink, closedError, type LinkStore, normalizeLink, type StoreOptions } from './links.js'
import { COLUMNS, linkOf, Mirror, type Row, valuesOf } from './mirror.js'
import { Listener, type PostgresPool } from './postgres-listener.js'
import { prepareTables } from './postgres-schema.js'

export type { LinkStore, StoredLink, StoreOptions } from './links.js'
export type { PostgresPool } from './postgres-listener.js'

const SELECT = `SELECT ${COLUMNS} FROM linkweave_links`
// Each write also gives its source's rows as they now are. A second query could fail after the commit.
const OTHERS = 'SELECT * FROM linkweave_links WHERE source = $1 AND (rel, href) <> ($2, $3)'
const UPSERT = `WITH written AS (
    INSERT INTO linkweave_links (${COLUMNS}) VALUES ($1, $2, $3, $4, $5)
    ON CONFLICT (source, rel, href) DO UPDATE SET title = excluded.title, link_group = excluded.link_group RETURNING *
  ) ${OTHERS} UNION ALL SELECT * FROM written ORDER BY id`
const DELETE = `WITH gone AS (DELETE FROM linkweave_links WHERE (source, rel, href) = ($1, $2, $3) RETURNING *)
  ${OTHERS} UNION ALL SELECT * FROM gone ORDER BY id`

/** Keeps editors' links in Postgres and in the registry, and hears at once what other processes write. */
export async function postgresLinks<Context>(
  site: Registry<Context>,
  pool: PostgresPool,
  options: StoreOptions = {},
): Promise<LinkStore> {
  const mirror = new Mirror(site as Registry, options)
  const stale = new Set<string>()
  let queue: Promise<unknown> = Promise.resolve()
  let isOpen = true

  // One query at a time, so that an older answer never replaces a newer one in the registry.
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (!isOpen) return Promise.reject(closedError())
    const result = queue.then(work)
    queue = result.catch(() => {})
    return result
  }

  const rowsOf = async (sql: string, params?: unknown[]): Promise<Row[]> =>
    (await listener.connection.query(sql, params)).rows as Row[]
  const readAll = (): Promise<Row[]> => rowsOf(`${SELECT} ORDER BY id`)

  async function refresh(): Promise<void> {
    const sources = [...stale]
    stale.clear()
    if (sources.includes('')) mirror.show(await readAll())
    else mirror.show(await rowsOf(`${SELECT} WHERE source = ANY($1) ORDER BY id`, [sources]), sources)
  }

  const listener: Listener = new Listener(pool, {
    onChange(source) {
      // Changes that arrive while a refresh waits for its turn share it.
      if (stale.size === 0) inTurn(refresh).catch((cause) => isOpen && listener.restart(cause))
      stale.add(source)
    },
    onLost: (cause) =>
      mirror.report('Lost the database; the links that are loaded stay until it is back', cause),
  })

  await prepareTables(pool)
  // Listening comes before loading, so that no change falls between the two.
  await listener.open()
  await inTurn(async () => mirror.show(await readAll())).catch((error) => {
    listener.close()
    throw error
  })

  return {
    async add(source, given) {
      const link = checkLink(source, given, options)
      await inTurn(async () => mirror.show(await rowsOf(UPSERT, valuesOf(link)), [link.source]))
    },
    async remove(source, href, rel) {
      const link = normalizeLink(source, { rel, href })
      return inTurn(async () => {
        const rows = await rowsOf(DELETE, [link.source, link.rel, link.href])
        const left = rows.filter((row) => row.rel !== link.rel || row.href !== link.href)
        mirror.show(left, [link.source])
        return left.length < rows.length
      })
    },
    list: () => inTurn(async () => (await readAll()).map(linkOf)),
    async close() {
      isOpen = false
      await queue
      listener.close()
    },
  }
}
