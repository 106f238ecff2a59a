// Which guards a page is under. Whether they pass is each visitor's own question.
import { patternsAt } from '../urls/match.js'
import { followUp, leadingUps, listedGuardParentOf, reachedFrom } from './ancestry.js'
import { type Answers, inherits } from './inherits.js'
import { nextAbove, pageAbove, pageAt } from './pages.js'
import { otherSpellings, shadowedPatterns } from './shadows.js'
import type { GuardCheck, Page, Pages } from './types.js'

// With `/:user` under `/@:user`, the wider reading of `/@ann` would lead on to `/@@ann`, and so without end.
function growsForever(pages: Pages, { shadowedBy, path, pattern }: Page, parent: Page): boolean {
  if (!shadowedBy || parent.isLiteral || parent.path.length <= path.length) return false
  return patternsAt(pages, parent.path).some((other) => other === pattern)
}

/**
 * The pages whose guards a page inherits. Guards come down every way at once: by its parent, by its path, and
 * from all else that matches its URL. So no declaration can lift a page out from under one.
 */
function findGuardParents(pages: Pages, page: Page): Page[] {
  // A home elsewhere than at the root still lies under what is above it in the path.
  if (page.isHome)
    return page.path === '/'
      ? []
      : [pageAbove(pages, page.path), pageAt(pages, '/')].filter((one) => one !== undefined)
  const parents = [nextAbove(pages, page)]
  const add = (other: Page | undefined): void => {
    if (other && !parents.some(({ id }) => id === other.id)) parents.push(other)
  }
  for (const up of leadingUps(pages, page)) {
    const parent = followUp(pages, page, up)
    if (parent && !growsForever(pages, page, parent)) add(parent)
  }
  add(listedGuardParentOf(pages, page))
  for (const other of shadowedPatterns(pages, page)) add(other)
  for (const other of otherSpellings(pages, page)) add(other)
  for (const parent of parents) reachedFrom(page, parent)
  return parents
}

const onThePage: Answers<Page> = {
  get: (page) => page.isGuarded,
  set(page, answer) {
    page.isGuarded = answer
  },
}

const hasGuard = (page: Page): boolean => page.guards.length > 0

/** Whether a page has a guard, or inherits one. */
export function isGuarded(pages: Pages, page: Page): boolean {
  if (!pages.graph.hasGuards) return false
  if (page.isGuarded !== undefined) return page.isGuarded
  // Most pages with an id inherit from one literal page, which knows its answer already.
  page.guardParents ??= findGuardParents(pages, page)
  const only = page.guardParents.length === 1 ? page.guardParents[0]?.isGuarded : undefined
  if (only !== undefined) {
    page.isGuarded = only || hasGuard(page)
    return page.isGuarded
  }
  // A page with an id is made anew each time that it is found. Using the first each time keeps this walk linear.
  let found: Map<string, Page> | undefined
  function first(other: Page): Page {
    if (other.isLiteral) return other
    found ??= new Map([[page.id, page]])
    return found.get(other.id) ?? (found.set(other.id, other).get(other.id) as Page)
  }
  page.guardParents = page.guardParents.map(first)
  function guardParentsOf(child: Page): readonly Page[] {
    child.guardParents ??= findGuardParents(pages, child).map(first)
    return child.guardParents
  }
  return inherits(page, guardParentsOf, onThePage, hasGuard)
}

/** The check of a guarded page. The pages of a guarded section share one, so a request asks about it once. */
export function guardCheckOf(pages: Pages, start: Page): GuardCheck {
  if (start.guardCheck) return start.guardCheck
  const walked: Page[] = []
  let page = start
  while (!page.guardCheck) {
    const above = (page.guardParents ?? findGuardParents(pages, page)).filter((parent) =>
      isGuarded(pages, parent),
    )
    if (hasGuard(page) || above.length > 1) page.guardCheck = { subject: page, above }
    else {
      walked.push(page)
      page = above[0] as Page
    }
  }
  for (const child of walked) child.guardCheck = page.guardCheck
  return page.guardCheck
}
