import { foldCase, keyOfPart, normalizePath, partsOf, segmentsOf, splitSuffix } from '@linkweave/url'
import { get } from '../graph/table.js'
import { addToTree, type Branch, emptyBranch, findInTree } from '../graph/tree.js'
import type { Page, Pages } from '../pages/pages.js'
import type { ViewOptions } from '../types.js'

/** The titles that one request gives to paths and patterns. */
export class Labels {
  /** Whether one of them is for a declared page, which any shared result might show. */
  readonly renamesPages: boolean = false
  /** By path, and by a pattern's key. */
  private readonly titles = new Map<string | undefined, string>()
  /** The patterns that no one registered. */
  private tree: Branch | undefined

  constructor({ graph, settings }: Pages, given: NonNullable<ViewOptions['labels']>) {
    for (const [spelled, label] of Object.entries(given)) {
      const path = normalizePath(spelled)
      if (path === undefined || !label) continue
      this.titles.set(path, label)
      this.renamesPages ||= path === settings.homePath || Boolean(get(graph.nodes, path)?.declared)
      const segments = /[:*{]/.test(spelled) ? partsOf(splitSuffix(spelled)[0]).map(keyOfPart) : []
      const key = `/${segments.join('/')}`
      if (!key.includes('{')) continue
      this.titles.set(key, label)
      if (get(graph.nodes, key)) continue
      this.tree ??= emptyBranch()
      addToTree(this.tree, segments, key)
    }
  }

  /** The label for a path, and for the page there if there is one. */
  of(path: string, page: Page | undefined): string | undefined {
    const own = page?.pattern?.address.key
    const isDeclared = page?.isHome || page?.own?.declared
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
