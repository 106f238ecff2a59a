import { fillPattern, foldCase, normalizePath, normalizeSegment, pathAbove } from '@linkweave/url'
import { LinkweaveError, reasonOf } from '../errors.js'
import type { Declaration, Node } from '../graph/graph.js'
import { checkUnclaimed, parseFormer } from '../graph/moves.js'
import { slugKey } from '../graph/slugs.js'
import { get } from '../graph/table.js'
import { matchPath, type Site } from '../urls/match.js'
import { withoutSlugs } from '../urls/slugs.js'
import { askFunctions } from './functions.js'
import { entryOf } from './rows.js'
import type { Entry, Listing } from './types.js'

const MAX_ENTRIES = 250_000
const MAX_NAMED_PROBLEMS = 3
const STEP = 500

/** Makes a listing from rows, one at a time. A bad row is skipped, and all are reported together at the end. */
export class ListingBuilder {
  private readonly options: Declaration
  private readonly byPath = new Map<string, Entry>()
  private readonly bySlug = new Map<string, Entry>()
  private readonly byFormer = new Map<string, Entry>()
  private readonly lostParents = new Map<string, string>()
  private readonly problems: string[] = []
  private problemCount = 0
  private rowCount = 0
  private hasExceptions = false
  private hasOrders = false

  /** `site` is the graph without any listing. */
  constructor(
    private readonly site: Site,
    private readonly pattern: Node,
  ) {
    this.options = pattern.page as Declaration
  }

  /** Adds a row. It gives a promise only if a function of the pattern did. */
  add(row: unknown): Promise<void> | undefined {
    const index = this.rowCount++
    const { address } = this.pattern
    if (index >= MAX_ENTRIES) {
      const fix = 'List only what belongs in menus. Give the others a "load", and the sitemap its "entries".'
      throw new LinkweaveError('limit_exceeded', `it has more than ${MAX_ENTRIES} entries. ${fix}`)
    }
    const { languages } = this.site.settings
    try {
      const entry = entryOf(
        address,
        this.options.list?.storedRows ? undefined : languages,
        row,
        index,
        this.warn,
      )
      const asked = askFunctions(this.options, entry, languages[0]?.tag)
      if (asked) return asked.then(() => this.keep(entry)).catch((cause) => this.skipRow(row, index, cause))
      this.keep(entry)
    } catch (cause) {
      return this.skipRow(row, index, cause)
    }
    return undefined
  }

  /** Finishes the listing, in short steps. */
  *finish(): Generator<undefined, Listing> {
    const { byPath, bySlug, byFormer, lostParents, options, hasExceptions } = this
    yield* this.dropTakenSlugs()
    yield* this.cutLoops()
    const entries = [...byPath.values()]
    yield
    if (this.hasOrders) this.sort(entries)
    return {
      key: this.pattern.address.key,
      options,
      byPath,
      entries,
      bySlug,
      byFormer,
      lostParents,
      hasExceptions,
      problems: this.report(),
    }
  }

  private readonly warn = (problem: string): void => {
    if (this.problemCount++ < MAX_NAMED_PROBLEMS) this.problems.push(problem)
  }

  private skip(index: number, cause: unknown): void {
    this.warn(`Row ${index + 1} is skipped: ${reasonOf(cause).replace(/^list\(\): /, '')}`)
  }

  // A mistake elsewhere in a row must not lift its page, or those below it, out from under its parent's guard.
  private skipRow(row: unknown, index: number, cause: unknown): Promise<void> | undefined {
    this.skip(index, cause)
    try {
      const { params, data, parent } = row as Record<string, unknown>
      const entry = entryOf(this.pattern.address, undefined, { params, data, parent }, index, this.warn)
      if (this.byPath.has(entry.path)) return undefined
      const asked = askFunctions({ ...this.options, title: '' }, entry, this.site.settings.languages[0]?.tag)
      if (asked) return asked.then(() => this.noteLostParent(entry)).catch(() => {})
      this.noteLostParent(entry)
    } catch {
      // The mistake is in its path or its parent, and has been reported.
    }
    return undefined
  }

  private noteLostParent({ path, parent }: Entry): void {
    if (parent !== undefined) this.lostParents.set(path, parent)
  }

  // Another page that page() declared keeps its URL.
  private checkIsOwn(path: string, own = path): void {
    const match = matchPath(this.site, path)
    const node = match?.pattern ?? get(this.site.graph.nodes, match?.path ?? path)
    if (node === this.pattern || (path === own && !node?.isOwnPage && match?.path === path)) return
    throw new Error(
      `${path} is the URL of the page ${node?.address.path ?? path}. Change its params or its slug.`,
    )
  }

  private keep(entry: Entry): void {
    const { path, options } = entry
    if (this.byPath.has(path)) throw new Error(`${path} is listed twice. List each page once.`)
    this.checkIsOwn(path)
    const formers = options?.formerly?.map((url) => this.formerPath(entry, url))
    if (options?.slug) this.keepSlugs(entry, options.slug)
    for (const old of formers ?? []) this.byFormer.set(old, entry)
    this.byPath.set(path, entry)
    this.lostParents.delete(path)
    if (!options) return
    this.hasOrders ||= options.order !== undefined
    this.hasExceptions ||=
      [options.inSitemap, options.linked, options.indexed].includes(false) || 'languages' in options
  }

  // One former URL of an entry, in lower case. A pattern is filled from the entry's params.
  private formerPath({ path, encodedParams }: Entry, url: string): string {
    const address = parseFormer('list', url)
    const old = address.parts ? fillPattern(address.parts, encodedParams) : address.path
    if (old === undefined)
      throw new Error(`its former URL ${address.path} has a param that it lacks. Fill that in.`)
    checkUnclaimed('list', this.site.graph, { key: old, path: old }, path)
    const rival = this.byFormer.get(foldCase(old))
    if (rival) throw new Error(`${old} is already a former URL of ${rival.path}. Keep it on one of the two.`)
    return foldCase(old)
  }

  private keepSlugs(entry: Entry, slugs: NonNullable<Declaration['slug']>): void {
    const above = pathAbove(entry.path).replace(/\/$/, '')
    const keys = Object.entries(slugs).flatMap(([tag, slug]) => {
      if (slug === undefined) return []
      const spelled = `${above}/${normalizeSegment(slug)}`
      if (this.pattern.address.parts?.at(-1)?.kind !== 'literal')
        this.checkIsOwn(withoutSlugs(this.site, tag, spelled), entry.path)
      const rival = this.bySlug.get(slugKey(tag, spelled))
      if (rival)
        throw new Error(`in "${tag}", ${entry.path} and ${rival.path} would share a URL. Change a slug.`)
      return slugKey(tag, spelled)
    })
    for (const key of keys) this.bySlug.set(key, entry)
  }

  // An entry without a slug in a language is spelled there as it is, so no other may have that for its slug.
  private *dropTakenSlugs(): Generator<undefined> {
    if (this.bySlug.size === 0) return
    for (const { path, options, index } of this.byPath.values()) {
      for (const { tag } of this.site.settings.languages) {
        const rival = options?.slug?.[tag] ? undefined : this.bySlug.get(slugKey(tag, path))
        if (!rival || !this.byPath.delete(rival.path)) continue
        this.noteLostParent(rival)
        this.skip(
          rival.index,
          new Error(`in "${tag}", ${rival.path} and ${path} would share a URL. Change its slug.`),
        )
      }
      if (index % STEP === 0) yield
    }
    for (const [key, { path }] of this.bySlug) if (!this.byPath.has(path)) this.bySlug.delete(key)
  }

  // Pages whose parents lead round to themselves would be in no menu.
  private *cutLoops(): Generator<undefined> {
    const walkedBy = new Int32Array(this.rowCount)
    const above = ({ parent }: Entry): Entry | undefined =>
      parent === undefined ? undefined : this.byPath.get(normalizePath(parent) ?? '')
    let steps = 0
    for (const start of this.byPath.values()) {
      let entry: Entry | undefined = start
      for (; entry && walkedBy[entry.index] === 0; entry = above(entry)) {
        walkedBy[entry.index] = start.index + 1
        if (++steps % STEP === 0) yield
      }
      if (!entry || walkedBy[entry.index] !== start.index + 1) continue
      this.warn(`The parents of ${entry.path} lead back to it, so it hangs under its usual parent.`)
      this.noteLostParent(entry)
      entry.parent = undefined
    }
  }

  private sort(entries: Entry[]): void {
    const usual = this.options.order ?? Number.MAX_VALUE
    const orders = new Float64Array(this.rowCount)
    for (const { index, options } of entries) orders[index] = options?.order ?? usual
    entries.sort((a, b) => (orders[a.index] as number) - (orders[b.index] as number))
  }

  private report(): LinkweaveError[] {
    if (this.problemCount === 0) return []
    const { path } = this.pattern.address
    const unnamed = this.problemCount - this.problems.length
    const message = `The list of ${path} has bad rows. ${this.problems.join(' ')}${unnamed > 0 ? ` So it is with ${unnamed} more.` : ''}`
    const error = new LinkweaveError('list_failed', message, { path })
    this.site.settings.report(error)
    return [error]
  }
}
