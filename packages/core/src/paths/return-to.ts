import { unknownNameCheck } from '@linkweave/common'
import { isLocalUrl, MAX_URL_LENGTH, queryOf, withQueryParam } from '@linkweave/url'

/** Which query parameter holds the page to go back to. */
export interface ReturnOptions {
  /** `back_to` by default. */
  readonly param?: string | undefined
}

const checkOptions = /* @__PURE__ */ unknownNameCheck<ReturnOptions>({ param: true })

/** `href` with the page to go back to in `?back_to=`. Of an absolute URL, all but the origin is kept. */
export function withReturnTo(href: string, currentUrl: string, options?: ReturnOptions): string {
  checkOptions('withReturnTo', options)
  return withQueryParam(href, options?.param ?? 'back_to', currentUrl.replace(/^https?:\/\/[^/?#]*\/?/i, '/'))
}

/** The local path in a URL's `?back_to=`, fit for a `Location` header, or else `fallback`. */
export function returnTarget(url: string, fallback: string, options?: ReturnOptions): string {
  checkOptions('returnTarget', options)
  const isReadable = typeof url === 'string' && url.length <= MAX_URL_LENGTH
  const target = isReadable ? queryOf(url).get(options?.param ?? 'back_to') : null
  return isLocalUrl(target) ? target.replace(/[^!-~]+/g, encodeURI) : fallback
}
