import { existsSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, extname, join, relative } from 'node:path'
import { isPattern, literalPart, partsOf, spellPattern } from '@linkweave/url'
import { about, counted, type Outcome, printable } from '../failure.js'
import type { Flags } from '../flags.js'
import { nearest } from '../modules/project.js'
import { isModule } from '../modules/run.js'
import { readRoutes } from '../routes/source.js'
import type { RouteSource } from '../routes/types.js'
import {
  bySection,
  placeable,
  placeableOthers,
  stepsInCode,
  stepsInFiles,
  withoutNumbered,
} from './at-routes.js'
import { siteModule } from './code.js'
import { RECIPES } from './frameworks/index.js'
import type { Recipe } from './frameworks/recipe.js'
import { type Page, type Plan, pagedPatterns, planSite } from './plan.js'
import { type Project, pathFrom, projectOf, usesRequire } from './project.js'
import { readable, step } from './text.js'

const inShell = (word: string): string => (/^[\w./\\:-]+$/.test(word) ? word : `"${word}"`)

function refuseToOverwrite(file: string): never {
  throw new Error(`${file} exists, and init never overwrites. Name another file with -o.`)
}

// Beside the source unless the framework has a place for it, and in the source's language.
function usualFile(source: string, { siteFolder }: Recipe): string {
  const manifest = nearest('package.json', source)
  const folder = siteFolder && manifest ? relative('.', join(dirname(manifest), siteFolder)) : dirname(source)
  const typed = nearest('tsconfig.json', source) ? '.ts' : '.js'
  return join(folder, `site${isModule(source) ? extname(source).replace(/x$/, '') : typed}`)
}

function stepsAtRoutes(
  placed: readonly Page[],
  noPages: readonly Page[],
  project: Project,
  { inCode, inFiles }: Recipe,
): string[] {
  if (placed.length > 0 && inFiles) return stepsInFiles(placed, project, inFiles)
  if (placed.length > 0 && inCode) return stepsInCode(placed, noPages, project, inCode)
  throw new Error(
    `${project.source}: --at-routes found no route that could hold its page. Name the app's own module or its folder of routes, or leave the flag out.`,
  )
}

function sitemapAdvice({ pages }: Plan): string[] {
  const pattern = pages.find(({ path }) => isPattern(path))
  const advice =
    'only for the URLs that you name: in a "list" of its page, or in entries: () => [...] beside the origin.'
  return pattern ? [`The sitemap lists ${readable(pattern.path)} ${advice}\n`] : []
}

// Only Astro's paginate() knows how many there are, and a sitemap without them would say nothing of it.
function numberedDoubts(found: RouteSource): string[] {
  const advice = "are in linkweave's sitemap only if you declare each. See docs/reference/astro.md."
  return pagedPatterns(found)
    .map(partsOf)
    .filter((parts) => parts.at(-1)?.kind === 'wildcard')
    .map((parts) => readable(spellPattern(parts.with(-1, literalPart('2')))))
    .map((second) => `${second} and the later numbered pages ${advice}`)
}

/** Writes a first graph from an app's routes, and says how to mount it. */
export async function init(source: string, { out, 'at-routes': isAtRoutes }: Flags): Promise<Outcome> {
  const found = await readRoutes(source)
  const recipe = RECIPES[found.framework ?? 'express']
  const file = out ?? usualFile(source, recipe)
  if (!isModule(file)) throw new Error(`init writes code, so end ${file} in .ts, .js, .mjs or .cjs.`)
  if (existsSync(file)) refuseToOverwrite(file)
  // Pages that are declared at their routes bring the routes of other methods with them.
  const plan = await about(source, () =>
    isAtRoutes ? withoutNumbered(planSite({ ...found, others: [] }), found) : planSite(found),
  )
  const others = isAtRoutes ? bySection(plan) : plan.others
  const noPages = isAtRoutes ? placeableOthers(plan, others) : []
  const project = projectOf(source, file, found)

  const placed = isAtRoutes ? placeable(plan.pages) : []
  const pages = plan.pages.filter((page) => !placed.includes(page))
  const slash = recipe.trailingSlash?.(project)
  const doubts = [
    ...(found.doubts ?? []),
    ...(typeof slash === 'string'
      ? [`${slash} If URLs end in a slash, give createRegistry trailingSlash: true.`]
      : []),
    ...plan.doubts,
    ...numberedDoubts(found),
    ...(isAtRoutes
      ? pages.map(
          ({ path }) => `${readable(path)} has no route that could hold it alone, so it is in ${file}.`,
        )
      : []),
  ]
  const output = [
    `Wrote ${file}, with ${counted(pages.length, 'page')}${isAtRoutes ? `. The other ${placed.length} go at their routes` : ''}.${others.length > 0 ? ` Taken for no pages: ${others.join(' ')}` : ''}`,
    'Menus and the sitemap show pages to everyone, so give private ones a "visible" guard.',
    isAtRoutes || !(recipe.inFiles || recipe.inCode)
      ? ''
      : `To keep each page at its route instead, with no path typed twice, delete ${file} and run init with --at-routes.\n`,
    ...(isAtRoutes ? stepsAtRoutes(placed, noPages, project, recipe) : []),
    ...recipe.mount(project),
    ...sitemapAdvice(plan),
    ...(doubts.length > 0
      ? [`Left for you to decide:\n${doubts.map((doubt) => `- ${printable(doubt)}\n`).join('')}`]
      : []),
    step(
      'To keep it in step with the routes:',
      `npx linkweave check ${inShell(file)} --routes ${inShell(source)} --strict`,
    ),
  ].join('\n')

  // A .js file beside an app that imports is compiled as that app is.
  const followsApp = file.endsWith('.js') && (found.endpoints !== undefined || source.endsWith('.js'))
  const code = siteModule(
    { pages, others: others.filter((other) => !noPages.some(({ path }) => path === other)) },
    {
      isCommonJs: followsApp ? project.isCommonJs : usesRequire(file),
      trailingSlash: slash === true,
      gathering: isAtRoutes ? recipe.inFiles?.gather(pathFrom(file, source), project) : undefined,
    },
  )
  await about(file, () =>
    mkdir(dirname(file), { recursive: true }).then(() => writeFile(file, code, { flag: 'wx' })),
  )
  return { status: 0, output }
}
