import { readdir, readFile, stat } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import {
  ASTRO_FILES,
  type FileConvention,
  type FileRoute,
  inexactnessOfSegments,
  inLanguages,
  listedRoutesOf,
  NEXT_APP_FILES,
  NEXT_PAGES_FILES,
  NUXT_FILES,
  pagePatternsOf,
  routeList,
  SVELTEKIT_FILES,
} from '@linkweave/url'
import type { Framework, Orphan, RouteSource } from './types.js'

function rulesFor(folder: string, names: readonly string[]): [Framework, FileConvention] {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name))
  const isPages = basename(resolve(folder)) === 'pages'
  if (has(/^\+(?:page|server)[.@]/)) return ['sveltekit', SVELTEKIT_FILES]
  if (has(/\.astro$/)) return ['astro', ASTRO_FILES]
  if (!isPages && has(/^(?:page|route)\.(?:[jt]sx?|mdx?)$/)) return ['next', NEXT_APP_FILES]
  if (isPages && has(/\.vue$/)) return ['nuxt', NUXT_FILES]
  if (isPages)
    return has(/\.[jt]sx$|^(?:index|_app)\.js$/) ? ['next', NEXT_PAGES_FILES] : ['astro', ASTRO_FILES]
  throw new Error(
    'it holds no routes of Astro, SvelteKit, Next or Nuxt. Name src/pages, src/routes, app or pages.',
  )
}

async function filesIn(root: string, folders: string[] = []): Promise<[folders: string[], name: string][]> {
  const names = (await readdir(join(root, ...folders))).sort()
  if (folders.length === 0 && names.includes('package.json'))
    throw new Error('it is a whole project. Name its folder of routes: src/pages, src/routes, app or pages.')
  const found: [string[], string][][] = []
  for (const name of names.filter((one) => one !== 'node_modules' && !one.startsWith('.#'))) {
    const isFolder = (await stat(join(root, ...folders, name))).isDirectory()
    found.push(isFolder ? await filesIn(root, [...folders, name]) : [[folders, name]])
  }
  return found.flat()
}

// A file is judged by its text, since it may load only inside its framework. In doubt, it counts as answering GET.
const onlyWrites = (code: string): boolean =>
  /\b(?:POST|PUT|PATCH|DELETE|actions)\b/.test(code) &&
  !/\b(?:GET|ALL|fallback|load|default\s+[^:\s]|exports)|export\s*\*/.test(code)

// An app may have a `nav.ts` of its own.
const mayHoldOptions = (code: string): boolean =>
  /\bexport\s+(?:default|const\s+page|\{[^}]*\b(?:default|page))\b/.test(code)

/**
 * The routes in a folder of Astro, SvelteKit, Next or Nuxt, by that framework's rules.
 * With the `prefixes` of a site's languages, a `[lang]` folder stands for those.
 */
export async function readRouteFolder(
  folder: string,
  prefixes: readonly string[] = [],
): Promise<RouteSource> {
  const files = await filesIn(folder)
  const [framework, convention] = rulesFor(
    folder,
    files.map(([, name]) => name),
  )
  const found: (FileRoute & { file: string })[] = []
  for (const [folders, name] of files) {
    const route = convention.routeOf(folders, name)
    const isServerCode = route && (!route.isPage || name.startsWith('+page.server.'))
    if (route && !(isServerCode && onlyWrites(await readFile(join(folder, ...folders, name), 'utf8'))))
      found.push({ ...route, file: join(folder, ...folders, name) })
  }
  // Next has no optional folder, so its proxy rewrites a URL without a prefix to one under `[lang]`.
  const spread = ({ segments }: FileRoute): (readonly string[])[] =>
    inLanguages(segments, prefixes, framework === 'next')
  const list = (isPage: boolean): string[] =>
    routeList(
      found
        .filter((route) => route.isPage === isPage)
        .flatMap(spread)
        .flatMap((segments) => listedRoutesOf({ segments, isPage }, convention)),
    )
  const pages = new Set(found.filter(({ isPage }) => isPage).map(({ segments }) => segments.join('/')))
  const details = found
    .filter(({ isPage }) => isPage)
    .map(({ segments, file }) => ({
      file,
      patterns: pagePatternsOf(segments, convention, prefixes),
      // In Next's `pages`, a file of options would be a route itself.
      isExact: convention !== NEXT_PAGES_FILES && !inexactnessOfSegments(segments),
    }))
  const orphans: Orphan[] = []
  for (const [folders, name] of files) {
    const beside = convention.pageBeside(name)
    const route = beside && convention.routeOf(folders, beside)
    if (!route || pages.has(route.segments.join('/'))) continue
    const file = join(folder, ...folders, name)
    if (!mayHoldOptions(await readFile(file, 'utf8'))) continue
    const patterns = pagePatternsOf(spread(route)[0] ?? [], convention, prefixes)
    orphans.push({ file, patterns })
  }
  return {
    framework,
    routes: list(true),
    endpoints: list(false),
    details,
    ...(orphans.length > 0 && { orphans }),
  }
}
