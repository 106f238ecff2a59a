// A file of options whose page is gone. Another route may match its URLs, so the routes alone cannot tell.
import type { LinkIssue, Registry } from '@linkweave/core'
import { patternKey } from '@linkweave/url'
import type { Orphan } from './types.js'

/** An issue for each orphan that declares a page which needs a route, unless `issues` has one for that page. */
export function orphanIssues(
  site: Registry,
  orphans: readonly Orphan[],
  issues: readonly LinkIssue[],
): LinkIssue[] {
  if (orphans.length === 0) return []
  const keysOf = (some: readonly LinkIssue[]): Set<string> =>
    new Set(some.filter(({ kind }) => kind === 'unregistered_route').map(({ path }) => patternKey(path)))
  const [needRoute, told] = [keysOf(site.validateAgainstRoutes([])), keysOf(issues)]
  return orphans.flatMap(({ file, patterns }) => {
    const path = patterns.findLast((pattern) => needRoute.has(patternKey(pattern)))
    if (path === undefined || told.has(patternKey(path))) return []
    const message = `${file} describes the page ${path}, but no page's file stands beside it. Add that file, or remove this one.`
    return { kind: 'unregistered_route', path, message }
  })
}
