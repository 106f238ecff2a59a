import type { Registry } from 'linkweave'
import {
  checkLink,
  checkVersion,
  closedError,
  type LinkStore,
  normalizeLink,
  SCHEMA_VERSION,
  type StoreOptions,
} from './links.js'
import { COLUMNS, linkOf, Mirror, type Row, valuesOf } from './mirror.js'

export type { LinkStore, StoredLink, StoreOptions } from './links.js'

/** A connection shaped like better-sqlite3's. */
export interface SqliteDatabase {
  exec(sql: string): unknown
  prepare(sql: string): { all(...params: (string | null)[]): unknown[] }
}

const POLL_MS = 200
const BUSY_MS = 5000

// The revision counts changes to the links alone. PRAGMA data_version would also count the app's other
// tables, and would miss what is written through this same connection.
const SCHEMA = `
  CREATE TABLE linkweave_schema (version INTEGER NOT NULL, revision INTEGER NOT NULL);
  INSERT INTO linkweave_schema VALUES (${SCHEMA_VERSION}, 0);
  CREATE TABLE linkweave_links (
    id INTEGER PRIMARY KEY, source TEXT NOT NULL, rel TEXT NOT NULL, href TEXT NOT NULL, title TEXT, link_group TEXT,
    UNIQUE (source, rel, href)
  );
  ${['INSERT', 'UPDATE', 'DELETE']
    .map(
      (event) =>
        `CREATE TRIGGER linkweave_${event.toLowerCase()} AFTER ${event} ON linkweave_links BEGIN UPDATE linkweave_schema SET revision = revision + 1; END;`,
    )
    .join('\n')}`
const SELECT = `SELECT ${COLUMNS} FROM linkweave_links`
const UPSERT = `INSERT INTO linkweave_links (${COLUMNS}) VALUES (?, ?, ?, ?, ?)
  ON CONFLICT (source, rel, href) DO UPDATE SET title = excluded.title, link_group = excluded.link_group RETURNING id`
const DELETE = 'DELETE FROM linkweave_links WHERE source = ? AND rel = ? AND href = ? RETURNING id'

const isBusy = (error: unknown): boolean => /database (?:table )?is locked/.test(String(error))

// Waits out another process's write, whatever busy timeout the connection has.
async function whenFree<Result>(work: () => Result): Promise<Result> {
  for (const deadline = Date.now() + BUSY_MS; ; ) {
    try {
      return work()
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error
      await new Promise((resolve) => setTimeout(resolve, 5))
    }
  }
}

/** Keeps editors' links in SQLite and in the registry, and follows what other processes write. */
export async function sqliteLinks<Context>(
  site: Registry<Context>,
  db: SqliteDatabase,
  options: StoreOptions = {},
): Promise<LinkStore> {
  const mirror = new Mirror(site as Registry, options)
  const statements = new Map<string, ReturnType<SqliteDatabase['prepare']>>()
  let revision: number | undefined
  let isOpen = true
  let isFailing = false

  function all<Result = Row>(sql: string, ...params: (string | null)[]): Result[] {
    if (!isOpen) throw closedError()
    const statement = statements.get(sql) ?? db.prepare(sql)
    statements.set(sql, statement)
    return statement.all(...params) as Result[]
  }

  // BEGIN fails inside a transaction of the app's own, where nothing could be promised to last.
  function transaction<Result>(work: () => Result): Result {
    db.exec('BEGIN IMMEDIATE')
    try {
      const result = work()
      db.exec('COMMIT')
      return result
    } catch (error) {
      try {
        db.exec('ROLLBACK')
      } catch {
        // After some errors, a full disk for one, SQLite has rolled back by itself.
      }
      throw error
    }
  }

  const readRevision = (): number =>
    Number(all<{ revision: number }>('SELECT revision FROM linkweave_schema')[0]?.revision)

  function catchUp(): void {
    const now = readRevision()
    if (now !== revision) mirror.show(all(`${SELECT} ORDER BY id`))
    revision = now
  }

  function write(source: string, sql: string, params: (string | null)[]): boolean {
    const { before, changed, rows, after } = transaction(() => ({
      before: readRevision(),
      changed: all(sql, ...params).length > 0,
      rows: all(`${SELECT} WHERE source = ? ORDER BY id`, source),
      after: readRevision(),
    }))
    // If another process wrote in between, the next poll reads everything.
    if (before === revision) revision = after
    mirror.show(rows, [source])
    return changed
  }

  const hasTables = (): boolean =>
    all("SELECT name FROM sqlite_master WHERE name = 'linkweave_schema'").length > 0
  await whenFree(() => {
    if (!hasTables()) transaction(() => hasTables() || db.exec(SCHEMA))
    checkVersion(all<{ version: number }>('SELECT version FROM linkweave_schema')[0]?.version)
    catchUp()
  })

  const timer = setInterval(() => {
    try {
      catchUp()
      isFailing = false
    } catch (error) {
      if (isBusy(error)) return
      if (!isFailing) mirror.report('Could not read the stored links', error)
      isFailing = true
    }
  }, POLL_MS)
  timer.unref?.()

  return {
    async add(source, given) {
      const link = checkLink(source, given, options)
      await whenFree(() => write(link.source, UPSERT, valuesOf(link)))
    },
    async remove(source, href, rel) {
      const link = normalizeLink(source, { rel, href })
      return whenFree(() => write(link.source, DELETE, [link.source, link.rel, link.href]))
    },
    list: () => whenFree(() => all(`${SELECT} ORDER BY id`).map(linkOf)),
    async close() {
      isOpen = false
      clearInterval(timer)
    },
  }
}
