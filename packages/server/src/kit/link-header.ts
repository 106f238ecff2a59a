import type { LinkRelation } from '@linkweave/core'
import { linkHeader } from '@linkweave/linkheader'

/** Half of the 4 KB that nginx allows a proxied response for all its headers. */
export const DEFAULT_MAX_HEADER_BYTES = 2048

// A static page keeps one `links` array until the graph changes, so its header is written once.
const written = new WeakMap<readonly LinkRelation[], { maxBytes: number; header: string }>()

/** The header for a view's links. `up` comes first in them, so it is the last to be dropped. */
export function headerOf(links: readonly LinkRelation[], maxBytes: number): string {
  const kept = written.get(links)
  if (kept?.maxBytes === maxBytes) return kept.header
  const [first] = links
  const header =
    linkHeader(links, { maxBytes }) ||
    (first ? linkHeader([{ rel: first.rel, href: first.href }, ...links.slice(1)], { maxBytes }) : '')
  written.set(links, { maxBytes, header })
  return header
}
