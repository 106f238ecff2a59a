import type { Edge, Node } from '../graph/graph.js'
import { bySeq, earliest, valuesOf } from '../graph/table.js'
import { followLink } from './follow.js'
import { homeOf, type Page, type Pages, pageAbove, pageAt } from './pages.js'

function firstUpWhere(node: Node | undefined, test: (edge: Edge) => unknown): Edge | undefined {
  const first = earliest(node?.ups)
  return !first || test(first) ? first : valuesOf(node?.ups).sort(bySeq).find(test)
}

const isLocal = (edge: Edge): unknown => edge.address

/** A page's first `up` link to a page of this site. */
export function firstUp(page: Page): Edge | undefined {
  return firstUpWhere(page.pattern, isLocal) ?? firstUpWhere(page.own, isLocal)
}

/** The page that a page's first `up` link leads to. */
export function upOf(pages: Pages, page: Page): Page | undefined {
  const edge = firstUp(page)
  return edge && followLink(pages, page, edge)
}

/** A page's first `up`, else the nearest page above it in the path, else home. Home has no parent. */
export function parentOf(pages: Pages, page: Page): Page | undefined {
  if (page.isHome) return undefined
  page.parent ??= upOf(pages, page) ?? pageAbove(pages, page.path) ?? homeOf(pages)
  return page.parent
}

/**
 * The pages whose guards a page inherits. They come down every way, so that neither an `up` link nor an
 * editor's stored one, which may have been loaded first, can lift a page out of a guarded section.
 */
export function guardiansOf(pages: Pages, page: Page): Page[] {
  // A home elsewhere than at the root still lies under what is above it in the path.
  if (page.isHome && page.path !== '/')
    return [pageAbove(pages, page.path), pageAt(pages, '/')].filter((one) => one !== undefined)
  const parent = parentOf(pages, page)
  const up = firstUp(page)
  if (!parent || !up) return parent ? [parent] : []
  const inCode = up.stored ? firstUpWhere(page.own, (edge) => isLocal(edge) && !edge.stored) : undefined
  const all = [
    parent,
    inCode && followLink(pages, page, inCode),
    pageAbove(pages, page.path) ?? homeOf(pages),
  ]
  return all.filter(
    (one, index): one is Page =>
      one !== undefined && all.findIndex((other) => other?.path === one.path) === index,
  )
}

/** `start` and its ancestors by `parent`, nearest first, without home and without a page twice. */
export function lineage(start: Page, parent: (page: Page) => Page | undefined): Page[] {
  const line: Page[] = []
  const seen = new Set<string>()
  for (
    let page: Page | undefined = start;
    page && !page.isHome && !seen.has(page.path);
    page = parent(page)
  ) {
    seen.add(page.path)
    line.push(page)
  }
  return line
}
