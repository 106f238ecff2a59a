/** The frameworks whose routes the command line can list. */
export type Framework =
  'express' | 'fastify' | 'hono' | 'koa' | 'hapi' | 'astro' | 'sveltekit' | 'next' | 'react-router'

/** A file of options with no page beside it. */
export interface Orphan {
  readonly file: string
  readonly patterns: readonly string[]
}

/** The GET routes of an app. */
export interface RouteSource {
  readonly routes: readonly string[]
  /** The routes of other methods, where the source has them. */
  readonly others?: readonly string[]
  /** Only of a folder, whose files say which routes are no pages. */
  readonly endpoints?: readonly string[]
  /** The app's `view engine` setting. */
  readonly engine?: string | undefined
  readonly orphans?: readonly Orphan[]
  readonly framework?: Framework | undefined
}
