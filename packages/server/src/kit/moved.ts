// How every adapter answers a URL that a page used to have.
import type { Registry } from '@linkweave/core'
import { internalsOf } from '@linkweave/core/internal'
import type { Answer } from './answer.js'
import { isRead } from './methods.js'
import { Navigation } from './navigation.js'
import type { NavigationOptions } from './navigation-options.js'

/** The 308 for a request to a former URL. It is never left without a `Cache-Control`, or browsers would keep it for good. */
export function movedAnswer(navigation: Navigation): Answer | undefined {
  const { method, view } = navigation
  // A browser fails a preflight that is redirected, and then never sends the request itself.
  if (view.movedTo === undefined || method === 'OPTIONS') return undefined
  const location = ['Location', view.movedTo] as const
  return isRead(method) && navigation.isMovedForAnyone()
    ? { status: 308, headers: [location], body: '', keptBy: 'public', otherwise: 'no-store' }
    : {
        status: 308,
        headers: [location, ['Cache-Control', 'no-store']],
        body: '',
        personal: { body: '', forAnyone: undefined },
      }
}

/** A request that has not reached the hook in which its view is made. */
interface Unopened<Request, Rest> {
  readonly request: Request
  /** What `context` gets after the request. */
  readonly rest?: Rest
  readonly method: string
  readonly url: string
  readonly host: string
}

/** The redirects of a framework that routes a request, and parses its body, before it makes the view. */
export interface Redirects<Request, Rest = []> {
  /** Before the body is read, and so before anyone is signed in: only a redirect that anyone would get. */
  beforeBody(given: Unopened<Request, Rest>): Promise<Answer | undefined>
  /** For a request that no route took, and that gets no view. */
  unrouted(given: Unopened<Request, Rest>): Promise<Answer | undefined>
}

/** Gives the functions that find a redirect outside the hook in which the view is made. They never reject. */
export function createRedirects<Request, Context, Rest extends unknown[] = []>(
  site: Registry<Context>,
  { context, basePath, language, skip }: NavigationOptions<Request, unknown, Rest>,
): Redirects<Request, Rest> {
  // The app wrote its functions for requests that have come further, so here their failures are not reported.
  const quiet: Registry = { ...(site as Registry), report() {} }

  async function look(
    { request, rest, method, url, host }: Unopened<Request, Rest>,
    settings: NavigationOptions<Request, unknown, Rest>,
    run?: 'none',
  ): Promise<Navigation> {
    const navigation = new Navigation(quiet, method, url, () => undefined)
    await navigation.start(request, settings, host, rest, run)
    return navigation
  }

  function isSkipped({ request, method }: Unopened<Request, Rest>): boolean {
    try {
      return method === 'OPTIONS' || Boolean(skip?.(request))
    } catch {
      return false
    }
  }

  const prefixed = { ...(basePath && { basePath }), ...(language && { language }) }
  return {
    async beforeBody(given) {
      // A prefix may come from a session that has not been read yet.
      if (basePath || !internalsOf(site).mayHaveMoves()) return undefined
      const answer = movedAnswer(await look(given, {}, 'none'))
      return answer && !isSkipped(given) ? answer : undefined
    },
    async unrouted(given) {
      if (!internalsOf(site).mayHaveMoves() || isSkipped(given)) return undefined
      const plain = await look(given, prefixed, 'none')
      if (plain.view.known || plain.view.movedTo !== undefined) return movedAnswer(plain)
      return movedAnswer(await look(given, { ...prefixed, ...(context && { context }) }))
    },
  }
}
