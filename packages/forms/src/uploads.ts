import type { Pair } from './pairs.js'

/** A file as multer gives it: with `buffer` from its memory storage, or `path` from its disk storage. */
interface Upload {
  readonly fieldname: string
  readonly originalname: string
  readonly mimetype?: string | undefined
  readonly buffer?: Uint8Array | undefined
  readonly path?: string | undefined
}

/** What multer's `single`, `array`, `any` and `fields` leave on a request. */
export type Uploads =
  Upload | readonly Upload[] | Readonly<Record<string, readonly Upload[]>> | null | undefined

/** A name as it was sent. By default multer reads the UTF-8 that browsers send as Latin-1. */
export function repaired(name: string): string {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(name) || /[\u0100-\uffff]/.test(name)) return name
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(
      Uint8Array.from(name, (char) => char.charCodeAt(0)),
    )
  } catch {
    return name
  }
}

const isUpload = (value: unknown): value is Upload =>
  typeof (value as Upload | null)?.fieldname === 'string' &&
  typeof (value as Upload).originalname === 'string'

async function contentOf({ buffer, path, fieldname }: Upload): Promise<BlobPart> {
  if (buffer) return buffer as Uint8Array<ArrayBuffer>
  try {
    // Not imported, so that this entry point still loads where Node's modules are missing.
    return (await process.getBuiltinModule('node:fs').openAsBlob(path as string)) as Blob
  } catch (cause) {
    throw new TypeError(
      `checkForm(): the upload for "${fieldname}" has no "buffer" and no "path" that can be read. Use multer's memory or disk storage, and check before moving the file.`,
      { cause },
    )
  }
}

/** multer's files as pairs. A file on disk stays there until it is read. */
export function uploadedPairs(files: Uploads): Promise<Pair[]> {
  const uploads: unknown[] = isUpload(files) ? [files] : Object.values(files ?? {}).flat()
  return Promise.all(
    uploads.map(async (upload): Promise<Pair> => {
      if (!isUpload(upload))
        throw new TypeError(
          'checkForm(): "files" takes the req.file or req.files of multer. Put any other upload in the body, as a File.',
        )
      const type = upload.mimetype ?? ''
      return [
        repaired(upload.fieldname),
        new File([await contentOf(upload)], repaired(upload.originalname), { type }),
      ]
    }),
  )
}
