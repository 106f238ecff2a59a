import { nearMissCheck } from '@linkweave/common'
import type { LinkRelation } from '@linkweave/core'
import { splitAtParam, splitUrl } from '@linkweave/url'
import { htmxAction } from './buttons.js'
import type { Control } from './control.js'
import { checkLabelOptions, type LabelOptions, labelOf } from './labels.js'
import { type ListParams, paramsOf, withQuery } from './query.js'
import { hxGet, withInclude } from './requests.js'

/** Where in a list a page stands. */
export interface PageInfo extends ListParams {
  readonly baseUrl: string
  /** From 1. Anything out of range, or not a number, is clamped. */
  readonly page: number | string
  readonly totalPages: number
  readonly perPage?: number | undefined
  readonly totalItems?: number | undefined
  /** Puts the number in the path, as in `/blog/page/:page`. Page 1 is then at `baseUrl`. */
  readonly pagePath?: string | undefined
  readonly target?: string | undefined
  readonly include?: string | undefined
}

const checkInfo = /* @__PURE__ */ nearMissCheck<PageInfo>({
  baseUrl: true,
  page: true,
  totalPages: true,
  perPage: true,
  totalItems: true,
  pagePath: true,
  target: true,
  include: true,
  pageParam: true,
  sortParam: true,
  dirParam: true,
})

const PAGES_EACH_SIDE = 2

function clamp(value: unknown, max: number): number {
  const number = typeof value === 'string' || typeof value === 'number' ? Math.floor(Number(value)) : 1
  return number >= 1 ? Math.min(number, max) : 1
}

function positionOf(info: PageInfo): { page: number; last: number } {
  // Past this, adding one to a page number no longer changes it.
  const last = clamp(info.totalPages, Number.MAX_SAFE_INTEGER - PAGES_EACH_SIDE)
  return { page: clamp(info.page, last), last }
}

/** How many pages hold `items`; at least 1. */
export function computeTotalPages(items: number, perPage: number): number {
  return perPage > 0 ? clamp(Math.ceil(items / perPage), Number.MAX_SAFE_INTEGER) : 1
}

function pathOfPage(pagePath: string, firstPath: string, page: number): string {
  const [before, after] = splitAtParam(pagePath, 'page') ?? []
  if (before === undefined || after === undefined)
    throw new TypeError(
      `"pagePath" is ${JSON.stringify(pagePath)}. Pass a path with ":page" in it, such as "/blog/page/:page", and leave the query to "baseUrl".`,
    )
  const number = Number.parseInt(firstPath.slice(before.length), 10)
  if (number > 1 && firstPath === before + number + after)
    throw new TypeError(`"baseUrl" is page ${number} of ${JSON.stringify(pagePath)}. Pass the URL of page 1.`)
  return page === 1 ? firstPath : before + page + after
}

function pageUrl(info: Pick<PageInfo, 'baseUrl' | 'pageParam' | 'pagePath'>, page: number): string {
  const name = paramsOf(info).page
  if (!info.pagePath) return withQuery(info.baseUrl, { [name]: String(page) })
  const [path, search, fragment] = splitUrl(info.baseUrl)
  return withQuery(pathOfPage(info.pagePath, path, page) + search + fragment, { [name]: undefined })
}

/** The URL of one page, with the rest of `baseUrl` kept and its query sorted. */
export function urlForPage(info: Pick<PageInfo, 'baseUrl' | 'pageParam' | 'pagePath'>, page: number): string {
  checkInfo('urlForPage', info)
  return pageUrl(info, page)
}

/** `« ‹`, the page and two each side, `› »`; none for one page. They also work as plain links. */
export function paginationControls(info: PageInfo): Control[] {
  checkInfo('paginationControls', info)
  const { page, last } = positionOf(info)
  if (last === 1) return []
  const control = (label: string, to: number): Control => {
    if (to === page || to < 1 || to > last) return { kind: 'htmx', label, disabled: true }
    const href = pageUrl(info, to)
    const request = withInclude(hxGet(href, info.target), info.include)
    // `renderPagination` needs this name, which a URL that holds two lists' pages does not give away.
    // It is not enumerable, so the controls compare and serialize as the data that their type describes.
    Object.defineProperty(request, 'pageParam', { value: paramsOf(info).page })
    return { ...htmxAction(label, request), href }
  }
  const numbers: Control[] = []
  for (let to = Math.max(1, page - PAGES_EACH_SIDE); to <= Math.min(last, page + PAGES_EACH_SIDE); to++) {
    numbers.push({ ...control(String(to), to), ...(to === page && { variant: 'primary' }) })
  }
  return [control('«', 1), control('‹', page - 1), ...numbers, control('›', page + 1), control('»', last)]
}

/** `first`, `prev`, `next` and `last` for the `Link` header: those that lead to another page. */
export function paginationLinks(info: PageInfo, options?: LabelOptions): LinkRelation[] {
  checkInfo('paginationLinks', info)
  checkLabelOptions('paginationLinks', options)
  const { page, last } = positionOf(info)
  const steps = [
    ['first', 'firstPage', 1],
    ['prev', 'previousPage', page - 1],
    ['next', 'nextPage', page + 1],
    ['last', 'lastPage', last],
  ] as const
  return steps
    .filter(([, , to]) => to !== page && to >= 1 && to <= last)
    .map(([rel, label, to]) => ({ rel, href: pageUrl(info, to), title: labelOf(options, label) }))
}

/** A `PageInfo` for a list of `totalItems`, with `page` from the query clamped, and the `offset` to read from. */
export function pageOf(
  list: Omit<PageInfo, 'page' | 'totalPages'> & {
    readonly page: unknown
    readonly perPage: number
    readonly totalItems: number
  },
): PageInfo & {
  readonly page: number
  readonly perPage: number
  readonly totalItems: number
  readonly offset: number
} {
  checkInfo('pageOf', list)
  const totalPages = computeTotalPages(list.totalItems, list.perPage)
  const page = clamp(list.page, totalPages)
  return { ...list, page, totalPages, offset: (page - 1) * list.perPage }
}
