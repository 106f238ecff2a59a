import type { Page } from './model.js'

/** What the reader has asked to see. */
export interface Folding {
  /** About how many pages to show unasked. */
  readonly budget: number
  /** How many children of one page to show unasked. */
  readonly perParent: number
  /** How many children to show, for pages that were opened by hand. */
  readonly opened?: ReadonlyMap<Page, number>
  /** A page that must be in the picture. */
  readonly chosen?: Page | undefined
}

const MAX_ANCESTORS = 12

/** The pages to draw, parents first, each with how many of its children stay folded. */
export function fold(home: Page, { budget, perParent, opened, chosen }: Folding): Map<Page, number> {
  const line: Page[] = []
  for (let page = chosen; page && line.length <= MAX_ANCESTORS; page = page.parent) line.push(page)
  const shown = new Map([[line.at(-1) ?? home, 0]])
  for (const page of shown.keys()) {
    const unasked = page === chosen ? perParent : Math.max(0, Math.min(perParent, budget - shown.size))
    const count = opened?.get(page) ?? unasked
    const children = page.children.filter((child, index) => index < count || line.includes(child))
    shown.set(page, page.children.length - children.length)
    for (const child of children) shown.set(child, 0)
  }
  return shown
}
