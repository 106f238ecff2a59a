import type { Breadcrumb } from '../types.js'
import { parseOrigin } from './origin.js'

/** A schema.org `BreadcrumbList`. */
export interface BreadcrumbList {
  readonly '@context': 'https://schema.org'
  readonly '@type': 'BreadcrumbList'
  readonly itemListElement: readonly {
    readonly '@type': 'ListItem'
    readonly position: number
    readonly name: string
    readonly item?: string
  }[]
}

/** A trail for search engines; undefined for fewer than two crumbs. In a page, escape each `<` of its JSON. */
export function breadcrumbJsonLd(crumbs: readonly Breadcrumb[], origin: string): BreadcrumbList | undefined {
  const base = parseOrigin('breadcrumbJsonLd', origin)
  const urls = crumbs.map(({ href }) => (href && URL.canParse(href, base) ? new URL(href, base).href : ''))
  const items = crumbs
    .map(({ label }, index) => ({
      name: label,
      ...(urls[index]?.startsWith('http') && { item: urls[index] }),
    }))
    // Only the last item may go without a URL.
    .filter((entry, index) => entry.item || index === crumbs.length - 1)
    .map((entry, index) => Object.freeze({ '@type': 'ListItem' as const, position: index + 1, ...entry }))
  if (items.length < 2) return undefined
  return Object.freeze({
    '@context': 'https://schema.org',
    '@type': 'BreadcrumbList',
    itemListElement: Object.freeze(items),
  })
}
