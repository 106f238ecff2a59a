// The advice of `--at-routes`: what to put at each route.
import { isPattern, pathAbove, segmentsOf } from '@linkweave/url'
import type { RouteSource } from '../routes/types.js'
import { appModuleOf } from './app-module.js'
import { optionsCode } from './code.js'
import type { Recipe } from './frameworks/recipe.js'
import { type Page, type Plan, pagedPatterns } from './plan.js'
import type { Project } from './project.js'
import { importLine, readable, step } from './text.js'

const placeOf = ({ detail }: Page): string => `${detail?.file}:${detail?.line}`

/** The pages whose options can stand at their routes. One line that adds several routes cannot hold them. */
export function placeable(pages: readonly Page[]): Page[] {
  const isInLoop = (page: Page): boolean =>
    page.detail?.line !== undefined &&
    !page.detail.call &&
    pages.some((other) => placeOf(other) === placeOf(page) && other.detail?.origin !== page.detail?.origin)
  return pages.filter((page) => page.detail?.file && page.detail.isExact && !isInLoop(page))
}

/** The plan without the numbered pages that `declarePages` declares along with their list. */
export function withoutNumbered(plan: Plan, found: RouteSource): Plan {
  const paged = pagedPatterns(found)
  const placed = placeable(plan.pages).map(({ path }) => path)
  const numbered = plan.pages
    .filter(({ path, detail }) => !detail && paged.includes(path) && placed.includes(pathAbove(path)))
    .map(({ path }) => path)
  return {
    ...plan,
    pages: plan.pages.filter(({ path }) => !numbered.includes(path)),
    doubts: plan.doubts.filter((doubt) => !numbered.some((path) => doubt.startsWith(`${readable(path)} `))),
  }
}

/** The other routes, with one wildcard for each section that has several and no page, so that few are typed twice. */
export function bySection({ pages, others }: Plan): string[] {
  const sectionOf = (path: string): string => segmentsOf(path)[0] ?? ''
  const taken = new Set(pages.map(({ path }) => sectionOf(path)))
  const below = others.filter((path) => segmentsOf(path).length > 1)
  const isWhole = (section: string): boolean =>
    !taken.has(section) &&
    ![section, ...taken].some(isPattern) &&
    below.filter((path) => sectionOf(path) === section).length > 2
  return [
    ...new Set(
      others.map((path) =>
        below.includes(path) && isWhole(sectionOf(path)) ? `/${sectionOf(path)}/*` : path,
      ),
    ),
  ]
}

/** The routes among `others` that can say at their own place that they are no pages. */
export function placeableOthers({ pages, noPages }: Plan, others: readonly string[]): Page[] {
  const sharesRoute = ({ detail }: Page): boolean =>
    pages.some((page) => page.detail?.origin === detail?.origin)
  return placeable([...pages, ...noPages]).filter(
    (route) => noPages.includes(route) && others.includes(route.path) && !sharesRoute(route),
  )
}

// A route with several paths takes one page(), with the options of the first.
function firstOfEach(pages: readonly Page[], keyOf: (page: Page) => unknown): Page[] {
  return pages.filter((page, index) => pages.findIndex((other) => keyOf(other) === keyOf(page)) === index)
}

/** The steps for an app whose routes are code. */
export function stepsInCode(
  pages: readonly Page[],
  noPages: readonly Page[],
  project: Project,
  inCode: NonNullable<Recipe['inCode']>,
): string[] {
  const { source, found, isCommonJs } = project
  const from = `linkweave/${found.framework}`
  const rows = firstOfEach([...pages, ...noPages], ({ detail }) => detail?.origin)
    .sort((a, b) => placeOf(a).localeCompare(placeOf(b), 'en', { numeric: true }))
    .map(
      (page) =>
        `${placeOf(page)}  ${readable(page.path)}  ${inCode.mark(`page(${noPages.includes(page) ? 'false' : optionsCode(page)})`)}`,
    )
  const steps = [
    step('In each file below:', importLine('page', from, isCommonJs)),
    step(`Give each route its page, ${inCode.where}:`, ...rows),
  ]
  if (!inCode.declares) return steps
  const lines = [importLine('declarePages', from, isCommonJs), 'declarePages(site, app)']
  return [...steps, step(`In ${appModuleOf(source)}, after the last route:`, ...lines)]
}

/** The steps for an app whose routes are files. */
export function stepsInFiles(
  pages: readonly Page[],
  project: Project,
  inFiles: NonNullable<Recipe['inFiles']>,
): string[] {
  const place = (page: Page): [string, string] =>
    inFiles.place(page.detail?.file ?? '', optionsCode(page) || '{}', project)
  const rows = firstOfEach(pages, (page) => place(page)[0]).map((page) =>
    place(page).join('  ').trim().replace(/\n+/g, '; '),
  )
  return [step('Put each line in its file. The site loads once the first is there:', ...rows)]
}
