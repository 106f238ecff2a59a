// `page()` leaves a mark on a route, which a walk over the app finds later.

import {
  type HrefHandle,
  LinkweaveError,
  type ListHandle,
  type PageHandle,
  type PageOptions,
  type PageWithListOptions,
  type PageWithParentOptions,
  type PageWithRecordOptions,
  type Registry,
  type View,
} from '@linkweave/core'
import { foldedSegments, isAt, isAtOrBelow, isCatchAll, type Part, partsOf } from '@linkweave/url'

// Without this, the compiler would type the functions of a listed page by an overload that then does not fit.
type Unlisted = { readonly list?: undefined }

/** What `site.page()` takes for a page without `load`. */
type PlainPageOptions<Context = unknown, Pattern extends string = string> = Omit<
  PageOptions<Context, Pattern>,
  'parent'
> & {
  readonly parent?: string | PageWithParentOptions<Context, Pattern>['parent']
  readonly load?: undefined
} & Unlisted

/** `page()`. No framework's types tell it the route's path, so `Pattern` comes from an annotation. */
export interface PageMaker<Made> {
  /** A route that is no page, such as a download or a redirect. It counts as named in `site.routes()`. */
  (isPage: false): Made & HrefHandle
  /** A pattern whose pages are listed for menus, and whose own page shows the fresh record. */
  <Pattern extends string = string, Context = unknown, Loaded = unknown, Data = never>(
    options: PageWithListOptions<Context, Pattern, Data, Loaded> &
      Pick<PageWithRecordOptions<Context, Pattern, Loaded>, 'load'>,
  ): Made & ListHandle<Loaded> & HrefHandle<Pattern>
  /** A pattern whose pages are listed. `dataOf` gives an entry's `data`, and `refresh` asks the list again. */
  <Pattern extends string = string, Context = unknown, Data = undefined>(
    options: PageWithListOptions<Context, Pattern, Data>,
  ): Made & ListHandle<Data> & HrefHandle<Pattern>
  /** A page that shows a record. `dataOf` gives the handler that record, without a second query. */
  <Pattern extends string = string, Context = unknown, Data = unknown>(
    options: PageWithRecordOptions<Context, Pattern, Data> & Unlisted,
  ): Made & PageHandle<Data> & HrefHandle<Pattern>
  <Pattern extends string = string, Context = unknown>(
    options?: PlainPageOptions<Context, Pattern>,
  ): Made & HrefHandle<Pattern>
}

/** What the registry gave for a page. */
export type Handle = HrefHandle & Partial<ListHandle>

/** One path at which a mark was declared. */
interface Place {
  readonly parts: readonly Part[]
  /** The page's pattern as the router sees it, under each base path and language prefix. */
  readonly served: readonly (readonly Part[])[]
  readonly handle: Handle | undefined
}

/** A page's options, and where they have been declared. */
export interface Mark {
  readonly options: unknown
  readonly places: Map<string, Place>
  hasWarned?: boolean
}

// The symbol is registered by name, since the command line may load this module a second time.
const MARK = Symbol.for('linkweave.page')

/** The mark of what `page()` gave. It hangs on `dataOf`, since hapi copies a route's objects but not its functions. */
export const markOf = (value: unknown): Mark | undefined => Object(Object(value).dataOf)[MARK]

/** The marks among a route's handlers. */
export const marksOf = (handlers: readonly unknown[]): Mark[] => handlers.flatMap((one) => markOf(one) ?? [])

/** The mark of a route setting, which is either what `page()` gave or plain options. */
export const markFor = (setting: unknown): Mark => markOf(setting) ?? { options: setting, places: new Map() }

/** Whether a mark says that its route is no page. */
export const isNoPage = ({ options }: Mark): boolean => options === false

/** Tells the registry what a mark says of a path. */
export function declareMark<Context>(site: Registry<Context>, mark: Mark, path: string): Handle {
  if (!isNoPage(mark)) return site.page(path, mark.options as PageWithRecordOptions<Context>)
  // Naming a 404 handler's path would excuse every other route from `check`.
  if (!isCatchAll(path)) site.routes([path])
  return { href: (params, query) => site.href(path, params, query) }
}

/** Notes that a mark was declared at a pattern, which is also served under each of `prefixes`. */
export function addPlace(mark: Mark, pattern: string, prefixes: readonly string[], handle?: Handle): void {
  const parts = partsOf(pattern)
  mark.places.set(pattern, {
    parts,
    served: [...new Set(prefixes)].map((prefix) => [...partsOf(prefix), ...parts]),
    handle,
  })
}

function undeclared(path?: string): LinkweaveError {
  const fix =
    'Once every route is mounted, call declarePages(site, app) on the outermost app; in Fastify and hapi, register navigation(site); where routes are files, import the site module, and see that its glob finds this file.'
  return new LinkweaveError(
    'invalid_option',
    `page(): ${path === undefined ? 'this page' : `the page at ${JSON.stringify(path)}`} was never declared. ${fix}`,
    path === undefined ? {} : { path },
  )
}

async function dataOf(mark: Mark, view: View): Promise<unknown> {
  if (mark.places.size === 0) throw undeclared(view?.path)
  const all = [...mark.places.values()]
  const segments = foldedSegments(String(view?.path))
  const above = all.filter(({ parts }) => isAtOrBelow(segments, parts))
  const depth = Math.max(...above.map(({ parts }) => parts.length))
  // Only the nearest places are asked, or a missing `/books/7` would be given the record of `/books`.
  for (const { handle } of above.length > 0 ? above.filter(({ parts }) => parts.length === depth) : all) {
    const data = await handle?.dataOf?.(view)
    if (data !== undefined) return data
  }
  return undefined
}

// A place has no handle if it is the same page in another language, or belongs to a page with a route of its own.
function onlyHandle({ places }: Mark): Handle {
  const own = [...places].filter(([, { handle }]) => handle)
  const handle = own[0]?.[1].handle
  if (!handle) throw undeclared()
  if (own.length === 1) return handle
  const problem = `href(): this page stands at several paths: ${own.map(([path]) => path).join(', ')}.`
  throw new LinkweaveError('invalid_option', `${problem} Call site.href() with the one that you mean.`)
}

// Like the registry's own, it never rejects.
async function refresh({ places }: Mark): Promise<void> {
  if (places.size === 0) console.error(undeclared())
  await Promise.all([...places.values()].map(({ handle }) => handle?.refresh?.()))
}

/** Says, once, that a page is being served at a path where it was not declared. The request goes on. */
export function checkDeclared(mark: Mark, path: string): void {
  if (mark.hasWarned || isNoPage(mark)) return
  const segments = foldedSegments(path)
  for (const { served } of mark.places.values()) if (served.some((parts) => isAt(segments, parts))) return
  mark.hasWarned = true
  console.error(undeclared(path))
}

/** Calls `make` with a new mark, and adds that mark's `href` and `dataOf` to the result, and `refresh` if it has a list. */
export function marked<Made extends object>(
  options: unknown,
  make: (mark: Mark) => Made,
): Made & ListHandle<never> & { href(...rest: unknown[]): string } {
  if (options !== undefined && options !== false && (typeof options !== 'object' || options === null))
    throw new LinkweaveError(
      'invalid_option',
      'page(): pass only the options, as in page({ title: "Books" }). The path comes from the route.',
    )
  const mark: Mark = { options: options ?? {}, places: new Map() }
  const read = Object.assign((view: View) => dataOf(mark, view) as Promise<undefined>, { [MARK]: mark })
  const handle = { dataOf: read, ...(Object(options).list && { refresh: () => refresh(mark) }) }
  const href = (...rest: unknown[]): string => onlyHandle(mark).href(...(rest as Parameters<Handle['href']>))
  return Object.assign(make(mark), handle as ListHandle<never>, { href })
}
