import { dirname, join } from 'node:path'
import { routeConfigAt } from '../../routes/react-router.js'
import { codeIn } from '../../routes/scan.js'
import { findModule, importSite } from '../project.js'
import { importLine, NAVIGATION, step } from '../text.js'
import type { Recipe } from './recipe.js'

/** The recipe for React Router. */
export const reactRouter: Recipe = {
  mount(project) {
    const config = routeConfigAt(project.source) ?? project.source
    const root = findModule(dirname(config), 'root') ?? join(dirname(config), `root${project.extension}x`)
    const has = (name: string): boolean =>
      new RegExp(`export\\s+(?:(?:const|let|(?:async\\s+)?function)\\s+|\\{[^}]*\\b)${name}\\b`).test(
        codeIn(root),
      )
    const { routes, endpoints = [] } = project.found
    const hasCatchAll = [...routes, ...endpoints].includes('/*splat')
    return [
      step(
        `In ${root}, with your own origin:`,
        "import { navigation, resolveNav } from 'linkweave/react-router'",
        importSite(project, root),
        has('middleware')
          ? `${NAVIGATION}, // Add this at the end of your middleware.`
          : `export const middleware = [${NAVIGATION}]`,
        has('loader')
          ? 'nav: await resolveNav({ request, context }), // Add this to what your loader returns.'
          : 'export const loader = async (args) => ({ nav: await resolveNav(args) })',
        has('shouldRevalidate')
          ? '// Have your shouldRevalidate return true whenever the URL changes, and after an action.'
          : 'export const shouldRevalidate = () => true',
      ),
      'Then loaderData.nav has a title, breadcrumbs and a menu.\n',
      ...(hasCatchAll
        ? []
        : [
            `React Router runs no middleware for a URL without a route. For the sitemap and former URLs, add a "*" route whose loader throws a 404 to ${config}.\n`,
          ]),
    ]
  },
  inFiles: {
    gather: (_folder, { source }) => ({
      imports: [
        "import manifest from 'virtual:react-router/server-manifest'",
        importLine('declarePages', 'linkweave/react-router'),
      ],
      line: [
        ...(/\bflatRoutes\b/.test(codeIn(routeConfigAt(source)))
          ? ["// flatRoutes() takes these files for routes unless it has ignoredRouteFiles: ['**/*.page.*']."]
          : []),
        "declarePages(site, import.meta.glob('/app/**/*.page.{js,ts}', { eager: true }), manifest)",
      ].join('\n'),
    }),
    place: (file, options, { extension }) => [
      file.replace(/\.\w+$/, `.page${extension}`),
      `export default ${options}`,
    ],
  },
}
