import type { Registry } from 'linkweave'
import { finish } from './patterns.js'

/** Declares each route's page. */
export function declareAll<Context>(site: Registry<Context>, pages: [string, object | undefined][]): void {
  for (const [route, options] of pages)
    if (options) for (const path of finish({ routes: [route], unseen: [] }, {})) site.page(path, options)
}
