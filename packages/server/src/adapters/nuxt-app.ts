// This half of the Nuxt adapter runs in the Vue app, and so in browsers. It imports nothing of the server's.

/** The last name in the query of a request for a page's view, rather than for the page. */
export const VIEW_QUERY = '_linkweave'

/** The type of that answer, which tells it from any that the app or a cache gives in its place. */
export const VIEW_TYPE = 'application/vnd.linkweave.view+json'

interface Route {
  readonly path: string
  readonly fullPath: string
  readonly hash: string
}

interface Router {
  readonly options: { readonly history: { readonly base: string } }
  beforeEach(guard: () => void): unknown
  beforeResolve(guard: (to: Route, from: Route) => Promise<string | boolean>): unknown
  afterEach(hook: (to: Route, from: Route, failure: unknown) => void): unknown
}

/** What is read of the `nuxtApp` that a plugin gets. */
interface NuxtApp {
  readonly $router?: unknown
  readonly isHydrating?: boolean | undefined
  readonly payload: { readonly path?: string | undefined }
  readonly ssrContext?: { readonly event: { readonly context: object } } | undefined
}

const withoutHash = ({ fullPath }: Route): string => fullPath.replace(/#.*/, '')

/** Leaves the navigation to the browser. The promise never settles, or the router would put the old URL back. */
function loadWhole(url: string): Promise<never> {
  if (new URL(url, location.href).href === location.href) location.reload()
  else location.assign(url)
  return new Promise(() => {})
}

/** The view of the page at `url`. It is `'page'` if the page itself came, as a prerendered one does. */
async function askFor(url: string, signal: AbortSignal): Promise<{ movedTo?: string } | 'page' | undefined> {
  try {
    const response = await fetch(`${url}${url.includes('?') ? '&' : '?'}${VIEW_QUERY}`, {
      redirect: 'manual',
      signal,
    })
    if (response.headers.get('content-type')?.startsWith(VIEW_TYPE)) return await response.json()
    return response.ok ? 'page' : undefined
  } catch {
    return undefined
  }
}

function followClicks(app: NuxtApp, state: { value: unknown }): void {
  const router = app.$router as Router
  const { base } = router.options.history
  const views = new WeakMap<Route, object>()
  let asking: AbortController | undefined

  router.beforeEach(() => asking?.abort())
  // This guard runs after all route middleware, so nothing is asked about a page that they refuse.
  router.beforeResolve(async (to, from) => {
    const isRendered = app.isHydrating && state.value && to.path === app.payload.path?.split('?')[0]
    const isJump = !app.isHydrating && to.hash !== from.hash && withoutHash(to) === withoutHash(from)
    if (isRendered || isJump) return true
    asking = new AbortController()
    const { signal } = asking
    // The origin is spelt out, so that a path that starts with two slashes names no host.
    const view = await askFor(location.origin + base + withoutHash(to), signal)
    if (signal.aborted) return false
    if (typeof view !== 'object') {
      // Loading the page that has just been loaded would never end.
      if (app.isHydrating || (view === 'page' && to.path === from.path)) return true
      return loadWhole(location.origin + base + to.fullPath)
    }
    if (view.movedTo === undefined) {
      views.set(to, view)
      return true
    }
    const target = view.movedTo.includes('#') ? view.movedTo : view.movedTo + to.hash
    return target.startsWith(`${base}/`) ? target.slice(base.length) : loadWhole(target)
  })
  router.afterEach((to, _from, failure) => {
    if (!failure && views.has(to)) state.value = views.get(to)
  })
}

/**
 * Keeps the current page's view in `state`, as plain data: the request's on the server, and a new one on each click.
 * @example
 * export default defineNuxtPlugin((nuxtApp) => followRouter(nuxtApp, useState('nav')))
 */
export function followRouter(nuxtApp: NuxtApp, state: { value: unknown }): void {
  if (nuxtApp.ssrContext) {
    const { nav } = nuxtApp.ssrContext.event.context as { nav?: unknown }
    if (!nav)
      throw new Error(
        'followRouter(): this request has no view. Export navigation(site) from server/plugins.',
      )
    state.value = JSON.parse(JSON.stringify(nav))
  } else followClicks(nuxtApp, state)
}
