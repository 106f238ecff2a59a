import { withoutCredentials } from '@linkweave/url'
import type { AuditResult } from '../audit/audit.js'
import { type Plan, planAudit } from '../audit/plan.js'
import { tableOf } from '../audit/table.js'
import { about, counted, describeError, type Outcome, printable, report } from '../failure.js'
import { looksLikeAction } from './actions.js'
import type { CrawlResult } from './crawl.js'
import { byDeadUrl } from './findings.js'
import { credentialsIn, headersOf, withoutSecrets } from './headers.js'
import { skipMatcher, startOf } from './urls.js'

/** The flags of `crawl`, as `parseArgs` takes them. */
export const CRAWL_FLAGS = {
  header: { type: 'string', multiple: true },
  skip: { type: 'string', multiple: true },
  site: { type: 'string' },
  as: { type: 'string' },
  'include-actions': { type: 'boolean' },
  'headers-only': { type: 'boolean' },
  'max-pages': { type: 'string' },
  concurrency: { type: 'string' },
  timeout: { type: 'string' },
  json: { type: 'boolean' },
} as const

/** The part of `--help` about `crawl`, without a final line break. */
export const CRAWL_HELP = `  crawl URL [--header 'NAME: VALUE']... [--skip PATTERN]... [--headers-only]
            [--site FILE [--as NAME]] [--include-actions]
            [--max-pages 1000] [--concurrency 4] [--timeout 60] [--json]
      Follow a running site's Link headers, HTML and sitemap, on that origin only,
      and report dead links and up cycles. With --site, also request each page, signed
      out or as one of FILE's "visitors", and report routes that disagree with guards.`

/** The flags of `crawl`, as given. */
export interface CrawlFlags {
  readonly header?: readonly string[]
  readonly skip?: readonly string[]
  readonly site?: string
  readonly as?: string
  readonly 'include-actions'?: boolean
  readonly 'headers-only'?: boolean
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

function whyUnsafe(url: string, plan: Plan | undefined): string | undefined {
  if (looksLikeAction(url) || plan?.isAction(url)) return 'looks like an action'
  return plan?.isIgnored(url) ? 'is under "ignore"' : undefined
}

function outcomeOf(result: CrawlResult | AuditResult, origin: string, json: boolean | undefined): Outcome {
  const { pages, stoppedBy, unchecked, warnings } = result
  const summary = [
    `on ${counted(pages, 'page')}.`,
    unchecked.length > 0 && `${counted(unchecked.length, 'URL')} unchecked.`,
    stoppedBy && `Some links are unread; raise --${stoppedBy === 'pages' ? 'max-pages' : 'timeout'}.`,
  ]
  const { status, output } = report(
    json ? result : { issues: byDeadUrl<AuditResult['issues'][number]>(result.issues) },
    summary.filter(Boolean).join(' '),
    json,
  )
  const notes = [
    ...unchecked.map(({ message }) => `unchecked: ${printable(message)}\n`),
    ...warnings.map((message) => `warning: ${printable(message)}\n`),
  ]
  const audit = 'audit' in result ? result.audit : undefined
  return {
    status: audit?.incomplete.length ? 2 : status,
    output: json ? output : notes.join('') + output + (audit ? tableOf(audit, origin) : ''),
  }
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
}

/** Dead links and `up` cycles on a running site, and with `--site` an audit of its routes. */
export async function crawlCommand(url: string, flags: CrawlFlags): Promise<Outcome> {
  if (flags.as !== undefined && flags.site === undefined)
    throw new Error('--as needs --site, the module that exports "visitors".')
  const headers = headersOf(flags.header ?? [], '--header')
  const settings = {
    maxPages: limitOf(flags, 'max-pages', 1000, 1_000_000),
    concurrency: limitOf(flags, 'concurrency', 4, 64),
    seconds: limitOf(flags, 'timeout', 60, 86_400),
    headers,
    isSkipped: skipMatcher(flags.skip ?? []),
    headersOnly: flags['headers-only'] ?? false,
  }
  // A password must not reach a CI log.
  const subject = withoutCredentials(url)
  const start = await about(subject, () => startOf(url))
  const plan = flags.site === undefined ? undefined : await planAudit(flags.site, flags.as, start)
  for (const [name, value] of plan?.visitor.headers ?? []) {
    if (headers.has(name) && name !== 'cookie')
      throw new Error(`--header and the visitor "${flags.as}" both set ${name}. Leave one out.`)
    headers.append(name, value)
  }
  const isCareful = credentialsIn(headers).length > 0 && !flags['include-actions']
  const options = {
    ...settings,
    whyUnsafe: (href: string) => (isCareful ? whyUnsafe(href, plan) : undefined),
  }
  try {
    // The crawler is loaded late, so that the other commands do not pay for the HTML parser.
    const result = plan
      ? await (await import('../audit/audit.js')).audit(plan, start, options, showProgress)
      : await (await import('./crawl.js')).crawl(start, options, showProgress)
    const { status, output } = outcomeOf(result, new URL(start).origin, flags.json)
    return { status, output: withoutSecrets(output, headers) }
  } catch (error) {
    throw new Error(`${subject}: ${withoutSecrets(describeError(error), headers)}`)
  } finally {
    showProgress('')
  }
}
