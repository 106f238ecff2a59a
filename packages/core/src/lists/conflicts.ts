// The mistakes in a listing that show only beside the other pages of the site.
import { LinkweaveError } from '../errors.js'
import { get } from '../graph/table.js'
import type { Steps } from '../pacer.js'
import { parentOf } from '../pages/ancestry.js'
import type { Page, Pages } from '../pages/types.js'
import type { Listing } from './types.js'

const STEP = 500

function* findLoop(pages: Pages, { byPath }: Listing): Steps<string | undefined> {
  const walkedBy = new Map<string, Page>()
  let steps = 0
  // Every page of a loop is a parent, so the pages without children need no walk.
  for (const [start] of pages.listedChildren?.values() ?? []) {
    let page = start && parentOf(pages, start)
    const walked: string[] = []
    for (; page && !walkedBy.has(page.path); page = parentOf(pages, page)) {
      walkedBy.set(page.path, start as Page)
      walked.push(page.path)
      if (++steps % STEP === 0) yield
    }
    if (!page || walkedBy.get(page.path) !== start) continue
    const own = walked.slice(walked.indexOf(page.path)).find((path) => byPath.has(path))
    if (own) return `The parents of ${own} lead back to it, so it is in no menu. Change one of them.`
  }
  return undefined
}

function* findSharedFormer({ listings }: Pages, listing: Listing): Steps<string | undefined> {
  let steps = 0
  for (const other of listings.withFormers) {
    if (other === listing) continue
    for (const [old, { path }] of listing.byFormer) {
      const rival = other.byFormer.get(old)
      if (rival) return `${old} is a former URL of both ${path} and ${rival.path}. Keep it on one of the two.`
      if (++steps % STEP === 0) yield
    }
  }
  return undefined
}

/** Reports a loop of parents that runs through other pages, and a former URL that another list claims too. */
export function* reportConflicts(pages: Pages, listing: Listing): Steps<void> {
  for (const problem of [yield* findLoop(pages, listing), yield* findSharedFormer(pages, listing)]) {
    if (!problem) continue
    const path = get(pages.graph.nodes, listing.key)?.address.path as string
    const error = new LinkweaveError('list_failed', `A list has bad rows. ${problem}`, { path })
    listing.problems.push(error)
    pages.settings.report(error)
  }
}
