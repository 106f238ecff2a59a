import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import type { Registry } from 'linkweave'
import { compare, cycle, type Row } from './compare.js'
import { byHand, pathsOf, register, sectionsOf } from './sites.js'

function read(site: Registry, url: string): object {
  const { breadcrumbs, related, links } = site.at(url)
  return { breadcrumbs, related, links }
}

const withoutGroups = (value: object): unknown =>
  JSON.parse(JSON.stringify(value, (key, field) => (key === 'group' ? undefined : field)))

/** Reading a view, against hand-written code and against Eleventy's plugin. */
export async function* views(): AsyncGenerator<Row> {
  const sections = sectionsOf(1000)
  const site = register(sections, true)
  const baseline = byHand(sections)
  const paths = pathsOf(sections)
  for (const path of paths) assert.deepEqual(withoutGroups(read(site, path)), baseline(path))
  const next = cycle(paths)
  yield compare(
    'Trail, related and links of a static page, against hand-written code',
    () => read(site, next()),
    () => baseline(next()),
    { faster: 2 },
  )

  // Like a ring member above: three crumbs and five related links.
  site.page('/section-1/:id', { title: ({ params }) => `Item ${params.id}` })
  for (const path of paths.slice(1, 6)) site.link('/section-1/:id', 'related', path)
  let id = 0
  yield compare(
    'The same for a pattern page with a sync title and a new id each call',
    () => read(site, `/section-1/${id++}`),
    () => baseline(next()),
    { atMost: 8 },
  )

  const { findBreadcrumbEntries } = createRequire(import.meta.url)(
    '@11ty/eleventy-navigation/eleventy-navigation.js',
  )
  const collection = (): object[] =>
    sections.flatMap(({ path, title, spokes }) =>
      [
        { key: path, title, parent: '/' },
        ...spokes.map((spoke) => ({ key: spoke.path, title: spoke.title, parent: path })),
      ].map((eleventyNavigation) => ({
        data: { eleventyNavigation, page: { url: eleventyNavigation.key } },
      })),
    )
  const withHome = (): object[] => [
    { data: { eleventyNavigation: { key: '/', title: 'Home' }, page: { url: '/' } } },
    ...collection(),
  ]
  const trailIn = (nodes: object[], path: string): { title: string }[] =>
    findBreadcrumbEntries(nodes, path, { includeSelf: true })
  const nodes = withHome()
  assert.deepEqual(
    trailIn(nodes, '/section-3/page-3').map((entry) => entry.title),
    site.at('/section-3/page-3').breadcrumbs.map((crumb) => crumb.label),
  )
  yield compare(
    'Build 1,000 pages and read one trail, against `@11ty/eleventy-navigation`',
    () => register(sections).at(next()).breadcrumbs,
    () => trailIn(withHome(), next()),
    { faster: 2 },
  )
  yield compare(
    'Each further trail',
    () => site.at(next()).breadcrumbs,
    () => trailIn(nodes, next()),
    { faster: 1000 },
  )
}
