/**
 * How long the Postgres store waits, in milliseconds. The slowest way back from a silent drop is a query that
 * hangs (`query`), a dead idle connection (`probe`), and the sweep of all the others (`probe`), with two pauses.
 * A connect that hangs adds `connect`. The sum must stay under the 40 seconds that the manual promises.
 */
export const TIMES = {
  /** For the answer to a query that costs the server nothing. */
  probe: 4000,
  /** For the next bytes of any other answer. */
  query: 15_000,
  /** For a connection from the pool. */
  connect: 10_000,
  /** The same while opening, when a serverless database may have to wake. */
  firstConnect: 60_000,
  /** Between probes of the connection that listens. */
  heartbeat: 5000,
  /** Between checksums while listening, for changes that no notification told of. */
  audit: 30_000,
  /** Between checksums while polling. */
  poll: 1000,
  firstRetry: 200,
  lastRetry: 5000,
}
