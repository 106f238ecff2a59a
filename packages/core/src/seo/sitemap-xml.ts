import { normalizePrefix } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import type { Pages } from '../pages/types.js'
import { pagesOf, type Snapshot } from '../snapshot.js'
import { checkNames } from '../view/options.js'
import { parseOrigin } from './origin.js'
import { escapeUrl, type SitemapUrl, UrlWriter } from './sitemap-urls.js'

type Entries = Iterable<SitemapUrl> | AsyncIterable<SitemapUrl>

/** What goes into `sitemap.xml` beside the registry's literal pages. */
export interface SitemapOptions {
  /** Such as `https://example.org`. */
  readonly origin: string
  /** The URLs of pattern pages, and the details of any page. Each file of a split sitemap reads them anew. */
  readonly entries?: Entries | (() => Entries | PromiseLike<Entries>) | undefined
  /** The prefix or origin of each language, in place of the registry's. Every URL is listed in each, with its alternates. */
  readonly languages?: Readonly<Record<string, string>> | undefined
  /** A tenant's prefix, after the registry's own. An adapter passes each request's. */
  readonly basePath?: string | undefined
}

const MAX_URLS = 50_000
const MAX_BYTES = 50_000_000
const BATCH_SIZE = 1000

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"'
const OPENING = `${DECLARATION}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n`
const CLOSING = '</urlset>\n'

/** What a sitemap is made from, checked. */
interface Source extends SitemapOptions {
  readonly pages: Pages
  readonly basePath: string
}

const OPTION_NAMES: Record<keyof SitemapOptions | 'part', true> = {
  origin: true,
  entries: true,
  languages: true,
  basePath: true,
  part: true,
}

function sourceOf<Context>(snapshot: Snapshot<Context>, options: SitemapOptions): Source {
  const pages = pagesOf(snapshot)
  checkNames(pages.settings, 'sitemapXml', options, OPTION_NAMES)
  const origin = parseOrigin('sitemapXml', options?.origin)
  return { ...options, pages, origin, basePath: normalizePrefix(options.basePath) }
}

async function* batches({
  pages,
  origin,
  basePath,
  languages,
  entries = [],
}: Source): AsyncGenerator<string[]> {
  const writer = new UrlWriter(pages, origin, basePath, languages)
  const isFull = (): boolean => writer.elements.length >= BATCH_SIZE
  const take = (): string[] => writer.elements.splice(0)
  const given = typeof entries === 'function' ? await entries() : entries
  // `for await` would do for both, at the price of a promise per entry.
  if (Symbol.asyncIterator in given) {
    for await (const entry of given) {
      writer.addEntry(entry)
      if (isFull()) yield take()
    }
  } else {
    for (const entry of given) {
      writer.addEntry(entry)
      if (isFull()) yield take()
    }
  }
  for (const path of writer.remainingPages()) {
    writer.addPage(path)
    if (isFull()) yield take()
  }
  yield take()
}

// Runs of elements, with the number of the file that each belongs in. The XML is ASCII, so length is bytes.
async function* runs(source: Source): AsyncGenerator<{ part: number; xml: string }> {
  const room = MAX_BYTES - OPENING.length - CLOSING.length
  let [part, urls, bytes] = [1, 0, 0]
  for await (const batch of batches(source)) {
    let xml = ''
    for (const element of batch) {
      if (urls === MAX_URLS || bytes + element.length > room) {
        yield { part, xml }
        ;[part, urls, bytes, xml] = [part + 1, 0, 0, '']
        // Lets a server answer other requests while a long list is read.
        await new Promise((resolve) => setTimeout(resolve))
      }
      xml += element
      urls++
      bytes += element.length
    }
    yield { part, xml }
  }
}

function indexOf({ pages, origin, basePath }: Source, parts: number): string {
  const folder = escapeUrl(origin + pages.settings.basePath + basePath)
  const files = Array.from(
    { length: parts },
    (_, index) => `<sitemap><loc>${folder}/sitemap-${index + 1}.xml</loc></sitemap>\n`,
  )
  return `${DECLARATION}<sitemapindex ${NAMESPACE}>\n${files.join('')}</sitemapindex>\n`
}

// Whether the root is a list or an index shows only at the end, so up to one file's worth is held back.
async function* rootFile(source: Source): AsyncGenerator<string> {
  const held: string[] = []
  let parts = 1
  for await (const { part, xml } of runs(source)) {
    parts = part
    if (part === 1) held.push(xml)
    else held.length = 0
  }
  yield* parts === 1 ? [OPENING, ...held, CLOSING] : [indexOf(source, parts)]
}

async function* partFile(source: Source, wanted: number): AsyncGenerator<string> {
  let isOpen = false
  for await (const { part, xml } of runs(source)) {
    if (part > wanted) break
    if (part < wanted) continue
    yield isOpen ? xml : OPENING + xml
    isOpen = true
  }
  if (isOpen) yield CLOSING
}

/**
 * Streams `sitemap.xml` as UTF-8, without guarded pages. Past 50,000 URLs or 50 MB it is an index of
 * `sitemap-1.xml`, `sitemap-2.xml` and so on, which `part` selects. A part past the last is an empty stream.
 */
export function sitemapXml<Context>(
  site: Snapshot<Context>,
  options: SitemapOptions & { readonly part?: number | undefined },
): ReadableStream<Uint8Array> {
  const source = sourceOf(site, options)
  const { part } = options
  if (part !== undefined && !(Number.isInteger(part) && part >= 1)) {
    refuse('invalid_option', 'sitemapXml', `there is no part ${shown(part)}. Parts count from 1.`)
  }
  const chunks = part === undefined ? rootFile(source) : partFile(source, part)
  const encoder = new TextEncoder()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(encoder.encode(value))
    },
    cancel: async () => void (await chunks.return(undefined)),
  })
}

/** Every file of the sitemap in one pass over `entries`, one file in memory at a time. `sitemap.xml` comes last. */
export async function* sitemapFiles<Context>(
  site: Snapshot<Context>,
  options: SitemapOptions,
): AsyncGenerator<{ readonly name: string; readonly xml: string }> {
  const source = sourceOf(site, options)
  let current = 1
  let body = ''
  for await (const { part, xml } of runs(source)) {
    if (part > current) {
      yield { name: `sitemap-${current++}.xml`, xml: OPENING + body + CLOSING }
      body = ''
    }
    body += xml
  }
  yield { name: current === 1 ? 'sitemap.xml' : `sitemap-${current}.xml`, xml: OPENING + body + CLOSING }
  if (current > 1) yield { name: 'sitemap.xml', xml: indexOf(source, current) }
}
