import { showFailure } from './errors.js'
import { headerOf, onHeaders, sourceOf, succeeded } from './htmx.js'

function nameIn(disposition: string): string {
  const [, encoded, quoted, bare] =
    /.*filename(?:\*=.*?'.*?'([^;]*)|="([^"]*)|=([^;]*))/i.exec(disposition) ?? []
  return encoded ? decodeURIComponent(encoded) : (quoted ?? bare ?? '')
}

/** Saves an answer that is an attachment, and leaves the page alone. Asking for it again could repeat a write. */
export function saveAttachments(): void {
  onHeaders((detail, event) => {
    const { ctx, xhr } = detail
    const disposition = headerOf(detail, 'Content-Disposition') ?? ''
    if (!succeeded(detail) || !/^attachment/i.test(disposition)) return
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
      xhr.onload = () => {
        // This makes htmx let go of the element without a swap.
        xhr.dispatchEvent(new ProgressEvent('abort'))
        save(xhr.response)
      }
    }
  })
}
