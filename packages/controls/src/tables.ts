import { compact, nearMissCheck } from '@linkweave/common'
import { type ListParams, paramIn, paramsOf, withQuery } from './query.js'

/** A table's column. */
export interface Column {
  readonly key: string
  readonly label: string
  readonly sortable?: boolean
  /** Set on the column that the table is sorted by. */
  readonly sortDir?: 'asc' | 'desc'
  readonly sortUrl?: string
  readonly target?: string
  readonly include?: string
  /** A `width` attribute: pixels or a percentage. */
  readonly width?: string
  /** Makes the header a checkbox that checks all that this selector finds. */
  readonly selectAll?: string
  /** The list's page, sort and direction parameters, where they are not `page`, `sort` and `dir`. */
  readonly listParams?: readonly string[]
}

/** What `sortableCol` takes. `sortKey` and `sortDir` are the table's current order, as the query gave them. */
export interface SortableColOptions
  extends Pick<Column, 'key' | 'label' | 'target' | 'include' | 'width'>,
    ListParams {
  readonly baseUrl: string
  readonly sortKey?: unknown
  readonly sortDir?: unknown
}

// An app may spread the options of a whole list into each column, and `labels` is one of them.
const checkColumn = /* @__PURE__ */ nearMissCheck<SortableColOptions>(
  {
    key: true,
    label: true,
    target: true,
    include: true,
    width: true,
    baseUrl: true,
    sortKey: true,
    sortDir: true,
    pageParam: true,
    sortParam: true,
    dirParam: true,
  },
  (name) => name === 'labels',
)

const checkNames = /* @__PURE__ */ nearMissCheck<ListParams>({
  pageParam: true,
  sortParam: true,
  dirParam: true,
})

/** A column whose header sorts by it: ascending, then descending. Sorting starts again at the first page. */
export function sortableCol(options: SortableColOptions): Column {
  checkColumn('sortableCol', options)
  const { key, label, sortKey, sortDir, baseUrl, target, include, width } = options
  const current = sortKey === key && (sortDir === 'asc' || sortDir === 'desc') ? sortDir : undefined
  const { sort, dir, page } = paramsOf(options)
  const sortUrl = withQuery(baseUrl, {
    [sort]: key,
    [dir]: current === 'asc' ? 'desc' : 'asc',
    [page]: undefined,
  })
  const listParams = page === 'page' && sort === 'sort' && dir === 'dir' ? undefined : [page, sort, dir]
  return compact<Column>({
    key,
    label,
    sortable: true,
    sortDir: current,
    sortUrl,
    target,
    include,
    width,
    listParams,
  })
}

interface Order<Key> {
  readonly sortKey: Key | undefined
  readonly sortDir: 'asc' | 'desc'
}

/** The order that a parsed query or `URLSearchParams` asks for, under a list's own parameter names. */
export function sortOf<const Key extends string>(
  query: object,
  keys: readonly Key[],
  names?: ListParams,
): Order<Key>
/** The order that a query asks for. `sortKey` is one of `keys` or undefined, so it is safe to put in SQL. */
export function sortOf<const Key extends string>(
  query: { readonly sort?: unknown; readonly dir?: unknown },
  keys: readonly Key[],
): Order<Key>
export function sortOf(query: object, keys: readonly string[], names: ListParams = {}): Order<string> {
  checkNames('sortOf', names)
  const { sort, dir } = paramsOf(names)
  const asked = paramIn(query, sort)
  const sortKey = keys.find((key) => key === asked)
  return { sortKey, sortDir: sortKey && paramIn(query, dir) === 'desc' ? 'desc' : 'asc' }
}
