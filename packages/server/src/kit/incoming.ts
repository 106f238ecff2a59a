import { type HtmxRequest, htmxRequest } from '@linkweave/htmx'
import { withoutOrigin } from '@linkweave/url'
import Negotiator from 'negotiator'
import type { Navigation } from './navigation.js'

/** A request in no framework's terms. */
export interface Incoming {
  readonly method: string
  /** The path and query, fit to be a link on this site. */
  readonly url: string
  readonly htmx: HtmxRequest
  readonly navigation: Navigation | undefined
  header(name: string): string | undefined
}

/** A request as a framework has it. */
export interface RequestParts {
  readonly method: string | undefined
  /** As the client sent it. */
  readonly url: string
  /** Where `url` has none. */
  readonly host?: string | undefined
  header(name: string): string | string[] | null | undefined
}

/** Describes a request. */
export function incoming(
  { method, url, header: readHeader }: RequestParts,
  navigation: Navigation | undefined,
): Incoming {
  const header = (name: string): string | undefined => readHeader(name)?.toString()
  return {
    method: method ?? 'GET',
    // A browser would read further slashes or backslashes at the start as another host.
    url: withoutOrigin(url).replace(/^[/\\]*/, '/'),
    htmx: htmxRequest({ get: (name: string) => header(name) ?? null }),
    navigation,
    header,
  }
}

/** Which of `types` the client likes best; the first where it does not mind. */
export function preferredType<Type extends string>(
  request: Incoming,
  types: readonly Type[],
): Type | undefined {
  // Every answer is UTF-8, and negotiator would take that parameter for another type.
  const accept = request.header('accept')?.replace(/;\s*charset="?utf-8"?/gi, '') || '*/*'
  return new Negotiator({ headers: { accept } }).mediaType([...types]) as Type | undefined
}
