// SQL may write a link in any spelling, or write what is no link at all. These functions tell which rows
// mean the same link.
import { escapeLiteral, normalizePath } from '@linkweave/url'
import { normalizeLink, type StoredLink } from './links.js'

const PLAIN_REL = /^[a-z]+$/

/** What tells one stored link from another. */
export type LinkName = Pick<StoredLink, 'source' | 'rel' | 'href'>

const isNormal = (path: string): boolean => normalizePath(path) === path && escapeLiteral(path) === path

// Most links are in normal form already, and asking the registry about each would slow a large load.
const isPlain = ({ source, rel, href }: LinkName): boolean =>
  [source, rel, href].every((text) => typeof text === 'string') &&
  isNormal(source) &&
  isNormal(href) &&
  PLAIN_REL.test(rel)

function normalOrGiven({ source, rel, href }: LinkName): LinkName {
  if (isPlain({ source, rel, href })) return { source, rel, href }
  try {
    return normalizeLink(source, { rel, href })
  } catch {
    return { source, rel, href }
  }
}

/** The page that a source names. One that is no path stands for itself. */
export const pageOf = (source: string): string => normalOrGiven({ source, rel: 'up', href: '/a' }).source

const identities = new WeakMap<LinkName, string>()

/** A key that is equal for all spellings of a link. An invalid link has the key of its own spelling only. */
export function identityOf(link: LinkName): string {
  let identity = identities.get(link)
  if (identity === undefined) {
    const { source, rel, href } = normalOrGiven(link)
    identity = JSON.stringify([source, rel, href])
    identities.set(link, identity)
  }
  return identity
}

/** The rows that `remove` deletes: every spelling of the link. Throws if it is neither valid nor stored. */
export function rowsToRemove<Row extends LinkName>(rows: readonly Row[], link: LinkName): Row[] {
  const found = rows.filter((row) => identityOf(row) === identityOf(link))
  if (found.length === 0) normalizeLink(link.source, link)
  return found
}

/** The rows that `add` replaces: those that spell its link another way. */
export function rowsToReplace<Row extends LinkName>(rows: readonly Row[], link: LinkName): Row[] {
  const isExact = (row: Row): boolean =>
    row.source === link.source && row.rel === link.rel && row.href === link.href
  return rows.filter((row) => !isExact(row) && identityOf(row) === identityOf(link))
}
