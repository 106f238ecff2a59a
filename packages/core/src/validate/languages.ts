import { keyOfPart, partsOf, withoutPrefix } from '@linkweave/url'
import type { Pages } from '../pages/types.js'
import { withoutSlugs } from '../urls/slugs.js'
import type { Route } from './route-tree.js'

/** A route under a language's prefix, as it matches pages: without the prefix, and with slugs read. */
export function translationsOf(pages: Pages, route: Route): Route[] {
  return pages.settings.languages.flatMap(({ prefix, slugTag }) => {
    const rest = withoutPrefix(route.path, prefix)
    if (rest === route.path) return []
    return { ...route, segments: partsOf(withoutSlugs(pages, slugTag, rest)).map(keyOfPart) }
  })
}
