// One file of the sitemap as bytes, which any number of clients read, each at its own pace.

/** A finished file. */
export interface SitemapFile {
  readonly chunks: readonly Uint8Array[]
  readonly size: number
}

const CHUNK_SIZE = 65_536
const CHUNKS_AT_A_STRETCH = 64
const MAX_SENDING_BYTES = 200_000_000

/** Encodes a sitemap's XML. That is ASCII, so it can be cut anywhere. */
export async function encodeFile(xml: string): Promise<SitemapFile> {
  const encoder = new TextEncoder()
  const chunks: Uint8Array[] = []
  for (let at = 0; at < xml.length; at += CHUNK_SIZE) {
    const count = chunks.push(encoder.encode(xml.slice(at, at + CHUNK_SIZE)))
    if (count % CHUNKS_AT_A_STRETCH === 0) await new Promise((resolve) => setTimeout(resolve))
  }
  return { chunks, size: xml.length }
}

/** A file that is being sent. It is taken away if its clients are cut off. */
interface Download {
  file: SitemapFile | undefined
  clients: number
}

/** The files that clients are still reading. Past a limit, the one that has gone unread the longest is let go. */
export class Downloads {
  /** The least recently read comes first. */
  private readonly open = new Map<SitemapFile, Download>()

  constructor(private readonly maxBytes = MAX_SENDING_BYTES) {}

  /** One client's stream of a file. */
  stream(file: SitemapFile): ReadableStream<Uint8Array> {
    const download = this.open.get(file) ?? { file, clients: 0 }
    download.clients++
    this.touch(file, download)
    let bytes = 0
    for (const { size } of this.open.keys()) bytes += size
    for (const [oldest, stalled] of this.open) {
      if (bytes <= this.maxBytes) break
      bytes -= oldest.size
      stalled.file = undefined
      this.open.delete(oldest)
    }
    return this.streamOf(download)
  }

  private touch(file: SitemapFile, download: Download): void {
    this.open.delete(file)
    this.open.set(file, download)
  }

  // The stream reaches its file only through the download, so a stalled client cannot keep the file alive.
  private streamOf(download: Download): ReadableStream<Uint8Array> {
    let next = 0
    let hasLeft = false
    const leave = (): void => {
      if (hasLeft) return
      hasLeft = true
      if (--download.clients > 0 || !download.file) return
      this.open.delete(download.file)
      download.file = undefined
    }
    return new ReadableStream({
      pull: (controller) => {
        const { file } = download
        if (!file)
          throw new Error('A client read the sitemap too slowly, and was cut off to free its memory.')
        this.touch(file, download)
        // This is a copy, since whoever reads a stream may change its chunks.
        controller.enqueue((file.chunks[next++] as Uint8Array).slice())
        if (next < file.chunks.length) return
        controller.close()
        leave()
      },
      cancel: leave,
    })
  }
}
