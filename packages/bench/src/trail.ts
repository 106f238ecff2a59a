import assert from 'node:assert/strict'
import { createRegistry } from 'linkweave'
import { compare, type Row } from './compare.js'
import { staticPage } from './static.js'

const SHELVES = ['new', 'popular', 'signed', 'used', 'rare'].map((name) => ({
  path: `/shelves/${name}`,
  title: `Shelf of ${name} books`,
}))

interface Known {
  readonly title: string
  readonly parent?: string
}

const PAGES = new Map<string, Known>([
  ['/', { title: 'Home' }],
  ['/books', { title: 'Books', parent: '/' }],
  ...SHELVES.map(({ path, title }): [string, Known] => [path, { title, parent: '/' }]),
])

function byHand(url: string): object {
  const slash = url.lastIndexOf('/')
  const breadcrumbs: { label: string; href?: string }[] = [{ label: `Book ${url.slice(slash + 1)}` }]
  for (let href: string | undefined = url.slice(0, slash); href !== undefined; ) {
    const { title, parent } = PAGES.get(href) as Known
    breadcrumbs.unshift({ label: title, href })
    href = parent
  }
  const related = SHELVES.map(({ path }) => ({ rel: 'related', href: path, title: PAGES.get(path)?.title }))
  const up = breadcrumbs.at(-2)
  return { breadcrumbs, related, links: [{ rel: 'up', href: up?.href, title: up?.label }, ...related] }
}

/** The least that a view does, with no user and no menu: for a page with an id, and for one without. */
export async function* trail(): AsyncGenerator<Row> {
  const site = createRegistry()
  for (const [path, { title }] of PAGES) site.page(path, { title })
  site.page('/books/:id', { title: ({ params }) => `Book ${params.id}` })
  for (const { path } of SHELVES) site.link('/books/:id', 'related', path)
  function ours(url: string): object {
    const { breadcrumbs, related, links } = site.at(url)
    return { breadcrumbs, related, links }
  }
  assert.deepEqual(JSON.parse(JSON.stringify(ours('/books/7'))), byHand('/books/7'))

  let id = 0
  yield compare(
    'Trail and links of a page with an id, no menu, against code by hand',
    () => ours(`/books/${id++}`),
    () => byHand(`/books/${id++}`),
    { atMost: 3 },
  )
  yield staticPage()
}
