// The half of the Nuxt adapter that runs in Nitro. It uses none of Node's modules, so that every preset can bundle it.
import { isThenable } from '@linkweave/common'
import { LinkweaveError, type Registry, type View } from '@linkweave/core'
import { withoutOrigin } from '@linkweave/url'
import {
  type Answer,
  addLines,
  createOpener,
  createSitemapServer,
  isRead,
  isShared,
  isSharedCacheable,
  keepPrivate,
  movedAnswer,
  type Navigation,
  type NavigationOptions,
  type OpenHeaders,
  replaceLifetimes,
  reportMistake,
  valuesOf,
} from '../kit/index.js'
import { VIEW_QUERY, VIEW_TYPE } from './nuxt-app.js'

/** What the adapter reads of h3's event. Annotate an option's parameter as `H3Event` to have all of it. */
export interface NuxtEvent {
  readonly path: string
  readonly method: string
  readonly headers: Headers
  readonly context: Record<string, unknown>
  readonly node: {
    readonly req: { readonly url?: string | undefined }
    readonly res: {
      statusCode: number
      readonly writableEnded: boolean
      getHeaderNames(): string[]
      getHeader(name: string): unknown
      setHeader(name: string, value: string | readonly string[]): unknown
      removeHeader(name: string): void
      once(event: 'close', listener: () => void): unknown
    }
  }
}

/** What is used of the app that a Nitro 2 plugin gets. */
interface NitroApp<Event> {
  readonly h3App?: { readonly stack?: { route: string; handler: unknown }[] }
  readonly router?: { readonly handler: unknown }
  readonly hooks: {
    hook(name: 'beforeResponse', hook: (event: Event, response: { body?: unknown }) => void): unknown
  }
}

/** What a response is judged by as it goes out. */
interface Visit {
  nav?: Navigation
  /** Whether the app has read a view that was made with a context. */
  isPersonal?: boolean
  isNeverKept?: boolean
}

const MADE_PRIVATE =
  'navigation(): a page that shared caches may keep had one visitor\'s view in its payload, so it was marked private for that visitor. To share such a page with everyone, have "context" return undefined for its route.'

const headersOf = ({ node: { res } }: NuxtEvent): OpenHeaders => ({
  names: () => res.getHeaderNames(),
  values: (name) => valuesOf(res.getHeader(name)),
  set: (name, values) => void res.setHeader(name, values.length === 1 ? (values[0] as string) : values),
  remove: (name) => res.removeHeader(name),
})

function signalOf({ node: { res } }: NuxtEvent): AbortSignal {
  const controller = new AbortController()
  res.once('close', () => res.writableEnded || controller.abort())
  return controller.signal
}

// Nitro's cache hands the first visitor's `event.context` to the page that it keeps for everyone.
function isKeptByNitro({ context }: NuxtEvent): boolean {
  const rules = (context._nitro as { routeRules?: Record<string, unknown> } | undefined)?.routeRules
  return Boolean(rules?.cache || rules?.swr || rules?.isr)
}

/** The page behind one of Nuxt's own requests: a prefetched payload, an error page or an island. */
function pageBehind(url: string): string | undefined {
  const [path = ''] = url.split('?')
  if (/\/_payload\.js(?:on)?$/.test(path)) return path.slice(0, path.lastIndexOf('/')) || '/'
  if (!/\/__nuxt_(?:error$|island\/)/.test(path)) return undefined
  return withoutOrigin(new URLSearchParams(url.slice(path.length)).get('url') ?? url)
}

/**
 * A Nitro plugin that runs after all server middleware: puts the view at `event.context.nav`, sends its `Link`
 * header, and answers `followRouter` on a click.
 * @example
 * export default defineNitroPlugin(navigation(site, { context: (event) => event.context.user }))
 */
export function navigation<Context, Event extends NuxtEvent = NuxtEvent>(
  site: Registry<Context>,
  options: NavigationOptions<Event, NoInfer<Context>> = {},
): (nitroApp: object) => void {
  const open = createOpener(site, options)
  const serveSitemap = createSitemapServer(site, options)
  const visits = new WeakMap<Event, Visit>()

  function send(event: Event, { status, headers: lines, body, personal, otherwise }: Answer): unknown {
    const headers = headersOf(event)
    event.node.res.statusCode = status
    addLines(headers, lines)
    if (otherwise && headers.values('cache-control').length === 0) headers.set('Cache-Control', [otherwise])
    if (personal) visits.set(event, { isNeverKept: true })
    return body ?? ''
  }

  /** Works out a request's view, and says whether a context went into it. */
  async function start(event: Event, nav: Navigation, host: string | undefined): Promise<boolean> {
    let hasContext = false
    const noted = (given: Context | undefined): Context | undefined => {
      hasContext = given !== undefined
      return given
    }
    const context = (): unknown => {
      const given = isKeptByNitro(event) ? undefined : options.context?.(event)
      return isThenable(given) ? Promise.resolve(given).then(noted) : noted(given)
    }
    await nav.start(event, { ...options, context }, host)
    return hasContext
  }

  async function handler(event: Event): Promise<unknown> {
    const { method } = event
    const own = event.node.req.url ?? '/'
    const sitemap = serveSitemap?.(event, method, own)
    if (sitemap) return send(event, await sitemap)

    const isClick = method === 'GET' && (own.endsWith(`?${VIEW_QUERY}`) || own.endsWith(`&${VIEW_QUERY}`))
    const url = isClick ? own.slice(0, -VIEW_QUERY.length - 1) : own
    const host = event.headers.get('host') ?? undefined
    // The app's middleware has not judged the page behind such a request, so none of its functions run.
    const behind = pageBehind(url)
    const nav = behind === undefined ? open(event, method, url, () => signalOf(event)) : undefined
    const hasContext = nav && (await start(event, nav, host))
    const viewOf = (): View => nav?.view ?? site.at(behind ?? url, { host, menu: options.menu, run: 'none' })
    if (isClick) {
      const body = JSON.stringify(viewOf())
      const personal = { body, forAnyone: undefined }
      return send(event, { status: 200, headers: [['Content-Type', VIEW_TYPE]], body, personal })
    }
    const moved = nav && movedAnswer(nav)
    if (moved) return send(event, moved)

    const visit: Visit = nav ? { nav } : {}
    visits.set(event, visit)
    Object.defineProperty(event.context, 'nav', {
      configurable: true,
      get() {
        if (hasContext) visit.isPersonal = true
        return viewOf()
      },
    })
    return undefined
  }

  function finish(event: Event, { body }: { body?: unknown }): void {
    const { nav, isPersonal, isNeverKept } = visits.get(event) ?? {}
    const headers = headersOf(event)
    if (isNeverKept) replaceLifetimes(headers, 'no-store')
    if (!nav) return
    if (isPersonal && isSharedCacheable(headers)) {
      keepPrivate(headers)
      reportMistake(site, MADE_PRIVATE)
    }
    // A server route may return a `Response`, whose status and headers h3 has not copied yet.
    const response = body instanceof Response ? body : undefined
    const mayBeKept = isSharedCacheable(headers) || (response !== undefined && isShared(response))
    const link = isRead(event.method) && nav.header(response?.status ?? event.node.res.statusCode, mayBeKept)
    if (link) addLines(headers, [['Link', link]])
  }

  return (nitroApp) => {
    const { h3App, router, hooks } = nitroApp as NitroApp<Event>
    const routerAt = h3App?.stack?.findIndex((layer) => layer.handler === router?.handler) ?? -1
    if (routerAt < 0) {
      const fix = 'Export it from a file in server/plugins, not server/middleware, of Nuxt 4 on Nitro 2.'
      throw new LinkweaveError('invalid_option', `navigation(): this is a Nitro plugin. ${fix}`)
    }
    let isHooked = false
    h3App?.stack?.splice(routerAt, 0, {
      route: '/',
      handler(event: Event) {
        // By the first request every plugin has added its hooks, so this one sees the lifetimes that they set.
        if (!isHooked) hooks.hook('beforeResponse', finish)
        isHooked = true
        return handler(event)
      },
    })
  }
}
