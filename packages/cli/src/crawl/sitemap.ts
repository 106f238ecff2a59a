import { gunzipSync } from 'node:zlib'
import { isHttpUrl } from '@linkweave/url'
import { type Body, decode, MEGABYTE, readBody } from './body.js'
import { scanMarkup } from './markup.js'
import { movedToOrigin } from './urls.js'

/** What a sitemap, a sitemap index or robots.txt names, on the crawl's origin. */
export interface Listing {
  readonly pages: readonly string[]
  readonly sitemaps: readonly string[]
}

// This is the sitemap protocol's own limit.
const MAX_MEGABYTES = 50

/** Where a site may list its pages without saying so: at its root, or under the path that the crawl began at. */
export function usualListings(start: string): string[] {
  const { origin, pathname } = new URL(start)
  const folder = pathname.replace(/\/(?:[^/]*\.[^/]*)?$/, '')
  return [...new Set([`${origin}/robots.txt`, `${origin}/sitemap.xml`, `${origin}${folder}/sitemap.xml`])]
}

function unzipped(body: Body): Body {
  if (body.bytes.toString('hex', 0, 2) !== '1f8b') return body
  try {
    return { bytes: gunzipSync(body.bytes, { maxOutputLength: MAX_MEGABYTES * MEGABYTE }) }
  } catch {
    return { bytes: Buffer.alloc(0), cut: `is damaged, or unpacks to over ${MAX_MEGABYTES} MB` }
  }
}

function parseXml(xml: string): Listing | undefined {
  const locations: string[] = []
  let root: string | undefined
  let location: string | undefined
  // The tag has the root's prefix, if there is one, since an <image:loc> does not name a page.
  let locationTag = ''
  scanMarkup(xml, 'xml', {
    open(name) {
      if (root === undefined) {
        root = name.slice(name.indexOf(':') + 1)
        locationTag = `${name.slice(0, -root.length)}loc`
      }
      location = name === locationTag ? '' : undefined
    },
    text(text) {
      if (location !== undefined) location += text
    },
    close() {
      if (location !== undefined) locations.push(location.trim())
      location = undefined
    },
  })
  if (root === 'urlset') return { pages: locations, sitemaps: [] }
  return root === 'sitemapindex' ? { pages: [], sitemaps: locations } : undefined
}

function parseListing(text: string, isRobots: boolean): Listing | undefined {
  if (!isRobots && text.startsWith('<')) return parseXml(text)
  const lines = text.split(/[\r\n]+/).map((line) => line.trim())
  if (isRobots)
    return { pages: [], sitemaps: lines.flatMap((line) => /^sitemap\s*:\s*([^\s#]+)/i.exec(line)?.[1] ?? []) }
  return isHttpUrl(lines[0] ?? '') ? { pages: lines, sitemaps: [] } : undefined
}

/** Reads robots.txt, or a sitemap in XML or text, perhaps gzipped, to which `asked` led. Anything else gives no `listing`. */
export async function readListing(
  url: string,
  response: Response,
  asked: string,
): Promise<{ listing: Listing | undefined; cut: string | undefined }> {
  const { bytes, cut } = unzipped(await readBody(response, MAX_MEGABYTES))
  const text = decode(bytes, response.headers.get('content-type')).trim()
  const named = parseListing(text, new URL(asked).pathname === '/robots.txt')
  const moved = (hrefs: readonly string[]): string[] =>
    hrefs.flatMap((href) => movedToOrigin(href, url) ?? [])
  return { listing: named && { pages: moved(named.pages), sitemaps: moved(named.sitemaps) }, cut }
}
