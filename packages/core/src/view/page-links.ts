import { edgesAt } from '../pages/pages.js'
import type { Page } from '../pages/types.js'
import { linkOwner, NOTHING, visibleLinks } from '../query/links.js'
import type { LinkGroup, LinkRelation } from '../types.js'
import type { Visitor } from '../visitor/visitor.js'
import { cachedLinks } from './caching.js'

/** What a view shows of a page's links, `up` aside. */
export interface PageLinks {
  readonly others: readonly LinkRelation[]
  readonly related: readonly LinkRelation[]
  readonly groups: readonly LinkGroup[]
}

const NO_LINKS: PageLinks = { others: NOTHING, related: NOTHING, groups: NOTHING }

function groupsOf(related: readonly LinkRelation[]): readonly LinkGroup[] {
  const groups = new Map<string, LinkRelation[]>()
  for (const link of related) {
    const links = groups.get(link.group ?? '')
    if (links) links.push(link)
    else groups.set(link.group ?? '', [link])
  }
  return Object.freeze(
    [...groups].map(([name, links]) => Object.freeze({ name, links: Object.freeze(links) })),
  )
}

// `isOwn` is false for a page that has no link, and shows the `related` ones of `owner`, above it.
function findLinks(visitor: Visitor, owner: Page, isOwn: boolean, except: string | undefined): PageLinks {
  const edges = edgesAt(owner)
  const related = Object.freeze(
    visibleLinks(
      visitor,
      owner,
      edges.filter(({ rel }) => rel === 'related'),
      except,
    ),
  )
  // The trail has chosen among the local `up` links; a client that follows `up` should find that one.
  const others = isOwn
    ? edges.filter(({ rel, address }) => rel !== 'related' && !(rel === 'up' && address))
    : []
  return { others: visibleLinks(visitor, owner, others), related, groups: groupsOf(related) }
}

/** The links of the page at `path`; without any, the `related` ones of the nearest page above that has some. */
export function linksAt(visitor: Visitor, path: string | undefined, page: Page | undefined): PageLinks {
  const owner = path === undefined ? undefined : linkOwner(visitor, path, page)
  if (!owner) return NO_LINKS
  return cachedLinks(visitor, owner, page, () => findLinks(visitor, owner, owner === page, page?.path))
}
