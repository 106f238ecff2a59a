// Decides where a request gets its file of the sitemap: from what is kept, from a reading under way, or from a new one.
import { LinkweaveError, type Registry, type SitemapOptions, sitemapFiles } from '@linkweave/core'
import { internalsOf } from '@linkweave/core/internal'
import { isListOutage } from './outage.js'
import { reportFault, reportMistake } from './report.js'
import type { SitemapFile } from './sitemap-file.js'
import { type Found, MAX_KEPT_BYTES, Reading } from './sitemap-reading.js'

const MAX_READINGS = 4
const MAX_WAITING = 1000
const MAX_KEPT_PREFIXES = 100
// A reading may never end, as when its query hangs. Past this age it is not joined, and not waited for.
const PATIENCE_MS = 30_000

/** What a request gets when too many wait for their turn. */
export const BUSY: unique symbol = Symbol('busy')

/** A whole sitemap. It has no files if it was too large to keep. */
interface Kept {
  readonly files: ReadonlyMap<number, SitemapFile> | undefined
  readonly size: number
  readonly madeAt: number
}

interface Running {
  readonly reading: Reading
  readonly version: object
  readonly startedAt: number
}

// A clock that was set back must not make anything last longer.
const isYounger = (time: number, ms: number): boolean => Math.abs(Date.now() - time) < ms

/** The files of one sitemap. Base paths share no reading, since `entries` may tell tenants apart by async context. */
export class SitemapSource {
  /** By the graph's version, and then by base path, oldest first. */
  private readonly kept = new WeakMap<object, Map<string, Kept>>()
  private readonly running = new Map<string, Running>()
  /** Wakes each request that waits for a reading to end. */
  private readonly waiting = new Set<() => void>()
  private readonly lifetime: number

  constructor(
    private readonly site: Registry,
    private readonly options: SitemapOptions & { readonly maxAgeMs?: number | undefined },
  ) {
    const { entries, maxAgeMs = 0 } = options
    if (typeof maxAgeMs !== 'number' || !(maxAgeMs >= 0)) {
      const fix = 'Pass a number of milliseconds, such as 60_000.'
      throw new LinkweaveError('invalid_option', `navigation(): "sitemap.maxAgeMs" is not 0 or more. ${fix}`)
    }
    // Without entries, only the graph can change the sitemap.
    this.lifetime = entries ? maxAgeMs : Number.POSITIVE_INFINITY
  }

  /** A file under a base path. It rejects if the reading fails, and that has then been reported. */
  async file(prefix: string, part: number, url: string): Promise<Found | typeof BUSY> {
    for (;;) {
      const version = internalsOf(this.site).version()
      const kept = this.keptFor(version, prefix)
      if (kept?.files) return kept.files.get(part)
      for (const [key, { startedAt }] of this.running)
        if (!isYounger(startedAt, PATIENCE_MS)) this.running.delete(key)
      const current = this.running.get(prefix)
      const joined = current?.version === version ? current.reading.join(part) : undefined
      if (joined) return joined
      if (!current && this.running.size < MAX_READINGS) {
        const reading = new Reading(this.lifetime > 0 && !kept)
        const file = reading.join(part)
        void this.run(prefix, { reading, version, startedAt: Date.now() }, url)
        return file
      }
      if (this.waiting.size >= MAX_WAITING) return BUSY
      await this.nextTurn()
    }
  }

  private nextTurn(): Promise<void> {
    const oldest = Math.min(...Array.from(this.running.values(), ({ startedAt }) => startedAt))
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer)
        this.waiting.delete(wake)
        resolve()
      }
      const timer = setTimeout(wake, oldest + PATIENCE_MS - Date.now())
      this.waiting.add(wake)
    })
  }

  private async run(prefix: string, running: Running, url: string): Promise<void> {
    const { origin, entries, languages } = this.options
    this.running.set(prefix, running)
    try {
      await running.reading.read(() =>
        sitemapFiles(this.site, { origin, entries, languages, basePath: prefix }),
      )
      // A reading that was given up on must not replace a newer one.
      if (running.reading.size > 0 && !this.keptFor(running.version, prefix)) this.keep(prefix, running)
    } catch (cause) {
      // Core has said why a list has not come, once for each attempt.
      if (!isListOutage(cause)) reportFault(this.site, url, cause)
    } finally {
      if (this.running.get(prefix) === running) this.running.delete(prefix)
      for (const wake of this.waiting) wake()
    }
  }

  private keptFor(version: object, prefix: string): Kept | undefined {
    const all = this.kept.get(version)
    const kept = all?.get(prefix)
    if (kept && isYounger(kept.madeAt, this.lifetime)) return kept
    all?.delete(prefix)
    return undefined
  }

  private keep(prefix: string, { reading: { files, size }, version }: Running): void {
    if (!files && this.options.maxAgeMs) {
      const fix = 'Write it to files with sitemapFiles(), or cache it in a proxy.'
      reportMistake(this.site, `"sitemap.maxAgeMs" keeps nothing, since the sitemap is past 100 MB. ${fix}`)
    }
    const all = this.kept.get(version) ?? new Map<string, Kept>()
    this.kept.set(version, all.set(prefix, { files, size: files ? size : 0, madeAt: Date.now() }))
    let bytes = 0
    for (const one of all.values()) bytes += one.size
    for (const [key, oldest] of all) {
      if (bytes <= MAX_KEPT_BYTES && all.size <= MAX_KEPT_PREFIXES) break
      bytes -= oldest.size
      all.delete(key)
    }
  }
}
