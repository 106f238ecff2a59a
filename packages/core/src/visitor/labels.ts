import { get } from '../graph/table.js'
import type { Page, Pages } from '../pages/pages.js'
import { normalizePath } from '../paths/path.js'
import type { ViewOptions } from '../types.js'

/** The titles that one request gives to paths and patterns. */
export class Labels {
  /** Whether one of them is for a declared page, which any shared result might show. */
  readonly renamesPages: boolean = false
  private readonly byPath = new Map<string | undefined, string>()

  constructor({ graph }: Pages, given: NonNullable<ViewOptions['labels']>) {
    for (const [key, label] of Object.entries(given)) {
      const path = normalizePath(key)
      if (path === undefined || !label) continue
      this.byPath.set(path, label)
      this.renamesPages ||= path === '/' || Boolean(get(graph.nodes, path)?.declared)
    }
  }

  of(path: string, page: Page | undefined): string | undefined {
    return this.byPath.get(path) ?? this.byPath.get(page?.pattern?.address.path)
  }
}
