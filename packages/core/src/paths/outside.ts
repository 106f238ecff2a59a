// The URLs of another site at which a trail may begin. They are kept as they were written, but for their params.
import {
  fillPattern,
  isHttpUrl,
  isLocalUrl,
  lastSegment,
  MAX_URL_LENGTH,
  originOf,
  type Params,
  type Part,
  partsOf,
  splitSuffix,
  withoutOrigin,
} from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import type { Breadcrumb } from '../types.js'
import { type Address, paramNames, parseAddress } from './address.js'
import { deriveTitle } from './titles.js'

/** Whether a value is an http(s) URL with a host. */
export const isOutsideUrl = (url: unknown): url is string =>
  typeof url === 'string' &&
  url.length <= MAX_URL_LENGTH &&
  isHttpUrl(url) &&
  originOf(url) !== '' &&
  URL.canParse(url)

const pathIn = (url: string): string => splitSuffix(withoutOrigin(url))[0]

/** Refuses a parent on another site whose URL could not be built from its child's. */
export function checkOutsideParent(child: Address, url: string): void {
  if (!isOutsideUrl(url))
    refuse(
      'invalid_path',
      'page',
      `the parent ${shown(url)} is no path and no http(s) URL. Pass one of those.`,
    )
  const own = paramNames(child)
  const missing = paramNames(parseAddress('page', pathIn(url) || '/')).find((name) => !own.includes(name))
  if (missing !== undefined)
    refuse(
      'invalid_pattern',
      'page',
      `the parent ${url} needs the param "${missing}", which ${child.path} lacks. Use the same name in both.`,
    )
  const elsewhere = originOf(url) + splitSuffix(url)[1]
  const unfilled = own.find((name) => elsewhere.includes(`=:${name}`) || elsewhere.includes(`{${name}}`))
  if (unfilled !== undefined)
    refuse(
      'invalid_pattern',
      'page',
      `the parent ${url} has the param "${unfilled}" outside its path, where it is not filled in. Give "parent" a function.`,
    )
}

/** A declared parent's URL with a page's params filled in; undefined if one of them would lead elsewhere. */
export function fillOutsideUrl(url: string, encodedParams: Params): string | undefined {
  const segments = pathIn(url)
    .split('/')
    .map((raw) => {
      const [part] = partsOf(raw) as [Part?]
      return !part || part.kind === 'literal' ? raw : fillPattern([part], encodedParams)?.slice(1)
    })
  return segments.includes(undefined) ? undefined : originOf(url) + segments.join('/') + splitSuffix(url)[1]
}

/** The title that an outside URL suggests. One that ends in a param shows its value as it is. */
export function outsideTitle(url: string, { encodedParams }: { readonly encodedParams: Params }): string {
  const path = pathIn(url).replace(/\/+$/, '')
  if (path === '') return new URL(url).host
  const isParam = Object.values(encodedParams).some((value) => path.endsWith(`/${value}`))
  return isParam ? lastSegment(path) : deriveTitle(path)
}

/** Reads the crumbs above home, or refuses them. */
export function readCrumbsAbove(call: string, given: unknown): readonly Required<Breadcrumb>[] {
  const fix = `Pass a list such as [{ label: 'Portal', href: 'https://portal.example.org/' }].`
  if (!Array.isArray(given)) refuse('invalid_option', call, `"home.above" is ${shown(given)}. ${fix}`)
  return Object.freeze(
    given.map((crumb: Partial<Breadcrumb> | null) => {
      const { label, href } = crumb ?? {}
      if (typeof label !== 'string' || label === '' || !(isOutsideUrl(href) || isLocalUrl(href)))
        refuse(
          'invalid_option',
          call,
          `a crumb in "home.above" has the label ${shown(label)} and the href ${shown(href)}. ${fix}`,
        )
      return Object.freeze({ label, href })
    }),
  )
}
