import { basename, dirname, join } from 'node:path'
import { findModule, globFrom, importSite, type Project, settingIn } from '../project.js'
import { importLine, step } from '../text.js'
import { mountHook } from './hook.js'
import type { Recipe } from './recipe.js'

// A static build, or a prerendered 404 page, never reaches the middleware's `sitemap` option.
function sitemapStep(project: Project): string {
  const file = join(project.source, `[sitemap].xml${project.extension}`)
  return step(
    `Unless an integration writes your sitemap, put this in ${file}, with your own origin:`,
    importLine('sitemapEndpoint', 'linkweave/astro'),
    importSite(project, file),
    "export const { GET, getStaticPaths } = sitemapEndpoint(site, { origin: 'https://example.org' })",
  )
}

/** The recipe for Astro. */
export const astro: Recipe = {
  mount: (project) => [
    ...mountHook(project, {
      adapter: 'astro',
      files: ['middleware', 'middleware/index'],
      name: 'onRequest',
      joiner: 'astro:middleware',
      view: 'Astro.locals.nav',
      hasSitemapEndpoint: true,
    }),
    sitemapStep(project),
  ],
  inFiles: {
    gather: (_folder, project) => ({
      imports: [importLine('declarePages', 'linkweave/astro')],
      line: `declarePages(site, import.meta.glob(${globFrom(project, '**/_*.page.{js,ts}')}, { eager: true }))`,
    }),
    place: (file, options, { extension }) => [
      join(dirname(file), `_${basename(file).replace(/\.\w+$/, '')}.page${extension}`),
      `export default ${options}`,
    ],
  },
  trailingSlash({ root }) {
    const config = findModule(root, 'astro.config')
    const setting = settingIn(config, 'trailingSlash') ?? 'ignore'
    return /^(?:always|never|ignore)$/.test(setting)
      ? setting === 'always'
      : `${config} computes trailingSlash.`
  },
}
