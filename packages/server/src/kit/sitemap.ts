import { LinkweaveError, type Registry, type SitemapOptions, sitemapXml } from '@linkweave/core'
import { type Answer, textAnswer } from './answer.js'
import { isRead } from './methods.js'
import { reportFault } from './report.js'

const SITEMAP_URL = /^(?:https?:\/\/[^/]*)?([^?]*)\/sitemap(?:-([1-9]\d{0,4}))?\.xml(?:\?|$)/
const HEADERS = [
  ['Content-Type', 'application/xml; charset=utf-8'],
  ['Cache-Control', 'public, max-age=3600'],
] as const

// Reads one chunk ahead, so that a missing part or a failing query still gets the right status.
async function answerWith(
  stream: ReadableStream<Uint8Array>,
  onFault: (cause: unknown) => void,
): Promise<Answer> {
  const reader = stream.getReader()
  const first = await reader.read()
  if (first.done) return textAnswer(404, 'The sitemap has no such part.')
  const body = new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(first.value),
    async pull(controller) {
      const { done, value } = await reader.read().catch((cause) => {
        onFault(cause)
        throw cause
      })
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: (reason) => reader.cancel(reason),
  })
  return { status: 200, headers: HEADERS, body }
}

/** The registry's base path; `''` without one. */
export const basePathOf = <Context>(site: Registry<Context>): string => site.toJSON().options.basePath ?? ''

/** Gives the function that answers requests for `sitemap.xml` and its parts, and passes over all others. */
export function createSitemapServer<Context>(
  site: Registry<Context>,
  options: SitemapOptions | undefined,
): ((method: string | undefined, url: string) => Promise<Answer> | undefined) | undefined {
  if (!options) return undefined
  if (options.entries && 'next' in options.entries) {
    const fix = 'Pass the generator function itself, or a function that returns the entries.'
    throw new LinkweaveError(
      'invalid_option',
      `navigation(): "sitemap.entries" could be read only once. ${fix}`,
    )
  }
  // Refuses a wrong origin now, and not at the first crawl.
  void sitemapXml(site, { origin: options.origin }).cancel()
  const basePath = basePathOf(site)

  return (method, url) => {
    const [, folder, part] = (isRead(method) && url.includes('/sitemap') && SITEMAP_URL.exec(url)) || []
    if (folder !== '' && folder !== basePath) return undefined
    const onFault = (cause: unknown): void => reportFault(site as Registry, url, cause)
    return answerWith(sitemapXml(site, { ...options, part: part ? Number(part) : undefined }), onFault).then(
      async (answer) => {
        if (method === 'GET' || !(answer.body instanceof ReadableStream)) return answer
        await answer.body.cancel()
        return { ...answer, body: null }
      },
      (cause) => {
        onFault(cause)
        return textAnswer(500, 'The sitemap could not be made.')
      },
    )
  }
}

/** The names of the sitemap's files, without `.xml`: `sitemap`, then the parts that it lists if it is an index. */
export async function sitemapNames<Context>(
  site: Registry<Context>,
  options: SitemapOptions,
): Promise<string[]> {
  const xml = await new Response(sitemapXml(site, { ...options, part: undefined })).text()
  const parts = xml.includes('<sitemapindex') ? xml.split('<sitemap>').length - 1 : 0
  return ['sitemap', ...Array.from({ length: parts }, (_, index) => `sitemap-${index + 1}`)]
}
