/** The bytes of a body, and if they are not all of it, why. `cut` reads on from "it". */
export interface Body {
  readonly bytes: Buffer
  readonly cut?: string
}

/** Bytes in a megabyte, as the sitemap protocol counts. */
export const MEGABYTE = 2 ** 20

/** Reads a body up to a size, and keeps what came if it breaks off. */
export async function readBody(response: Response, megabytes: number): Promise<Body> {
  const chunks: Uint8Array[] = []
  const limit = megabytes * MEGABYTE
  let size = 0
  try {
    for await (const chunk of response.body ?? []) {
      chunks.push(chunk)
      size += chunk.length
      if (size > limit) return { bytes: Buffer.concat(chunks, limit), cut: `is over ${megabytes} MB` }
    }
    return { bytes: Buffer.concat(chunks) }
  } catch (error) {
    const cut = (error as Error).name === 'TimeoutError' ? 'did not end in time' : 'broke off'
    return { bytes: Buffer.concat(chunks), cut }
  }
}

const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' }
const DECLARED = /<(?:meta\s[^>]*?charset|\?xml\s[^>]*?encoding)\s*=\s*["']?([\w:-]+)/i

/** Decodes by the byte order mark, else the `Content-Type`, else what the text declares, else as UTF-8. */
export function decode(bytes: Buffer, contentType: string | null): string {
  const labels = [
    Object.entries(MARKS).find(([mark]) => bytes.toString('hex', 0, 3).startsWith(mark))?.[1],
    /charset="?([\w:-]+)/i.exec(contentType ?? '')?.[1],
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    DECLARED.exec(bytes.toString('latin1', 0, 1024))?.[1]?.replace(/^utf-16.*/i, 'utf-8'),
  ]
  for (const label of labels) {
    try {
      // Without `stream`, some versions of Node read windows-1252 as Latin-1.
      if (label) return new TextDecoder(label).decode(bytes, { stream: true })
    } catch {
      // Browsers, too, pass over a charset that they do not know.
    }
  }
  return bytes.toString()
}
