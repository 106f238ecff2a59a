import type { StoredLink } from './links.js'
import { COLUMNS, type Mirror, type Row, valuesOf } from './mirror.js'
import type { Queryable } from './postgres-schema.js'

const HASH = `hashtextextended(ROW(id, ${COLUMNS})::text, 0)`

/** Rows as they were read: all of them, or those of the pages of `sources`. */
export interface Reading {
  readonly rows: readonly (Row & { readonly hash: string })[]
  readonly sources: readonly string[] | undefined
}

/** The queries on `linkweave_links`, and a checksum of what the registry shows of it. */
export class LinkTable {
  /** By source, so that reading one page keeps the checksum right. */
  private readonly sums = new Map<string, bigint>()
  private checksum = 0n

  constructor(
    private readonly name: string,
    private readonly mirror: Mirror,
  ) {}

  /** Reads the pages that `changed` names, in each known spelling, or by default everything. */
  async read(db: Queryable, changed?: readonly string[]): Promise<Reading> {
    // Postgres refuses a NUL even in a search.
    const sources = changed && this.mirror.spellingsOf(changed).filter((source) => !source.includes('\0'))
    const { rows } = await db.query(
      `SELECT id::text, ${COLUMNS}, ${HASH}::text AS hash FROM ${this.name} l
        ${sources ? 'WHERE source = ANY($1)' : ''} ORDER BY l.id`,
      sources && [sources],
    )
    return { rows: rows as Reading['rows'], sources }
  }

  /** Puts committed rows in the registry. */
  show({ rows, sources }: Reading): void {
    this.mirror.show(rows, sources)
    for (const source of sources ?? this.sums.keys()) {
      this.checksum -= this.sums.get(source) ?? 0n
      this.sums.delete(source)
    }
    for (const { source, hash } of rows) {
      this.checksum += BigInt(hash)
      this.sums.set(source, (this.sums.get(source) ?? 0n) + BigInt(hash))
    }
  }

  /** Whether the table differs from what was shown. The server reads every row, and sends one number. */
  async hasChanged(db: Queryable): Promise<boolean> {
    const { rows } = await db.query(`SELECT coalesce(sum(${HASH}), 0)::text AS sum FROM ${this.name}`)
    return (rows[0] as { sum: string }).sum !== String(this.checksum)
  }

  async upsert(db: Queryable, link: StoredLink): Promise<void> {
    await db.query(
      `INSERT INTO ${this.name} (${COLUMNS}) VALUES ($1, $2, $3, $4, $5)
        ON CONFLICT (source, rel, href) DO UPDATE SET title = excluded.title, link_group = excluded.link_group`,
      valuesOf(link),
    )
  }

  /** Deletes rows, and says whether any was still there. */
  async delete(db: Queryable, rows: readonly Row[]): Promise<boolean> {
    if (rows.length === 0) return false
    const ids = rows.map((row) => row.id)
    return (await db.query(`DELETE FROM ${this.name} WHERE id = ANY($1) RETURNING 1`, [ids])).rows.length > 0
  }
}
