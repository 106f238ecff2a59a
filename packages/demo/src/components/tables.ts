import type { Request } from 'express'
import { pageOf, sortableCol, sortOf } from 'linkweave/controls'
import { type Content, html } from 'linkweave/html'
import { ui } from '../visitor/themes.js'
import type { Family } from './family.js'
import { PARTS, partRows } from './parts.js'

function inOrder({
  sortKey,
  sortDir,
}: ReturnType<typeof sortOf>): typeof PARTS {
  const parts = PARTS.toSorted((a, b) =>
    sortKey === 'stock'
      ? a.stock - b.stock
      : sortKey
        ? a.name.localeCompare(b.name)
        : 0,
  )
  return sortDir === 'desc' ? parts.reverse() : parts
}

function sorted({ query, originalUrl }: Request): Content {
  const list = { baseUrl: originalUrl, target: '#stock' }
  const order = sortOf(query, ['name', 'stock'])
  const pages = pageOf({
    ...list,
    page: query.page,
    perPage: 3,
    totalItems: PARTS.length,
  })
  const columns = [
    sortableCol({ key: 'name', label: 'Part', ...list, ...order }),
    sortableCol({ key: 'stock', label: 'Stock', ...list, ...order }),
  ]
  const options = { swap: 'outerHTML', pushUrl: true } as const
  const head = ui().renderTableHead(columns, options)
  const rows = partRows(inOrder(order).slice(pages.offset).slice(0, 3))
  return html`<div id="stock" class="column">
    <table class="lw-table table">${head}${rows}</table>
    ${ui().renderPagination(pages, options)}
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
