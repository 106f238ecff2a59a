// SvelteKit writes all that a `load` returns into the page and into `__data.json`, whether it is drawn or not.
// A layout's `load` returns the view before a page's `load` sets a lifetime, so the answer is judged afterwards.
import { isThenable } from '@linkweave/common'
import type { Registry, View, ViewOptions } from '@linkweave/core'
import { fetchHeaders, isShared, keepPrivate, type ResolveOptions, reportMistake } from '../kit/index.js'
import type { LocalsOptions, PageEvent } from './locals.js'

/** What is known of the views of one request. */
interface Reads {
  /** What `locals.nav` holds. */
  current: View | undefined
  /** What the `context` option gave, which may be a promise. A skipped request has none. */
  context?: unknown
  /** What `resolveNav` has added to the request's options so far. */
  added: ResolveOptions
  /** Each view that the app was handed, with what had been added for it. */
  readonly handed: Map<View, ResolveOptions>
}

const readsByLocals = new WeakMap<object, Reads>()

const MADE_PRIVATE =
  'navigation(): a page that shared caches may keep had one visitor\'s view in its data, so it was marked private for that visitor. To share such a page with everyone, have "context" return undefined for its route.'

/** Makes `locals.nav` note each view that the app reads from it. */
export function watchReads(locals: App.Locals): void {
  const reads: Reads = { current: locals.nav, added: {}, handed: new Map() }
  readsByLocals.set(locals, reads)
  Object.defineProperty(locals, 'nav', {
    configurable: true,
    enumerable: true,
    get() {
      if (reads.current) reads.handed.set(reads.current, reads.added)
      return reads.current
    },
    set(view: View) {
      reads.current = view
    },
  })
}

/** Notes what the `context` option gave, and returns it. */
export function noteContext<Given>(locals: App.Locals, context: Given): Given {
  const reads = readsByLocals.get(locals)
  // A thenable such as a query builder would run again each time that it is awaited.
  const given = isThenable(context) ? (Promise.resolve(context) as Given) : context
  if (reads) reads.context = given
  return given
}

/** Notes a view that `resolveNav` returns, and the options that it was given. */
export function noteResolved(locals: App.Locals, view: View, options: ResolveOptions = {}): void {
  const reads = readsByLocals.get(locals)
  if (!reads) return
  reads.added = { ...reads.added, ...options, labels: { ...reads.added.labels, ...options.labels } }
  reads.handed.set(view, reads.added)
}

const isPage = (event: PageEvent & { isDataRequest?: boolean }, response: Response): boolean =>
  event.isDataRequest === true || /^text\/html\b/i.test(response.headers.get('content-type') ?? '')

/** Whether a view differs from what a request without a context gets. */
async function isPersonal(site: Registry, view: View, url: string, options: ViewOptions): Promise<boolean> {
  const text = JSON.stringify(view)
  const anonymous = { ...options, language: view.language, context: undefined }
  // The first comparison runs no page function, and settles the matter for a page that has none.
  if (text === JSON.stringify(site.at(url, { ...anonymous, run: 'none' }))) return false
  return text !== JSON.stringify(await site.resolve(url, anonymous))
}

/** A response as it may go out: marked private if shared caches may keep it and its data may hold a personal view. */
export async function withoutPersonalData<Event extends PageEvent>(
  site: Registry,
  { basePath, menu, neighbours }: LocalsOptions<Event>,
  event: Event,
  pageUrl: string,
  response: Response,
): Promise<Response> {
  const reads = readsByLocals.get(event.locals)
  if (!reads || !isPage(event, response) || !isShared(response)) return response

  async function holdsPersonalView({ current, context, handed }: Reads): Promise<boolean> {
    const hasContext = (await Promise.resolve(context).catch(() => undefined)) !== undefined
    const own = (): ViewOptions => ({ host: event.url.host, basePath: basePath?.(event), menu, neighbours })
    // A promise that a `load` streams may yet read the view, when the headers have gone.
    if (hasContext && handed.size === 0)
      event.locals.nav = site.at(pageUrl, { ...own(), language: current?.language, run: 'none' })
    for (const [view, { url = pageUrl, ...added }] of handed) {
      if (!hasContext && added.context === undefined) continue
      if (await isPersonal(site, view, url, { ...own(), ...added })) return true
    }
    return false
  }

  // Views that cannot be compared, as when `basePath` throws, count as personal.
  if (!(await holdsPersonalView(reads).catch(() => true))) return response
  reportMistake(site, MADE_PRIVATE)
  const closed = new Response(response.body, response)
  keepPrivate(fetchHeaders(closed.headers))
  return closed
}
