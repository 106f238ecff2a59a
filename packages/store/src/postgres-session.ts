import { closedError } from './links.js'
import { ask, borrow, detailsOf, type PoolClient, type PostgresPool } from './postgres-pool.js'
import type { Queryable } from './postgres-schema.js'
import { TIMES } from './postgres-times.js'

/** What a session tells of the connection that listens. */
export interface SessionEvents {
  /** A source changed; `''` means that any may have. */
  onChange(source: string): void
  onLost(cause: unknown): void
}

// Whatever the default level: under a stricter one, a statement misses what was committed while it waited
// for a lock, or fails. The timeout frees the locks of a transaction whose connection was dropped.
const BEGIN = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '15s'"

/** How many stores listen on each pool. */
const listeners = new WeakMap<PostgresPool, number>()

/** A store's use of a pool: one job at a time, so that an older answer never replaces a newer one. */
export class Session {
  private readonly closing = new AbortController()
  private listening: { channel: string; events: SessionEvents } | undefined
  private held: PoolClient | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private failure: { cause: unknown } | undefined
  private patience = TIMES.firstConnect
  /** Runs out when `close` has waited long enough for the next job to end. */
  private grace: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly pool: PostgresPool) {
    pool.on('error', this.ignoreIdleError)
  }

  /** Holds a connection from the next job on, unless that would leave the app none. Says whether it will. */
  listen(channel: string, events: SessionEvents): boolean {
    const count = (listeners.get(this.pool) ?? 0) + 1
    if (count >= (detailsOf(this.pool).options?.max ?? Infinity)) return false
    listeners.set(this.pool, count)
    this.listening = { channel, events }
    return true
  }

  /** Runs `work` as a transaction, and then, before the next job, `onCommit`. */
  transaction<Result>(
    work: (db: Queryable) => Promise<Result>,
    onCommit?: (result: Result) => void,
  ): Promise<Result> {
    return this.inTurn(async (client, discard) => {
      const db: Queryable = {
        query: (sql, params) => ask(client, this.closing.signal, TIMES.query, sql, params),
      }
      const send = (sql: string): Promise<unknown> => ask(client, this.closing.signal, TIMES.probe, sql)
      let result: Result
      try {
        await send(BEGIN)
        result = await work(db)
        await db.query('COMMIT')
      } catch (error) {
        // Only the server's errors and the store's own have a code; the others leave the connection in doubt.
        if ((error as { code?: unknown }).code) await send('ROLLBACK').catch(() => discard(error))
        else discard(error)
        throw error
      }
      onCommit?.(result)
      return result
    })
  }

  /** Rejects unless the database answers. */
  async ping(): Promise<void> {
    await this.inTurn((client, discard) =>
      ask(client, this.closing.signal, TIMES.probe, 'SELECT 1').catch((error) => {
        discard(error)
        throw error
      }),
    )
  }

  /** Lets `calls` finish for as long as jobs keep ending, then stops the rest and gives back the connection. */
  async close(calls: Iterable<Promise<unknown>> = []): Promise<void> {
    this.grace = setTimeout(() => this.closing.abort(), TIMES.probe)
    await Promise.allSettled(calls)
    clearTimeout(this.grace)
    this.grace = undefined
    this.closing.abort()
    await this.queue
    this.letGo()
    if (this.listening) listeners.set(this.pool, (listeners.get(this.pool) ?? 1) - 1)
    this.pool.off('error', this.ignoreIdleError)
  }

  // When the database restarts, the pool raises an error for each idle connection. Unheard, it ends the process.
  private readonly ignoreIdleError = (): void => {}

  private inTurn<Result>(
    job: (client: PoolClient, discard: (cause: unknown) => void) => Promise<Result>,
  ): Promise<Result> {
    const earlierFailure = this.failure
    const result = this.queue.then(async () => {
      if (this.closing.signal.aborted) throw closedError()
      // Jobs that waited behind a failed connect fail with it, or each would wait as long again.
      if (this.failure && this.failure !== earlierFailure) throw this.failure.cause
      const client = this.held ?? (await this.connect())
      const isBorrowed = !this.listening
      let isBroken = false
      try {
        return await job(client, (cause) => {
          isBroken = true
          this.lose(client, cause)
        })
      } finally {
        if (isBorrowed) client.release(isBroken)
      }
    })
    this.queue = result.catch(() => {}).then(() => this.grace?.refresh())
    return result
  }

  private async connect(): Promise<PoolClient> {
    try {
      const client = await borrow(this.pool, this.closing.signal, this.patience)
      this.patience = TIMES.connect
      if (!this.listening) return client
      const { channel, events } = this.listening
      this.held = client
      client.on('error', (cause) => this.lose(client, cause))
      client.on('notification', ({ payload = '' }) => this.held === client && events.onChange(payload))
      await ask(client, this.closing.signal, TIMES.probe, `LISTEN ${channel}`)
      // Nothing was heard before now.
      events.onChange('')
      return client
    } catch (cause) {
      this.letGo()
      this.failure = { cause }
      throw cause
    }
  }

  private lose(client: PoolClient, cause: unknown): void {
    if (this.held !== client) return
    this.letGo()
    this.listening?.events.onLost(cause)
  }

  // Destroyed, so that no one else is handed a connection that still listens.
  private letGo(): void {
    const { held } = this
    this.held = undefined
    held?.release(true)
  }
}
