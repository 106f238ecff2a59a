import { LinkweaveError, type Registry } from '@linkweave/core'
import { type FileConvention, reactRouterSegments } from '@linkweave/url'
import { declareFiles, type PageModules } from './files.js'

export { page } from './setting.js'

/** A route in React Router's manifest. Its id is its file's path in the app's folder, unless it was given another. */
interface ManifestRoute {
  readonly id: string
  readonly parentId?: string | undefined
  readonly path?: string | undefined
  readonly index?: boolean | undefined
}

type Routes = Readonly<Record<string, ManifestRoute | undefined>>

function refuse(problem: string): never {
  throw new LinkweaveError('invalid_option', `declarePages(): ${problem}`)
}

function segmentsOf(routes: Routes, { parentId, path }: ManifestRoute): string[] {
  const parent = parentId === undefined ? undefined : routes[parentId]
  // A child may spell out its whole path.
  const above = parent && !path?.startsWith('/') ? segmentsOf(routes, parent) : []
  return [...above, ...reactRouterSegments(path)]
}

// A route's URL is whatever `routes.ts` says, so a file's place only finds its route.
const conventionOf = (routes: Routes): FileConvention => ({
  root: 'app',
  routeOf(folders, name) {
    const id = [...folders, name.replace(/\.\w+$/, '')].join('/')
    // `flatRoutes` names a route that has a folder of its own after that folder.
    const route = routes[id] ?? routes[id.replace(/\/(?:route|index)$/, '')]
    if (!route) return undefined
    const segments = segmentsOf(routes, route)
    if (segments.some((segment) => segment.endsWith('?')))
      refuse(`the route "${route.id}" has an optional segment of text. Declare its page with site.page().`)
    return { segments, isPage: route.index === true || route.path !== undefined }
  },
  pageBeside: (name) => /^(.+)\.page\.[jt]s$/.exec(name)?.[1]?.concat('.tsx'),
  optionsFile: 'NAME.page.ts (for a route that has no "id" of its own)',
  exportName: 'page',
  restMayBeEmpty: true,
})

/**
 * Declares each page at the path of its route module. `modules` is an eager `import.meta.glob()` of the options.
 * @example
 * import manifest from 'virtual:react-router/server-manifest'
 * declarePages(site, import.meta.glob('/app/routes/*.page.ts', { eager: true }), manifest)
 */
export function declarePages<Context>(
  site: Registry<Context>,
  modules: PageModules,
  manifest: { readonly routes: Routes },
): void {
  if (!manifest?.routes)
    refuse('pass the default export of "virtual:react-router/server-manifest" after the glob.')
  declareFiles(site, modules, conventionOf(manifest.routes))
}
