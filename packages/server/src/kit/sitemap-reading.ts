// One pass over the sitemap's entries, which hands each file to all the requests that wait for it.
import { encodeFile, type SitemapFile } from './sitemap-file.js'

/** The number that stands for `sitemap.xml` itself. Its parts count from 1. */
export const ROOT = 0

/** The most bytes that are kept between requests, for all base paths together. */
export const MAX_KEPT_BYTES = 100_000_000

/** A file, or nothing for a part past the last. */
export type Found = SitemapFile | undefined

/** A reading of the entries. It holds one file at a time, unless it collects them to be kept. */
export class Reading {
  /** Every file so far, while they are collected and within the limit. */
  files: Map<number, SitemapFile> | undefined
  /** The bytes that were collected. */
  size = 0
  private partsPassed = 0
  private isOver = false
  private readonly wanted = new Map<number, Deferred>()

  constructor(collects: boolean) {
    this.files = collects ? new Map() : undefined
  }

  /** Waits for a file. Gives no promise if the reading has gone past that file. */
  join(part: number): Promise<Found> | undefined {
    const file = this.files?.get(part)
    if (file) return Promise.resolve(file)
    if (this.isOver || (part !== ROOT && part <= this.partsPassed)) return undefined
    const waiting = this.wanted.get(part) ?? deferred()
    this.wanted.set(part, waiting)
    return waiting.promise
  }

  /** Reads for as long as any file is wanted. If this rejects, so does every request that still waits. */
  async read(source: () => AsyncIterable<{ readonly name: string; readonly xml: string }>): Promise<void> {
    try {
      for await (const { name, xml } of source()) {
        // A sitemap that is not split is its own first part.
        const parts = name !== 'sitemap.xml' ? [this.partsPassed + 1] : this.partsPassed ? [ROOT] : [ROOT, 1]
        if (this.files) this.size += xml.length
        if (this.size > MAX_KEPT_BYTES) this.files = undefined
        if (this.files || parts.some((part) => this.wanted.has(part))) this.hand(parts, await encodeFile(xml))
        this.partsPassed++
        this.isOver = name === 'sitemap.xml' || (!this.files && this.wanted.size === 0)
        if (this.isOver) break
      }
      for (const { resolve } of this.wanted.values()) resolve(undefined)
    } catch (cause) {
      this.isOver = true
      this.files = undefined
      for (const { reject } of this.wanted.values()) reject(cause)
      throw cause
    }
  }

  private hand(parts: readonly number[], file: SitemapFile): void {
    for (const part of parts) {
      this.files?.set(part, file)
      this.wanted.get(part)?.resolve(file)
      this.wanted.delete(part)
    }
  }
}

interface Deferred {
  readonly promise: Promise<Found>
  readonly resolve: (file: Found) => void
  readonly reject: (cause: unknown) => void
}

function deferred(): Deferred {
  let settlers!: Omit<Deferred, 'promise'>
  const promise = new Promise<Found>((resolve, reject) => {
    settlers = { resolve, reject }
  })
  return { promise, ...settlers }
}
