import type { Miss } from './client.js'
import type { Link } from './page.js'

/** A dead link, at the page or sitemap that holds it, or an `up` cycle, at its lowest URL. */
export interface CrawlIssue {
  readonly kind: 'dead_link' | 'up_cycle'
  readonly page: string
  readonly href?: string
  readonly message: string
}

/** A URL that the site would not show or that was unsafe to request, with one page that links to it. */
export interface Unchecked {
  readonly page: string
  readonly href: string
  readonly status: number | undefined
  readonly message: string
}

/** A page, sitemap or other file that answered. */
export interface Source {
  readonly hrefs: readonly string[]
  readonly up?: string | undefined
  readonly fragmentLinks?: readonly Link[]
  readonly ids?: ReadonlySet<string> | undefined
}

/** Where a URL's redirects ended, and what was there. */
export interface End {
  readonly url: string
  readonly miss: Miss | undefined
  /** That of an answer that was no miss. */
  readonly status?: number
  readonly hasPassword?: boolean | undefined
  /** Whether it asked to sign in. */
  readonly isTurnedAway?: boolean
}

/** All that a crawl saw. */
export interface Survey {
  readonly start: string
  /** By the URL that was asked for. */
  readonly ends: Map<string, End>
  /** By the URL that answered. */
  readonly sources: Map<string, Source>
}

const MAX_NAMED = 10

/** The first few of some URLs, and how many more there are. */
export function someOf(urls: readonly string[]): string {
  const more = urls.length - MAX_NAMED
  return urls.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

function missedLinks({ ends, sources }: Survey, kind: Miss['kind']): Unchecked[] {
  return [...sources.keys()].sort().flatMap((page) =>
    (sources.get(page)?.hrefs ?? []).flatMap((href) => {
      const miss = ends.get(href)?.miss
      if (miss?.kind !== kind) return []
      return { page, href, status: miss.status, message: `${page} links to ${href}, which ${miss.reason}.` }
    }),
  )
}

const folderOf = (url: string): string => new URL(url).pathname.replace(/\/?$/, '/')

/**
 * The page above. A home or a section that only sends its visitors on, to a page inside it or back to
 * this one, has no `up` link of its own: the way up ends there.
 */
function parentOf(page: string, { start, ends, sources }: Survey): string | undefined {
  const up = sources.get(page)?.up
  const end = up && ends.get(up)?.url
  if (!up || !end) return undefined
  const [from, to] = [folderOf(up), folderOf(end)]
  const onlySendsOn = from !== to && (up === start || end === page || to.startsWith(from))
  return onlySendsOn ? undefined : end
}

function upCycles(survey: Survey): CrawlIssue[] {
  const seen = new Set<string>()
  return [...survey.sources.keys()].sort().flatMap((start): CrawlIssue[] => {
    const walk: string[] = []
    let step: string | undefined = start
    for (; step !== undefined && !seen.has(step); step = parentOf(step, survey)) {
      seen.add(step)
      walk.push(step)
    }
    if (step === undefined || !walk.includes(step)) return []
    const cycle = walk.slice(walk.indexOf(step))
    const way = [...cycle.slice(0, 8), cycle.length > 8 ? '…' : step].join(' → ')
    const message = `The up links go round in a circle: ${way}.`
    return [{ kind: 'up_cycle', page: cycle.toSorted()[0] as string, message }]
  })
}

/** Dead links, then `up` cycles, in an order that does not depend on which answer came first. */
export function issuesOf(survey: Survey): CrawlIssue[] {
  const dead = missedLinks(survey, 'dead').map(
    ({ page, href, message }): CrawlIssue => ({ kind: 'dead_link', page, href, message }),
  )
  return [...dead, ...upCycles(survey)]
}

/** The issues as they are printed: each dead URL once, with the pages that link to it. */
export function byDeadUrl<Issue extends { kind: string; page: string; href?: string; message: string }>(
  issues: readonly Issue[],
): Issue[] {
  const groups = new Map<Issue | string, { first: Issue; others: string[] }>()
  for (const issue of issues) {
    const group = groups.get(issue.href ?? issue)
    if (group) group.others.push(issue.page)
    else groups.set(issue.href ?? issue, { first: issue, others: [] })
  }
  return [...groups.values()].map(({ first, others }) =>
    others.length > 0 ? { ...first, message: `${first.message} Also linked from ${someOf(others)}.` } : first,
  )
}

/** Each unchecked URL once, though a menu may link to it from every page. */
export function uncheckedOf(survey: Survey): Unchecked[] {
  const seen = new Set<string>()
  return missedLinks(survey, 'unchecked').filter(({ href }) => !seen.has(href) && seen.add(href))
}
