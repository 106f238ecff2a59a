import type { MenuOptions, SitemapOptions } from '@linkweave/core'

/** What every adapter takes. `Request` is the framework's own, and `Rest` is what `context` gets after it. */
export interface NavigationOptions<Request, Context = unknown, Rest extends unknown[] = []> {
  /** What title functions, guards and `translate` are told about this request. */
  readonly context?: (
    request: Request,
    ...rest: Rest
  ) => Context | undefined | PromiseLike<Context | undefined>
  /** This request's locale or tenant prefix. */
  readonly basePath?: (request: Request) => string | undefined
  /** This request's language, such as a user's choice. Without one of `i18n.languages`, the URL decides. */
  readonly language?: (request: Request) => string | undefined
  /** Requests that get no view and no header, such as those for assets. */
  readonly skip?: (request: Request) => boolean
  readonly menu?: MenuOptions
  /** Also awaits the titles and guards that `children`, `prev`, `next` and `menu` need. */
  readonly neighbours?: boolean
  /**
   * Also names the page's first children in `Link`, as `item`, as far as `maxHeaderBytes` allows.
   * @default false
   */
  readonly childLinks?: boolean
  /** The most that the adapter adds to `Link`; 2,048 by default. */
  readonly maxHeaderBytes?: number
  /** Serves `/sitemap.xml` and its parts, under the request's `basePath` too. */
  readonly sitemap?: SitemapOptions & {
    /**
     * How long the whole sitemap is kept, in milliseconds. A change to the graph drops it sooner.
     * @default 0
     */
    readonly maxAgeMs?: number | undefined
  }
}
