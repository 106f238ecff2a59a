import { lastSegment } from '@linkweave/url'
import type { Node } from '../graph/graph.js'
import { earliest } from '../graph/table.js'
import { deriveTitle } from '../paths/titles.js'
import type { Page, Pages } from './pages.js'

function titleOfNode(node: Node | undefined, isHome: boolean): string | undefined {
  if (!node) return undefined
  const declared = (typeof node.page?.title === 'string' && node.page.title) || node.hubTitle
  return declared || (isHome ? undefined : (node.spokeTitle ?? earliest(node.givenTitles)?.title))
}

/** The title that registration gave a page, leaving functions aside. */
export function registeredTitle(pages: Pages, { path, own, pattern, isHome }: Page): string | undefined {
  if (isHome || path === '/') return titleOfNode(own, true) ?? pages.settings.homeLabel
  return titleOfNode(pattern, false) ?? titleOfNode(own, false)
}

/** The title of a page that was given none, from its slug if it has one. A param shows as it is: `ab-12` is an id. */
export function derivedTitle({ path, pattern, options }: Page, language: string | undefined): string {
  const last = pattern?.address.parts?.at(-1)
  if (last && last.kind !== 'literal') return lastSegment(path)
  const slug = language && options?.slug?.[language]
  return deriveTitle(typeof slug === 'string' && slug ? `/${slug}` : path)
}
