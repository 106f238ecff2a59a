import { resolve } from 'node:path'
import { type AnyGraphJson, createRegistry, type Registry, type SitemapOptions } from 'linkweave'
import { about } from './failure.js'
import { readText } from './files.js'

/** What a FILE holds. */
export interface Loaded {
  readonly site: Registry
  readonly routes?: Iterable<string> | undefined
  readonly ignore?: readonly string[] | undefined
  readonly sitemap?: Omit<SitemapOptions, 'origin'> | undefined
}

interface Exports extends Partial<Omit<Loaded, 'routes'>> {
  readonly routes?: Loaded['routes'] | (() => Loaded['routes'] | Promise<Loaded['routes']>)
  readonly default?: Exports
}

const LOAD_SECONDS = 60

// A copy, since the module's registry may come from another installation of linkweave.
function registryOf(graph: AnyGraphJson): Registry {
  const site = createRegistry(graph?.options)
  site.load(graph)
  return site
}

function parseGraph(text: string): AnyGraphJson {
  try {
    return JSON.parse(text.trim())
  } catch (error) {
    throw new Error(`it is not valid JSON (${(error as Error).message}). Write it again from site.toJSON().`)
  }
}

async function importModule(file: string): Promise<Loaded> {
  const { createJiti } = await import('jiti')
  const path = resolve(file)
  const exported = await createJiti(path, { fsCache: false, jsx: true, tsconfigPaths: true }).import<Exports>(
    path,
  )
  const { site, routes, ignore, sitemap } = exported?.site ? exported : (exported?.default ?? {})
  if (typeof site?.validateGraph !== 'function')
    throw new Error('it exports no registry. Add "export const site = createRegistry()".')
  const list = await (typeof routes === 'function' ? routes() : routes)
  if (list !== undefined && (typeof list !== 'object' || !list?.[Symbol.iterator])) {
    throw new Error('its "routes" export is not a list. Export routesOf(app), or an array of patterns.')
  }
  return { site: registryOf(site.toJSON()), routes: list, ignore, sitemap }
}

/** Reads a module that exports `site`, or the JSON of a graph. */
export function loadSite(file: string): Promise<Loaded> {
  return about(file, async () => {
    const text = await readText(file)
    if (!/\.[cm]?[jt]sx?$/i.test(file)) return { site: registryOf(parseGraph(text)) }
    const tooSlow = new Promise<never>((_, reject) => {
      setTimeout(
        reject,
        LOAD_SECONDS * 1000,
        new Error(`it did not finish loading in ${LOAD_SECONDS} seconds.`),
      )
    })
    // Without its code, so that a file or a server that the module misses is not blamed on FILE itself.
    return Promise.race([importModule(file), tooSlow]).catch((error) => {
      throw new Error(error?.message ?? error)
    })
  })
}
