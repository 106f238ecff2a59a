import { foldedSegments, isAtOrBelow, partsOf, patternKey } from '@linkweave/url'
import { type Outcome, warn } from '../failure.js'
import type { Flags } from '../flags.js'
import { loadSite } from '../load.js'
import { type Change, compare } from './changes.js'
import { asMarkdown, asText, type Judged, type Report } from './report.js'

const BREAKING: readonly Change['kind'][] = ['removed', 'broken', 'guard_lost']

// Only a wildcard accepts more than it names: "/users/:id" must not let "/users/export" through.
function matcherOf(pattern: string): (change: Change) => boolean {
  const [parts, key] = [partsOf(pattern), patternKey(pattern)]
  if (parts.at(-1)?.kind === 'wildcard') return ({ path }) => isAtOrBelow(foldedSegments(path), parts)
  return ({ path, listedBy }) =>
    patternKey(path) === key || (listedBy !== undefined && patternKey(listedBy) === key)
}

function judge(changes: readonly Change[], allow: readonly string[]): Report {
  const matchers = allow.map((pattern) => ({ pattern, matches: matcherOf(pattern) }))
  const unused = new Set(allow)
  const judged = changes.map((change): Judged => {
    if (!BREAKING.includes(change.kind)) return { ...change, status: 'fine' }
    const used = matchers.filter(({ matches }) => matches(change))
    for (const { pattern } of used) unused.delete(pattern)
    return { ...change, status: used.length > 0 ? 'allowed' : 'breaking' }
  })
  const breaking = judged.filter(({ status }) => status === 'breaking').length
  return { breaking, changes: judged, unusedAllows: [...unused] }
}

/** What a change does to a site's URLs and guards. */
export async function diff(
  oldFile: string,
  { allow = [], json, format }: Flags,
  newFile: string,
): Promise<Outcome> {
  if (format !== undefined && format !== 'markdown') throw new Error('the only --format of diff is markdown.')
  if (format && json) throw new Error('diff takes --json or --format, not both.')
  const odd = allow.find((pattern) => pattern[0] !== '/')
  if (odd !== undefined)
    throw new Error(`--allow "${odd}" is no pattern. Start it with "/", as in "/users/:id".`)
  const before = (await loadSite(oldFile)).site.toJSON()
  if (before.entries.length === 0)
    throw new Error(
      `${oldFile}: nothing was compared: the graph is empty. Name the module that declares the pages.`,
    )
  const report = judge(compare(before, (await loadSite(newFile)).site.toJSON()), allow)
  for (const pattern of report.unusedAllows) warn(`--allow ${pattern} matches no breaking change.`)
  const output = json ? `${JSON.stringify(report, null, 2)}\n` : format ? asMarkdown(report) : asText(report)
  return { status: report.breaking > 0 ? 1 : 0, output }
}
