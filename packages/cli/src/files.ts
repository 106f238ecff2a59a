import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { about } from './failure.js'

const MAX_BYTES = 256 * 1024 * 1024

// Both kinds of file start with ASCII, so without a byte-order mark a zero byte shows UTF-16.
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
}

/** A file's text, in UTF-8 or UTF-16, without its byte-order mark. */
export async function readText(file: string): Promise<string> {
  if ((await stat(file)).size > MAX_BYTES) throw new Error('it is past the limit of 256 MB.')
  const bytes = await readFile(file)
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
    if (!text.includes('\0')) return text
  } catch {
    // A legacy code page cannot be told from another, so it is refused below and not guessed.
  }
  throw new Error('it is not text in UTF-8 or UTF-16. Save it as UTF-8.')
}

/** Writes all the files or, if one fails, none. Gives their names. */
export async function writeFiles(
  files: AsyncIterable<[string, string]> | Iterable<[string, string]>,
): Promise<string[]> {
  const names: string[] = []
  const draftOf = (name: string): string => `${name}.${process.pid}.tmp`
  try {
    for await (const [name, text] of files) {
      names.push(name)
      await about(name, () =>
        mkdir(dirname(name), { recursive: true }).then(() => writeFile(draftOf(name), text)),
      )
    }
    for (const name of names) await about(name, () => rename(draftOf(name), name))
    return names
  } finally {
    await Promise.allSettled(names.map((name) => rm(draftOf(name), { force: true })))
  }
}
