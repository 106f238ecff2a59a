import {
  createRegistry,
  type LatestGraphJson,
  type LinkweaveError,
  type Registry,
  type SitemapOptions,
} from '@linkweave/core'
import { type Internals, internalsOf } from '@linkweave/core/internal'
import { entriesOf, routeList } from '@linkweave/url'
import { about, warn } from './failure.js'
import { readText } from './files.js'
import { awaitLists } from './lists.js'
import { isModule, readModule } from './modules/run.js'

/** What a FILE holds. */
export interface Loaded {
  readonly site: Registry
  /** A module's own registry, which has its guards and other functions. */
  readonly original?: Registry | undefined
  readonly visitors?: unknown
  readonly routes?: readonly string[] | undefined
  /** The routes that `declarePages` found, which graph JSON leaves out. */
  readonly foundRoutes?: readonly string[] | undefined
  readonly ignore?: readonly string[] | undefined
  readonly sitemap?: Omit<SitemapOptions, 'origin'> | undefined
}

/** Hears what is wrong with the rows of one list. */
export type OnBadRows = (error: LinkweaveError) => void

interface Exports extends Partial<Omit<Loaded, 'routes'>> {
  readonly routes?: unknown
  readonly default?: Exports
}

// A copy, since the module's registry may come from another installation of linkweave.
function registryOf(graph: LatestGraphJson): Registry {
  const site = createRegistry(graph?.options)
  site.load(graph)
  return site
}

function parseGraph(text: string): LatestGraphJson {
  try {
    return JSON.parse(text.trim())
  } catch (error) {
    throw new Error(`it is not valid JSON (${(error as Error).message}). Write it again from site.toJSON().`)
  }
}

/** A module's `routes` export, called if it is a function. */
export async function listOf(routes: unknown): Promise<string[] | undefined> {
  const list = await (typeof routes === 'function' ? routes() : routes)
  if (list === undefined) return undefined
  if (typeof list !== 'object' || !list?.[Symbol.iterator])
    throw new Error('its "routes" export is not a list. Export routesOf(app), or an array of patterns.')
  return routeList(entriesOf(list))
}

async function readExports(exported: Exports | undefined, onBadRows: OnBadRows): Promise<Loaded> {
  const { site, routes, ignore, sitemap, visitors } = exported?.site ? exported : (exported?.default ?? {})
  if (typeof site?.validateGraph !== 'function')
    throw new Error('it exports no registry. Add "export const site = createRegistry()".')
  // jiti looks a missing export up on the default one, and a Hono app has a `routes` of its own.
  const isHonosOwn = routes === exported?.default?.routes && 'basePath' in Object(exported?.default)
  // First, since a function that starts the app may declare pages.
  const list = await listOf(isHonosOwn ? undefined : routes)
  for (const error of await awaitLists(site)) onBadRows(error)
  const foundRoutes = (internalsOf(site) as Partial<Internals> | undefined)?.foundRoutes?.()
  return {
    site: registryOf(site.toJSON()),
    original: site,
    routes: list,
    foundRoutes,
    ignore,
    sitemap,
    visitors,
  }
}

/** Reads a module that exports `site`, or the JSON of a graph. */
export function loadSite(
  file: string,
  onBadRows: OnBadRows = ({ message }) => warn(message),
): Promise<Loaded> {
  return about(file, async () => {
    const text = await readText(file)
    return isModule(file)
      ? readModule(file, (exported: Exports | undefined) => readExports(exported, onBadRows))
      : { site: registryOf(parseGraph(text)) }
  })
}
