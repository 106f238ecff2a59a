// What `import.meta.glob` means, for an app whose bundler cannot be asked, such as Next's.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import type { Aliases } from './aliases.js'

/** The second argument of `import.meta.glob`. */
export interface GlobOptions {
  readonly eager?: boolean
  readonly import?: string
  readonly query?: unknown
  readonly base?: string
}

/** Where a call of `import.meta.glob` stands. */
export interface GlobPlace {
  readonly file: string
  readonly root: string
  readonly aliases: Aliases
}

const WILDCARDS: Record<string, string> = { '**/': '(?:[^/]+/)*', '**': '.*', '*': '[^/]*', '?': '[^/]' }
const slashed = (path: string): string => path.split(sep).join('/')
const literal = (text: string): string => text.replace(/[^\w/]/g, '\\$&')

function sourceOf(glob: string): string {
  return glob.replace(/\\.|\*\*\/?|\{[^{}]*\}|\[[^\]/]+\]|[^\w/]/g, (token) => {
    if (token.length > 1 && token[0] === '\\') return literal(token.slice(1))
    if (token.length > 1 && token[0] === '{')
      return `(?:${token.slice(1, -1).split(',').map(sourceOf).join('|')})`
    // A folder such as `[id]` is matched as it is written, too.
    if (token.length > 1 && token[0] === '[') return `(?:${literal(token)}|${token.replace('[!', '[^')})`
    return WILDCARDS[token] ?? literal(token)
  })
}

function filesIn(folder: string, depth: number): string[] {
  if (depth === 0 || !existsSync(folder)) return []
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name)
    if (name.startsWith('.') || name === 'node_modules' || !existsSync(path)) return []
    return statSync(path).isDirectory() ? filesIn(path, depth - 1) : [path]
  })
}

function matchesOf(glob: string, from: string, { root, aliases }: GlobPlace): string[] {
  if (/[?*+@!]\(|\{[^}]*(?:\{|\.\.\w)/.test(glob))
    throw new Error(`the glob "${glob}" needs Vite. Write it with *, **, ? and {a,b} alone.`)
  const cut = glob.lastIndexOf('/', glob.search(/[*?{[\\]|$/)) + 1
  const [start, rest] = [glob.slice(0, cut), glob.slice(cut)]
  const folder = /^\.|^$/.test(start)
    ? resolve(from, start)
    : start.startsWith('/')
      ? join(root, start)
      : aliases(start).find(existsSync)
  if (!folder) throw new Error(`the glob "${glob}" must start with "./", "/" or an alias of a folder.`)
  const pattern = new RegExp(`^${sourceOf(rest)}$`)
  const depth = rest.includes('**') ? Number.POSITIVE_INFINITY : rest.split('/').length
  return filesIn(folder, depth).filter((path) => pattern.test(slashed(relative(folder, path))))
}

function isExcluded(path: string, glob: string, from: string, place: GlobPlace): boolean {
  return glob.startsWith('**')
    ? new RegExp(`^${sourceOf(glob)}$`).test(slashed(path).replace(/^\//, ''))
    : matchesOf(glob, from, place).includes(path)
}

function valueCode(path: string, { eager, import: name, query }: GlobOptions): string {
  const quoted = JSON.stringify(path)
  const pick = name === undefined || name === '*' ? '' : `[${JSON.stringify(name)}]`
  if (query === undefined)
    return eager ? `require(${quoted})${pick}` : `async () => (await jitiImport(${quoted}))${pick}`
  if (query !== '?raw' && query !== 'raw')
    throw new Error(`import.meta.glob needs Vite for the query ${JSON.stringify(query)}.`)
  const text = `(${JSON.stringify({ default: readFileSync(path, 'utf8') })})${pick}`
  return eager ? text : `async () => ${text}`
}

/** The code of the object that a call gives, with the keys that Vite would give it. */
export function globCode(globs: readonly string[], options: GlobOptions, place: GlobPlace): string {
  const { file, root } = place
  const { base } = options
  const unknown = Object.keys(options).find((key) => !['eager', 'import', 'query', 'base'].includes(key))
  if (unknown) throw new Error(`import.meta.glob needs Vite for the option "${unknown}".`)
  const from = base?.startsWith('/') ? join(root, base) : resolve(dirname(file), base ?? '')
  const wanted = globs.filter((glob) => !glob.startsWith('!'))
  const unwanted = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1))
  const paths = [...new Set(wanted.flatMap((glob) => matchesOf(glob, from, place)))]
    .filter((path) => path !== file && !unwanted.some((glob) => isExcluded(path, glob, from, place)))
    .sort()
  const keyOf = (path: string): string =>
    base !== undefined || wanted.every((glob) => glob.startsWith('.'))
      ? slashed(relative(from, path)).replace(/^(?!\.\.\/)/, './')
      : `/${slashed(relative(root, path))}`
  return `({ ${paths.map((path) => `${JSON.stringify(keyOf(path))}: ${valueCode(path, options)}`).join(', ')} })`
}
