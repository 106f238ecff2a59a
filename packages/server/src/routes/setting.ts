// Pages as a setting of their route, which is how Fastify and hapi declare them, or as an export of a file.
import type { PageWithListOptions, PageWithRecordOptions } from '@linkweave/core'
import { marked, type PageMaker } from './mark.js'

/** What `page()` gives where it is no middleware. */
export interface MadePage {
  readonly isPage: true
}

/** What a route's `page` setting holds: the options of `site.page()`, or what `page()` made of them. */
export type RoutePage =
  (Partial<PageWithRecordOptions> & Partial<Pick<PageWithListOptions, 'list' | 'maxAgeMs'>>) | MadePage

/** Wraps a page's options, to type their `data` and `context` and to give the page's code `dataOf` and `href`. */
export const page: PageMaker<MadePage> = (options?: unknown) =>
  marked(options, () => ({ isPage: true as const }))
