// The project's own React Router lists its routes, since `routes.ts` is a program that runs only inside it.
import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { promisify } from 'node:util'
import { inLanguages, patternsOfSegments, reactRouterSegments, withoutLanguage } from '@linkweave/url'
import { nearest } from '../modules/project.js'
import type { RouteDetail, RouteSource } from './types.js'

/** A route as `react-router routes --json` prints it. */
interface Route {
  readonly id: string
  readonly file: string
  readonly path?: string
  readonly index?: boolean
  readonly children?: readonly Route[]
}

const LIST_SECONDS = 60

/** The route config of a React Router app, where `source` is that file or the folder that holds it. */
export function routeConfigAt(source: string): string | undefined {
  const file = ['routes.ts', 'routes.js', 'routes.mts', 'routes.mjs']
    .map((name) => (basename(source) === name ? source : join(source, name)))
    .find(existsSync)
  const manifest = file && nearest('package.json', file)
  const isConfig = manifest && readFileSync(manifest, 'utf8').includes('"@react-router/dev"')
  // A custom server may keep routes of its own in a file of the same name.
  return isConfig && /react-router|remix|export default\s*\[/.test(readFileSync(file, 'utf8'))
    ? file
    : undefined
}

function commandOf(manifest: string): string {
  try {
    const own = createRequire(manifest).resolve('@react-router/dev/package.json')
    return join(dirname(own), JSON.parse(readFileSync(own, 'utf8')).bin['react-router'])
  } catch {
    throw new Error("@react-router/dev is not installed. Install the project's dependencies.")
  }
}

async function listRoutes(config: string): Promise<Route[]> {
  const manifest = resolve(nearest('package.json', config) as string)
  const options = { cwd: dirname(manifest), timeout: LIST_SECONDS * 1000, maxBuffer: 2 ** 26 }
  const args = [commandOf(manifest), 'routes', '--json']
  const { stdout } = await promisify(execFile)(process.execPath, args, options).catch((error) => {
    throw new Error(`"react-router routes" failed: ${error.stderr?.trim() || error.message}`)
  })
  // The config may print lines of its own first.
  return JSON.parse(stdout.slice(stdout.lastIndexOf('\n[\n') + 1))
}

const withAndWithoutOptional = (segments: readonly string[]): string[][] =>
  segments.reduce<string[][]>(
    (starts, segment) =>
      starts.flatMap((start) =>
        segment.endsWith('?') ? [start, [...start, segment.slice(0, -1)]] : [[...start, segment]],
      ),
    [[]],
  )

const isNamedAfter = (id: string, file: string): boolean =>
  file.startsWith(id) && /^(?:\/(?:route|index))?\.\w+$/.test(file.slice(id.length))

// A module is judged by its text, since it may load only inside its framework. In doubt, it counts as a page.
function kindOf(file: string): 'routes' | 'endpoints' | 'others' {
  const code = readFileSync(file, 'utf8')
  if (/\.mdx?$/.test(file) || /export\s*(?:default\b|\*|\{[^}]*\bdefault\b)/.test(code)) return 'routes'
  return /\b(?:loader|clientLoader|middleware)\b/.test(code) ? 'endpoints' : 'others'
}

/** The routes of the React Router app whose route config is the file `config`. */
export async function readReactRouter(
  config: string,
  languagePrefixes: readonly string[],
): Promise<RouteSource> {
  const found = { routes: new Set<string>(), endpoints: new Set<string>(), others: new Set<string>() }
  const details: RouteDetail[] = []
  const folder = resolve(dirname(config))
  const isInApp = relative(dirname(nearest('package.json', config) as string), folder) === 'app'
  function add({ id, file, path, index, children = [] }: Route, above: readonly string[]): void {
    const segments = [...(path?.startsWith('/') ? [] : above), ...reactRouterSegments(path)]
    // A layout without a path has no URL of its own.
    if (id !== 'root' && (index || path !== undefined)) {
      const kind = kindOf(resolve(folder, file))
      const readings = inLanguages(segments, languagePrefixes).flatMap(withAndWithoutOptional)
      // A splat at the top matches "/" too, but must not stand in for a lost home page.
      for (const reading of readings)
        for (const pattern of patternsOfSegments(reading, reading.length > 1)) found[kind].add(pattern)
      if (kind === 'routes')
        details.push({
          file: relative('.', resolve(folder, file)),
          patterns: patternsOfSegments(readings[0] ?? [], false).map((one) =>
            withoutLanguage(one, languagePrefixes),
          ),
          // `declarePages` finds a route by the id that its file gives it.
          isExact: isInApp && isNamedAfter(id, file) && !segments.some((segment) => segment.endsWith('?')),
        })
    }
    for (const child of children) add(child, segments)
  }
  for (const route of await listRoutes(config)) add(route, [])
  const { routes, endpoints, others } = found
  return {
    framework: 'react-router',
    routes: [...routes],
    endpoints: [...endpoints],
    others: [...others],
    details,
  }
}
