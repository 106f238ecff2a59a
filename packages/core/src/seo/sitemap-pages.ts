// The graph's own part of the sitemap. It holds paths and no URLs, so one copy serves every origin and base path.
import { valuesOf } from '../graph/table.js'
import type { Steps } from '../pacer.js'
import { listedPages, pageAt, pageOfNode } from '../pages/pages.js'
import type { Pages } from '../pages/types.js'
import { staticVisitor, type Visitor } from '../visitor/visitor.js'

const STEP = 500

/** Whether a path belongs in the sitemap, be it an entry's or a page's. The visitor is the static one. */
export function isInSitemap(visitor: Visitor, path: string): boolean {
  const { pages } = visitor
  // Matching each of a million entries is worth it only if some page could be left out.
  const options =
    pages.graph.hasUnlisted || pages.listings.hasExceptions ? pageAt(pages, path)?.options : undefined
  return (
    visitor.canReach(path) &&
    options?.inSitemap !== false &&
    options?.linked !== false &&
    options?.indexed !== false
  )
}

// A merge sort, since the engine's own cannot be interrupted.
function* sorted(texts: string[]): Steps<string[]> {
  if (texts.length <= 4 * STEP) return texts.sort()
  const left = yield* sorted(texts.slice(0, texts.length >> 1))
  const right = yield* sorted(texts.slice(texts.length >> 1))
  for (let at = 0, l = 0, r = 0; at < texts.length; at++) {
    const isLeft = r === right.length || (l < left.length && (left[l] as string) <= (right[r] as string))
    texts[at] = (isLeft ? left[l++] : right[r++]) as string
    if (at % (8 * STEP) === 0) yield
  }
  return texts
}

function* findPaths(pages: Pages): Steps<ReadonlySet<string>> {
  const visitor = staticVisitor(pages)
  const found: string[] = []
  let count = 0
  for (const node of valuesOf(pages.graph.nodes)) {
    const page = pageOfNode(pages, node)
    if (!page.isTemplate && !page.isAbsent && isInSitemap(visitor, page.path)) found.push(page.path)
    if (++count % STEP === 0) yield
  }
  for (const { path } of listedPages(pages)) {
    if (isInSitemap(visitor, path)) found.push(path)
    if (++count % STEP === 0) yield
  }
  const { homePath } = pages.settings
  const paths = new Set(isInSitemap(visitor, homePath) ? [homePath] : [])
  for (const path of yield* sorted(found)) {
    paths.add(path)
    if (++count % STEP === 0) yield
  }
  return paths
}

// Callers share the steps and not a promise, because a Worker drops the timers of a request that has ended.
const searches = /* @__PURE__ */ new WeakMap<
  Pages,
  { readonly steps: Steps<ReadonlySet<string>>; paths?: ReadonlySet<string> | undefined }
>()

/** The paths of the graph's pages that belong in the sitemap, home first. They are found once for each graph. */
export async function sitemapPaths(pages: Pages, pace: () => Promise<void>): Promise<ReadonlySet<string>> {
  for (;;) {
    const search = searches.get(pages) ?? { steps: findPaths(pages) }
    // A step that throws ends its generator, so the search is put back only after the step.
    searches.delete(pages)
    search.paths ??= search.steps.next().value
    searches.set(pages, search)
    if (search.paths) return search.paths
    await pace()
  }
}
