import { decode } from '@linkweave/url'
import { type Survey, someOf } from './findings.js'

// A browser knows "top" and a text directive by itself, and "#/" and "#!" are a script's routes.
const NEEDS_NO_TARGET = /^(?:top$|$|[/!])/i

/** A warning for each `#fragment` that its page lacks, with the pages that link to it. */
export function deadFragments({ ends, sources }: Survey): string[] {
  const pagesByTarget = new Map<string, Set<string>>()
  for (const [page, { fragmentLinks = [] }] of sources) {
    for (const { href, fragment = '' } of fragmentLinks) {
      const [name = ''] = fragment.split(':~:')
      const end = ends.get(href)
      const ids = end && !end.miss && !end.isTurnedAway ? sources.get(end.url)?.ids : undefined
      if (!ids || NEEDS_NO_TARGET.test(name) || ids.has(name) || ids.has(decode(name))) continue
      const target = `${href}#${name}`
      pagesByTarget.set(target, (pagesByTarget.get(target) ?? new Set<string>()).add(page))
    }
  }
  return [...pagesByTarget].map(
    ([target, pages]) => `${target} names no element of its page. Linked from ${someOf([...pages].sort())}.`,
  )
}
