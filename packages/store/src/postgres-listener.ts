import { CHANNEL, type Queryable } from './postgres-schema.js'

interface PoolClient extends Queryable {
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

/** What a listener tells its store. */
export interface ListenerEvents {
  /** A source changed; `''` means that any may have. */
  onChange(source: string): void
  /** Called once for each outage. */
  onLost(cause: unknown): void
}

const RETRY_MS = 200
const HEARTBEAT_MS = 10_000

/** Holds one connection of a pool to hear of changes, and takes another whenever it is lost. */
export class Listener {
  private client: PoolClient | undefined
  private timer: ReturnType<typeof setTimeout> | undefined
  private isClosed = false

  constructor(
    private readonly pool: PostgresPool,
    private readonly events: ListenerEvents,
  ) {}

  /** Where to send queries: the held connection, so that a pool of one is enough, or the pool in an outage. */
  get connection(): Queryable {
    return this.client ?? this.pool
  }

  async open(): Promise<void> {
    await this.connect()
    this.pool.on('error', this.ignoreIdleError)
  }

  close(): void {
    this.isClosed = true
    this.letGo()
    this.pool.off('error', this.ignoreIdleError)
  }

  /** Gives up the connection and takes another, which makes the store read everything again. */
  restart(cause: unknown): void {
    if (!this.client) return
    this.letGo()
    this.events.onLost(cause)
    this.retry()
  }

  // When the database restarts, the pool raises an error for each idle connection. Unheard, it ends the process.
  private readonly ignoreIdleError = (): void => {}

  private async connect(): Promise<void> {
    const client = await this.pool.connect()
    const onFault = (cause: unknown): void => {
      if (this.client === client) this.restart(cause)
    }
    client.on('error', onFault)
    client.on('notification', ({ payload = '' }) => this.client === client && this.events.onChange(payload))
    try {
      await client.query(`LISTEN ${CHANNEL}`)
    } catch (error) {
      client.release(true)
      throw error
    }
    this.client = client
    if (this.isClosed) this.letGo()
    else this.watch(client, onFault)
  }

  // A connection that a network drops without a word would otherwise just seem quiet.
  private watch(client: PoolClient, onFault: (cause: unknown) => void): void {
    this.after(HEARTBEAT_MS, () => {
      this.after(HEARTBEAT_MS, () => onFault(new Error('the database stopped answering')))
      client.query('SELECT 1').then(() => this.client === client && this.watch(client, onFault), onFault)
    })
  }

  private retry(): void {
    if (this.isClosed) return
    this.after(RETRY_MS, () =>
      this.connect().then(
        () => this.isClosed || this.events.onChange(''),
        () => this.retry(),
      ),
    )
  }

  private after(milliseconds: number, action: () => void): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(action, milliseconds)
  }

  // Destroyed, so that no one else is handed a connection that still listens.
  private letGo(): void {
    clearTimeout(this.timer)
    const { client } = this
    this.client = undefined
    client?.release(true)
  }
}
