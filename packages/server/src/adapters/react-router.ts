import { LinkweaveError, type Registry, type View } from '@linkweave/core'
import {
  createFetchRunner,
  createHelpers,
  type FetchNavigationOptions,
  fetchHeaders,
  isRead,
  isShared,
  keepPrivate,
  type ResolveOptions,
  reportMistake,
  webTranslation,
} from '../kit/index.js'

/** What is read of the argument of React Router's middleware, loaders and actions. */
export interface RouteArgs {
  readonly request: Request
  /** The page's URL. On a click, that of `request` ends in `.data`. */
  readonly url: URL
  readonly params: Readonly<Record<string, string | undefined>>
  readonly context: { get<Value>(key: { defaultValue?: Value }): Value }
}

type Caller = Pick<RouteArgs, 'request' | 'context'>

/** What is known of one request. */
interface Visit {
  readonly request: Request
  /** The latest view. */
  view?: View | Promise<View>
  /** Set while the view is one from before the request's action. */
  isBeforeWrite: boolean
  hasContext: boolean
  /** Whether the app was handed a view that may be one visitor's own. */
  isPersonal: boolean
  /** Set once the response has left with a lifetime that shared caches obey. */
  isPublic: boolean
}

// Both are kept under React Router's `context`, since the loaders that follow an action get another `request`.
const visits = new WeakMap<object, Visit>()
const translation = webTranslation<Caller>(
  (args) => args.request,
  (args) => args.context,
  () => {},
)
const helpers = createHelpers(translation)

const MADE_PRIVATE =
  'navigation(): a page that shared caches may keep had one visitor\'s view in its data, so it was marked private for that visitor. To share such a page with everyone, have "context" return undefined for its route.'

function beginVisit({ request, context }: Caller): Visit {
  // Two requests under one key would be handed each other's views.
  if ((visits.get(context)?.request ?? request) !== request)
    throw new LinkweaveError(
      'invalid_option',
      'navigation(): two requests share one context. Have getLoadContext() make a new RouterContextProvider for each.',
    )
  const isBeforeWrite = !isRead(request.method)
  const visit = { request, isBeforeWrite, hasContext: false, isPersonal: false, isPublic: false }
  visits.set(context, visit)
  return visit
}

/**
 * Middleware for the root route: makes the view, sends its `Link` header, redirects former URLs and serves the sitemap.
 * @example
 * export const middleware = [signIn, navigation(site, { context: ({ context }) => context.get(user) })]
 */
export function navigation<Context, Args extends RouteArgs = RouteArgs>(
  site: Registry<Context>,
  options: FetchNavigationOptions<Args, NoInfer<Context>> = {},
): (args: Args, next: () => Promise<Response>) => Promise<Response> {
  const { context } = options
  async function noteContext(args: Args): Promise<Context | undefined> {
    const given = await context?.(args)
    const visit = visits.get(args.context)
    if (visit) visit.hasContext = given !== undefined
    return given
  }
  const run = createFetchRunner<Args, Context, []>(site, { ...options, context: noteContext })

  return async (args, next) => {
    const visit = beginVisit(args)
    return run({
      source: args,
      key: args.context,
      rest: [],
      request: args.request,
      url: args.url.href,
      async next(view) {
        visit.view = view
        const response = await next()
        // All that a loader returns is written into the page and into its `.data`, whether it is drawn or not.
        if (!isShared(response)) return response
        visit.isPublic = !visit.isPersonal
        if (visit.isPublic) return response
        reportMistake(site as Registry, MADE_PRIVATE)
        const closed = new Response(response.body, response)
        keepPrivate(fetchHeaders(closed.headers))
        return closed
      },
    })
  }
}

/**
 * The request's view, for a loader or an action. With `labels` or a fuller `context` it is worked out again.
 * @example
 * export const loader = async (args) => ({ nav: await resolveNav(args) })
 */
export async function resolveNav(
  args: Pick<RouteArgs, 'request' | 'context'>,
  options?: ResolveOptions,
): Promise<View> {
  const visit = visits.get(args?.context)
  if (!visit?.view)
    throw new LinkweaveError(
      'invalid_option',
      "resolveNav(): this request has no view. Put navigation() in the root route's middleware, and pass the loader's whole argument.",
    )
  const nav = translation.navigation(args)
  // A form that is posted without scripts runs the action and then the loaders, which are given a GET request.
  const isStale = nav !== undefined && visit.isBeforeWrite && isRead(args.request.method)
  if (isStale) visit.isBeforeWrite = false
  if (options?.context !== undefined) visit.hasContext = true
  if (options || isStale) visit.view = helpers.resolveNav(args, options)
  const view = await visit.view
  if (!nav || !visit.hasContext) return view
  // A promise that a loader streams may ask when the headers have gone.
  if (visit.isPublic) return nav.viewForAnyone()
  visit.isPersonal ||= JSON.stringify(view) !== JSON.stringify(nav.viewForAnyone())
  return view
}
