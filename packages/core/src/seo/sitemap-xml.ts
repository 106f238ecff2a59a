import { normalizePrefix } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import { wholePages } from '../lists/source.js'
import { pacer } from '../pacer.js'
import type { Pages } from '../pages/types.js'
import { pagesOf, type Snapshot, sourceOf } from '../snapshot.js'
import { checkNames } from '../view/options.js'
import { RequestScope } from '../visitor/request.js'
import { parseOrigin } from './origin.js'
import { sitemapPaths } from './sitemap-pages.js'
import { escapeUrl, type SitemapUrl, UrlWriter } from './sitemap-urls.js'

type Entries = Iterable<SitemapUrl> | AsyncIterable<SitemapUrl>

/** What goes into `sitemap.xml` beside the registry's literal and listed pages. */
export interface SitemapOptions {
  /** Such as `https://example.org`. */
  readonly origin: string
  /** The URLs of pattern pages, and the details of any page. They may be read again for each file of a split sitemap. */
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
interface Plan extends SitemapOptions {
  readonly pages: Pages
  /** Gives the pages once every list has come, and rejects if one does not. */
  readonly whenListed: () => Promise<Pages>
  readonly basePath: string
}

const OPTION_NAMES: Record<keyof SitemapOptions | 'part', true> = {
  origin: true,
  entries: true,
  languages: true,
  basePath: true,
  part: true,
}

function planOf<Context>(snapshot: Snapshot<Context>, options: SitemapOptions): Plan {
  const pages = pagesOf(snapshot)
  checkNames(pages.settings, 'sitemapXml', options, OPTION_NAMES)
  const origin = parseOrigin('sitemapXml', options?.origin)
  async function whenListed(): Promise<Pages> {
    return pages.graph.lists.length > 0
      ? wholePages(sourceOf(snapshot), new RequestScope(pages.settings))
      : pages
  }
  return { ...options, pages, whenListed, origin, basePath: normalizePrefix(options.basePath) }
}

async function* batches({
  whenListed,
  origin,
  basePath,
  languages,
  entries = [],
}: Plan): AsyncGenerator<string[]> {
  const pages = await whenListed()
  const pace = pacer()
  const paths = await sitemapPaths(pages, pace)
  const writer = new UrlWriter(pages, paths, origin, basePath, languages)
  // What was read counts too, since a long run of entries may all be left out.
  let count = 0
  const isFull = (): boolean => ++count >= BATCH_SIZE || writer.elements.length >= BATCH_SIZE
  async function take(): Promise<string[]> {
    const { elements } = writer
    writer.elements = []
    count = 0
    await pace()
    return elements
  }
  // The engine optimizes a loop in a plain function far sooner than one in a generator.
  function fill<Item>(items: Iterator<Item>, add: (item: Item) => void): boolean {
    for (let next = items.next(); !next.done; next = items.next()) {
      add(next.value)
      if (isFull()) return true
    }
    return false
  }
  const given = typeof entries === 'function' ? await entries() : entries
  // `for await` would do for both, at the price of a promise per entry.
  if (Symbol.asyncIterator in given) {
    for await (const entry of given) {
      writer.addEntry(entry)
      if (isFull()) yield take()
    }
  } else {
    const items = given[Symbol.iterator]()
    try {
      while (fill(items, (entry) => writer.addEntry(entry))) yield take()
    } finally {
      items.return?.()
    }
  }
  const own = paths.values()
  while (fill(own, (path) => writer.addPage(path))) yield take()
  yield take()
}

// How many elements, from the first, fit in a file that has room for so many URLs and bytes.
function countFitting(elements: readonly string[], urls: number, bytes: number): number {
  let count = 0
  for (let size = 0; count < elements.length && count < urls; count++) {
    size += (elements[count] as string).length
    if (size > bytes) break
  }
  return count
}

function joined(elements: readonly string[]): string {
  let xml = ''
  for (const element of elements) xml += element
  // Reading a character makes the engine join the pieces now, while they are young and cheap to collect.
  xml.charCodeAt(0)
  return xml
}

// Runs of elements, with the number of the file that each belongs in. The XML is ASCII, so length is bytes.
async function* runs(plan: Plan): AsyncGenerator<{ part: number; xml: string }> {
  const room = MAX_BYTES - OPENING.length - CLOSING.length
  let [part, urls, bytes] = [1, 0, 0]
  for await (const batch of batches(plan)) {
    for (;;) {
      const count = Math.max(countFitting(batch, MAX_URLS - urls, room - bytes), urls === 0 ? 1 : 0)
      const run = batch.splice(0, count)
      const xml = joined(run)
      urls += run.length
      bytes += xml.length
      yield { part, xml }
      if (batch.length === 0) break
      ;[part, urls, bytes] = [part + 1, 0, 0]
    }
  }
}

function indexOf({ pages, origin, basePath }: Plan, parts: number): string {
  const folder = escapeUrl(origin + pages.settings.basePath + basePath)
  const files = Array.from(
    { length: parts },
    (_, index) => `<sitemap><loc>${folder}/sitemap-${index + 1}.xml</loc></sitemap>\n`,
  )
  return `${DECLARATION}<sitemapindex ${NAMESPACE}>\n${files.join('')}</sitemapindex>\n`
}

// Whether the root is a list or an index shows only at the end, so up to one file's worth is held back.
async function* rootFile(plan: Plan): AsyncGenerator<string> {
  const held: string[] = []
  let parts = 1
  for await (const { part, xml } of runs(plan)) {
    parts = part
    if (part > 1) held.length = 0
    else if (xml) held.push(xml)
  }
  yield* parts === 1 ? [OPENING, ...held, CLOSING] : [indexOf(plan, parts)]
}

async function* partFile(plan: Plan, wanted: number): AsyncGenerator<string> {
  let isOpen = false
  for await (const { part, xml } of runs(plan)) {
    if (part > wanted) break
    if (part < wanted || (isOpen && xml === '')) continue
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
  const plan = planOf(site, options)
  const { part } = options
  if (part !== undefined && !(Number.isInteger(part) && part >= 1)) {
    refuse('invalid_option', 'sitemapXml', `there is no part ${shown(part)}. Parts count from 1.`)
  }
  const chunks = part === undefined ? rootFile(plan) : partFile(plan, part)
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
  const plan = planOf(site, options)
  let current = 1
  let body = ''
  for await (const { part, xml } of runs(plan)) {
    if (part > current) {
      yield { name: `sitemap-${current++}.xml`, xml: OPENING + body + CLOSING }
      body = ''
    }
    body += xml
  }
  yield { name: current === 1 ? 'sitemap.xml' : `sitemap-${current}.xml`, xml: OPENING + body + CLOSING }
  if (current > 1) yield { name: 'sitemap.xml', xml: indexOf(plan, current) }
}
