import { MAX_URL_LENGTH, queryOf, withQueryParam } from '@linkweave/url'
import { refuse, shown } from '../errors.js'

/** The bit for "came from the home page". Its crumb is in every trail. */
export const FROM_HOME = 1n
/** The bit for "came from the dashboard". Give it a crumb with `registerFrom`. */
export const FROM_DASHBOARD = 2n

/** One more than the largest mask. */
export const MASK_LIMIT = 0x1_0000_0000_0000_0000n

/** The mask with only bit `n` set, for `n` from 0 to 63. */
export function fromBit(n: number): bigint {
  if (!Number.isInteger(n) || n < 0 || n > 63) {
    refuse('invalid_option', 'fromBit', `there is no bit ${shown(n)}. Pass a whole number from 0 to 63.`)
  }
  return 1n << BigInt(n)
}

/** The mask in a `from` parameter; `0n` for anything but a decimal number below 2^64. */
export function parseFromParam(raw: unknown): bigint {
  if (typeof raw !== 'string' || raw.length > MAX_URL_LENGTH || !/^0*\d{1,20}$/.test(raw)) return 0n
  const mask = BigInt(raw)
  return mask < MASK_LIMIT ? mask : 0n
}

/** A mask as the value of `from`. */
export function fromParam(mask: bigint): string {
  return mask.toString()
}

/** A mask as `from=3`, or `''` for `0n`. */
export function fromQueryString(mask: bigint): string {
  return mask === 0n ? '' : `from=${mask}`
}

/** `href` with `from` set, or unchanged for an empty `from`. */
export function fromNav(href: string, from: string | undefined): string {
  return from ? withQueryParam(href, 'from', from) : href
}

/** The mask that a URL carries. */
export function maskIn(url: string): bigint {
  return url.includes('from=') ? parseFromParam(queryOf(url).get('from')) : 0n
}
