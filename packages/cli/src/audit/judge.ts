// Compares what each page answered with what the registry shows.
import type { End } from '../crawl/findings.js'
import { someOf } from '../crawl/findings.js'
import { isSignInUrl, type Session, sessionProblem } from '../crawl/session.js'
import { counted } from '../failure.js'
import type { Expectation, Plan } from './plan.js'

/** What came of one URL. */
export interface Row {
  readonly url: string
  readonly guarded: boolean
  readonly expected: 'shown' | 'hidden'
  /** `left out` is untried by choice, and `untried` for a limit. */
  readonly result: 'served' | 'refused' | 'failed' | 'left out' | 'untried'
  /** What it answered, or why it was not asked. It reads on from "it". */
  readonly detail: string
}

/** A page whose route disagrees with the registry. */
export interface AuditIssue {
  readonly kind: 'hidden_page_served' | 'shown_page_refused' | 'page_failed'
  readonly page: string
  readonly message: string
}

/** What an audit tried. */
export interface Audit {
  readonly visitor: string | undefined
  readonly pages: readonly Row[]
  readonly patternsWithoutUrl: readonly string[]
  /** Why it cannot pass, whatever it found. */
  readonly incomplete: readonly string[]
}

type Answer = Pick<Row, 'result' | 'detail'>

function isBelow(url: string, above: string): boolean {
  const folder = new URL(above).pathname.replace(/\/?$/, '/')
  return new URL(url).pathname.startsWith(folder)
}

// A public section may open on its first page, and sign-in sends on whoever is signed in already.
function onlySendsOn(page: Expectation, end: End): boolean {
  if (!page.isShown || page.isGuarded || end.miss || end.isTurnedAway) return false
  return isSignInUrl(page.url) || isBelow(end.url, page.url)
}

/** Whether a page's route served it. */
export function answerOf(plan: Plan, page: Expectation, end: End | undefined): Answer {
  if (!end) return { result: 'untried', detail: 'is past --max-pages or --timeout' }
  const { url, miss, status } = end
  const last = miss?.location ?? url
  if (last !== page.url && !plan.isUrlOf(page, last)) {
    // The query is left out, since it may carry a token.
    const { origin, pathname } = new URL(last)
    const detail = `redirects to ${miss?.kind === 'elsewhere' ? origin : ''}${pathname}`
    return { result: onlySendsOn(page, end) ? 'served' : 'refused', detail }
  }
  if (!miss) return { result: (status ?? 0) < 300 ? 'served' : 'failed', detail: `answers ${status}` }
  const detail = miss.reason
  if (miss.kind === 'skipped') return { result: 'left out', detail }
  if (miss.kind === 'late' || miss.kind === 'elsewhere' || miss.status === 429)
    return { result: 'untried', detail }
  return { result: miss.status !== undefined && miss.status < 500 ? 'refused' : 'failed', detail }
}

/** The issues among an audit's rows. */
export function auditIssues({ visitor, pages }: Pick<Audit, 'visitor' | 'pages'>): AuditIssue[] {
  const who = visitor ?? 'a signed-out visitor'
  return pages.flatMap(({ url: page, expected, result, detail }): AuditIssue[] => {
    if (result === 'failed')
      return [{ kind: 'page_failed', page, message: `${page} is neither served nor refused: it ${detail}.` }]
    if (expected === 'hidden' && result === 'served') {
      const message = `${page} is hidden from ${who}, but it ${detail}. Make its route refuse the request.`
      return [{ kind: 'hidden_page_served', page, message }]
    }
    if (expected === 'shown' && result === 'refused') {
      const message = `${page} is shown to ${who}, but it ${detail}. Make its guard and its route agree.`
      return [{ kind: 'shown_page_refused', page, message }]
    }
    return []
  })
}

/** Whether a row's URL was asked for, and answered. */
export const wasTried = ({ result }: Row): boolean => result !== 'left out' && result !== 'untried'

/** The reasons for which these rows prove too little. `session` is undefined for a visitor without credentials. */
export function gapsIn(plan: Plan, rows: readonly Row[], session: Session | undefined): string[] {
  const guarded = rows.filter((row) => row.guarded)
  const untried = guarded.filter(({ result }) => result === 'untried').map(({ url }) => url)
  const hasGuards = guarded.length > 0 || plan.patterns.some(({ isGuarded }) => isGuarded)
  const gaps = [session && sessionProblem(session)]
  if (untried.length > 0)
    gaps.push(
      `${counted(untried.length, 'guarded page')} went untried (${someOf(untried)}). Raise --max-pages or --timeout, or mend what the table names.`,
    )
  else if (!(hasGuards ? guarded : rows).some(wasTried))
    gaps.push(`No ${hasGuards ? 'guarded ' : ''}page was tried. Skip less, or give a pattern a list.`)
  return gaps.filter((gap) => gap !== undefined)
}
