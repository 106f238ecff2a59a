import { earliest } from '../graph/table.js'
import { upOf } from '../pages/ancestry.js'
import type { Pages } from '../pages/pages.js'
import { pageOfNode } from '../pages/pages.js'
import type { HubEntry, SitemapEntry } from '../types.js'
import { staticVisitor } from '../visitor/visitor.js'
import { sortedNodes, sortedSpokes } from './links.js'

/** Every unguarded hub, by path. */
export function hubs(pages: Pages): readonly HubEntry[] {
  const visitor = staticVisitor(pages)
  const entries = sortedNodes(pages).flatMap((node) => {
    const page = node.hubTitle === undefined ? undefined : pageOfNode(pages, node)
    if (!page || !visitor.canSee(page)) return []
    const spokes = Object.freeze(sortedSpokes(visitor, node).map((spoke) => spoke.link))
    return [Object.freeze({ path: page.path, title: visitor.title(page), spokes })]
  })
  return Object.freeze(entries)
}

/** Every unguarded local page, by path. */
export function sitemap(pages: Pages): readonly SitemapEntry[] {
  const visitor = staticVisitor(pages)
  const entries = sortedNodes(pages).flatMap((node) => {
    const page = pageOfNode(pages, node)
    if (!visitor.canSee(page)) return []
    const parent = upOf(pages, page)?.path
    const group = earliest(node.rings)?.name
    const children = new Set(sortedSpokes(visitor, node).flatMap((spoke) => spoke.page?.path ?? []))
    const entry = {
      path: page.path,
      title: visitor.title(page),
      ...(parent && { parent }),
      children: Object.freeze([...children]),
      ...(group && { group }),
    }
    return [Object.freeze(entry)]
  })
  return Object.freeze(entries)
}
