// Translates a router's spelling of a path into linkweave's.
import {
  escapeDelimiters,
  globTest,
  type ListedRoute,
  literalPart,
  type Part,
  paramPart,
  patternKey,
  spellPattern,
  wildcardPart,
} from '@linkweave/url'

/** What `routesOf` and `declarePages` take in every framework. */
export interface RoutesOptions {
  /** It is told of each route or mount that cannot be read. Without it, `routesOf` throws. */
  readonly onUnseen?: (message: string) => void
}

/** A router's name for a param as a page can have it: `post-id` is `post_id`. */
export const plainName = (name: string): string => name.replace(/\W/g, '_').replace(/^(?=\d)/, '_')

// Express 5 and Koa take any name in quotes.
const withPlainNames = (route: string): string =>
  route.replace(/(?<!\\)([:*])"([^"]+)"/g, (_, mark, name) => `${mark}"${plainName(name)}"`)

// Constraints such as :id(\d+) and :id{[0-9]+} may hold slashes and brackets of their own.
function stripConstraints(route: string): string {
  const start = /(?<!\\):(\w+)([({])/.exec(route)
  if (!start) return route
  const open = start.index + start[0].length - 1
  const [opener, closer] = start[2] === '(' ? '()' : '{}'
  let end = open
  for (let depth = 0; end < route.length; end++) {
    if (route[end] === '\\') end++
    else if (route[end] === opener) depth++
    else if (route[end] === closer && --depth === 0) break
  }
  const spansSegments = /^\^?\.[*+]\$?$/.test(route.slice(open + 1, end))
  return `${route.slice(0, start.index)}${spansSegments ? '*' : ':'}${start[1]}${stripConstraints(route.slice(end + 1))}`
}

/** Both readings of each Express 5 `{optional}` group. */
export function expandGroups(route: string): string[] {
  const [, before, group, after] = /^(.*?)(?<!\\)\{([^{}]*)\}(.*)$/.exec(route) ?? []
  return group === undefined
    ? [route]
    : [`${before}${after}`, `${before}${group}${after}`].flatMap(expandGroups)
}

/** Each reading of Express 4's `/?`, `(this|that)` and `(optional)?`. */
export function expandChoices(route: string): string[] {
  const plain = stripConstraints(route).replaceAll('/?', '/')
  const [, before, group, optional, after] =
    /^(.*?)(?<!\\)\(([\w/:|.-]+)\)(\?)?(?![*+{])(.*)$/.exec(plain) ?? []
  if (group === undefined) return [plain]
  return [...(optional ? [''] : []), ...group.split('|')].flatMap((one) =>
    expandChoices(before + one + after),
  )
}

const unescaped = (text: string): string =>
  text.replace(/\\(.)/g, (_, character) => escapeDelimiters(character))

// One param keeps the text round it. Several in one segment are listed as one bare param, which serves them all.
function toPart(segment: string): Part {
  const found = /(?<!\\)([:*])"?(\w*)"?/.exec(segment)
  if (!found) return literalPart(unescaped(segment))
  const [whole, mark, name] = found
  if (mark === '*') return wildcardPart(name || 'rest')
  // A name that cannot be read stays a param, so that the registry refuses it and does not take it for text.
  if (!name) return found.index === 0 ? paramPart(segment.slice(1)) : literalPart(unescaped(segment))
  const after = segment.slice(found.index + whole.length).replace(/\?$/, '')
  if (/(?<!\\)[:*?+({]/.test(after)) return paramPart(name)
  return paramPart(name, unescaped(segment.slice(0, found.index)), unescaped(after))
}

/** A framework's route as linkweave patterns: one, or more if it has optional params. */
export function toPatterns(route: string): string[] {
  let patterns: Part[][] = [[]]
  for (const segment of stripConstraints(withPlainNames(route)).split('/').filter(Boolean)) {
    const part = toPart(segment)
    const longer = patterns.map((parts) => [...parts, part])
    patterns = /:\w+\?$/.test(segment) ? [...patterns, ...longer] : longer
    if (part.kind === 'wildcard') break
  }
  return patterns.map(spellPattern)
}

/** `toPatterns`, with what each truly serves where the route has text round a wildcard or after it. */
export function toListed(route: string): ListedRoute[] {
  const glob = stripConstraints(route).replace(/\*"?\w*"?/g, '*')
  const isWider = /[^/]\*|\*(?!\??\/?$)/.test(glob)
  const matches = globTest(glob.replace(/(?<!\\):\w+\??/g, '*').replace(/\\|\/$/g, ''))
  return toPatterns(route).map((pattern) =>
    isWider
      ? { pattern, serves: (path) => matches(path) || patternKey(path) === patternKey(pattern) }
      : { pattern },
  )
}

/** Why `toPatterns` gives more than the route serves, or other params than it has. */
export function inexactness(route: string): string | undefined {
  const segments = stripConstraints(withPlainNames(route)).replace(/\\./g, '-').split('/').filter(Boolean)
  for (const [at, segment] of segments.entries()) {
    if ((segment.match(/[:*]/g) ?? []).length > 1) return 'has two params in one segment'
    if (segment.includes('*') && (at < segments.length - 1 || !/^\*"?\w*"?$/.test(segment)))
      return 'has a wildcard that is not its whole last segment'
    if (/[?[\]|]/.test(segment.replace(/^:\w+\?$/, ''))) return 'is part regular expression'
  }
  return undefined
}
