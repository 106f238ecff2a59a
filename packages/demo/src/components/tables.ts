import type { Request } from 'express'
import { computeTotalPages, sortableCol } from 'linkweave/controls'
import {
  type Content,
  html,
  renderPagination,
  renderTableHead,
} from 'linkweave/html'
import type { Family } from './family.js'
import { PARTS, partRows } from './parts.js'

const PER_PAGE = 3

function partsAt({ sort, dir, page }: Request['query']): typeof PARTS {
  const sorted = PARTS.toSorted((a, b) =>
    sort === 'stock'
      ? a.stock - b.stock
      : sort === 'name'
        ? a.name.localeCompare(b.name)
        : 0,
  )
  const start =
    (Math.min(
      Math.max(Math.floor(Number(page)) || 1, 1),
      computeTotalPages(PARTS.length, PER_PAGE),
    ) -
      1) *
    PER_PAGE
  return (dir === 'desc' ? sorted.reverse() : sorted).slice(
    start,
    start + PER_PAGE,
  )
}

function sorted({ query, originalUrl }: Request): Content {
  const list = { baseUrl: originalUrl, target: '#stock' }
  const order = { sortKey: query.sort, sortDir: query.dir }
  const columns = [
    sortableCol({ key: 'name', label: 'Part', ...list, ...order }),
    sortableCol({ key: 'stock', label: 'Stock', ...list, ...order }),
  ]
  const totalPages = computeTotalPages(PARTS.length, PER_PAGE)
  const options = { swap: 'outerHTML', pushUrl: true } as const
  const head = renderTableHead(columns, options)
  return html`<div id="stock" class="stack">
    <table class="lw-table">${head}${partRows(partsAt(query))}</table>
    ${renderPagination({ ...list, page: String(query.page), totalPages }, options)}
  </div>`
}

/** Sortable columns and page links. */
export const tables: Family = {
  title: 'Sorting and paging',
  lead: 'Plain links that htmx improves.',
  source: import.meta.url,
  examples: { 'A table': sorted },
  fragment: sorted,
}
