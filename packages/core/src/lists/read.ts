import { shown } from '../errors.js'
import type { Node } from '../graph/graph.js'
import { finishNow, finishPaced, pacer } from '../pacer.js'
import type { Site } from '../urls/match.js'
import { ListingBuilder } from './builder.js'
import type { Listing } from './types.js'

const ROWS_PER_STEP = 100

/** Asks a pattern's `list` and reads all that it gives, with pauses for other requests. Rejects as the list did. */
export async function readList(site: Site, pattern: Node): Promise<Listing> {
  const rows: unknown = await pattern.page?.list?.()
  if (typeof rows !== 'object' || rows === null || !(Symbol.iterator in rows || Symbol.asyncIterator in rows))
    throw new Error(`it gave ${shown(rows)}. Return an array or an iterable of entries.`)
  const builder = new ListingBuilder(site, pattern)
  const pace = pacer()
  let count = 0
  // `for await` would do for both, at the price of a promise for each row.
  if (Symbol.asyncIterator in rows) {
    for await (const row of rows as AsyncIterable<unknown>) {
      await builder.add(row)
      if (++count % ROWS_PER_STEP === 0) await pace()
    }
  } else {
    for (const row of rows as Iterable<unknown>) {
      const added = builder.add(row)
      if (added) await added
      if (++count % ROWS_PER_STEP === 0) await pace()
    }
  }
  return finishPaced(builder.finish(), pace)
}

/** The listing of rows that graph JSON held. They have no functions, so there is nothing to wait for. */
export function readStoredRows(site: Site, pattern: Node, rows: readonly unknown[]): Listing {
  const builder = new ListingBuilder(site, pattern)
  for (const row of rows) builder.add(row)
  return finishNow(builder.finish())
}
