// In Astro and SvelteKit a sitemap comes from the `sitemap` option or from an endpoint, and an app may have both.
import { LinkweaveError, type Registry, type SitemapOptions } from '@linkweave/core'
import { encodeSegment, lastSegment } from '@linkweave/url'
import {
  checkNames,
  createSitemapServer,
  reportMistake,
  SITEMAP_NAMES,
  sitemapNames,
  toResponse,
} from '../kit/index.js'

/** What the endpoint reads of a request. */
interface SitemapEvent {
  readonly url: URL
  readonly locals?: object
}

/** The middleware leaves each request's `basePath` here, under its `locals`, for the endpoint. */
export const prefixes: WeakMap<object, () => string | undefined> = new WeakMap()

// Both frameworks load a route's module before they run middleware for it, so an endpoint is here in time.
const endpoints = new WeakMap<object, SitemapOptions>()

const SHADOWED =
  'navigation(): the "sitemap" option answers in place of the app\'s own /sitemap.xml, whose URLs are left out. Give them as "entries" and remove that route, or remove the option.'

const settingsOf = ({ origin, languages, basePath }: SitemapOptions): string =>
  JSON.stringify([origin, languages, basePath])

/** Whether a request's route is a `sitemapEndpoint` that answers in place of the option. What that loses is reported. */
export function isLeftToEndpoint(
  site: Registry,
  option: SitemapOptions | undefined,
  route: string | null | undefined,
): boolean {
  if (!option || !route?.endsWith('.xml')) return false
  const endpoint = endpoints.get(site)
  if (!endpoint) {
    if (route === '/sitemap.xml') reportMistake(site, SHADOWED)
    return false
  }
  if (!route.includes('sitemap')) return false
  const isLeft = Boolean(endpoint.entries) || !option.entries
  if (endpoint.entries !== option.entries || settingsOf(endpoint) !== settingsOf(option)) {
    const problem = `the "sitemap" option and sitemapEndpoint() differ, and only the ${isLeft ? 'endpoint' : 'option'} is used.`
    reportMistake(site, `navigation(): ${problem} Give the endpoint all the entries, and remove the option.`)
  }
  return isLeft
}

/** A sitemap as files: the handler that writes one, and the `sitemap` param of each. */
export function sitemapFiles<Context>(
  site: Registry<Context>,
  options: SitemapOptions,
): { GET(event: SitemapEvent): Promise<Response>; params(): Promise<{ sitemap: string }[]> } {
  checkNames(site, 'sitemapEndpoint', options, SITEMAP_NAMES)
  const serve = createSitemapServer(site, {
    sitemap: options,
    basePath: ({ locals }: SitemapEvent) => locals && prefixes.get(locals)?.(),
  })
  if (!serve)
    throw new LinkweaveError('invalid_option', 'sitemapEndpoint(): pass { origin } after the registry.')
  endpoints.set(site, options)
  return {
    async GET(event) {
      // The framework has routed the request here, so its folder does not matter.
      const answer = await serve(event, 'GET', `/${encodeSegment(lastSegment(event.url.pathname))}`)
      // A build would write any answer into the file, and call that a success.
      if (answer && answer.status >= 500) {
        const where = "The registry's error event has the cause."
        throw new LinkweaveError('adapter_failed', `The sitemap could not be made. ${where}`)
      }
      return answer ? toResponse(answer) : new Response(null, { status: 404 })
    },
    params: async () => (await sitemapNames(site, options)).map((sitemap) => ({ sitemap })),
  }
}
