import type { WebLink } from './link.js'

/** One target in a link set. Extension attributes are arrays of strings. */
export interface LinksetTarget {
  readonly href: string
  readonly [attribute: string]: string | readonly string[] | undefined
}

/** An `application/linkset+json` document (RFC 9264). */
export interface Linkset {
  readonly linkset: readonly Readonly<Record<string, string | readonly LinksetTarget[]>>[]
}

/** A HAL link object. */
export interface HalLink {
  readonly href: string
  /** Set where `href` is a URI template, such as `/orders{?q}`. */
  readonly templated?: boolean
  readonly title?: string
  readonly type?: string
  readonly hreflang?: string
}

// Relations that a page has one of. HAL clients want a relation's shape not to depend on its count.
const SINGLE = /^(?:self|up|first|prev|next|last|canonical|collection|edit)$/

// An expression of RFC 6570. JSON in a query is none.
const EXPRESSION = /\{[+#./;?&]?[\w%][\w%.]*(?::\d+|\*)?(?:,[\w%][\w%.]*(?::\d+|\*)?)*\}/

const filled = <Value extends object>(value: Value): Value =>
  Object.fromEntries(Object.entries(value).filter(([name, field]) => field || name === 'href')) as Value

function groupBy(links: readonly WebLink[], keysOf: (link: WebLink) => string[]): [string, WebLink[]][] {
  const groups = new Map<string, WebLink[]>()
  for (const link of links) {
    for (const key of keysOf(link)) groups.get(key)?.push(link) ?? groups.set(key, [link])
  }
  return [...groups]
}

const byRel = (links: readonly WebLink[]): [string, WebLink[]][] =>
  groupBy(links, (link) => link.rel.split(' '))

function linksetTarget({ href, title, type, media, hreflang, params = {} }: WebLink): LinksetTarget {
  const extensions = Object.entries(params).map(([name, value]) => [name, [value]])
  return filled({ ...Object.fromEntries(extensions), href, title, type, media, hreflang })
}

/** The links of `anchor` as `application/linkset+json`. A link with its own anchor gets its own context. */
export function linkset(anchor: string, links: readonly WebLink[]): Linkset {
  const contexts = groupBy(links, (link) => [link.anchor ?? anchor]).map(([context, members]) => ({
    ...Object.fromEntries(byRel(members).map(([rel, targets]) => [rel, targets.map(linksetTarget)])),
    anchor: context,
  }))
  return { linkset: contexts.length > 0 ? contexts : [{ anchor }] }
}

/** A HAL `_links` object. `self`, `up`, `next` and their like are objects; other relations are arrays. */
export function halLinks(self: string, links: readonly WebLink[]): Record<string, HalLink | HalLink[]> {
  const own = links.filter((link) => link.rel !== 'self' && link.anchor === undefined)
  return Object.fromEntries(
    byRel([{ rel: 'self', href: self }, ...own]).map(([rel, members]) => {
      const targets = members.map(({ href, title, type, hreflang }) =>
        // Braces in `self` are what the client sent.
        filled({
          href,
          templated: rel !== 'self' && EXPRESSION.test(href),
          title,
          type,
          hreflang: hreflang?.[0],
        }),
      )
      return [rel, targets.length === 1 && SINGLE.test(rel) ? (targets[0] as HalLink) : targets]
    }),
  )
}
