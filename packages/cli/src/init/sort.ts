// Tells pages from other routes.
import { partsOf, segmentsOf } from '@linkweave/url'
import type { Reading } from './handler.js'

const API =
  /^(\/(?:api|graphql|trpc|rpc|v\d+|webhooks?|\.well-known|linkweave|_\w+)(?=\/|$)|(?!\/docs?\/).*?\/api(?=\/))/i
const ASSET_FOLDER = /^(?:assets|static|public|css|js|img|images|fonts|uploads|vendor)$/i
const FILE =
  /\.(?:[cm]?js|css|map|json|xml|txt|csv|pdf|zip|ics|rss|atom|ico|png|jpe?g|gif|svg|webp|woff2?|webmanifest)$/i
const NO_PAGE = /^\/(?:health(?:z|-?check)?|readyz|livez|ping|metrics)$|\/(?:(?:log|sign)-?out|callback)$/i
const ACTION = /\/(?:unlink|disconnect|revoke)(?:\/:\w+)?$/i
const SIGN_IN = /^(?:o?auth2?|oidc|sso|saml|connect|(?:log|sign)-?in)$/i
const PROVIDER =
  /^(?:google|github|gitlab|facebook|twitter|apple|microsoft|linkedin|discord|slack|okta|auth0|:provider)$/i

function servesAssets(path: string): boolean {
  const [folder, ...below] = partsOf(path)
  const last = below.at(-1)
  const takesAnyFile = last?.kind === 'wildcard' || (last?.kind === 'param' && /^file/i.test(last.text))
  return takesAnyFile && folder?.kind === 'literal' && ASSET_FOLDER.test(folder.text)
}

/** The entry of `site.routes()` for a path that sounds like no page. */
export function otherRouteFor(path: string): string | undefined {
  const [section] = API.exec(path) ?? []
  if (section) return `${section}/*`
  return servesAssets(path) || FILE.test(path) || NO_PAGE.test(path) ? path : undefined
}

/** Whether a path sounds like a step of signing in on another site. */
export function isOAuth(path: string, routes: readonly string[]): boolean {
  const segments = segmentsOf(path)
  const last = segments.at(-1) ?? ''
  const hasCallback = ['callback', 'redirect', 'return'].some((end) => routes.includes(`${path}/${end}`))
  if (/^(?:oauth2?|oidc|sso|saml)$/i.test(last)) return hasCallback
  const isBelow = segments.slice(0, -1).some((segment) => SIGN_IN.test(segment))
  return isBelow && (hasCallback || last === 'callback' || PROVIDER.test(last))
}

/** Whether a GET route is a page. Its handler's word counts before its path's. */
export function isPage(
  path: string,
  answer: Reading['answer'],
  routes: readonly string[],
  rendersPages: boolean,
): boolean {
  if (path === '/') return true
  if (answer === 'page') return !FILE.test(path) && !NO_PAGE.test(path)
  // Where nothing renders, data is what the app's pages are made of.
  if (answer === 'redirect' || (answer === 'data' && rendersPages)) return false
  return !otherRouteFor(path) && !ACTION.test(path) && !isOAuth(path, routes)
}
