import { fire } from './calls.js'
import { isOwnOrigin, orBody } from './dom.js'
import { listen } from './htmx.js'

type Headers = Readonly<Record<string, string>>

/**
 * Holds each htmx request to this origin until `getHeaders` has answered, then sends it with those headers.
 * If that fails, the request is dropped and `authorizeError` is fired. Returns the function that stops it.
 */
export function authorize(getHeaders: () => Headers | Promise<Headers>): () => void {
  // The wait sits at the last moment, in the sending itself, so questions and queues work as they always do.
  const addHeaders = async (
    element: Element,
    apply: (name: string, value: string) => void,
  ): Promise<boolean> => {
    try {
      for (const [name, value] of Object.entries(await getHeaders())) apply(name, value)
      return true
    } catch (error) {
      fire(orBody(element), 'lw:authorize-error', { error })
      return false
    }
  }
  return listen('htmx:beforeSend htmx:historyCacheMiss htmx:before:request', ({ detail }) => {
    const { ctx, xhr } = detail
    if (!isOwnOrigin(ctx?.request.action ?? detail.requestConfig?.path ?? '')) return
    if (ctx) {
      const send = ctx.fetch ?? fetch
      ctx.fetch = async (url, init) => {
        if (
          await addHeaders(ctx.sourceElement, (name, value) =>
            Object.assign(ctx.request.headers, { [name]: value }),
          )
        )
          return send(url, init)
        throw new DOMException('', 'AbortError')
      }
    } else {
      const send = xhr.send.bind(xhr)
      xhr.send = async (body) => {
        if (await addHeaders(detail.elt, (name, value) => xhr.setRequestHeader(name, value))) send(body)
        // An unsent request cannot be aborted, so htmx is told directly to let go of the element.
        else xhr.dispatchEvent(new ProgressEvent('abort'))
      }
    }
  })
}
