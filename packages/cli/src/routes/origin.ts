// Where a route was added, and by which handler.
import { dirname, isAbsolute, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { codeIn, itemsAt } from './scan.js'
import type { RouteDetail } from './types.js'

/** The call that added a route. */
export interface Origin {
  /** The path as that call spells it. */
  readonly path: string
  readonly handlers: readonly unknown[]
  readonly stack: string
}

// An ordinary property, so that it survives where a framework copies a route.
const ORIGIN = Symbol('origin')
const OWN_CODE = dirname(dirname(fileURLToPath(import.meta.url)))

/** The origin that was noted on a framework's own record of a route. */
export const originOf = (route: unknown): Origin | undefined => Object(route)[ORIGIN]

/** Notes on a framework's record of a route that it is being added now, or else was at `earlier`. */
export function noteOrigin(
  route: object,
  path: unknown,
  handlers: readonly unknown[],
  earlier?: Origin,
): void {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 30
  const stack = String(new Error().stack)
  Error.stackTraceLimit = stackTraceLimit
  Reflect.set(route, ORIGIN, earlier ?? { path: String([path].flat()[0]), handlers: handlers.flat(9), stack })
}

function callersIn(stack: string): { file: string; line: number }[] {
  return [...stack.matchAll(/^\s*at (?:.*? \(|async )?(.+?):(\d+):\d+\)?$/gm)]
    .map(([, at = '', line]) => ({
      file: at.startsWith('file:') ? fileURLToPath(at) : at,
      line: Number(line),
    }))
    .filter(({ file }) => isAbsolute(file) && !file.includes('node_modules') && !file.startsWith(OWN_CODE))
}

/** Gives the function that says where a route stands. It reads each file once. */
export function createLocator(): (origin: Origin) => Pick<RouteDetail, 'file' | 'line' | 'call'> {
  const files = new Map<string, string[]>()
  const linesOf = (file: string): string[] =>
    files.get(file) ?? (files.set(file, codeIn(file).split('\n')).get(file) as string[])

  return ({ path, stack }) => {
    const spellings = ["'", '"', '`'].map((quote) => quote + path + quote)
    const spellingIn = (text = ''): string | undefined => spellings.find((one) => text.includes(one))
    const callers = callersIn(stack)
    // An app may add its routes through a function of its own, so the call that spells the path is preferred.
    const spelled = callers.find(({ file, line }) => {
      const [own = '', next] = linesOf(file).slice(line - 1, line + 1)
      return spellingIn(own) ?? (/\(\s*$/.test(own) && spellingIn(next))
    })
    const [first] = callers
    if (!spelled) {
      // A table of routes spells each path far from the call that adds them all.
      const isEntry = (text: string): boolean =>
        /\b(?:path|url|route)\s*[:(]/.test(text) && !!spellingIn(text)
      const index = first ? linesOf(first.file).findIndex(isEntry) : -1
      return first ? { file: relative('.', first.file), line: index + 1 || first.line } : {}
    }
    const code = linesOf(spelled.file)
      .slice(spelled.line - 1)
      .join('\n')
    const at = Math.min(...spellings.map((one) => code.indexOf(one)).filter((index) => index >= 0))
    const call = itemsAt(code, Math.max(code.lastIndexOf('(', at), 0))
    return { file: relative('.', spelled.file), line: spelled.line, call }
  }
}
