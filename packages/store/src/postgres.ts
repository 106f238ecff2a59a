import { unknownNameCheck } from '@linkweave/common'
import { LinkweaveError, type Registry } from '@linkweave/core'
import { checkLink, closedError, type LinkStore, normalizeLink, type StoreOptions } from './links.js'
import { linkOf, Mirror, type Row } from './mirror.js'
import { Follower } from './postgres-follower.js'
import { detailsOf, type PostgresPool } from './postgres-pool.js'
import { checkSchemaName, prepareTables, type Queryable } from './postgres-schema.js'
import { Session } from './postgres-session.js'
import { LinkTable } from './postgres-table.js'
import { rowsToRemove, rowsToReplace } from './spelling.js'

export type { LinkStore, StoredLink, StoreOptions } from './links.js'
export type { PostgresPool } from './postgres-pool.js'

/** What `postgresLinks` takes. */
export interface PostgresOptions extends StoreOptions {
  /** The schema of the tables, spelled exactly, and created if missing. By default the `search_path` decides. */
  readonly schema?: string | undefined
  /** Polls, and holds no connection: for a transaction pooler. A pool with none to spare polls anyway. */
  readonly poll?: boolean | undefined
}

const checkOptions = /* @__PURE__ */ unknownNameCheck<PostgresOptions>({
  relations: true,
  schema: true,
  poll: true,
})

async function follow(session: Session, pool: PostgresPool, mirror: Mirror, options: PostgresOptions) {
  try {
    const { links, channel } = await session.transaction((db) => prepareTables(db, options.schema))
    const table = new LinkTable(links, mirror)
    const follower = new Follower(session, table, {
      report: (cause) =>
        mirror.report('Lost the database; the links that are loaded stay until it is back', cause),
      isPoolEnded: () => detailsOf(pool).ending === true,
    })
    await follower.start(options.poll ? undefined : channel)
    return { table, follower }
  } catch (error) {
    await session.close()
    throw error
  }
}

/** Keeps editors' links in Postgres and in the registry, and follows what other processes write. */
export async function postgresLinks<Context>(
  site: Registry<Context>,
  pool: PostgresPool,
  options: PostgresOptions = {},
): Promise<LinkStore> {
  checkOptions('postgresLinks', options)
  checkSchemaName(options.schema)
  if (typeof (options.poll ?? false) !== 'boolean')
    throw new LinkweaveError(
      'invalid_option',
      'postgresLinks(): "poll" is not a boolean. Pass true or false.',
    )
  const session = new Session(pool)
  const { table, follower } = await follow(session, pool, new Mirror(site as Registry, options), options)
  const calls = new Set<Promise<unknown>>()
  let closing: Promise<void> | undefined

  async function call<Result>(work: () => Promise<Result>): Promise<Result> {
    if (closing) throw closedError()
    const result = work()
    calls.add(result)
    return result.finally(() => calls.delete(result))
  }

  // The page is read back inside the transaction, since a query after the commit could fail.
  async function write<Result>(
    source: string,
    change: (db: Queryable, rows: readonly Row[]) => Promise<Result>,
  ): Promise<Result> {
    const { result } = await session.transaction(
      async (db) => ({
        result: await change(db, (await table.read(db, [source])).rows),
        page: await table.read(db, [source]),
      }),
      ({ page }) => table.show(page),
    )
    return result
  }

  return {
    async add(source, given) {
      const link = checkLink(source, given, options)
      await call(() =>
        write(link.source, async (db, rows) => {
          await table.delete(db, rowsToReplace(rows, link))
          await table.upsert(db, link)
        }),
      )
    },
    async remove(source, href, rel) {
      // No row holds anything but text, so the usual refusal applies.
      if (typeof source !== 'string') normalizeLink(source, { rel, href })
      return call(() =>
        write(source, (db, rows) => table.delete(db, rowsToRemove(rows, { source, rel, href }))),
      )
    },
    async list() {
      // The rows also go into the registry, so that remove() knows every spelling that was listed.
      const { rows } = await call(() =>
        session.transaction(
          (db) => table.read(db),
          (reading) => table.show(reading),
        ),
      )
      return rows.map(linkOf)
    },
    close() {
      follower.stop()
      closing ??= session.close(calls)
      return closing
    },
  }
}
