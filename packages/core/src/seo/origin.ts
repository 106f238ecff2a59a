import { refuse, shown } from '../errors.js'

/** Reads a site's origin, or refuses it. */
export function parseOrigin(call: string, origin: string): string {
  const url = URL.canParse(origin) ? new URL(origin) : undefined
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`) {
    const fix =
      'Pass a scheme and a host alone, as in "https://example.org". A prefix goes in the registry\'s basePath.'
    refuse('invalid_option', call, `${shown(origin)} is not an origin. ${fix}`)
  }
  return url.origin
}
