import { lastSegment, normalizePath } from '@linkweave/url'

/** The title that a normal path suggests. */
export function deriveTitle(path: string): string {
  return lastSegment(path)
    .replaceAll('-', ' ')
    .replace(/(?<=^| )[^ ]/gu, (letter) => letter.toUpperCase())
}

/** A title from the last segment: `/admin/error-traces` gives `Error Traces`. */
export function titleFromPath(path: string): string {
  return deriveTitle(normalizePath(path) ?? '/')
}
