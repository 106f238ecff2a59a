import { shown } from '../errors.js'
import { finishNow, type Steps } from '../pacer.js'
import { listedParentOf, parentOf } from './ancestry.js'
import { listedPages } from './pages.js'
import type { Page, Pages } from './types.js'

const STEP = 200

/** Finds the listed children of each parent, in short steps. */
export function* findListedChildren(pages: Pages): Steps<Map<string, Page[]>> {
  const byParent = new Map<string, Page[]>()
  let stray: Page | undefined
  let count = 0
  for (const page of listedPages(pages)) {
    const parent = parentOf(pages, page)?.path
    if (parent !== undefined && !byParent.get(parent)?.push(page)) byParent.set(parent, [page])
    if (page.entry?.options?.parent && page.entry.parent && !listedParentOf(pages, page)) stray ??= page
    if (++count % STEP === 0) yield
  }
  // The parent may be in a list that has not come.
  if (stray && pages.listings.missing.length === 0) {
    const problem = `The listed page ${stray.path} has the parent ${shown(stray.entry?.parent)}, which is no page`
    pages.settings.reportOnce('list_failed', `${problem}, so its usual parent applies. Correct the entry.`)
  }
  return byParent
}

/** By the path of each parent, its listed children. */
export function listedChildrenOf(pages: Pages): ReadonlyMap<string, readonly Page[]> {
  pages.listedChildren ??= finishNow(findListedChildren(pages))
  return pages.listedChildren
}
