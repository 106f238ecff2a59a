import { stat } from 'node:fs/promises'
import { about } from '../failure.js'
import { readText } from '../files.js'
import { isModule, readModule } from '../modules/run.js'
import { routesOfExports } from './app.js'
import { readRouteFolder } from './folder.js'
import { parseRouteList } from './list.js'
import { readReactRouter, routeConfigAt } from './react-router.js'
import type { RouteSource } from './types.js'
import { watchApps } from './watch.js'

/** Reads a module that exports `app` or `routes`, a routes file, or a folder of file routes. */
export function readRoutes(source: string, languagePrefixes: readonly string[] = []): Promise<RouteSource> {
  return about(source, async () => {
    const config = routeConfigAt(source)
    if (config) return readReactRouter(config, languagePrefixes)
    if ((await stat(source)).isDirectory()) return readRouteFolder(source, languagePrefixes)
    if (isModule(source)) {
      const sightings = await watchApps(source)
      return readModule(source, (exports) => routesOfExports(exports, sightings))
    }
    const text = await readText(source)
    return { routes: parseRouteList(text), others: parseRouteList(text, false) }
  })
}
