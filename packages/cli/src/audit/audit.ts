// A crawl that first asks for the pages of a plan.
import { type CrawlOptions, type CrawlResult, explore, resultOf, sessionWarnings } from '../crawl/crawl.js'
import { credentialsIn } from '../crawl/headers.js'
import { examineSession, sessionProblem } from '../crawl/session.js'
import { type Audit, type AuditIssue, answerOf, auditIssues, gapsIn, type Row } from './judge.js'
import type { Expectation, Plan } from './plan.js'

/** What a crawl with an audit found. */
export interface AuditResult extends Omit<CrawlResult, 'issues'> {
  readonly issues: readonly (CrawlResult['issues'][number] | AuditIssue)[]
  readonly audit: Audit
}

/** Requests each page of a plan, crawls on from there, and compares the answers with the plan. */
export async function audit(
  plan: Plan,
  start: string,
  options: CrawlOptions,
  onProgress: (text: string) => void,
): Promise<AuditResult> {
  const first = plan.pages.filter(({ isElsewhere }) => !isElsewhere).map(({ url }) => url)
  const { name, headers: own } = plan.visitor
  // A visitor who has no credentials of their own is signed in by --header.
  const sessionHeaders = name === undefined || credentialsIn(own).length > 0 ? own : (options.headers ?? own)
  const run = await explore(
    start,
    { ...options, first, ...(name !== undefined && { sessionHeaders }) },
    onProgress,
  )
  function whyLeftOut({ url, isElsewhere }: Expectation): string | undefined {
    if (run.ends.has(url)) return undefined
    if (isElsewhere) return 'is on another origin'
    return options.isSkipped?.(url) ? 'is under --skip' : options.whyUnsafe?.(url)
  }
  const rows = plan.pages.map((page): Row => {
    const detail = whyLeftOut(page)
    return {
      url: page.url,
      guarded: page.isGuarded,
      expected: page.isShown ? 'shown' : 'hidden',
      ...(detail ? { result: 'left out', detail } : answerOf(plan, page, run.ends.get(page.url))),
    }
  })

  const served = plan.pages.filter((_page, at) => rows[at]?.result === 'served')
  // A route may ask for a session though its page has no guard, so any page can prove one.
  const witnesses = served.toSorted((a, b) => Number(b.needsSession) - Number(a.needsSession))
  const session =
    credentialsIn(sessionHeaders).length > 0
      ? await examineSession(
          run.ends,
          witnesses.map(({ url }) => url),
          run.askAgain,
        )
      : undefined
  // A mere doubt about the session must not bury a fault that was found, which fails the audit anyway.
  const isOnlyInDoubt =
    !session?.lapsedAt &&
    !plan.pages.some(({ url, needsSession }) => needsSession && run.ends.get(url)?.isTurnedAway) &&
    auditIssues({ visitor: name, pages: rows }).length > 0
  const report: Audit = {
    visitor: name,
    pages: rows,
    patternsWithoutUrl: plan.patterns.map(({ path }) => path),
    incomplete: gapsIn(plan, rows, isOnlyInDoubt ? undefined : session),
  }
  const warnings = [...plan.warnings]
  if (session && !session.isProven && report.incomplete.length === 0)
    warnings.push(
      sessionProblem(session) ??
        `No page was served to ${name} and refused to a stranger, so nothing shows that the session works.`,
    )
  // Meeting sign-in is what an audit without credentials is for.
  if (!session && options.headers && credentialsIn(options.headers).length > 0)
    warnings.push(...(await sessionWarnings(run)))
  const result = resultOf(run, warnings)
  return { ...result, issues: [...auditIssues(report), ...result.issues], audit: report }
}
