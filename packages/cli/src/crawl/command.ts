import { crawl } from '../crawl.js'
import { about, counted, type Outcome, report } from '../failure.js'

/** The flags of `crawl`, as `parseArgs` takes them. */
export const CRAWL_FLAGS = {
  'max-pages': { type: 'string' },
  concurrency: { type: 'string' },
  timeout: { type: 'string' },
  json: { type: 'boolean' },
} as const

/** The part of `--help` about `crawl`, without a final line break. */
export const CRAWL_HELP = `  crawl URL [--max-pages 1000] [--concurrency 4] [--timeout 60] [--json]
      Follow a running site's Link headers, and report dead links and up cycles.`

/** The flags of `crawl`, as given. */
export interface CrawlFlags {
  readonly 'max-pages'?: string
  readonly concurrency?: string
  readonly timeout?: string
  readonly json?: boolean
}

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

/** Dead links and `up` cycles on a running site. */
export async function crawlCommand(url: string, flags: CrawlFlags): Promise<Outcome> {
  const limits = {
    maxPages: limitOf(flags, 'max-pages', 1000, 1_000_000),
    concurrency: limitOf(flags, 'concurrency', 4, 64),
    seconds: limitOf(flags, 'timeout', 60, 86_400),
  }
  const showProgress = (text: string): unknown =>
    process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`)
  const result = await about(url, () =>
    crawl(url, limits, (done, found) => showProgress(`${done} of ${found} URLs`)),
  )
  showProgress('')
  const cut =
    result.stoppedBy &&
    ` Some links are unread; raise --${result.stoppedBy === 'pages' ? 'max-pages' : 'timeout'}.`
  return report(result, `on ${counted(result.pages, 'page')}.${cut ?? ''}`, flags.json)
}
