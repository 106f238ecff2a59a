// A JavaScript app has no compiler to catch a misspelt option, so the adapters check the names themselves.
import { unknownOption } from '@linkweave/common'
import type { MenuOptions, SitemapOptions } from '@linkweave/core'
import type { NavigationOptions } from './navigation-options.js'
import { type Reporter, reportMistake } from './report.js'

/**
 * Every name of an options type, so that the compiler fails when the type gains or loses one.
 * An option that holds further options has their names in place of `true`.
 */
export type NamesOf<Options> = { readonly [Name in keyof Options & string]: true | Names }

/** The names of any options type. */
export interface Names {
  readonly [name: string]: true | Names
}

const MENU_NAMES: NamesOf<MenuOptions> = { root: true, depth: true, home: true }

/** The names that `sitemapEndpoint` takes. */
export const SITEMAP_NAMES: NamesOf<SitemapOptions> = {
  origin: true,
  entries: true,
  languages: true,
  basePath: true,
}

/** The names that every adapter's `navigation` takes. */
export const NAVIGATION_NAMES: NamesOf<NavigationOptions<unknown>> = {
  context: true,
  basePath: true,
  language: true,
  skip: true,
  menu: MENU_NAMES,
  neighbours: true,
  childLinks: true,
  maxHeaderBytes: true,
  sitemap: { ...SITEMAP_NAMES, maxAgeMs: true },
}

/** Reports each name in `given` that is not one of `names`, with its near miss. Never throws. */
export function checkNames(
  site: Reporter | undefined,
  call: string,
  given: unknown,
  names: Names,
  within?: string,
): void {
  if (typeof given !== 'object' || given === null) return
  for (const name of Object.keys(given)) {
    const known = Object.hasOwn(names, name) ? names[name] : undefined
    if (known === undefined) {
      const where = within ? `in "${within}", ` : ''
      reportMistake(site, `${call}(): ${where}${unknownOption(name, Object.keys(names))}`)
    } else if (known !== true) checkNames(site, call, (given as Record<string, unknown>)[name], known, name)
  }
}
