import type { Query } from '@linkweave/url'
import { ownPathOf } from '../pages/follow.js'
import { isHeading, pageAt } from '../pages/pages.js'
import { fillAddress, type GivenParams } from '../paths/params.js'
import { deriveTitle } from '../paths/titles.js'
import type { PageLink } from '../types.js'
import type { HrefWriter } from '../urls/href.js'
import { plainTitle, titleOf } from '../visitor/titles.js'
import type { Visitor } from '../visitor/visitor.js'

/** A link to the page of a pattern, if the visitor may see it. It loads no record, since a table asks for each row. */
export function linkTo(
  visitor: Visitor,
  writer: HrefWriter,
  pattern: string,
  params: GivenParams,
  query: Query | undefined,
): PageLink | undefined {
  const { pages } = visitor
  const href = writer.write(pattern, params, query)
  const { address } = writer.templateOf(pattern)
  const path = ownPathOf(pages, address, fillAddress('linkTo', address, params))
  const page = pageAt(pages, path)
  if (!page)
    return visitor.canReach(path)
      ? Object.freeze({ href, title: visitor.label(path) ?? deriveTitle(path) })
      : undefined
  const needsLoad = page.options?.load && !visitor.records?.has(page.id)
  if (isHeading(page) || !visitor.offers(page) || !(needsLoad || visitor.finds(page))) return undefined
  return Object.freeze({
    // A pattern may be another spelling of its page.
    href:
      page.path === fillAddress('linkTo', address, params)
        ? href
        : visitor.href(page.path) + href.replace(/^[^?#]*/, ''),
    title: needsLoad ? (visitor.label(page.path, page) ?? plainTitle(visitor, page)) : titleOf(visitor, page),
  })
}
