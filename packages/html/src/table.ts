import { nearMissCheck } from '@linkweave/common'
import {
  type Column,
  type Control,
  type Labels,
  type PageInfo,
  paginationControls,
  paginationLinks,
  redirectLink,
  type Swap,
} from '@linkweave/controls'
import { trigger } from '@linkweave/htmx'
import { isSafeUrl } from '@linkweave/url'
import { controlElement, requestAttributes, styledControl } from './control.js'
import { type Attributes, EMPTY, element, type Html, idIn, idOf, voidElement } from './html.js'
import { rendererCheck } from './option-names.js'
import { classOf, type LabelledOptions, type RenderOptions, textOf } from './options.js'

/** How paging, sorting and filtering load their target. */
export interface ListOptions extends LabelledOptions {
  readonly swap?: Swap | undefined
  /** Keeps the address bar, and so Back and reload, in step. */
  readonly pushUrl?: boolean | undefined
}

const checkListOptions = /* @__PURE__ */ rendererCheck<ListOptions>({
  label: true,
  swap: true,
  pushUrl: true,
})

const ARROWS: Record<string, keyof Labels> = {
  '«': 'firstPage',
  '‹': 'previousPage',
  '›': 'nextPage',
  '»': 'lastPage',
}

// htmx gives focus back after a swap only to an element with the same id.
function stableId(target: string | undefined, ...parts: string[]): string | undefined {
  const id = idIn(target)
  return id && idOf(id, ...parts)
}

/** Tells the client which parameters of the address bar a control changes, its list's page parameter first. */
export const listMark = (names: readonly string[] | undefined, { pushUrl }: ListOptions): Attributes => ({
  'data-lw-list': pushUrl && names && JSON.stringify(names),
})

// Without a target, htmx would put the next page inside the link, so it stays a plain link.
function loading(
  url: string | undefined,
  { target, include }: Pick<Column, 'target' | 'include'>,
  names: readonly string[] | undefined,
  options: ListOptions,
): Attributes {
  if (!target) return {}
  const request = { target, include, swap: options.swap, pushUrl: options.pushUrl }
  return { ...requestAttributes('get', url, request, options), ...listMark(names, options) }
}

function pageItem({ request = {}, ...control }: Control, options: ListOptions): Html {
  // `paginationControls` leaves this on each request that it makes.
  const pageParam: unknown = Reflect.get(request, 'pageParam')
  const names = typeof pageParam === 'string' ? [pageParam] : undefined
  const arrow = Object.hasOwn(ARROWS, control.label) ? ARROWS[control.label] : undefined
  const isCurrent = control.variant === 'primary'
  const attributes = {
    id: arrow && stableId(request.target, arrow),
    class: classOf(options, 'pageLink'),
    'aria-label': arrow && textOf(options, arrow),
    'aria-current': isCurrent && 'page',
    ...loading(request.url, request, names, options),
  }
  const link = controlElement({ ...control, href: control.href ?? '' }, attributes, options)
  return element(
    'li',
    { class: classOf(options, 'pageItem', isCurrent ? 'active' : control.disabled && 'disabled') },
    link,
  )
}

/** Page links, from a `PageInfo` or from its `paginationControls`; nothing for one page. */
export function renderPagination(pages: PageInfo | readonly Control[], options: ListOptions = {}): Html {
  checkListOptions('renderPagination', options)
  const controls = 'baseUrl' in pages ? paginationControls(pages) : pages
  if (controls.length === 0) return EMPTY
  return element(
    'nav',
    { class: classOf(options, 'pagination'), 'aria-label': options.label ?? textOf(options, 'pagination') },
    element(
      'ul',
      { class: classOf(options, 'pageList') },
      controls.map((control) => pageItem(control, options)),
    ),
  )
}

function selectAllBox({ label, selectAll }: Column, options: RenderOptions): Html {
  const name = label || textOf(options, 'selectAll')
  return voidElement('input', {
    type: 'checkbox',
    class: classOf(options, 'checkbox'),
    'aria-label': name,
    'data-lw-select-all': selectAll,
  })
}

function headerCell(column: Column, options: ListOptions): Html {
  const { key, label, sortDir, sortUrl, target, width } = column
  if (column.selectAll) return element('td', { width }, selectAllBox(column, options))
  const link = {
    href: sortUrl,
    id: stableId(target, 'sort', key),
    class: classOf(options, 'sortLink'),
    ...loading(sortUrl, column, column.listParams ?? ['page', 'sort', 'dir'], options),
  }
  const order = sortDir && (sortDir === 'asc' ? 'ascending' : 'descending')
  // The ARIA pattern has a button here. This is a link, because it must work without JavaScript.
  return element(
    'th',
    { scope: 'col', width, 'aria-sort': order },
    isSafeUrl(sortUrl) ? element('a', link, label) : label,
  )
}

const checkColumns = /* @__PURE__ */ nearMissCheck<Column>({
  key: true,
  label: true,
  sortable: true,
  sortDir: true,
  sortUrl: true,
  target: true,
  include: true,
  width: true,
  selectAll: true,
  listParams: true,
})

/** A `<thead>`, with sort links and a select-all box where the columns ask for them. */
export function renderTableHead(columns: readonly Column[], options: ListOptions = {}): Html {
  checkColumns('renderTableHead', columns)
  checkListOptions('renderTableHead', options)
  return element(
    'thead',
    {},
    element(
      'tr',
      {},
      columns.map((column) => headerCell(column, options)),
    ),
  )
}

/** What `renderLoadMore` takes. */
export interface LoadMoreOptions extends RenderOptions {
  /** How many columns the table has. */
  readonly columns: number
  /** Where the next rows come from, if not from the list's own URL. The page number is added to its query. */
  readonly rowsUrl?: string | undefined
  /** Loads as soon as the row scrolls into view. */
  readonly infinite?: boolean | undefined
}

const checkLoadMoreOptions = /* @__PURE__ */ rendererCheck<LoadMoreOptions>({
  columns: true,
  rowsUrl: true,
  infinite: true,
})

/** A last table row that replaces itself with the next page's rows; nothing on the last page. */
export function renderLoadMore(info: PageInfo, options: LoadMoreOptions): Html {
  checkLoadMoreOptions('renderLoadMore', options)
  const nextAt = (list: PageInfo): string | undefined =>
    paginationLinks(list).find(({ rel }) => rel === 'next')?.href
  const href = nextAt(info)
  if (href === undefined) return EMPTY
  const triggers = options.infinite ? ['click' as const, trigger('intersect', { once: true })] : undefined
  const request = { target: 'closest tr', swap: 'outerHTML', trigger: triggers, sync: 'this:drop' } as const
  const { rowsUrl } = options
  const url = rowsUrl === undefined ? href : nextAt({ ...info, baseUrl: rowsUrl, pagePath: undefined })
  const attributes = requestAttributes('get', url, request, options)
  const link = styledControl(redirectLink(textOf(options, 'loadMore'), href), { ...options, attributes })
  return element('tr', {}, element('td', { colspan: options.columns }, link))
}
