import type { Request } from 'express'
import { pageOf, sortOf, withQuery } from 'linkweave/controls'
import type { Contact, ContactStore, Selection } from './store.js'

/** The three ways to page, by their value in `?paging=`. */
export const PAGING = { links: 'Page links', more: 'Click to load', scroll: 'Infinite scroll' }

/** One page of contacts, and all that the query asked of it. */
export interface Listing extends Pick<Selection, 'q' | 'sortKey' | 'sortDir'> {
  readonly paging: keyof typeof PAGING
  readonly pages: ReturnType<typeof pageOf>
  readonly contacts: readonly Contact[]
}

/** Reads a list's query, keeping only what makes sense, and fetches that page. */
export function listingOf(store: ContactStore, query: Request['query'], path: string): Listing {
  const q = typeof query.q === 'string' ? query.q.trim() : ''
  const order = sortOf(query, ['name', 'email'])
  const paging = query.paging === 'more' || query.paging === 'scroll' ? query.paging : 'links'
  const baseUrl = withQuery(path, {
    q: q || undefined,
    sort: order.sortKey,
    dir: order.sortKey && order.sortDir,
    paging: paging === 'links' ? undefined : paging,
  })
  const pages = pageOf({
    baseUrl,
    page: query.page,
    perPage: 10,
    totalItems: store.count(q),
    target: '#results',
  })
  return { q, ...order, paging, pages, contacts: store.list({ q, ...order, ...pages }) }
}
