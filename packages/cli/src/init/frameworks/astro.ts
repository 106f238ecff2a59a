import { basename, dirname, join } from 'node:path'
import { findModule, globFrom, settingIn } from '../project.js'
import { importLine, step } from '../text.js'
import { mountHook } from './hook.js'
import type { Recipe } from './recipe.js'

/** The recipe for Astro. */
export const astro: Recipe = {
  mount: (project) => [
    ...mountHook(project, {
      adapter: 'astro',
      files: ['middleware', 'middleware/index'],
      name: 'onRequest',
      joiner: 'astro:middleware',
      view: 'Astro.locals.nav',
    }),
    step(
      `A static build writes no sitemap from that option. Unless an integration writes yours, import the site in ${join(project.source, `[sitemap].xml${project.extension}`)}, and add:`,
      importLine('sitemapEndpoint', 'linkweave/astro'),
      "export const { GET, getStaticPaths } = sitemapEndpoint(site, { origin: 'https://example.org' })",
    ),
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
