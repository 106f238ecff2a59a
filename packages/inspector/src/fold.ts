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
  /** More pages to unfold the way to. */
  readonly wanted?: readonly Page[]
}

const MAX_ANCESTORS = 40

/** The pages to draw, parents first, each with how many of its children stay folded. */
export type Shown = ReadonlyMap<Page, number>

function lineAbove(start: Page | undefined): Page[] {
  const line: Page[] = []
  for (let page = start; page && line.length <= MAX_ANCESTORS; page = page.parent) line.push(page)
  return line
}

/** Picks the pages to draw. The top is home, unless the chosen page is very far below it. */
export function fold(home: Page, { budget, perParent, opened, chosen, wanted = [] }: Folding): Shown {
  const needed = new Set([chosen, ...wanted].flatMap(lineAbove))
  const shown = new Map([[lineAbove(chosen).at(-1) ?? home, 0]])
  for (const page of shown.keys()) {
    const unasked = page === chosen ? perParent : Math.max(0, Math.min(perParent, budget - shown.size))
    const count = opened?.get(page) ?? unasked
    const children = page.children.filter((child, index) => index < count || needed.has(child))
    shown.set(page, page.children.length - children.length)
    for (const child of children) shown.set(child, 0)
  }
  return shown
}
