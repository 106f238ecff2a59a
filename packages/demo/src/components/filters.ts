import type { Request } from 'express'
import {
  checkboxField,
  dateField,
  type FilterBar,
  filterBar,
  rangeField,
  searchField,
  selectField,
  selectOptions,
  updateOptions,
} from 'linkweave/controls'
import { type Content, type Html, html } from 'linkweave/html'
import { ui } from '../visitor/themes.js'
import type { Family } from './family.js'
import { PARTS } from './parts.js'

type Query = Request['query']

const choices = (
  current: unknown,
  values: string[],
): ReturnType<typeof selectOptions> =>
  selectOptions(current, [
    ['', 'Any'],
    ...[...new Set(values)].map((value) => [value, value] as const),
  ])

const sizesOf = ({ kind }: Query): string[] =>
  PARTS.filter((part) => part.kind === kind).map((part) => part.size)

function barFor(query: Query): FilterBar {
  const bar = filterBar('/components/filters', '#matches', [
    searchField('q', 'Search parts', query.q),
    selectField(
      'kind',
      'Kind',
      query.kind,
      choices(
        query.kind,
        PARTS.map((part) => part.kind),
      ),
    ),
    selectField('size', 'Size', query.size, []),
    rangeField('min', 'Stock from', query.min ?? 0, { min: 0, max: 100 }),
    dateField('since', 'Added since', query.since),
    checkboxField('steel', 'Steel only', query.steel),
  ])
  // The sizes depend on the kind. The htmx answer carries
  // ui().renderFilterOptions(bar), which swaps them in.
  return updateOptions(bar, 'size', choices(query.size, sizesOf(query)))
}

function matches(query: Query): Html {
  const { q = '', kind, size, min, since = '', steel } = query
  const found = PARTS.filter(
    (part) =>
      part.name.toLowerCase().includes(String(q).toLowerCase()) &&
      (!kind || part.kind === kind) &&
      (!sizesOf(query).includes(String(size)) || part.size === size) &&
      !(part.stock < Number(min)) &&
      part.added >= String(since) &&
      (!steel || part.name.endsWith('steel')),
  )
  return html`<strong>${found.length} found:</strong> ${found.map((part) => part.name).join(', ')}`
}

function filtered({ query }: Request): Content {
  return [
    ui().renderFilterBar(barFor(query), { pushUrl: true }),
    html`<p id="matches">${matches(query)}</p>`,
  ]
}

/** A filter bar. */
export const filters: Family = {
  title: 'Filters',
  lead: 'A search form that reloads as you type, and works without JavaScript.',
  source: import.meta.url,
  examples: { 'Every kind of field': filtered },
  codeFrom: { filtered: 'barFor' },
  fragment: ({ query }) => [
    matches(query),
    ui().renderFilterOptions(barFor(query)),
  ],
}
