import { pathAbove } from '@linkweave/url'
import type { SitemapEntry } from '../types.js'

/** A page, with the pages that hang under it. */
export interface SitemapBranch {
  readonly entry: SitemapEntry
  readonly below: readonly SitemapBranch[]
}

function parentsOf(entries: readonly SitemapEntry[]): Map<string, string | undefined> {
  const parents = new Map(entries.map((entry) => [entry.path, entry.parent]))
  const top = entries.find((entry) => entry.home)?.path ?? '/'
  for (const { path, parent } of entries) {
    let above = parent ?? pathAbove(path)
    while (above.lastIndexOf('/') > 0 && !parents.has(above)) above = pathAbove(above)
    const candidates = path === top ? [] : [above === '/' ? top : above, top]
    parents.set(
      path,
      candidates.find((candidate) => parents.has(candidate)),
    )
  }
  // A page that leads back to itself would hang under nothing, so it goes to the top.
  const walkedBy = new Map<string, string>()
  for (const { path } of entries) {
    let step: string | undefined = path
    for (; step !== undefined && !walkedBy.has(step); step = parents.get(step)) walkedBy.set(step, path)
    if (step !== undefined && walkedBy.get(step) === path)
      parents.set(step, parents.has(top) ? top : undefined)
  }
  return parents
}

/** The entries of `sitemap()` as trees: each once, under its first `up` link, the nearest page above it, or home. */
export function sitemapTree(entries: readonly SitemapEntry[]): readonly SitemapBranch[] {
  const parents = parentsOf(entries)
  const branches = new Map(
    entries.map((entry) => [entry.path, Object.freeze({ entry, below: [] as SitemapBranch[] })]),
  )
  const roots: SitemapBranch[] = []
  for (const [path, branch] of branches) (branches.get(parents.get(path) ?? '')?.below ?? roots).push(branch)
  for (const { below } of branches.values()) Object.freeze(below)
  return Object.freeze(roots)
}
