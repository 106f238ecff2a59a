// When each list is asked, and which answer is in use. Requests drive all of it, and there is no timer.
import { LinkweaveError, reasonOf } from '../errors.js'
import type { Declaration, Graph, Node } from '../graph/graph.js'
import type { State } from '../graph/state.js'
import { get } from '../graph/table.js'
import { finishPaced } from '../pacer.js'
import { prepareListed } from '../pages/children.js'
import { openPages, withoutTexts } from '../pages/open.js'
import type { Pages } from '../pages/types.js'
import type { Settings } from '../settings.js'
import { reportConflicts } from './conflicts.js'
import { readList, readStoredRows } from './read.js'
import type { Source } from './source.js'
import { type Listing, listingsOf } from './types.js'

const FIRST_PAUSE_MS = 500
const LONGEST_PAUSE_MS = 60_000

/** The state of one pattern's list. */
interface List {
  /** The options that its listings are made with. Other functions make it another list. */
  readonly options: Declaration
  listing: Listing | undefined
  /** The number of the latest attempt, and of the one whose listing is in use. */
  started: number
  used: number
  /** The attempts that have not ended. */
  readonly running: Set<Promise<void>>
  /** When the listing in use was asked for. */
  askedAt: number
  /** No request starts an attempt before this time. */
  quietUntil: number
  /** How many attempts have begun since the last that succeeded. */
  tries: number
}

const isSameList = (a: Declaration, b: Declaration): boolean =>
  a === b || (a.list === b.list && a.load === b.load && a.title === b.title && a.parent === b.parent)

const patternsOf = (graph: Graph): Node[] => graph.lists.map((key) => get(graph.nodes, key) as Node)

/** Holds a registry's listings, and opens its graph with them. */
export class ListKeeper implements Source {
  private readonly lists = new Map<string, List>()
  private current: Pages | undefined
  /** Counts the listings that have come into use. */
  private version = 0
  private committing: Promise<unknown> = Promise.resolve()

  constructor(
    private readonly settings: Settings,
    private readonly state: Pick<State, 'read' | 'peek'>,
    private readonly onChange: (paths: readonly string[]) => void,
  ) {}

  /** The registry's pages as they are now. */
  pages(): Pages {
    const graph = this.state.read()
    if (this.current?.graph === graph) return this.current
    for (const key of this.lists.keys()) if (!graph.lists.includes(key)) this.lists.delete(key)
    for (const pattern of patternsOf(graph)) this.adopt(graph, pattern)
    this.current = this.open(graph)
    return this.current
  }

  mayHaveMoves(): boolean {
    return this.state.peek().formers !== undefined || this.lists.size > 0
  }

  /** Drops all that holds a translation. Where each page hangs is kept, since a long list takes a while to place. */
  forget(): void {
    this.current &&= withoutTexts(this.current)
  }

  /** The pages of this moment. Only a list that has not come yet is added to them, when it does. */
  fixed(): Source {
    let pages = this.pages()
    let { version } = this
    return {
      pages: () => {
        if (version !== this.version && pages.listings.missing.length > 0)
          pages = this.open(pages.graph, pages.listings.byKey)
        version = this.version
        return pages
      },
      mayHaveMoves: () => true,
      poll: () => (pages.listings.missing.length > 0 ? this.poll() : undefined),
    }
  }

  // Opens a graph with the listings that fit it. One in `given` takes the place of the one in use.
  private open(graph: Graph, given?: ReadonlyMap<string, Listing>): Pages {
    const missing: string[] = []
    const all = patternsOf(graph).flatMap(({ address, page }) => {
      const listing = given?.get(address.key) ?? this.lists.get(address.key)?.listing
      if (listing && isSameList(listing.options, page as Declaration)) return listing
      missing.push(address.path)
      return []
    })
    return openPages(graph, this.settings, listingsOf(all, missing))
  }

  /** Starts each list that has not come or is too old. Gives what to wait for, while a first listing is on its way. */
  poll(): Promise<unknown> | undefined {
    const { graph, patterns } = this.pages()
    const now = Date.now()
    let firsts: Promise<void>[] | undefined
    for (const [key, list] of this.lists) {
      const pattern = patterns.get(key) ?? (patterns.set(key, get(graph.nodes, key) as Node).get(key) as Node)
      const maxAgeMs = pattern.page?.maxAgeMs ?? Number.POSITIVE_INFINITY
      // A refresh that failed leaves a listing that is known to be out of date.
      const isDue = !list.listing || list.tries > 0 || Math.abs(now - list.askedAt) >= maxAgeMs
      if (isDue && now >= list.quietUntil) this.startAgain(list, pattern)
      if (!list.listing && list.running.size > 0) firsts = [...(firsts ?? []), Promise.race(list.running)]
    }
    return firsts && Promise.all(firsts)
  }

  /** Asks one list anew, or every list. Never rejects. */
  async refresh(key?: string): Promise<void> {
    const patterns = patternsOf(this.pages().graph).filter(
      ({ address }) => (key ?? address.key) === address.key,
    )
    await Promise.all(
      patterns.map((pattern) => this.start(this.lists.get(pattern.address.key) as List, pattern)),
    )
  }

  private adopt(graph: Graph, pattern: Node): void {
    const options = pattern.page as Declaration
    const known = this.lists.get(pattern.address.key)
    if (known && isSameList(known.options, options)) return
    const rows = options.list?.storedRows
    this.lists.set(pattern.address.key, {
      options,
      listing: rows && readStoredRows(this.unlisted(graph), pattern, rows),
      started: 0,
      used: 0,
      running: new Set(),
      askedAt: Date.now(),
      quietUntil: 0,
      tries: 0,
    })
  }

  private unlisted(graph: Graph): Pages {
    return openPages(graph, this.settings, listingsOf([], []))
  }

  // The attempts that still run have outlasted their time. Once a later one has ended, no request waits for them.
  private startAgain(list: List, pattern: Node): void {
    const overdue = [...list.running]
    void this.start(list, pattern).then(() => {
      for (const attempt of overdue) list.running.delete(attempt)
    })
  }

  private start(list: List, pattern: Node): Promise<void> {
    // An attempt may never end, as when a serverless host drops it with its request. So in time another is made.
    list.quietUntil = Date.now() + this.settings.deadlineMs * 2 ** Math.min(list.tries++, 10)
    const attempt = this.attempt(list, pattern, ++list.started).finally(() => list.running.delete(attempt))
    list.running.add(attempt)
    return attempt
  }

  private async attempt(list: List, pattern: Node, number: number): Promise<void> {
    const askedAt = Date.now()
    try {
      const listing = await readList(this.unlisted(this.state.read()), pattern)
      // One at a time, so that each is prepared with all that came before it.
      const committed = this.committing.then(() => this.commit(list, listing, number, askedAt))
      this.committing = committed.catch(() => {})
      if (await committed) this.onChange([pattern.address.path])
    } catch (cause) {
      if (number === list.started)
        list.quietUntil = Date.now() + Math.min(FIRST_PAUSE_MS * 2 ** (list.tries - 1), LONGEST_PAUSE_MS)
      const { path } = pattern.address
      const message = `The list of ${path} failed: ${reasonOf(cause)}`
      this.settings.report(new LinkweaveError('list_failed', message, { cause, path }))
    }
  }

  private async commit(list: List, listing: Listing, number: number, askedAt: number): Promise<boolean> {
    const isWanted = (): boolean => this.pages() && this.lists.get(listing.key) === list && number > list.used
    if (!isWanted()) return false
    const next = this.open(this.state.read(), new Map([[listing.key, listing]]))
    await finishPaced(prepareListed(next))
    await finishPaced(reportConflicts(next, listing))
    if (!isWanted()) return false
    Object.assign(list, { listing, used: number, askedAt })
    // Nobody waits for the others any more, and one of them may never end.
    list.running.clear()
    if (number === list.started) Object.assign(list, { tries: 0, quietUntil: 0 })
    this.current = next.graph === this.state.read() ? next : undefined
    this.version++
    return true
  }
}
