// A connection that a network drops without a word just seems quiet, so every wait here has an end.
import { closedError } from './links.js'
import type { Queryable } from './postgres-schema.js'
import { TIMES } from './postgres-times.js'

/** What the store needs of a `pg` pool's client. */
export interface PoolClient extends Queryable {
  on(event: 'error', handler: (error: Error) => void): unknown
  on(event: 'notification', handler: (message: { payload?: string | undefined }) => void): unknown
  release(destroy?: boolean): void
}

/** What the store needs of a `pg` pool. */
export interface PostgresPool extends Queryable {
  connect(): Promise<PoolClient>
  on(event: 'error', handler: (error: Error) => void): unknown
  off(event: 'error', handler: (error: Error) => void): unknown
}

/** What `pg`'s own pool has besides, and a wrapper may lack. */
interface PoolDetails {
  readonly options?: { max?: number; connectionTimeoutMillis?: number | undefined }
  readonly idleCount?: number
  readonly ending?: boolean
}

/** The parts of a pool that the store uses if they are there. */
export const detailsOf = (pool: PostgresPool): PoolDetails => pool as PoolDetails

const DEFAULT_POOL_SIZE = 10
const BUSY_RETRY_MS = 50
// The two are equal only in the first statement of a transaction.
const PROBE = 'SELECT 1 WHERE transaction_timestamp() = statement_timestamp()'
const IN_FAILED_TRANSACTION = '25P02'

/** Settles as `work` does, unless the store closes, or `progress` stands still for `milliseconds`. */
function within<Result>(
  work: Promise<Result>,
  milliseconds: number,
  problem: string,
  closing: AbortSignal,
  progress: () => unknown = () => 0,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout>
    const end = (): void => {
      clearTimeout(timer)
      closing.removeEventListener('abort', onClose)
    }
    const fail = (error: unknown): void => {
      end()
      reject(error)
    }
    const onClose = (): void => fail(closedError())
    const watch = (seen: unknown): void => {
      const judge = (): void => (progress() === seen ? fail(new Error(problem)) : watch(progress()))
      // After the event loop has stalled, timers run before the answer that is waiting is read.
      timer = setTimeout(() => {
        timer = setTimeout(judge, 1)
      }, milliseconds)
    }
    watch(progress())
    closing.addEventListener('abort', onClose)
    work.finally(end).then(resolve, reject)
    if (closing.aborted) onClose()
  })
}

/** Sends a query, and gives up on a connection that falls silent. The caller must then destroy it. */
export function ask(
  client: PoolClient,
  closing: AbortSignal,
  milliseconds: number,
  sql: string,
  params?: unknown[],
): Promise<{ rows: unknown[] }> {
  const { connection } = client as { connection?: { stream?: { bytesRead?: number } } }
  const progress = (): unknown => connection?.stream?.bytesRead
  return within(client.query(sql, params), milliseconds, 'the database stopped answering', closing, progress)
}

// A connect that hangs would keep its place in the pool for good, and only the pool can end it. It reads its
// timeout during the call, so the app's own connects never see this one.
function connectWithin(pool: PostgresPool, milliseconds: number): Promise<PoolClient> {
  const { options } = detailsOf(pool)
  const own = options?.connectionTimeoutMillis
  if (!options || (own && own <= milliseconds)) return pool.connect()
  Reflect.set(options, 'connectionTimeoutMillis', milliseconds)
  try {
    return pool.connect()
  } finally {
    Reflect.set(options, 'connectionTimeoutMillis', own)
  }
}

const guarded = new WeakSet<PoolClient>()

async function checkOut(pool: PostgresPool, closing: AbortSignal, milliseconds: number): Promise<PoolClient> {
  if (closing.aborted) throw closedError()
  const coming = connectWithin(pool, milliseconds)
  try {
    const client = await within(coming, milliseconds, 'the pool gave no connection in time', closing)
    // A client that is checked out raises its own errors. Unheard, they end the process.
    if (!guarded.has(client)) client.on('error', () => {})
    guarded.add(client)
    return client
  } catch (error) {
    coming.then((late) => late.release()).catch(() => {})
    throw error
  }
}

/** Whether a client is free: the app may have put it back with a transaction open. Destroys a dead one. */
async function probe(client: PoolClient, closing: AbortSignal): Promise<boolean> {
  try {
    return (await ask(client, closing, TIMES.probe, PROBE)).rows.length > 0
  } catch (error) {
    if ((error as { code?: unknown }).code === IN_FAILED_TRANSACTION) return false
    client.release(true)
    throw error
  }
}

/** Destroys the pool's dead idle connections, all at once: in turn, each would cost a timeout. */
async function sweep(pool: PostgresPool, closing: AbortSignal): Promise<void> {
  const { idleCount = DEFAULT_POOL_SIZE } = detailsOf(pool)
  await Promise.allSettled(
    Array.from({ length: idleCount }, async () => {
      // A signal each, since Node warns of a leak past ten listeners.
      const signal = AbortSignal.any([closing])
      const client = await checkOut(pool, signal, TIMES.probe)
      await probe(client, signal)
      client.release()
    }),
  )
}

/** Takes a connection that has just answered, and is in no transaction. */
export async function borrow(
  pool: PostgresPool,
  closing: AbortSignal,
  patience: number,
): Promise<PoolClient> {
  const deadline = Date.now() + patience
  for (let isSwept = false; ; ) {
    const client = await checkOut(pool, closing, patience)
    try {
      if (await probe(client, closing)) return client
    } catch (error) {
      if (isSwept) throw error
      await sweep(pool, closing)
      isSwept = true
      continue
    }
    client.release()
    if (Date.now() > deadline)
      throw new Error("the pool's connection stays inside a transaction of the app's")
    await new Promise((resolve) => setTimeout(resolve, BUSY_RETRY_MS))
  }
}
