/** The frameworks whose routes the command line can list. */
export type Framework =
  'express' | 'fastify' | 'hono' | 'koa' | 'hapi' | 'astro' | 'sveltekit' | 'next' | 'react-router' | 'nuxt'

/** A file of options with no page beside it. */
export interface Orphan {
  readonly file: string
  readonly patterns: readonly string[]
}

/** What is known of one GET route besides its patterns. */
export interface RouteDetail {
  /** The patterns that options at this route would describe. */
  readonly patterns: readonly string[]
  /** Whether a page's pattern can say what the route matches. */
  readonly isExact: boolean
  /** From the working folder. */
  readonly file?: string
  readonly line?: number
  /** The arguments of the call that adds it, as they are written. */
  readonly call?: readonly string[]
  readonly handlers?: readonly unknown[]
  /** The same for each place where one route is mounted. */
  readonly origin?: object
}

/** The GET routes of an app. */
export interface RouteSource {
  readonly routes: readonly string[]
  /** The routes of other methods, where the source has them. */
  readonly others?: readonly string[]
  /** Only of a folder, whose files say which routes are no pages. */
  readonly endpoints?: readonly string[]
  readonly details?: readonly RouteDetail[]
  /** What the reader had to assume. */
  readonly doubts?: readonly string[]
  /** The app's `view engine` setting. */
  readonly engine?: string | undefined
  readonly orphans?: readonly Orphan[]
  readonly framework?: Framework | undefined
}
