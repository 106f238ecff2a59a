// How each kind of query gets its pages while a list may still be on its way.
import { LinkweaveError } from '../errors.js'
import type { Pages } from '../pages/types.js'
import type { RequestScope } from '../visitor/request.js'

/** Where a registry or a snapshot gets its pages. */
export interface Source {
  pages(): Pages
  /** Whether a page may have a former URL. Unlike `pages`, it does not end a run of writes. */
  mayHaveMoves(): boolean
  /** Starts each list that is due. Gives what to wait for, while a first listing is on its way. */
  poll(): Promise<unknown> | undefined
}

/** The error for a list that has not come. */
export function notListed(path: string, fix: string): LinkweaveError {
  return new LinkweaveError('list_failed', `The list of ${path} has not come. ${fix}`, { path })
}

/** The pages as they are now, for a query that cannot wait. A list that has not come is started, and reported once. */
export function pagesNow(source: Source): Pages {
  const pages = source.pages()
  if (pages.graph.lists.length === 0) return pages
  source.poll()
  for (const path of pages.listings.missing) {
    const fix =
      'Until it does, its pages are missing. Use resolve() instead of at(), or first await site.refresh().'
    pages.settings.reportOnce('list_failed', notListed(path, fix).message)
  }
  return pages
}

/** Waits for `firstListings`, until the request's deadline. Never rejects. */
export async function untilListed(
  source: Source,
  firstListings: Promise<unknown>,
  scope: RequestScope,
): Promise<Pages> {
  const { listDeadline: deadline, settings } = scope
  let timer: ReturnType<typeof setTimeout> | undefined
  const expiry = new Promise<void>((resolve) => {
    timer = setTimeout(
      () => {
        deadline.isPast = true
        resolve()
      },
      Math.min(deadline.remaining(), 2 ** 31 - 1),
    )
  })
  await deadline.during(Promise.race([firstListings, expiry]))
  clearTimeout(timer)
  const pages = source.pages()
  const [path] = pages.listings.missing
  if (path !== undefined && deadline.isPast)
    scope.report('list deadline', undefined, () =>
      notListed(path, `The request's deadline of ${settings.deadlineMs} ms has passed, so it goes without.`),
    )
  return pages
}

/** The pages with every list, for what is wrong without one. Rejects if a list fails, or outlasts the deadline of `scope`. */
export async function wholePages(source: Source, scope?: RequestScope): Promise<Pages> {
  const firstListings = source.poll()
  if (firstListings) await (scope ? untilListed(source, firstListings, scope) : firstListings)
  const pages = source.pages()
  const [path] = pages.listings.missing
  if (path !== undefined) throw notListed(path, 'The "error" event says why.')
  return pages
}
