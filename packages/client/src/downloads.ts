import { showFailure } from './errors.js'
import { type Detail, headerOf, onAnswer, sourceOf, succeeded } from './htmx.js'

/** The `Content-Disposition` of an answer that is an attachment. */
export const attachmentOf = (detail: Detail): string | undefined =>
  /^attachment.*/i.exec(headerOf(detail, 'Content-Disposition') ?? '')?.[0]

function nameIn(disposition: string): string {
  // The encoded name wins wherever it stands. A browser makes the backslashes of a quoted one harmless.
  const [, encoded, quoted, bare] =
    /.*filename\*=utf-8'.*?'([^;]*)|filename=(?:"(.*?[^\\])"|([^;]*))/i.exec(disposition) ?? []
  return encoded ? decodeURIComponent(encoded) : (quoted ?? bare ?? '')
}

/** Saves an answer that is an attachment, and leaves the page alone. Asking for it again could repeat a write. */
export function saveAttachments(): void {
  onAnswer('htmx:before:response', 2, (detail, event) => {
    const { ctx, xhr } = detail
    const disposition = attachmentOf(detail)
    if (!succeeded(detail) || !disposition) return
    const save = (file: Blob): void => {
      const href = URL.createObjectURL(file)
      Object.assign(document.createElement('a'), { href, download: nameIn(disposition) }).click()
      URL.revokeObjectURL(href)
    }
    if (ctx) {
      event.preventDefault()
      ctx.response?.raw.blob().then(save, () => showFailure(sourceOf(detail), 0))
    } else {
      xhr.responseType = 'blob'
      // htmx has declared every answer to be HTML, which would add ".html" to a name.
      xhr.overrideMimeType(headerOf(detail, 'Content-Type') ?? '')
      xhr.onload = () => {
        // This makes htmx let go of the element without a swap.
        xhr.dispatchEvent(new ProgressEvent('abort'))
        save(xhr.response)
      }
    }
  })
}
