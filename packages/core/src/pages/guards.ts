import { guardiansOf } from './ancestry.js'
import { type Answers, inherits } from './inherits.js'
import type { Gate, Page, Pages } from './pages.js'

const onThePage: Answers<Page> = {
  get: (page) => page.isGuarded,
  set(page, answer) {
    page.isGuarded = answer
  },
}

const hasGuard = (page: Page): boolean => page.options?.visible !== undefined

/** Whether a page or any of its ancestors has a guard. */
export function isGuarded(pages: Pages, page: Page): boolean {
  if (!pages.graph.hasGuards) return false
  return page.isGuarded ?? inherits(page, (heir) => guardiansOf(pages, heir), onThePage, hasGuard)
}

/** The gate of a guarded page. The pages of a guarded section share one, so a request asks about it once. */
export function gateOf(pages: Pages, start: Page): Gate {
  if (start.gate) return start.gate
  const walked: Page[] = []
  let page = start
  while (!page.gate) {
    const above = guardiansOf(pages, page).filter((guardian) => isGuarded(pages, guardian))
    if (hasGuard(page) || above.length > 1) page.gate = { page, above }
    else {
      walked.push(page)
      page = above[0] as Page
    }
  }
  for (const heir of walked) heir.gate = page.gate
  return page.gate
}
