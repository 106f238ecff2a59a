import { isRequestUrl } from '@linkweave/url'

/** Returns a relative or http(s) URL as it is. It throws for any other, since htmx runs `js:` and `javascript:`. */
export function checkUrl(call: string, option: string, url: string): string {
  if (isRequestUrl(url)) return url
  throw new TypeError(`${call}(): "${option}" is ${JSON.stringify(url)}. Pass a path or an http(s) URL.`)
}
