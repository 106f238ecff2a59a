import { LinkweaveError, type Registry } from '@linkweave/core'
import { decode, NEXT_APP_FILES, normalizePath } from '@linkweave/url'
import { declareFiles, type PageModules, placeOf } from './files.js'

export { page } from './setting.js'

type Values = Readonly<Record<string, string | readonly string[] | undefined>>

const PARAM = /^\[(\[)?(?:\.\.\.)?([^\]]+)\]\]?$/

// A route is kept as its folders spell it, since a page's pattern has no language and may rename a param.
const routes = new WeakMap<object, Set<string>>()

/** Declares each page of Next's `app` at the place of its file. `modules` is an eager `import.meta.glob()` of the options. */
export function declarePages<Context>(site: Registry<Context>, modules: PageModules): void {
  declareFiles(site, modules, NEXT_APP_FILES)
  for (const [file, module] of Object.entries(modules)) {
    const [folders, name] = placeOf(file, NEXT_APP_FILES)
    const { page, default: main } = module as { page?: object; default: object }
    const options = page ?? main
    const route = NEXT_APP_FILES.routeOf(folders, NEXT_APP_FILES.pageBeside(name) ?? name)
    if (route)
      routes.set(options, (routes.get(options) ?? new Set<string>()).add(`/${route.segments.join('/')}`))
  }
}

function refuse(problem: string): never {
  throw new LinkweaveError('invalid_option', `pageUrl(): ${problem}`)
}

// Next gives a page its params encoded, and `generateMetadata` the same params decoded.
const encodedOnce = (text: string): string =>
  encodeURIComponent(decode(text)) === text ? text : encodeURIComponent(text)

function routeOf(page: string | object): string {
  if (typeof page === 'string')
    return page.startsWith('/') && !/\/[:*(@]/.test(page)
      ? page
      : refuse(`"${page}" is no route. Write it as Next does, without groups or slots: "/books/[id]".`)
  const [route, other] = routes.get(page) ?? []
  if (!route) refuse('declarePages() was not given this page. Import the site module, and check its glob.')
  if (other) refuse(`${route} and ${other} share these options. Give each a page() of its own.`)
  return route
}

/**
 * The URL of the page that is being rendered, for `site.resolve`. `page` is the export of its `nav.ts`, or its route,
 * such as `'/books/[id]'`. It reads no header, so the page may be static unless `searchParams` is given.
 * @example
 * const nav = await site.resolve(await pageUrl(page, props.params))
 */
export async function pageUrl(
  page: string | object,
  params?: Values | PromiseLike<Values>,
  searchParams?: Values | PromiseLike<Values>,
): Promise<string> {
  const route = routeOf(page)
  const values = (await params) ?? {}
  const segments = route.split('/').flatMap((segment) => {
    const [, optional, name] = PARAM.exec(segment) ?? []
    if (name === undefined) return segment
    const value =
      values[name] ?? (optional ? [] : refuse(`${route} needs "${name}". Pass the page's params.`))
    return [value].flat().map(encodedOnce)
  })
  const query = new URLSearchParams()
  for (const [name, value] of Object.entries((await searchParams) ?? {}))
    for (const text of [value ?? []].flat()) query.append(name, text)
  const path = segments.join('/') || '/'
  // A page and a slot get the same text, and so share one view through React's `cache`.
  return (normalizePath(path) ?? path) + (query.size > 0 ? `?${query}` : '')
}
