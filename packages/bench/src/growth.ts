// Each row grows one dimension of a site tenfold, and compares what a request costs after with what it cost before.
import assert from 'node:assert/strict'
import { createRegistry, type Registry, type RegistryOptions, type View } from 'linkweave'
import { compare, type Row } from './compare.js'

/** Builds a site of some size, and gives the function that makes its nth request. */
type Dimension = (size: number) => (n: number) => View

// The most that tenfold growth may cost, where a request does not meet what grew, and where it meets all of it.
const FLAT = 2
const LINEAR = 12

const SECTIONS = 10
const PAGES = 10

const upTo = (count: number): number[] => Array.from({ length: count }, (_, n) => n)
const pathOf = (n: number): string => `/s${n % SECTIONS}/p${Math.floor(n / SECTIONS) % PAGES}`

/** A menu of ten sections with ten pages each, and records below every page. */
function baseSite(options?: RegistryOptions<number>): Registry<number> {
  const site = createRegistry<number>(options)
  for (const n of upTo(SECTIONS)) site.page(`/s${n}`, { title: `Section ${n}` })
  for (const n of upTo(SECTIONS * PAGES)) {
    site.page(pathOf(n), { title: `Page ${n}` })
    site.page(`${pathOf(n)}/:id`, { title: ({ params }) => `#${params.id}` })
  }
  return site
}

const pages: Dimension = (size) => {
  const site = baseSite()
  for (const n of upTo(size)) site.page(`/archive-${n % 100}/a${n}`, { title: `Article ${n}`, inMenu: false })
  return (n) => site.at(pathOf(n))
}

const depth: Dimension = (size) => {
  const site = baseSite()
  for (const n of upTo(size)) site.page(`/deep${'/d'.repeat(n)}`, { title: `Level ${n}` })
  const deepest = `/deep${'/d'.repeat(size - 1)}`
  site.page(`${deepest}/:id`)
  return (n) => site.at(`${deepest}/${n}`)
}

const patterns: Dimension = (size) => {
  const site = baseSite()
  for (const n of upTo(size)) site.page(`${pathOf(n)}/:id/tab-${n}`)
  return (n) => site.at(`${pathOf(n % 100)}/${n}/tab-${n % 100}`)
}

const guards: Dimension = (size) => {
  const site = baseSite()
  for (const n of upTo(size)) site.page(pathOf(n), { visible: ({ context }) => context !== -n - 1 })
  return (n) => site.at(pathOf(n), { context: n })
}

const languages: Dimension = (size) => {
  const tags = upTo(size).map((n) => `en-x${n}`)
  const prefixes = Object.fromEntries(tags.map((tag) => [tag, `/${tag}`]))
  const site = baseSite({ i18n: { languages: prefixes, translate: (text, tag) => `${text} ${tag}` } })
  return (n) => site.at(`/${tags[Math.floor(n / 100) % size]}${pathOf(n)}`)
}

// Each audience passes another set of the same nine guards.
const audiences: Dimension = (size) => {
  const site = baseSite()
  for (const n of upTo(SECTIONS - 1))
    site.page(`/s${n + 1}`, { visible: ({ context = 0 }) => (((context * 37) >> n) & 1) === 0 })
  return (n) => site.at(pathOf(n * SECTIONS), { context: Math.floor(n / PAGES) % size })
}

function siteWithStoredLinks(size: number): Registry<number> {
  const site = baseSite()
  for (const n of upTo(size))
    site.loadStoredLink(`/articles/${n}`, { rel: 'related', href: pathOf(n), title: `Link ${n}` })
  return site
}

const storedLinks: Dimension = (size) => {
  const site = siteWithStoredLinks(size)
  return (n) => site.at(pathOf(n))
}

const afterEdit: Dimension = (size) => {
  const site = siteWithStoredLinks(size)
  return (n) => {
    if (n % 2) assert.ok(site.removeStoredLink('/s0/p0', '/articles/new', 'related'))
    else site.loadStoredLink('/s0/p0', { rel: 'related', href: '/articles/new', title: 'New' })
    return site.at('/s0/p0')
  }
}

const urlsOf =
  (text: string): Dimension =>
  (size) => {
    const site = baseSite()
    const id = text.repeat(size / text.length)
    return (n) => site.at(`${pathOf(n)}/${id}${n}`)
  }

const DIMENSIONS: readonly (readonly [name: string, Dimension, size: number, atMost: number])[] = [
  ['Pages outside the menu', pages, 1000, FLAT],
  ['Depth of the page', depth, 6, LINEAR],
  ['Patterns', patterns, 1000, FLAT],
  ['Guards in the menu', guards, 10, LINEAR],
  ['Languages', languages, 4, FLAT],
  ['Audiences', audiences, 50, FLAT],
  ['Stored links', storedLinks, 1000, FLAT],
  ['Stored links, with one edit before each request', afterEdit, 1000, FLAT],
  ['Characters in the URL', urlsOf('a'), 180, LINEAR],
  ['Characters in the URL, all escaped', urlsOf('%C3%A9'), 180, LINEAR],
]

function requestsOf(dimension: Dimension, size: number): () => object {
  const visit = dimension(size)
  let count = 0
  for (; count < 200; count++) {
    const { known, breadcrumbs, links, menu } = visit(count)
    assert.ok(known && breadcrumbs.length >= 3 && links.length > 0 && menu.length > 0)
  }
  return () => {
    const { breadcrumbs, links, menu } = visit(count++)
    return { breadcrumbs, links, menu }
  }
}

/** What the trail, links and menu of one request cost when a dimension is ten times as large. */
export async function* growth(): AsyncGenerator<Row> {
  for (const [name, dimension, size, atMost] of DIMENSIONS) {
    const work = `${name}: ${(10 * size).toLocaleString('en')}, against ${size.toLocaleString('en')}`
    yield compare(work, requestsOf(dimension, 10 * size), requestsOf(dimension, size), { atMost })
  }
}
