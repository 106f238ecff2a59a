import { closedError } from './links.js'

/** A connection shaped like better-sqlite3's. */
export interface SqliteDatabase {
  exec(sql: string): unknown
  prepare(sql: string): { all(...params: (string | null)[]): unknown[] }
}

const BUSY_MS = 5000
const RETRY_MS = 5
const COMMIT_MS = 20

/** Whether an error only means "not now": another's lock, or better-sqlite3 in the middle of an iteration. */
export const isBusy = (error: unknown): boolean =>
  /database (?:table |schema )?is locked|connection is busy/.test(String(error))

/** Uses a connection that the app uses too, without blocking on a lock or disturbing the app. */
export class SharedConnection {
  private readonly statements = new Map<string, ReturnType<SqliteDatabase['prepare']>>()
  /** The app's own busy timeout, as last seen. */
  private timeout = 0
  /** The last of the calls that wait for a lock. */
  private waiting: Promise<unknown> | undefined
  private isClosed = false

  constructor(private readonly db: SqliteDatabase) {}

  all<Result>(sql: string, ...params: (string | null)[]): Result[] {
    const statement = this.statements.get(sql) ?? this.db.prepare(sql)
    this.statements.set(sql, statement)
    return statement.all(...params) as Result[]
  }

  /** Runs `work` with no busy timeout, which SQLite would spend asleep on the event loop's thread. */
  withoutWaiting<Result>(work: () => Result): Result {
    // Prepared anew, since SQLite reads this pragma while it prepares.
    const [setting] = this.db.prepare('PRAGMA busy_timeout').all() as { timeout: number | bigint }[]
    const timeout = Number(setting?.timeout ?? 0)
    this.timeout = timeout
    if (timeout === 0) return work()
    this.db.exec('PRAGMA busy_timeout = 0')
    try {
      return work()
    } finally {
      this.db.exec(`PRAGMA busy_timeout = ${timeout}`)
    }
  }

  /** Runs queries, or throws at once if the file is locked. */
  read<Result>(work: () => Result): Result {
    return this.withoutWaiting(() => {
      // libsql leaves a prepared statement that met a lock running, and it then keeps writers out. exec() does not.
      this.db.exec('SELECT 1 FROM sqlite_master LIMIT 1')
      return work()
    })
  }

  /** Whether the app has a transaction open. */
  isInTransaction(): boolean {
    // The first is better-sqlite3's and libsql's name, the second node:sqlite's.
    const db = this.db as { inTransaction?: unknown; isTransaction?: unknown }
    const flag = db.inTransaction ?? db.isTransaction
    if (typeof flag === 'boolean') return flag
    try {
      this.db.exec('BEGIN')
    } catch (error) {
      if (/within a transaction/.test(String(error))) return true
      throw error
    }
    this.db.exec('COMMIT')
    return false
  }

  /** Commits all of `work` or none. Throws at once if another is writing. */
  transaction<Result>(work: () => Result): Result {
    return this.withoutWaiting(() => {
      this.db.exec('BEGIN IMMEDIATE')
      try {
        const result = work()
        // Outside WAL mode a commit needs the readers gone, and only waiting keeps new ones out.
        if (this.timeout > 0) this.db.exec(`PRAGMA busy_timeout = ${Math.min(this.timeout, COMMIT_MS)}`)
        this.db.exec('COMMIT')
        return result
      } catch (error) {
        try {
          this.db.exec('ROLLBACK')
        } catch {
          // After some errors, a full disk for one, SQLite has rolled back by itself.
        }
        throw error
      }
    })
  }

  /** Runs `work` now, or once another's lock is gone. Calls keep their order. */
  async whenFree<Result>(work: () => Result): Promise<Result> {
    if (this.isClosed) throw closedError()
    const start = Date.now()
    if (!this.waiting) {
      try {
        return work()
      } catch (error) {
        if (!isBusy(error)) throw error
      }
    }
    const result = Promise.resolve(this.waiting).then(() => this.retry(work, start))
    const turn = result.catch(() => {})
    this.waiting = turn
    await turn
    if (this.waiting === turn) this.waiting = undefined
    return result
  }

  /** Refuses new calls, and rejects those that a lock still holds up. */
  async close(): Promise<void> {
    this.isClosed = true
    await this.waiting
  }

  private async retry<Result>(work: () => Result, start: number): Promise<Result> {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
      try {
        return work()
      } catch (error) {
        if (!isBusy(error) || Date.now() - start > Math.max(BUSY_MS, this.timeout)) throw error
        if (this.isClosed) throw closedError()
      }
    }
  }
}
