import assert from 'node:assert/strict'
import * as linkweave from 'linkweave'
import { compare, type Row } from './compare.js'
import { type Hub, hubsOf, register } from './hubs.js'

const RING_MEMBERS = 6

interface Known {
  readonly title: string
  readonly parent?: string
}

/** What an app writes by hand for the site: two Maps, a loop and fresh arrays. */
function byHand(hubs: readonly Hub[]): (path: string) => object {
  const pages = new Map<string, Known>([['/', { title: 'Home' }]])
  const peers = new Map<string, string[]>()
  for (const { path, title, spokes } of hubs) {
    const paths = spokes.map((spoke) => spoke.path)
    pages.set(path, { title, parent: '/' })
    peers.set(path, paths)
    for (const spoke of spokes) pages.set(spoke.path, { title: spoke.title, parent: path })
    const ring = paths.slice(0, RING_MEMBERS)
    for (const [index, member] of ring.entries()) peers.set(member, ring.toSpliced(index, 1))
  }
  return (path) => {
    const breadcrumbs: { label: string; href?: string }[] = []
    for (let step: string | undefined = path; step !== undefined; ) {
      const { title, parent } = pages.get(step) as Known
      breadcrumbs.unshift(step === path ? { label: title } : { label: title, href: step })
      step = parent
    }
    const related = (peers.get(path) ?? []).map((href) => ({
      rel: 'related',
      href,
      title: pages.get(href)?.title,
    }))
    const up = breadcrumbs.at(-2)
    return { breadcrumbs, related, links: [{ rel: 'up', href: up?.href, title: up?.label }, ...related] }
  }
}

const withoutGroups = (value: object): unknown =>
  JSON.parse(JSON.stringify(value, (key, field) => (key === 'group' ? undefined : field)))

/** The trail and links of each of 1,000 plain pages in turn. */
export function staticPage(): Promise<Row> {
  const hubs = hubsOf(1000)
  const site = register(linkweave, hubs)
  for (const { title, spokes } of hubs) site.ring(title, spokes.slice(0, RING_MEMBERS))
  function ours(url: string): object {
    const { breadcrumbs, related, links } = site.at(url)
    return { breadcrumbs, related, links }
  }
  const rival = byHand(hubs)
  const paths = hubs.flatMap(({ path, spokes }) => [path, ...spokes.map((spoke) => spoke.path)])
  for (const path of paths) assert.deepEqual(withoutGroups(ours(path)), rival(path))

  let count = 0
  return compare(
    'Static page, no user, no menu: trail and links, against two Maps and a loop',
    () => ours(paths[count++ % paths.length] as string),
    () => rival(paths[count++ % paths.length] as string),
    { faster: 2 },
  )
}
