import type { Session, SessionEvents } from './postgres-session.js'
import type { LinkTable } from './postgres-table.js'
import { TIMES } from './postgres-times.js'

/** What a follower needs beside its table. */
export interface FollowerHooks {
  /** Called once for each outage. */
  report(cause: unknown): void
  /** Whether the app has ended the pool, so that no retry could work. */
  isPoolEnded(): boolean
}

const EVERYTHING = ''
/** Polling a large table rests this many times as long as it works. */
const REST_FACTOR = 10

/** Decides when to read the table: on a notification, on a checksum that differs, and after a failure. */
export class Follower implements SessionEvents {
  private readonly stale = new Set<string>()
  private state: 'opening' | 'waiting' | 'working' | 'stopped' = 'opening'
  private timer: ReturnType<typeof setTimeout> | undefined
  private isListening = false
  private checkedAt = 0
  /** The wait before the next retry; undefined while all is well. */
  private backoff: number | undefined

  constructor(
    private readonly session: Session,
    private readonly table: LinkTable,
    private readonly hooks: FollowerHooks,
  ) {}

  /** Loads everything, and follows from then on: by listening to `channel` if it can, or else by polling. */
  async start(channel: string | undefined): Promise<void> {
    // Listening comes before loading, so that no change falls between the two.
    this.isListening = channel !== undefined && this.session.listen(channel, this)
    this.stale.add(EVERYTHING)
    await this.catchUp()
    this.rest(0)
  }

  stop(): void {
    this.state = 'stopped'
    clearTimeout(this.timer)
  }

  onChange(source: string): void {
    this.stale.add(source)
    // In an outage a notification must not cut the backoff short; a new connection, which says `''`, may.
    if (this.state === 'waiting' && (this.backoff === undefined || source === EVERYTHING)) void this.step()
  }

  onLost(cause: unknown): void {
    this.stale.add(EVERYTHING)
    if (this.state === 'waiting') this.fail(cause)
    else if (this.state === 'working') this.noteOutage(cause)
  }

  private async step(): Promise<void> {
    clearTimeout(this.timer)
    this.state = 'working'
    const start = Date.now()
    try {
      const isQuiet = this.isListening && this.stale.size === 0 && !this.isAuditDue()
      await (isQuiet ? this.session.ping() : this.catchUp())
      if (!this.stale.has(EVERYTHING)) this.backoff = undefined
      this.rest(Date.now() - start)
    } catch (cause) {
      this.fail(cause)
    }
  }

  private isAuditDue(): boolean {
    return !this.isListening || Date.now() - this.checkedAt >= TIMES.audit
  }

  private async catchUp(): Promise<void> {
    await this.session.transaction(
      async (db) => {
        // Changes that arrived while this waited for its turn share it.
        const sources = [...this.stale]
        this.stale.clear()
        const isAll = sources.includes(EVERYTHING)
        if (!isAll && sources.length > 0) return this.table.read(db, sources)
        this.checkedAt = Date.now()
        return isAll || (await this.table.hasChanged(db)) ? this.table.read(db) : undefined
      },
      (reading) => reading && this.table.show(reading),
    )
  }

  private rest(worked: number): void {
    const polling = Math.max(TIMES.poll, Math.min(worked * REST_FACTOR, TIMES.heartbeat))
    this.after(this.stale.size > 0 ? 0 : this.isListening ? TIMES.heartbeat : polling)
  }

  private fail(cause: unknown): void {
    if (this.state === 'stopped') return
    if (this.hooks.isPoolEnded()) {
      this.stop()
      return
    }
    this.stale.add(EVERYTHING)
    const wait = this.noteOutage(cause)
    this.backoff = Math.min(wait * 2, TIMES.lastRetry)
    this.after(wait)
  }

  private noteOutage(cause: unknown): number {
    if (this.backoff !== undefined) return this.backoff
    this.backoff = TIMES.firstRetry
    this.hooks.report(cause)
    return TIMES.firstRetry
  }

  private after(milliseconds: number): void {
    if (this.state === 'stopped') return
    this.state = 'waiting'
    clearTimeout(this.timer)
    this.timer = setTimeout(() => this.step(), milliseconds)
  }
}
