import { LinkweaveError, type Registry } from '@linkweave/core'
import { checkPolicy, type StoredLink, type StoreOptions } from './links.js'
import { identityOf, pageOf } from './spelling.js'

/** The columns that hold a link. */
export const COLUMNS = 'source, rel, href, title, link_group'

/** One row of `linkweave_links`. */
export interface Row {
  /** As text, since neither driver gives 64 bits exactly as a number. */
  readonly id: string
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
  a.source === b?.source &&
  a.rel === b.rel &&
  a.href === b.href &&
  a.title === b.title &&
  a.link_group === b.link_group

/** Keeps a registry's stored links equal to the rows that it is shown. */
export class Mirror {
  /** By page, so that rows which spell one source differently are seen together. */
  private readonly shown = new Map<string, readonly Row[]>()
  /** The page of each source that is shown. */
  private readonly pages = new Map<string, string>()
  private readonly skipped = new WeakSet<Row>()

  constructor(
    private readonly site: Registry,
    private readonly options: StoreOptions,
  ) {}

  /** The rows last shown for the page that `source` names. */
  rowsAt(source: string): readonly Row[] {
    return this.shown.get(this.pageOf(source)) ?? []
  }

  /** Each spelling under which the pages of `sources` are known to have rows, or would be given them. */
  spellingsOf(sources: readonly string[]): string[] {
    const known = (source: string): string[] => this.rowsAt(source).map((row) => row.source)
    return [...new Set(sources.flatMap((source) => [source, this.pageOf(source), ...known(source)]))]
  }

  /** Shows `rows`, oldest first, as all there is for the pages of `sources`, or by default for all. One batch. */
  show(rows: readonly Row[], sources?: readonly string[]): void {
    const pages = sources?.map((source) => this.pageOf(source)) ?? [...this.shown.keys()]
    const wanted = new Map<string, Row[]>(pages.map((page) => [page, []]))
    for (const row of rows) {
      const page = this.pageOf(row.source)
      wanted.get(page)?.push(row) ?? wanted.set(page, [row])
    }
    const fresh = new Set<Row>()
    this.site.batch(() => {
      for (const [page, now] of wanted) {
        const before = this.shown.get(page) ?? []
        // From the first difference on, all is loaded again, so every process has one order.
        let same = 0
        while (same < before.length && isSame(before[same] as Row, now[same])) {
          if (this.skipped.has(before[same] as Row)) this.skipped.add(now[same] as Row)
          same++
        }
        if (same < before.length) this.unload(before.slice(same), before.slice(0, same))
        for (const row of now.slice(same)) fresh.add(row)
        for (const row of now) this.pages.set(row.source, page)
        if (now.length > 0) this.shown.set(page, now)
        else this.shown.delete(page)
      }
      for (const row of rows) if (fresh.has(row)) this.load(row)
    })
  }

  /** Raises the registry's `error` event. */
  report(problem: string, cause: unknown, path?: string): void {
    const reason = cause instanceof Error ? cause.message : String(cause)
    this.site.report(new LinkweaveError('store_failed', `${problem}: ${reason}`, { cause, path }))
  }

  private pageOf(source: string): string {
    return this.pages.get(source) ?? pageOf(source)
  }

  // A link stays while any row still spells it.
  private unload(gone: readonly Row[], kept: readonly Row[]): void {
    const staying = new Set(kept.filter((row) => !this.skipped.has(row)).map(identityOf))
    for (const row of gone) {
      this.pages.delete(row.source)
      if (this.skipped.has(row) || (staying.size > 0 && staying.has(identityOf(row)))) continue
      this.site.removeStoredLink(row.source, row.href, row.rel)
    }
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
