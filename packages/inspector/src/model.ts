import {
  createRegistry,
  type LatestGraphJson,
  type LinkIssue,
  type Registry,
  type SitemapBranch,
  sitemapTree,
} from '@linkweave/core'
import { listedPagesOf } from './listed.js'
import { type Outline, outlineOf } from './outline.js'

/** One box of the picture. */
export interface Page {
  /** A page's path. Menu links may share an href, so they are numbered. */
  readonly id: string
  readonly kind: 'page' | 'heading' | 'menu link'
  /** For a menu link, its href. */
  readonly path: string
  readonly title: string
  readonly parent: Page | undefined
  readonly children: Page[]
  readonly rings: Ring[]
  readonly isHub: boolean
  readonly hasGuard: boolean
  readonly issues: LinkIssue[]
  /** Its links that neither the tree nor a ring shows. */
  readonly links: { readonly rel: string; readonly to: Page }[]
}

/** Pages that all link to each other. */
export interface Ring {
  /** From 1. Its members bear it as a badge. */
  readonly number: number
  readonly name: string
  readonly members: readonly Page[]
}

/** A graph as a tree under home, guarded pages included. */
export interface Model {
  /** A copy of the registry without its guards. */
  readonly site: Registry
  readonly home: Page
  /** By id, each parent before its children. */
  readonly pages: ReadonlyMap<string, Page>
  readonly rings: readonly Ring[]
  /** How many listed pages the graph had besides. */
  readonly leftOut: number
  /** The page that serves a view's `path`. */
  pageAt(path: string): Page | undefined
}

type Pages = Map<string, Page>

type Find = (href: string) => Page | undefined

function addCrossLinks(graph: LatestGraphJson, find: Find): void {
  for (const entry of graph.entries) {
    if (entry.type !== 'link') continue
    const { rel, spoke } = entry
    const [from, to] = [find(entry.source), find(entry.href)]
    if (!from || !to || (spoke && to.parent === from) || (rel === 'up' && from.parent === to)) continue
    from.links.push({ rel, to })
  }
}

function ringsOf(graph: LatestGraphJson, find: Find): Ring[] {
  return graph.entries
    .filter((entry) => entry.type === 'ring')
    .map(({ name, members }, index) => {
      const pages = new Set(members.flatMap(({ path }) => find(path) ?? []))
      const ring = { number: index + 1, name, members: [...pages] }
      for (const page of pages) page.rings.push(ring)
      return ring
    })
}

function add(pages: Pages, fields: Omit<Page, 'children' | 'issues' | 'links' | 'rings'>): Page {
  const page: Page = { ...fields, children: [], issues: [], links: [], rings: [] }
  pages.set(page.id, page)
  page.parent?.children.push(page)
  return page
}

function pagesOf(graph: LatestGraphJson, { entries, homePath, pathNamed }: Outline): Pages {
  const declared = new Map(
    graph.entries.flatMap((entry) => (entry.type === 'page' ? [[pathNamed(entry.path), entry]] : [])),
  )
  const listed = listedPagesOf(graph)
  // A home that is not at "/" is one root among others, or lies under "/". Here all hangs under it.
  const isHome = ({ entry }: SitemapBranch): boolean => entry.path === homePath
  const roots = sitemapTree(entries)
  const home = [...roots, ...roots.flatMap((root) => root.below)].find(isHome) as SitemapBranch
  const queue: [SitemapBranch, Page | undefined][] = [
    [{ ...home, below: [...roots, ...home.below] }, undefined],
  ]
  const pages: Pages = new Map()
  for (const [{ entry, below }, parent] of queue) {
    const { path, title } = entry
    const { hubTitle, guarded, options } = declared.get(path) ?? {}
    const { row, pattern } = listed.get(path) ?? {}
    const shared = pattern === undefined ? undefined : declared.get(pathNamed(pattern))
    const hasGuard = guarded ?? shared?.guarded ?? false
    const kind = (row?.linked ?? options?.linked ?? shared?.options?.linked) === false ? 'heading' : 'page'
    const page = add(pages, {
      id: path,
      kind,
      path,
      title,
      parent,
      isHub: hubTitle !== undefined,
      hasGuard,
    })
    for (const branch of below) if (!isHome(branch)) queue.push([branch, page])
  }
  return pages
}

function addMenuLinks(graph: LatestGraphJson, { pathNamed }: Outline, pages: Pages): void {
  for (const [index, entry] of graph.entries.entries()) {
    if (entry.type !== 'menu-link') continue
    const menuParent = pages.get(pathNamed(entry.parent))
    add(pages, {
      id: `menu-link-${index}`,
      kind: 'menu link',
      path: entry.href,
      title: entry.options.title ?? pages.get(pathNamed(entry.href))?.title ?? entry.href,
      parent: entry.beside ? (menuParent?.parent ?? menuParent) : menuParent,
      isHub: false,
      hasGuard: entry.guarded ?? false,
    })
  }
}

// A menu link that no route serves may lead to no page, and then shows the issue itself.
function markIssues(issues: readonly LinkIssue[], { pathNamed }: Outline, pages: Pages): void {
  const links = new Map<string, Page[]>()
  for (const page of pages.values()) {
    if (page.kind !== 'menu link') continue
    const target = pathNamed(page.path)
    links.get(target)?.push(page) ?? links.set(target, [page])
  }
  for (const issue of issues) {
    const own = pages.get(issue.path)
    for (const page of own ? [own] : (links.get(issue.path) ?? [])) page.issues.push(issue)
  }
}

/** Reads a graph's JSON for drawing. */
export function modelOf(graph: LatestGraphJson, issues: readonly LinkIssue[], leftOut = 0): Model {
  const site = createRegistry(graph.options)
  site.load({
    ...graph,
    entries: graph.entries.map((entry) => ('guarded' in entry ? { ...entry, guarded: false } : entry)),
  })
  const outline = outlineOf(graph)
  const pages = pagesOf(graph, outline)
  const pageAt = (path: string): Page | undefined => pages.get(outline.pathServing(path) ?? '')
  const find: Find = (href) => (href.startsWith('/') ? pageAt(outline.pathNamed(href)) : undefined)
  addCrossLinks(graph, find)
  addMenuLinks(graph, outline, pages)
  markIssues(issues, outline, pages)
  return {
    site,
    home: pages.get(outline.homePath) as Page,
    pages,
    rings: ringsOf(graph, find),
    leftOut,
    pageAt,
  }
}

/** The line under a box's title: its path, and its kind unless it is a page. */
export const captionOf = ({ kind, path }: Page): string => (kind === 'page' ? path : `${kind}: ${path}`)

/** Text on one line, without the characters that XML forbids and terminals obey. */
export const printable = (text: string): string =>
  text.toWellFormed().replace(/[\p{Cc}\u2028\u2029\ufffe\uffff]/gu, ' ')
