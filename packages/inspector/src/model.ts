import {
  createRegistry,
  type GraphJson,
  type LinkIssue,
  type Registry,
  type SitemapBranch,
  sitemapTree,
} from 'linkweave'

/** One page of the picture. */
export interface Page {
  readonly path: string
  readonly title: string
  readonly parent: Page | undefined
  readonly children: Page[]
  /** The first ring that it is in. */
  readonly ring: string | undefined
  readonly isHub: boolean
  readonly hasGuard: boolean
  readonly issues: LinkIssue[]
  /** Its links that neither the tree nor a ring shows. */
  readonly links: { readonly rel: string; readonly to: Page }[]
}

/** A graph as a tree under home, guarded pages included. */
export interface Model {
  /** A copy of the registry without its guards. */
  readonly site: Registry
  readonly home: Page
  /** By path, each parent before its children. */
  readonly pages: ReadonlyMap<string, Page>
  readonly issues: readonly LinkIssue[]
}

// The JSON escapes a ":" or "*" that is no pattern, and the sitemap does not.
const pathIn = (href: string): string =>
  href
    .replace(/[?#].*/s, '')
    .replaceAll('/%3A', '/:')
    .replaceAll('/%2A', '/*')

function addCrossLinks(graph: GraphJson, pages: ReadonlyMap<string, Page>): void {
  const drawn = new Set<string>()
  for (const entry of graph.entries) {
    if (entry.type !== 'link' || entry.spoke) continue
    const { rel } = entry
    const [from, to] = [pages.get(pathIn(entry.source)), pages.get(pathIn(entry.href))]
    if (!from || !to || to.parent === from || (rel === 'up' && from.parent === to)) continue
    if (rel === 'related' && drawn.has(`${to.path} ${from.path}`)) continue
    if (rel === 'related') drawn.add(`${from.path} ${to.path}`)
    from.links.push({ rel, to })
  }
}

/** Reads a graph's JSON for drawing. */
export function modelOf(graph: GraphJson, issues: readonly LinkIssue[]): Model {
  const site = createRegistry(graph.options)
  site.load({
    ...graph,
    entries: graph.entries.map((entry) => (entry.type === 'page' ? { ...entry, guarded: false } : entry)),
  })
  site.page('/')
  const declared = new Map(
    graph.entries.flatMap((entry) => (entry.type === 'page' ? [[pathIn(entry.path), entry]] : [])),
  )
  const pages = new Map<string, Page>()
  const queue = sitemapTree(site.sitemap()).map((branch): [SitemapBranch, Page | undefined] => [
    branch,
    undefined,
  ])
  for (const [{ entry, below }, parent] of queue) {
    const { path, title, group: ring } = entry
    const { hubTitle, guarded = false } = declared.get(path) ?? {}
    const page: Page = {
      path,
      title,
      parent,
      children: [],
      ring,
      isHub: hubTitle !== undefined,
      hasGuard: guarded,
      issues: [],
      links: [],
    }
    pages.set(path, page)
    parent?.children.push(page)
    for (const branch of below) queue.push([branch, page])
  }
  for (const issue of issues) pages.get(issue.path)?.issues.push(issue)
  addCrossLinks(graph, pages)
  return { site, home: pages.get('/') as Page, pages, issues }
}

/** Text on one line, without the characters that XML forbids and terminals obey. */
export const printable = (text: string): string =>
  text.toWellFormed().replace(/[\p{Cc}\u2028\u2029\ufffe\uffff]/gu, ' ')
