import { earliest } from '../graph/table.js'
import { lineage, parentOf, upOf } from '../pages/ancestry.js'
import { isHeading, pageOfNode } from '../pages/pages.js'
import type { Page, Pages } from '../pages/types.js'
import type { HubEntry, SitemapEntry } from '../types.js'
import { titleOf } from '../visitor/titles.js'
import { staticVisitor } from '../visitor/visitor.js'
import { sortedNodes, sortedPages, sortedSpokes } from './links.js'

/** Every unguarded hub, by path. */
export function hubs(pages: Pages): readonly HubEntry[] {
  const visitor = staticVisitor(pages)
  const entries = sortedNodes(pages).flatMap((node) => {
    const page = node.hubTitle === undefined ? undefined : pageOfNode(pages, node)
    if (!page || !visitor.canSee(page)) return []
    const spokes = Object.freeze(sortedSpokes(visitor, node).map((spoke) => spoke.link))
    return [Object.freeze({ path: page.path, title: titleOf(visitor, page), spokes })]
  })
  return Object.freeze(entries)
}

function linkedUp(pages: Pages, page: Page): Page | undefined {
  const up = page.entry ? parentOf(pages, page) : upOf(pages, page)
  if (!up || !(isHeading(up) || up.isAbsent)) return up
  return lineage(up, (child) => parentOf(pages, child)).find((above) => !isHeading(above) && !above.isAbsent)
}

/** Every unguarded local page but headings, by path. */
export function sitemap(pages: Pages): readonly SitemapEntry[] {
  const visitor = staticVisitor(pages)
  const entries = sortedPages(pages).flatMap((page) => {
    const node = page.isTemplate ? page.pattern : page.literals[0]
    if (!(node || page.entry) || page.isAbsent || isHeading(page) || !visitor.canSee(page)) return []
    const parent = linkedUp(pages, page)?.path
    const group = earliest(node?.rings)?.name
    const children = new Set(
      (node ? sortedSpokes(visitor, node) : []).flatMap((spoke) => spoke.page?.path ?? []),
    )
    const entry = {
      path: page.path,
      title: titleOf(visitor, page),
      ...(parent && { parent }),
      children: Object.freeze([...children]),
      ...(group && { group }),
      ...(page.isHome && page.path !== '/' && { home: true }),
    }
    return [Object.freeze(entry)]
  })
  return Object.freeze(entries)
}
