import type { Toast } from '@linkweave/controls'
import type { View } from '@linkweave/core'
import type { Answer, Outgoing } from './answer.js'
import type { ErrorHandlerOptions } from './errors/options.js'
import { type Incoming, incoming, type RequestParts } from './incoming.js'
import { withRendering } from './load-rendering.js'
import type { Navigation, ResolveOptions } from './navigation.js'
import { required } from './opener.js'
import { type Format, requireFormat } from './respond/formats.js'
import type { RespondOptions } from './respond/respond.js'
import { seeOtherAnswer } from './respond/see-other.js'

/** All that the helpers know of a framework. `Source` is what its handlers hold, and `Sent` what they return. */
export interface Translation<Source, Sent> {
  request(source: Source): RequestParts
  response(source: Source): Outgoing
  navigation(source: Source): Navigation | undefined
  /** Puts the view where handlers and templates find it. */
  publish(source: Source, view: View): void
  send(source: Source, answer: Answer): Sent
}

/** What handlers call, in one framework's terms. */
export interface Helpers<Source, Sent> {
  readonly resolveNav: (source: Source, options?: ResolveOptions) => Promise<View>
  readonly respond: (source: Source, resource: object, options?: RespondOptions) => Promise<Sent>
  readonly acceptedFormat: (source: Source, formats?: readonly Format[]) => Format
  readonly seeOther: (source: Source, url: string, toast?: Toast) => Sent
  /** `status` stands in for the response's own, where the framework keeps an error's status elsewhere. */
  readonly answerError: <Own extends Source>(
    source: Own,
    error: unknown,
    options: ErrorHandlerOptions<Own>,
    status?: number,
  ) => Promise<Sent>
}

/** Makes a framework's helpers from its translation. */
export function createHelpers<Source, Sent>(framework: Translation<Source, Sent>): Helpers<Source, Sent> {
  const { request, response, navigation, publish, send } = framework
  const describe = (source: Source): Incoming => incoming(request(source), navigation(source))

  // Nobody knows who is asking, so they get what anyone may see.
  function standIn(source: Source, site: ErrorHandlerOptions<Source>['site']): View | undefined {
    if (!site || navigation(source)) return undefined
    const { url, host } = request(source)
    const view = site.at(url, { host, run: 'none' })
    publish(source, view)
    return view
  }

  return {
    async resolveNav(source, options) {
      const view = await required(navigation(source)).resolveAgain(options)
      publish(source, view)
      return view
    },
    respond: (source, resource, options) =>
      withRendering(async ({ respondAnswer }) =>
        send(source, await respondAnswer(describe(source), response(source), resource, options)),
      ),
    acceptedFormat: (source, formats) => requireFormat(describe(source), formats),
    seeOther: (source, url, toast) => send(source, seeOtherAnswer(url, toast)),
    answerError: (source, error, options, status) =>
      withRendering(async ({ errorAnswer }) => {
        const soFar = response(source)
        const failed = { ...describe(source), standIn: standIn(source, options.site) }
        const outgoing = { headers: soFar.headers, status: status ?? soFar.status }
        return send(source, await errorAnswer(error, failed, outgoing, source, options))
      }),
  }
}
