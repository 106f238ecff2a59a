import type { LatestGraphJson } from '@linkweave/core'
import { partsOf, patternKey, spellPattern, splitSuffix } from '@linkweave/url'

/** The path of an href that stays on the site. */
export const localPath = (href: string): string | undefined =>
  href[0] === '/' ? spellPattern(partsOf(splitSuffix(href)[0])) : undefined

/** The paths and patterns of a graph's pages: home, those declared, and those that only links in code name. */
export function pagesIn({ options, entries }: LatestGraphJson): string[] {
  const declared = entries.flatMap((entry) => (entry.type === 'page' ? entry.path : []))
  const linked = entries.flatMap((entry) =>
    entry.type === 'link' && !entry.stored ? [entry.source, localPath(entry.href) ?? []].flat() : [],
  )
  const byKey = new Map<string, string>()
  for (const path of new Set([...declared, options.home?.path ?? '/', ...linked])) {
    const key = patternKey(path)
    if (!byKey.has(key)) byKey.set(key, path)
  }
  return [...byKey.values()]
}

/** The routes that `routes()` named. */
export const routesIn = ({ entries }: LatestGraphJson): string[] =>
  entries.flatMap((entry) => (entry.type === 'route' ? entry.path : []))
