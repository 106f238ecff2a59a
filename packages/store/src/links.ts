import { nearMissCheck } from '@linkweave/common'
import { createRegistry, type LinkInit, LinkweaveError } from '@linkweave/core'
import { isSafeUrl } from '@linkweave/url'

/** A link that an editor added. */
export interface StoredLink extends LinkInit {
  readonly source: string
}

/** Links that are kept in a database and mirrored in a registry. */
export interface LinkStore {
  /** Checks the link, commits it, then shows it. Adding it again sets its title and group. */
  add(source: string, link: LinkInit): Promise<void>
  /** Removes a stored link in every spelling, and says whether it was there. The same link in code stays. */
  remove(source: string, href: string, rel: string): Promise<boolean>
  /** The links in the database, oldest first. */
  list(): Promise<StoredLink[]>
  /** Stops following the database. The links stay in the registry, and the connection stays open. */
  close(): Promise<void>
}

/** What both stores take. */
export interface StoreOptions {
  /**
   * The relations that editors may use.
   * @default ['related', 'up', 'next', 'prev', 'item', 'collection', 'help']
   */
  readonly relations?: readonly string[] | undefined
}

/** The version of the tables that this release reads and writes. */
export const SCHEMA_VERSION = 1

const NAVIGATION = ['related', 'up', 'next', 'prev', 'item', 'collection', 'help']
// Together these stay under the 2,704 bytes that Postgres allows one entry of an index.
const MAX_BYTES = { source: 1000, href: 1500, rel: 150, title: 1000, group: 1000 }

/** A link in the one spelling that the registry gives it. Throws if the registry would refuse it. */
export function normalizeLink(source: string, link: LinkInit): StoredLink {
  const scratch = createRegistry()
  scratch.loadStoredLink(source, link)
  return scratch.toJSON().entries[0] as StoredLink
}

/** Refuses a link that editors may not store, although the registry would take it. */
export function checkPolicy(link: StoredLink, { relations = NAVIGATION }: StoreOptions): void {
  if (!relations.some((rel) => rel.toLowerCase() === link.rel.toLowerCase())) {
    const fix = `Use one of ${relations.join(', ')}, or allow it in the "relations" option.`
    throw new LinkweaveError('invalid_rel', `add(): editors may not store the rel "${link.rel}". ${fix}`)
  }
  // The registry has already refused a target that is neither a path nor an absolute URL.
  if (!isSafeUrl(link.href)) {
    throw new LinkweaveError(
      'unsafe_url',
      'add(): the target must be a path, or an http, https, mailto or tel URL.',
    )
  }
}

const checkNames = /* @__PURE__ */ nearMissCheck<LinkInit>({
  href: true,
  rel: true,
  title: true,
  group: true,
})

/** A link that is fit to be written, in its normal spelling. */
export function checkLink(source: string, given: LinkInit, options: StoreOptions): StoredLink {
  checkNames('add', given)
  const link = normalizeLink(source, given)
  checkPolicy(link, options)
  for (const [field, limit] of Object.entries(MAX_BYTES)) {
    const text = link[field as keyof typeof MAX_BYTES] ?? ''
    if (new TextEncoder().encode(text).length > limit) {
      throw new LinkweaveError('limit_exceeded', `add(): the ${field} is past ${limit} bytes. Shorten it.`)
    }
    if (text.includes('\0') || !text.isWellFormed()) {
      throw new LinkweaveError(
        'invalid_option',
        `add(): the ${field} holds a NUL or half a character, which a database cannot keep. Remove it.`,
      )
    }
  }
  return link
}

/** Refuses tables that this release does not know. */
export function checkVersion(version: unknown): void {
  if (Number(version) === SCHEMA_VERSION) return
  const problem = `The link tables have version ${version}, and this release reads ${SCHEMA_VERSION}.`
  throw new LinkweaveError('store_failed', `${problem} Upgrade linkweave; nothing was changed.`)
}

/** The error for a call on a closed store. */
export const closedError = (): LinkweaveError =>
  new LinkweaveError('store_failed', 'The link store is closed. Open it again.')
