// Which record a handler gets. It follows from the URL alone: the way that the visitor came plays no part.
import { pathAbove } from '@linkweave/url'
import type { Node } from '../graph/graph.js'
import { notListed } from '../lists/source.js'
import { firstUpInCode, followUp, listedParentOf, reachedFrom } from '../pages/ancestry.js'
import { asAskedFor, awaitsList } from '../pages/listed.js'
import { homeOf, pageAbove, pageAt } from '../pages/pages.js'
import { shadowedPatterns } from '../pages/shadows.js'
import type { Page, Pages } from '../pages/types.js'
import type { View } from '../types.js'
import { type Loaded, Records } from '../visitor/records.js'
import type { Visitor } from '../visitor/visitor.js'
import { MAX_LOADED_PARENTS, parentNamedBy } from './climb.js'
import type { Fields } from './fields.js'
import { stateOf } from './view-object.js'

// A link or a ring that names a URL more exactly does not take its record away.
function declaredAs(pages: Pages, page: Page, key: string): Page | undefined {
  if (page.node?.address.key === key) return page
  const shadowed = page.node?.isOwnPage ? [] : shadowedPatterns(pages, page)
  const first = shadowed.find(({ node }) => node?.isOwnPage)
  return first?.node?.address.key === key ? first : undefined
}

function findInPath(pages: Pages, start: string, key: string): Page | undefined {
  for (let path = start; path !== '/'; path = pathAbove(path)) {
    const page = pageAt(pages, path)
    const found = page && declaredAs(pages, page, key)
    if (found) return found
  }
  return undefined
}

const canSee = (visitor: Visitor, page: Page): Promise<boolean> =>
  visitor.demand(() => visitor.canSee(page.shadowedBy ?? page))

// It waits past `timeoutMs`, and rejects as the `load` did.
async function recordOf(visitor: Visitor, page: Page): Promise<unknown> {
  if (awaitsList(visitor.pages, page))
    throw notListed(
      (page.node as Node).address.path,
      'So its records cannot be given yet. The "error" event says why.',
    )
  const load = page.node?.page?.load
  if (!load) return page.entry?.data
  visitor.records ??= new Records()
  const { records } = visitor
  const loaded = await visitor.functions().demand(page, (request) => records.load(page.id, load, request))
  return (loaded as Loaded).data
}

async function loadedParent(visitor: Visitor, page: Page): Promise<Page | undefined> {
  const given = page.options?.parent
  if (typeof given !== 'function' || page.isAbsent) return undefined
  const data = page.entry && !page.options?.load ? page.entry.data : await recordOf(visitor, page)
  if (page.options?.load && data === undefined) return undefined
  const calls = visitor.functions()
  const url = await visitor.demand(() => calls.result('parent', page, given, data))
  // A parent that could not be asked may well be there, so its record is not said to be missing.
  const failure = calls.failureOf('parent', page, given)
  if (failure) throw failure.cause
  const parent = parentNamedBy(visitor, page, url)
  return parent && (await canSee(visitor, parent)) ? parent : undefined
}

function declaredParent(pages: Pages, page: Page): Page | undefined {
  const up = firstUpInCode(page)
  const parent =
    listedParentOf(pages, page) ?? (up && followUp(pages, page, up)) ?? pageAbove(pages, page.path)
  return parent && reachedFrom(page, parent)
}

// The path comes first, and then each parent with its own path. A failed query is an error only if no other
// way leads to the page.
async function pageDeclaredAs(
  visitor: Visitor,
  { path, known }: Fields,
  key: string,
): Promise<Page | undefined> {
  const { pages } = visitor
  const seen = new Set<string>()
  const failures: unknown[] = []
  let loaded = 0
  let page = asAskedFor(pageAt(pages, path)) ?? pageAbove(pages, path)
  for (; page && !page.isHome && !seen.has(page.path); ) {
    seen.add(page.path)
    const found = findInPath(pages, page.path, key)
    if (found) return found
    if (!(await canSee(visitor, page))) page = pageAbove(pages, page.path)
    else {
      const named: Page | undefined =
        loaded < MAX_LOADED_PARENTS && (known || visitor.hasRoomFor(page))
          ? await loadedParent(visitor, page).catch((error) => void failures.push(error))
          : undefined
      if (named) loaded++
      page = named ?? declaredParent(pages, page)
    }
  }
  const home = homeOf(pages)
  const found = declaredAs(pages, home, key) ?? findInPath(pages, home.path, key)
  if (!found && failures.length > 0) throw failures[0]
  return found
}

/** The record of the page that `key` declared, at the view's URL or nearest above it. */
export async function dataOf(key: string, view: View): Promise<unknown> {
  const { visitor, fields } = stateOf('dataOf', view)
  if (!visitor.mayLoad) return undefined
  const page = await pageDeclaredAs(visitor, fields, key)
  return page && visitor.isServed(page.shadowedBy ?? page) && (await canSee(visitor, page))
    ? recordOf(visitor, page)
    : undefined
}
