import { basename, dirname, join, relative, sep } from 'node:path'
import { codeIn } from '../../routes/scan.js'
import { findModule, importSite, type Project, settingIn } from '../project.js'
import { importLine, NAVIGATION, quoted, step } from '../text.js'
import type { Recipe } from './recipe.js'

// Next's bundlers do not find a TypeScript file by the name that it would be compiled to.
const siteLine = (project: Project, place: string): string =>
  importSite(project, place).replace(/\.js'$/, "'")

function mountProxy(project: Project): string {
  const folder = dirname(project.source)
  const file = findModule(folder, 'proxy', 'middleware') ?? join(folder, `proxy${project.extension}`)
  const name = basename(file).startsWith('proxy') ? 'proxy' : 'middleware'
  const imports = [importLine('navigation', 'linkweave/next'), siteLine(project, file)]
  if (!/\bexport\b/.test(codeIn(file)))
    return step(`In ${file}, with your own origin:`, ...imports, `export const ${name} = ${NAVIGATION}`)
  return step(
    `${file} already exports a function. Name it appProxy, without "export", and pass it on, with your own origin. Keep your config, and see that its matcher covers /sitemap.xml:`,
    ...imports,
    `export const ${name} = ${NAVIGATION.replace(/\)$/, ', appProxy)')}`,
  )
}

function showView(project: Project): string {
  if (basename(project.source) === 'pages')
    return step(
      'In getServerSideProps, with the site imported:',
      'const { breadcrumbs, menu } = await site.resolve(context.resolvedUrl)',
    )
  const slot = join(project.source, '@nav', '[...path]', `page${project.extension}x`)
  return step(
    `A layout is not rendered again on a click, so show the breadcrumbs and the menu in a slot, ${slot}. node_modules/linkweave/docs/reference/next.md has its files:`,
    importLine('pageUrl', 'linkweave/next'),
    siteLine(project, slot),
    "const { breadcrumbs, menu } = await site.resolve(await pageUrl('/[[...path]]', props.params))",
  )
}

/** The recipe for Next. */
export const next: Recipe = {
  mount: (project) => [mountProxy(project), showView(project)],
  trailingSlash({ root }) {
    const config = findModule(root, 'next.config')
    const setting = settingIn(config, 'trailingSlash') ?? 'false'
    return /^(?:true|false)$/.test(setting) ? setting === 'true' : `${config} computes trailingSlash.`
  },
  inFiles: {
    gather: (_, { root, source, extension }) => ({
      imports: [importLine('declarePages', 'linkweave/next')],
      line: `declarePages(site, import.meta.glob(${quoted(`/${relative(root, source).replaceAll(sep, '/')}/**/nav${extension}`)}, { eager: true }))`,
    }),
    place(routeFile, options, { source, extension }) {
      // A slot only fills a part of the page at its path.
      const folders = relative(source, dirname(routeFile)).split(sep)
      return [
        join(source, ...folders.filter((folder) => !folder.startsWith('@')), `nav${extension}`),
        `${importLine('page', 'linkweave/next')}\n\nexport default page(${options})\n`,
      ]
    },
  },
}
