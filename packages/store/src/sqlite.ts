import { unknownNameCheck } from '@linkweave/common'
import { LinkweaveError, type Registry } from '@linkweave/core'
import { checkLink, checkVersion, type LinkStore, SCHEMA_VERSION, type StoreOptions } from './links.js'
import { COLUMNS, linkOf, Mirror, type Row, valuesOf } from './mirror.js'
import { rowsToRemove, rowsToReplace } from './spelling.js'
import { isBusy, SharedConnection, type SqliteDatabase } from './sqlite-connection.js'

export type { LinkStore, StoredLink, StoreOptions } from './links.js'
export type { SqliteDatabase } from './sqlite-connection.js'

// An app that runs on either database may pass the options of `postgresLinks` here too.
const checkOptions = /* @__PURE__ */ unknownNameCheck<StoreOptions>(
  { relations: true },
  (name) => name === 'schema' || name === 'poll',
)

const POLL_MS = 200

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
// SQLite lets a text column hold a blob.
const AS_TEXT = ['id', ...COLUMNS.split(', ')].map((name) => `CAST(${name} AS TEXT) AS ${name}`).join(', ')
const SELECT_ALL = `SELECT ${AS_TEXT} FROM linkweave_links l ORDER BY l.id`
// Rows are also found by id, since a source that is not clean text does not match the text that it is read as.
const SELECT_SOME = `SELECT ${AS_TEXT} FROM linkweave_links l
  WHERE l.source IN (SELECT value FROM json_each(?)) OR l.id IN (SELECT CAST(value AS INTEGER) FROM json_each(?)) ORDER BY l.id`
const UPSERT = `INSERT INTO linkweave_links (${COLUMNS}) VALUES (?, ?, ?, ?, ?)
  ON CONFLICT (source, rel, href) DO UPDATE SET title = excluded.title, link_group = excluded.link_group RETURNING id`
const DELETE = 'DELETE FROM linkweave_links WHERE id = ? RETURNING id'

/** Keeps editors' links in SQLite and in the registry, and follows what other processes write. */
export async function sqliteLinks<Context>(
  site: Registry<Context>,
  db: SqliteDatabase,
  options: StoreOptions = {},
): Promise<LinkStore> {
  checkOptions('sqliteLinks', options)
  const mirror = new Mirror(site as Registry, options)
  const sql = new SharedConnection(db)
  /** The committed revision that the registry shows, if it shows one. */
  let revision: number | undefined
  let isFailing = false

  const readRevision = (): number =>
    Number(sql.all<{ revision: number }>('SELECT revision FROM linkweave_schema')[0]?.revision)

  // What the app's open transaction shows may be rolled back, and its revision then given to another change.
  function catchUp(): void {
    const news = sql.read(() => {
      if (sql.isInTransaction()) return undefined
      const now = readRevision()
      return now === revision ? undefined : { now, rows: sql.all<Row>(SELECT_ALL) }
    })
    if (!news) return
    revision = news.now
    mirror.show(news.rows)
  }

  function write<Result>(call: string, source: string, change: (rows: Row[]) => Result): Result {
    if (sql.withoutWaiting(() => sql.isInTransaction())) {
      const problem = 'the connection is inside a transaction, so the change could be rolled back.'
      const fix = 'Call it after COMMIT, or give the store a connection of its own.'
      throw new LinkweaveError('store_failed', `${call}(): ${problem} ${fix}`)
    }
    const sources = new Set(mirror.spellingsOf([source]))
    const keys = [[...sources], mirror.rowsAt(source).map((row) => row.id)].map((key) => JSON.stringify(key))
    const readPage = (): Row[] => sql.all<Row>(SELECT_SOME, ...keys).filter((row) => sources.has(row.source))
    const { before, result, rows, after } = sql.transaction(() => ({
      before: readRevision(),
      result: change(readPage()),
      rows: readPage(),
      after: readRevision(),
    }))
    // If another process wrote in between, the next poll reads everything.
    revision = before === revision ? after : undefined
    mirror.show(rows, [source])
    return result
  }

  function deleteRows(rows: readonly Row[]): boolean {
    return rows.flatMap((row) => sql.all(DELETE, row.id)).length > 0
  }

  const hasTables = (): boolean =>
    sql.all("SELECT name FROM sqlite_master WHERE name = 'linkweave_schema'").length > 0
  await sql.whenFree(() => {
    if (!sql.read(hasTables)) sql.transaction(() => hasTables() || db.exec(SCHEMA))
    const [stored] = sql.read(() => sql.all<{ version: number }>('SELECT version FROM linkweave_schema'))
    checkVersion(stored?.version)
    catchUp()
    // The store was opened inside the app's transaction. The first poll after that ends reads everything again.
    if (revision === undefined) mirror.show(sql.read(() => sql.all<Row>(SELECT_ALL)))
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
      await sql.whenFree(() =>
        write('add', link.source, (rows) => {
          deleteRows(rowsToReplace(rows, link))
          sql.all(UPSERT, ...valuesOf(link))
        }),
      )
    },
    remove: (source, href, rel) =>
      sql.whenFree(() => {
        // SQL may have just written the link in a spelling that the mirror has not met.
        catchUp()
        return write('remove', source, (rows) => deleteRows(rowsToRemove(rows, { source, rel, href })))
      }),
    list: () => sql.whenFree(() => sql.read(() => sql.all<Row>(SELECT_ALL)).map(linkOf)),
    async close() {
      clearInterval(timer)
      await sql.close()
    },
  }
}
