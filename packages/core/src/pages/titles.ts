import { lastSegment } from '@linkweave/url'
import type { Node } from '../graph/graph.js'
import { bySeq, earliest } from '../graph/table.js'
import { deriveTitle } from '../paths/titles.js'
import type { Page, Pages } from './types.js'

const declaredTitle = (node: Node | undefined): string | undefined =>
  (typeof node?.page?.title === 'string' && node.page.title) || node?.hubTitle || undefined

function titleOfNodes(nodes: readonly Node[]): string | undefined {
  const own = declaredTitle(nodes[0]) ?? nodes[0]?.spokeTitle
  return own ?? nodes.flatMap((node) => earliest(node.givenTitles) ?? []).sort(bySeq)[0]?.title
}

/** The title that registration gave a page, leaving functions aside. */
export function registeredTitle(
  pages: Pages,
  { path, node, pattern, literals, isHome, entry }: Page,
): string | undefined {
  if (isHome || path === '/') return declaredTitle(node) ?? pages.settings.homeLabel
  return (
    (entry?.options?.title as string | undefined) ||
    ((pattern && titleOfNodes([pattern])) ?? titleOfNodes(literals))
  )
}

/** The title of a page that was given none, from its slug if it has one. A param shows as it is: `ab-12` is an id. */
export function derivedTitle({ path, pattern, options, entry }: Page, language: string | undefined): string {
  const listed = language && entry?.options?.slug?.[language]
  if (listed) return listed
  const last = pattern?.address.parts?.at(-1)
  if (last && last.kind !== 'literal') return lastSegment(path)
  const slug = language && options?.slug?.[language]
  return deriveTitle(typeof slug === 'string' && slug ? `/${slug}` : path)
}
