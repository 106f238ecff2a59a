import { LinkweaveError, type Registry, type SitemapOptions, sitemapXml } from '@linkweave/core'
import { internalsOf } from '@linkweave/core/internal'
import { lastSegment, normalizePath, normalizePrefix, pathAbove, withoutPrefix } from '@linkweave/url'
import { type Answer, textAnswer } from './answer.js'
import { isRead } from './methods.js'
import type { NavigationOptions } from './navigation-options.js'
import { isListOutage, RETRY_LATER } from './outage.js'
import { reportFault } from './report.js'
import { Downloads } from './sitemap-file.js'
import { ROOT } from './sitemap-reading.js'
import { BUSY, SitemapSource } from './sitemap-source.js'

const FILE_NAME = /^sitemap(?:-([1-9]\d{0,4}))?\.xml$/
const HEADERS = [['Content-Type', 'application/xml; charset=utf-8']] as const

/** Answers a request for `sitemap.xml` or one of its parts, and gives nothing for any other. */
export type SitemapServer<Request> = (
  request: Request,
  method: string | undefined,
  url: string,
) => Promise<Answer> | undefined

function busyAnswer(): Answer {
  const answer = textAnswer(503, 'The sitemap is not ready. Ask again later.')
  return { ...answer, headers: [...answer.headers, RETRY_LATER] }
}

/** The registry's base path; `''` without one. */
export const basePathOf = <Context>(site: Registry<Context>): string =>
  internalsOf(site).options.basePath ?? ''

/** A request's own prefix in normal form. It is `''` if the app's function fails, and `faults` then has the cause. */
function prefixOf<Request>(
  basePath: NavigationOptions<Request>['basePath'],
  request: Request,
  faults: unknown[],
): string {
  try {
    const prefix = normalizePrefix(basePath?.(request))
    // A function that takes a URL's first segment for the tenant takes "/sitemap.xml" for one too.
    return FILE_NAME.test(lastSegment(prefix)) ? '' : prefix
  } catch (cause) {
    faults.push(cause)
    return ''
  }
}

/** Checks the `sitemap` option, and gives its server. There is none without the option. */
export function createSitemapServer<Request, Context>(
  site: Registry<Context>,
  { sitemap: options, basePath }: Pick<NavigationOptions<Request>, 'sitemap' | 'basePath'>,
): SitemapServer<Request> | undefined {
  if (!options) return undefined
  if (options.entries && 'next' in options.entries) {
    const fix = 'Pass the generator function itself, or a function that returns the entries.'
    throw new LinkweaveError(
      'invalid_option',
      `navigation(): "sitemap.entries" could be read only once. ${fix}`,
    )
  }
  // A wrong origin is refused now, and not at the first crawl.
  void sitemapXml(site, { origin: options.origin }).cancel()
  const sitePrefix = basePathOf(site)
  const source = new SitemapSource(site as Registry, options)
  const downloads = new Downloads()

  return (request, method, url) => {
    const path = isRead(method) && url.includes('/sitemap') && normalizePath(url)
    const file = path && FILE_NAME.exec(lastSegment(path))
    if (!file) return undefined
    const faults: unknown[] = []
    const own = prefixOf(basePath, request, faults)
    const prefix = own || normalizePrefix(options.basePath)
    // As in a page's URL, either prefix may be missing, since a proxy may have taken it off.
    const folder = withoutPrefix(pathAbove(path), sitePrefix)
    if (withoutPrefix(folder, prefix) !== '/') return undefined
    for (const cause of faults) reportFault(site as Registry, url, cause)
    // A prefix that the URL does not show may come from this visitor's session.
    const keptBy = folder === '/' && (own !== '' || faults.length > 0) ? 'private' : 'public'
    return source.file(prefix, file[1] ? Number(file[1]) : ROOT, url).then(
      (found): Answer => {
        if (found === BUSY) return busyAnswer()
        if (!found) return textAnswer(404, 'The sitemap has no such part.')
        return {
          status: 200,
          headers: HEADERS,
          body: method === 'GET' ? downloads.stream(found) : null,
          keptBy,
        }
      },
      (cause) => (isListOutage(cause) ? busyAnswer() : textAnswer(500, 'The sitemap could not be made.')),
    )
  }
}

/** The names of the sitemap's files, without `.xml`: `sitemap`, then the parts that it lists if it is an index. */
export async function sitemapNames<Context>(
  site: Registry<Context>,
  { origin, entries, languages, basePath }: SitemapOptions,
): Promise<string[]> {
  const xml = await new Response(sitemapXml(site, { origin, entries, languages, basePath })).text()
  const parts = xml.includes('<sitemapindex') ? xml.split('<sitemap>').length - 1 : 0
  return ['sitemap', ...Array.from({ length: parts }, (_, index) => `sitemap-${index + 1}`)]
}
