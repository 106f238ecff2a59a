// Compares two graphs by asking the new one about every URL of the old.
import type { LatestGraphJson } from '@linkweave/core'
import { escapeLiteral, isPattern, patternKey } from '@linkweave/url'
import { counted } from '../failure.js'
import { below, type Destination, type Place, Side } from './side.js'
import { type Subject, samplesOf, subjectsOf, withParams } from './subjects.js'

/** The kinds of change, in the order of a report. */
export const KINDS = [
  'removed',
  'broken',
  'guard_lost',
  'guard_added',
  'moved',
  'replaced',
  'renamed',
  'added',
  'rows',
] as const

/** One thing that happened to one path or pattern of the old graph, or for `added` of the new. */
export interface Change {
  readonly kind: (typeof KINDS)[number]
  readonly path: string
  /** The pattern whose list names the page. */
  readonly listedBy?: string
  /** The URLs that lead nowhere. */
  readonly urls?: readonly string[]
  /** The old title. */
  readonly from?: string
  /** The new title, or the page that serves the URL now. */
  readonly to?: string
  readonly message: string
}

/** What one URL did, and does. */
interface Trial {
  readonly url: string
  readonly was: Destination | undefined
  readonly now: Destination | 'route' | undefined
}

// A pattern stands whatever rows there are, but a single URL needs its own row in a closed list.
const existing = (page: Destination | undefined, { path }: Subject): Destination | undefined =>
  page?.mark?.list === 'closed' && !isPattern(path) ? undefined : page

function trialsOf(subject: Subject, before: Side, after: Side): Trial[] {
  const trials: Trial[] = []
  function ask(place: Place, url: string, was?: Destination): void {
    const page = existing(after.pageAt(place, url), subject)
    // A link that was left behind does not keep a declared page alive.
    const now = page?.mark || (was && !was.mark) ? page : undefined
    trials.push({ url: place.origin + url, was, now: now ?? (after.hasRoute(url) ? 'route' : undefined) })
  }
  for (const sample of samplesOf(subject.path)) {
    if (subject.kind === 'route') {
      ask({ tag: undefined, origin: '', prefix: before.basePath }, below(before.basePath, sample))
      continue
    }
    for (const place of before.places) {
      const url = subject.kind === 'page' ? before.spell(place, sample) : below(place.prefix, sample)
      const was = url === undefined ? undefined : existing(before.pageAt(place, url), subject)
      if (was && was.isMoved === (subject.kind === 'former')) ask(place, url as string, was)
    }
  }
  return trials
}

function changesOf({ kind, path }: Subject, trials: readonly Trial[], isStillDeclared: boolean): Change[] {
  const changes: Change[] = []
  const add = (kind: Change['kind'], message: string, more?: Partial<Change>): void =>
    void changes.push({ kind, path, ...more, message })
  const urls = [...new Set(trials.filter(({ now }) => !now).map(({ url }) => withParams(url, path)))]
  const working = trials.filter(({ now }) => now)
  if (urls.length > 0 && kind === 'page' && (isStillDeclared || working.length > 0))
    add('broken', `no longer answers at ${urls.join(', ')}`, { urls })
  else if (urls.length > 0)
    add('removed', `was a ${kind === 'former' ? 'former URL' : kind}, and now leads nowhere`, { urls })
  const isGuarded = ({ now }: Trial): boolean => typeof now === 'object' && now.isGuarded
  const { was, now } = working[0] ?? {}
  if (kind !== 'page' || !was || !now) return changes
  if (working.some((trial) => trial.was?.isGuarded && !isGuarded(trial)))
    add('guard_lost', 'is no longer guarded')
  if (working.some((trial) => !trial.was?.isGuarded && isGuarded(trial))) add('guard_added', 'is now guarded')
  if (now === 'route') {
    add('replaced', 'is now a route that is no page')
    return changes
  }
  const server = now.mark?.path ?? path
  if (now.isMoved) {
    const to = isPattern(path) ? server : escapeLiteral(now.path)
    add('moved', `redirects to ${to}`, { to })
  } else if (patternKey(server) !== patternKey(was.mark?.path ?? path) && was.mark) {
    add('replaced', `is now served by ${server}`, { to: server })
    return changes
  }
  const [from, to] = [withParams(was.title, path), withParams(now.title, path)]
  if (from !== to) add('renamed', `was titled "${from}", and is now "${to}"`, { from, to })
  return changes
}

// Asked by its own path, since a row takes its slugs with it.
const hasLostRow = (side: Side, path: string): boolean =>
  side.places.some(
    (place) => side.pageAt(place, below(place.prefix, samplesOf(path)[0] as string))?.mark?.list,
  )

const pageKeys = (subjects: readonly Subject[]): Set<string> =>
  new Set(subjects.filter(({ kind }) => kind === 'page').map(({ path }) => patternKey(path)))

/** What becomes of a site's URLs, guards and titles. */
export function compare(oldGraph: LatestGraphJson, newGraph: LatestGraphJson): Change[] {
  const [before, after] = [new Side(oldGraph), new Side(newGraph)]
  const [oldSubjects, newSubjects] = [subjectsOf(oldGraph), subjectsOf(newGraph)]
  const [accountedFor, newKeys] = [pageKeys(oldSubjects), pageKeys(newSubjects)]
  const changes: Change[] = []
  const told = new Set<string>()
  const rows = new Map<string, { path: string; gained: number; lost: number }>()
  function countRow(path: string, how: 'gained' | 'lost'): void {
    const count = rows.get(patternKey(path)) ?? { path, gained: 0, lost: 0 }
    count[how]++
    rows.set(patternKey(path), count)
  }
  const topic = (kind: Change['kind'], path: string): string =>
    `${kind === 'broken' ? 'removed' : kind} ${path}`

  for (const subject of oldSubjects) {
    const { kind, path, row } = subject
    if (row && !newKeys.has(patternKey(row.path)) && hasLostRow(after, row.path)) {
      if (kind === 'page') countRow(row.pattern, 'lost')
      continue
    }
    const trials = trialsOf(subject, before, after)
    for (const change of changesOf(subject, trials, newKeys.has(patternKey(path)))) {
      if (change.kind === 'moved') accountedFor.add(patternKey(change.to as string))
      // What happened to a whole pattern is not said again for each of its rows.
      if (row && told.has(topic(change.kind, row.pattern))) continue
      told.add(topic(change.kind, path))
      changes.push(row ? { ...change, listedBy: row.pattern } : change)
    }
  }
  for (const { kind, path, row } of newSubjects) {
    if (kind !== 'page' || accountedFor.has(patternKey(path))) continue
    if (row) countRow(row.pattern, 'gained')
    else changes.push({ kind: 'added', path, message: 'is new' })
  }
  for (const { path, gained, lost } of rows.values())
    changes.push({
      kind: 'rows',
      path,
      message: `has ${counted(gained, 'new listed page')}, and ${lost} no longer listed`,
    })
  return KINDS.flatMap((kind) => changes.filter((change) => change.kind === kind))
}
