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

/** The same header, followed by as many children as fit. One that is already an `item` is not repeated. */
export function headerWithChildren(
  links: readonly LinkRelation[],
  children: readonly LinkRelation[],
  maxBytes: number,
): string {
  const header = headerOf(links, maxBytes)
  const named = new Set(links.filter(({ rel }) => rel === 'item').map(({ href }) => href))
  const start = header && `${header}, `
  const rest = linkHeader(
    children.filter(({ href }) => !named.has(href)),
    { maxBytes: maxBytes - start.length },
  )
  return rest ? start + rest : header
}
