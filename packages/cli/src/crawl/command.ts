import { withoutCredentials } from '@linkweave/url'
import { about, counted, type Outcome, printable, report } from '../failure.js'
import type { CrawlResult } from './crawl.js'
import { skipMatcher } from './urls.js'

/** The flags of `crawl`, as `parseArgs` takes them. */
export const CRAWL_FLAGS = {
  header: { type: 'string', multiple: true },
  skip: { type: 'string', multiple: true },
  'headers-only': { type: 'boolean' },
  'max-pages': { type: 'string' },
  concurrency: { type: 'string' },
  timeout: { type: 'string' },
  json: { type: 'boolean' },
} as const

/** The part of `--help` about `crawl`, without a final line break. */
export const CRAWL_HELP = `  crawl URL [--header 'NAME: VALUE']... [--skip PATTERN]... [--headers-only]
            [--max-pages 1000] [--concurrency 4] [--timeout 60] [--json]
      Follow a running site's Link headers, HTML and sitemap, on that origin only,
      and report dead links and up cycles.`

/** The flags of `crawl`, as given. */
export interface CrawlFlags {
  readonly header?: readonly string[]
  readonly skip?: readonly string[]
  readonly 'headers-only'?: boolean
  readonly 'max-pages'?: string
  readonly concurrency?: string
  readonly timeout?: string
  readonly json?: boolean
}

// fetch drops these without a word, or fails on them.
const RESERVED_HEADER = /^(?:host|connection|content-length|expect|keep-alive|transfer-encoding|upgrade)$/i

function limitOf(
  flags: CrawlFlags,
  name: 'max-pages' | 'concurrency' | 'timeout',
  usual: number,
  max: number,
): number {
  const value = Number(flags[name] ?? usual)
  if (!Number.isInteger(value) || value < 1 || value > max)
    throw new Error(`--${name} takes a whole number from 1 to ${max}.`)
  return value
}

function headersOf(lines: readonly string[]): Headers {
  const headers = new Headers()
  for (const line of lines) {
    const [, name, value = ''] = /^([\w!#$%&'*+.^`|~-]+):([\t\x20-\x7e\xa0-\xff]*)$/.exec(line) ?? []
    // The line is not repeated, since it may hold a secret and end up in a log.
    if (!name)
      throw new Error("--header takes one line of Latin-1 text, as in --header 'Authorization: Bearer abc'.")
    if (RESERVED_HEADER.test(name)) throw new Error(`--header cannot set ${name}, which Node sets itself.`)
    headers.append(name, value)
  }
  return headers
}

function outcomeOf(result: CrawlResult, json: boolean | undefined): Outcome {
  const { pages, stoppedBy, unchecked, warnings } = result
  const summary = [
    `on ${counted(pages, 'page')}.`,
    unchecked.length > 0 && `${counted(unchecked.length, 'URL')} unchecked.`,
    stoppedBy && `Some links are unread; raise --${stoppedBy === 'pages' ? 'max-pages' : 'timeout'}.`,
  ]
  const { status, output } = report(result, summary.filter(Boolean).join(' '), json)
  const notes = [
    ...unchecked.map(({ message }) => `unchecked: ${printable(message)}\n`),
    ...warnings.map((message) => `warning: ${printable(message)}\n`),
  ]
  return { status, output: json ? output : notes.join('') + output }
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
}

/** Dead links and `up` cycles on a running site. */
export async function crawlCommand(url: string, flags: CrawlFlags): Promise<Outcome> {
  const options = {
    maxPages: limitOf(flags, 'max-pages', 1000, 1_000_000),
    concurrency: limitOf(flags, 'concurrency', 4, 64),
    seconds: limitOf(flags, 'timeout', 60, 86_400),
    headers: headersOf(flags.header ?? []),
    isSkipped: skipMatcher(flags.skip ?? []),
    headersOnly: flags['headers-only'] ?? false,
  }
  // The crawler is loaded late, so that the other commands do not pay for the HTML parser.
  const { crawl } = await import('./crawl.js')
  try {
    // A password must not reach a CI log.
    const subject = withoutCredentials(url)
    return outcomeOf(await about(subject, () => crawl(url, options, showProgress)), flags.json)
  } finally {
    showProgress('')
  }
}
