import { readdir, readFile, stat } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import {
  escapeDelimiters,
  literalPart,
  type Part,
  paramPart,
  spellPattern,
  wildcardPart,
} from '@linkweave/url'
import type { Framework, RouteSource } from './types.js'

/** What one file serves. */
interface FileRoute {
  readonly segments: readonly string[]
  readonly isPage: boolean
}

type Rule = (folders: readonly string[], name: string) => FileRoute | undefined

const isGroup = (folder: string): boolean => /^\(.*\)$/.test(folder)
const isTest = (name: string): boolean => /\.(?:d|test|spec)\.\w+$/.test(name)

function byName(folders: readonly string[], name: string, isPage: boolean): FileRoute | undefined {
  const stem = name.replace(/\.\w+$/, '')
  if (folders.length === 0 && /^(?:404|500)$/.test(stem)) return undefined
  return { segments: stem === 'index' ? folders : [...folders, stem], isPage }
}

const svelteKit: Rule = (folders, name) => {
  const isPage = /^\+page(?:@.*|\.server)?\.\w+$/.test(name)
  if (!isPage && !/^\+server\.[jt]s$/.test(name)) return undefined
  return { segments: folders.filter((folder) => !isGroup(folder)), isPage }
}

const astro: Rule = (folders, name) => {
  if ([...folders, name].some((part) => /^_|^\.(?!well-known$)/.test(part)) || isTest(name)) return undefined
  const isPage = /\.(?:astro|html|mdx?|mdoc|markdown)$/.test(name)
  return isPage || /\.[jt]s$/.test(name) ? byName(folders, name, isPage) : undefined
}

const nextApp: Rule = (folders, name) => {
  // A private folder has no routes, and an intercepting one shows a route that exists elsewhere.
  if (folders.some((folder) => /^_|^\(\.{1,3}\)/.test(folder))) return undefined
  const segments = folders.filter((folder) => !isGroup(folder) && !folder.startsWith('@'))
  if (/^page\.(?:[jt]sx?|mdx?)$/.test(name)) return { segments, isPage: true }
  return /^route\.[jt]sx?$/.test(name) ? { segments, isPage: false } : undefined
}

const nextPages: Rule = (folders, name) => {
  if (!/\.(?:[jt]sx?|mdx?)$/.test(name) || isTest(name)) return undefined
  if (folders.length === 0 && /^_(?:app|document|error)\./.test(name)) return undefined
  return byName(folders, name, folders[0] !== 'api')
}

function rulesFor(folder: string, names: readonly string[]): [Framework, Rule] {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name))
  const isPages = basename(resolve(folder)) === 'pages'
  if (has(/^\+(?:page|server)[.@]/)) return ['sveltekit', svelteKit]
  if (has(/\.astro$/)) return ['astro', astro]
  if (!isPages && has(/^(?:page|route)\.(?:[jt]sx?|mdx?)$/)) return ['next', nextApp]
  if (isPages && !has(/\.vue$/))
    return has(/\.[jt]sx$|^(?:index|_app)\.js$/) ? ['next', nextPages] : ['astro', astro]
  throw new Error('it holds no routes of Astro, SvelteKit or Next. Name src/pages, src/routes, app or pages.')
}

// SvelteKit writes a character that a file name cannot hold as [x+3a] or [u+00e9].
const textOf = (text: string): string =>
  escapeDelimiters(
    text.replace(/\[[xu]\+([\da-f]{2,6})\]/gi, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16))),
  )

/** The ways to read a folder's or file's name as a segment. Undefined means that the segment is left out. */
function readingsOf(segment: string, framework: Framework): (Part | undefined)[] {
  const params = [...segment.matchAll(/\[(\[)?(\.\.\.)?([\w$-]+)(?:=\w+)?\]\]?/g)]
  const [param] = params
  if (!param) return [segment ? literalPart(textOf(segment)) : undefined]
  const [whole, optional, rest, given = ''] = param
  const name = given.replaceAll('-', '_').replace(/^\d/, '_$&')
  if (params.some(([, , dots]) => dots)) {
    const mayBeEmpty = rest && whole === segment && (optional || framework !== 'next')
    return mayBeEmpty ? [undefined, wildcardPart(name)] : [wildcardPart(name)]
  }
  // A pattern can have only one param in a segment. A param without text matches all that several would.
  if (params.length > 1) return [paramPart(name)]
  const before = textOf(segment.slice(0, param.index))
  const after = textOf(segment.slice(param.index + whole.length))
  const present = paramPart(name, before, after)
  return optional ? [whole === segment ? undefined : literalPart(before + after), present] : [present]
}

function patternsOf({ segments }: FileRoute, framework: Framework): string[] {
  let patterns: Part[][] = [[]]
  for (const segment of segments) {
    const readings = readingsOf(segment, framework)
    // A wildcard ends a pattern, and covers whatever the route has after it.
    patterns = patterns.flatMap((start) =>
      start.at(-1)?.kind === 'wildcard' ? [start] : readings.map((part) => (part ? [...start, part] : start)),
    )
  }
  return patterns.map(spellPattern)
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

/** The routes in a folder of Astro, SvelteKit or Next, by that framework's rules. */
export async function readRouteFolder(folder: string): Promise<RouteSource> {
  const files = await filesIn(folder)
  const [framework, rule] = rulesFor(
    folder,
    files.map(([, name]) => name),
  )
  const found: FileRoute[] = []
  for (const [folders, name] of files) {
    const route = rule(folders, name)
    const isServerCode = route && (!route.isPage || name.startsWith('+page.server.'))
    if (route && !(isServerCode && onlyWrites(await readFile(join(folder, ...folders, name), 'utf8'))))
      found.push(route)
  }
  const list = (isPage: boolean): string[] => [
    ...new Set(
      found.filter((route) => route.isPage === isPage).flatMap((route) => patternsOf(route, framework)),
    ),
  ]
  return { framework, routes: list(true), endpoints: list(false) }
}
