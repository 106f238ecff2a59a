import { foldCase, keyOf, partsOf, segmentsOf } from '@linkweave/url'
import { get } from '../graph/table.js'
import { addToTree, type Branch, emptyBranch, findInTree } from '../graph/tree.js'
import { foreignParamProblem } from '../graph/warnings.js'
import { pageAt } from '../pages/pages.js'
import type { Page, Pages } from '../pages/types.js'
import type { ViewOptions } from '../types.js'
import { type Reading, readPattern, readReference } from '../urls/read.js'

/** The titles that one request gives to paths and patterns. */
export class Labels {
  /** Whether one of them is for a declared page, which any shared result might show. */
  readonly renamesPages: boolean = false
  /** By path, and by a pattern's key. */
  private readonly titles = new Map<string | undefined, string>()
  /** The patterns that no one registered. */
  private tree: Branch | undefined

  constructor(pages: Pages, given: NonNullable<ViewOptions['labels']>, reading: Reading) {
    const { graph, settings } = pages
    for (const [spelled, label] of Object.entries(given)) {
      const read = label ? readReference(pages, spelled, reading) : undefined
      if (read === undefined || !label) continue
      const page = pageAt(pages, read)
      const problem = page?.isLiteral ? undefined : foreignParamProblem(spelled)
      if (problem) settings.reportOnce('invalid_pattern', `In "labels", ${problem}`)
      const path = page?.path ?? read
      this.titles.set(path, label)
      this.renamesPages ||= path === settings.homePath || Boolean(get(graph.nodes, path)?.declared)
      const pattern = readPattern(pages, spelled, reading)
      if (pattern === undefined) continue
      const key = keyOf(partsOf(pattern))
      this.titles.set(key, label)
      if (get(graph.nodes, key)) continue
      this.tree ??= emptyBranch()
      addToTree(this.tree, segmentsOf(key), key)
    }
  }

  /** The label for a path, and for the page there if there is one. */
  of(path: string, page: Page | undefined): string | undefined {
    const own = page?.pattern?.address.key
    const isDeclared = page?.isHome || (!page?.pattern && page?.node?.declared)
    return (
      this.titles.get(path) ??
      this.titles.get(isDeclared ? undefined : this.bestPattern(path, own)) ??
      this.titles.get(own)
    )
  }

  // A label's pattern counts where it would have matched had it been declared, so the page's own competes.
  private bestPattern(path: string, own: string | undefined): string | undefined {
    const { tree } = this
    if (!tree) return undefined
    const best = (root: Branch): string | undefined =>
      findInTree(root, segmentsOf(path), ({ keys }) => keys?.[0]) ??
      findInTree(root, segmentsOf(foldCase(path)), ({ keys }) => keys?.[0])
    const found = best(tree)
    if (found === undefined || own === undefined) return found
    const rivals = emptyBranch()
    for (const key of [found, own]) addToTree(rivals, segmentsOf(key), key)
    return best(rivals)
  }
}
