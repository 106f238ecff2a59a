import { hasText, keyOfPart, type Part } from '@linkweave/url'
import type { Edge, Node } from '../graph/graph.js'
import { bySeq, earliest, get, valuesOf } from '../graph/table.js'
import { readReference } from '../urls/read.js'
import { followLink, pageNamed } from './follow.js'
import { nextAbove, pageAbove } from './pages.js'
import type { Page, Pages } from './types.js'

type Test = (edge: Edge) => unknown

const NO_EDGES: readonly Edge[] = []

const isLocal: Test = (edge) => edge.address
const isInCode: Test = (edge) => edge.address && !edge.stored

function earliestOf(node: Node | undefined, test: Test): Edge | undefined {
  const first = earliest(node?.ups)
  return !first || test(first) ? first : valuesOf(node?.ups).sort(bySeq).find(test)
}

function earliestOfLiterals({ literals }: Page, test: Test): Edge | undefined {
  if (literals.length < 2) return earliestOf(literals[0], test)
  return literals.flatMap((node) => earliestOf(node, test) ?? []).sort(bySeq)[0]
}

const earliestUp = (page: Page, test: Test): Edge | undefined =>
  earliestOf(page.pattern, test) ?? earliestOfLiterals(page, test)

const declaredUp = ({ node }: Page): Edge | undefined =>
  node?.declaredParent && get(node.ups, node.declaredParent.id)

/** The `up` link that names a page's parent: its `parent` option, or else its first to a page of this site. */
export const firstUp = (page: Page): Edge | undefined => declaredUp(page) ?? earliestUp(page, isLocal)

/** The same, leaving aside the links that editors stored. */
export const firstUpInCode = (page: Page): Edge | undefined => declaredUp(page) ?? earliestUp(page, isInCode)

// A saved filter gives its page an untitled link up to the menu that it stands in.
function isOfFilter({ graph }: Pages, { node }: Page, { id, title, address }: Edge): boolean {
  if (title || id === node?.declaredParent?.id) return false
  const menuLinks = address && get(graph.nodes, address.key)?.menuLinks
  return valuesOf(menuLinks).some((link) => link.suffix && link.address?.key === node?.address.key)
}

/**
 * Every `up` link that names the parent, or would name it but for a `parent` option, its pattern's link,
 * a stored link or a saved filter.
 */
export function leadingUps(pages: Pages, page: Page): readonly Edge[] {
  if (!earliestUp(page, isLocal)) return NO_EDGES
  const tests = [isLocal, isInCode]
  if (pages.graph.hasMenuLinks) tests.push((edge) => isInCode(edge) && !isOfFilter(pages, page, edge))
  const firsts = tests.flatMap((test) => [earliestOf(page.pattern, test), earliestOfLiterals(page, test)])
  return [...new Set([declaredUp(page), ...firsts])].filter((edge) => edge !== undefined)
}

// With `/:id` under `/v{id}/info`, the parents of `/7` would be `/v7/info`, `/v7`, `/vv7/info`, and so without end.
const MAX_GROWTH = 3

// Whether the link puts text round a param that the page's own pattern does not have, or more segments before a wildcard.
function mayGrow({ pattern, path }: Page, parts: readonly Part[], parent: Page): boolean {
  const own = pattern?.address.parts ?? []
  const isNewText = (part: Part): boolean =>
    hasText(part) && !own.some((same) => same.text === part.text && keyOfPart(same) === keyOfPart(part))
  return parts.some(isNewText) || (parts.at(-1)?.kind === 'wildcard' && parent.path.length > path.length)
}

/** `parent`, which now counts the growth on the way to `child` too. */
export function reachedFrom(child: Page, parent: Page): Page {
  if (!parent.isLiteral && parent.growth === 0) parent.growth = child.growth
  return parent
}

/** The page that one of a page's `up` links leads to. */
export function followUp(pages: Pages, page: Page, edge: Edge): Page | undefined {
  const parent = followLink(pages, page, edge)
  const { address } = edge
  if (!parent || parent.isLiteral || !address?.parts || !mayGrow(page, address.parts, parent))
    return parent && reachedFrom(page, parent)
  parent.growth = page.growth + 1
  if (parent.growth <= MAX_GROWTH) return parent
  const problem = `The parent ${address.path} makes a param longer each time that a trail comes round to it`
  pages.settings.reportOnce(
    'invalid_pattern',
    `${problem}, so the trail ends. Give it a parent without params.`,
  )
  return undefined
}

/** The page that a page's first `up` link leads to. */
export function upOf(pages: Pages, page: Page): Page | undefined {
  const edge = firstUp(page)
  return edge && followUp(pages, page, edge)
}

/** The page that a list named as a page's parent. */
export function listedParentOf(pages: Pages, page: Page): Page | undefined {
  const url = page.entry?.parent
  const parent = url === undefined ? undefined : pageNamed(pages, page, url, pages.reading)
  return typeof parent === 'object' && parent.path !== page.path ? parent : undefined
}

/**
 * The page whose guards a list put a page under, even if its row was skipped or cut out of a loop. Where the
 * parent is no page, it is the nearest above that URL.
 */
export function listedGuardParentOf(pages: Pages, page: Page): Page | undefined {
  const listing = page.node && pages.listings.byKey.get(page.node.address.key)
  const url = page.entry?.parent ?? listing?.lostParents.get(page.path)
  if (url === undefined) return undefined
  let parent = pageNamed(pages, page, url, pages.reading)
  if (typeof parent !== 'object') {
    const path = readReference(pages, url, pages.reading)
    parent = path === undefined ? undefined : pageAbove(pages, path)
  }
  return parent?.path === page.path ? undefined : parent
}

/** `parentOf`, leaving aside what a list said. A page that its own list does not name is passed over. */
export function unlistedParentOf(pages: Pages, page: Page): Page {
  const up = upOf(pages, page)
  if (up && !up.isAbsent) return up
  let above = nextAbove(pages, page)
  while (above.isAbsent) above = nextAbove(pages, above)
  return reachedFrom(page, above)
}

/** What its list named, else its first `up`, else the nearest page above it in the path, else home. Home has no parent. */
export function parentOf(pages: Pages, page: Page): Page | undefined {
  if (page.isHome || page.parent) return page.parent
  const listed = listedParentOf(pages, page)
  page.parent = listed && !listed.isAbsent ? listed : unlistedParentOf(pages, page)
  return page.parent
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
