/**
 * The time that one request may spend waiting for its page functions. Only the waiting counts, so a handler's own
 * work between two views takes nothing from the second.
 */
export class Deadline {
  /** Set once it has cut a function short. */
  isPast = false
  private waits = 0
  private since = 0

  constructor(private leftMs: number) {}

  /** The milliseconds that are left. */
  remaining(): number {
    if (this.isPast) return 0
    return Math.max(0, this.waits > 0 ? this.leftMs - (performance.now() - this.since) : this.leftMs)
  }

  /** Counts the time until `waiting` settles. Waits that overlap count once. */
  async during(waiting: Promise<unknown>): Promise<void> {
    if (this.waits++ === 0) this.since = performance.now()
    try {
      await waiting
    } finally {
      if (--this.waits === 0) this.leftMs -= performance.now() - this.since
    }
  }
}
