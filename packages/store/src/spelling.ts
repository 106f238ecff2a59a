// SQL may write a link in any spelling, or write what is no link at all. These say which rows mean the same.
import { normalizeLink, type StoredLink } from './links.js'

// Most paths are plainly normal, and asking the registry about each would slow a large load.
const PLAIN_PATH = /^(?:\/(?!\.)(?:[\w.~-]|%20|%[89A-F][\dA-F])+){1,64}$/
const PLAIN_REL = /^[a-z]+$/

/** What tells one stored link from another. */
export type LinkName = Pick<StoredLink, 'source' | 'rel' | 'href'>

// Throws on escapes that are not UTF-8.
const isNormal = (path: string): boolean =>
  PLAIN_PATH.test(path) && (!path.includes('%') || encodeURI(decodeURI(path).normalize('NFC')) === path)

function isPlain({ source, rel, href }: LinkName): boolean {
  try {
    return isNormal(source) && isNormal(href) && typeof rel === 'string' && PLAIN_REL.test(rel)
  } catch {
    return false
  }
}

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

/** Equal for all spellings of a link. What is not a valid link equals only its own spelling. */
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
