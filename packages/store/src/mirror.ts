import { LinkweaveError, type Registry } from 'linkweave'
import { checkPolicy, type StoredLink, type StoreOptions } from './links.js'

/** The columns that both stores read. */
export const COLUMNS = 'source, rel, href, title, link_group'

/** One row of `linkweave_links`. */
export interface Row {
  readonly source: string
  readonly rel: string
  readonly href: string
  readonly title: string | null
  readonly link_group: string | null
}

/** A row as a link. */
export function linkOf({ source, rel, href, title, link_group: group }: Row): StoredLink {
  return { source, rel, href, ...(title && { title }), ...(group && { group }) }
}

/** A link as the values of `COLUMNS`. */
export const valuesOf = ({ source, rel, href, title, group }: StoredLink): (string | null)[] => [
  source,
  rel,
  href,
  title ?? null,
  group ?? null,
]

const isSame = (a: Row, b: Row | undefined): boolean =>
  a.rel === b?.rel && a.href === b.href && a.title === b.title && a.link_group === b.link_group

/** Keeps a registry's stored links equal to the rows that it is shown. */
export class Mirror {
  private readonly shown = new Map<string, readonly Row[]>()
  private readonly skipped = new WeakSet<Row>()

  constructor(
    private readonly site: Registry,
    private readonly options: StoreOptions,
  ) {}

  /** Shows `rows`, oldest first, as all there is for `sources`, or by default for every source. One batch. */
  show(rows: readonly Row[], sources: Iterable<string> = this.shown.keys()): void {
    const wanted = new Map<string, Row[]>([...sources].map((source) => [source, []]))
    for (const row of rows) wanted.get(row.source)?.push(row) ?? wanted.set(row.source, [row])
    const fresh = new Set<Row>()
    this.site.batch(() => {
      for (const [source, now] of wanted) {
        const before = this.shown.get(source) ?? []
        // From the first difference on, all is loaded again, so every process has one order.
        let same = 0
        while (same < before.length && isSame(before[same] as Row, now[same])) same++
        for (const row of before.slice(same))
          if (!this.skipped.has(row)) this.site.removeStoredLink(source, row.href, row.rel)
        for (const row of now.slice(same)) fresh.add(row)
        if (now.length > 0) this.shown.set(source, [...before.slice(0, same), ...now.slice(same)])
        else this.shown.delete(source)
      }
      for (const row of rows) if (fresh.has(row)) this.load(row)
    })
  }

  /** Raises the registry's `error` event. */
  report(problem: string, cause: unknown, path?: string): void {
    const reason = cause instanceof Error ? cause.message : String(cause)
    this.site.report(new LinkweaveError('store_failed', `${problem}: ${reason}`, { cause, path }))
  }

  // Someone may have written the row with SQL, past the checks of add().
  private load(row: Row): void {
    try {
      const link = linkOf(row)
      checkPolicy(link, this.options)
      this.site.loadStoredLink(link.source, link)
    } catch (cause) {
      this.skipped.add(row)
      this.report(`Skipped a stored link of ${row.source}`, cause, row.source)
    }
  }
}
