import type { Registry } from 'linkweave'
import { declareAll } from './declare.js'
import { finish, type RoutesOptions } from './patterns.js'

interface Server {
  table(): { method: string; path: string; settings: { app?: object } }[]
}
const gets = (server: Server) =>
  server
    .table()
    .filter(({ method }) => method === 'get')
    .map(({ path, settings }): [string, object] => [
      path.replace(/\{(\w+)\}/g, ':$1'),
      Object(settings.app).page,
    ])

/** Lists a server's GET routes as linkweave patterns. */
export function routesOf(server: Server, options: RoutesOptions = {}): string[] {
  return finish({ routes: gets(server).map(([path]) => path), unseen: [] }, options)
}
/** Declares the page of each route with `options.app.page`. */
export function declareRoutePages<Context>(site: Registry<Context>, server: Server): void {
  declareAll(site, gets(server))
}
