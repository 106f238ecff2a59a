import { asAskedFor } from '../pages/listed.js'
import { pageAt } from '../pages/pages.js'
import type { Page } from '../pages/types.js'
import { formerTarget, hasMoves, isTaken } from '../urls/moves.js'
import { readUrl } from '../urls/read.js'
import { spellPath } from '../urls/spell.js'
import type { Visitor } from '../visitor/visitor.js'
import { wholeQuery } from './head.js'

// A page that is hidden is still there, and so is one whose record could not be loaded.
function isStillThere(visitor: Visitor, path: string): boolean {
  const { page } = visitor
  if (!page || page.isAbsent || !(page.node?.declared || page.isHome)) return false
  if (!page.options?.load) return isTaken(visitor.pages, path)
  return !visitor.canSee(page) || visitor.finds(page)
}

// Neither a `load` that failed nor a list that has not come shows that the record exists.
function isSureToExist(visitor: Visitor, page: Page): boolean {
  if (!visitor.finds(page)) return false
  const { load, list } = page.options ?? {}
  return load ? visitor.hasRecord(page) : !list || page.entry !== undefined || list.isOpen === true
}

/** Whether the visitor's URL is a former one, before any guard or `load` is asked. */
export function mayHaveMoved(visitor: Visitor): boolean {
  const { pages, path, page } = visitor
  if (path === undefined || formerTarget(pages, path) === undefined) return false
  return page?.options?.load !== undefined || !isStillThere(visitor, path)
}

/** The URL of the page that used to be at the visitor's, if this visitor may see it. */
export function movedTo(visitor: Visitor): string | undefined {
  const { pages, path, languages, requestPrefix, host } = visitor
  const target = path !== undefined && hasMoves(pages) ? formerTarget(pages, path) : undefined
  if (target === undefined || isStillThere(visitor, path as string)) return undefined
  const page = asAskedFor(pageAt(pages, target))
  if (!page || !isSureToExist(visitor, page)) return undefined
  // In the URL's own language and on its host, since browsers remember a redirect whatever the visitor chooses later.
  const { language } = readUrl(pages, visitor.url, { languages, requestPrefix, host })
  return spellPath(pages, language, requestPrefix, page.path) + wholeQuery(visitor.url)
}
