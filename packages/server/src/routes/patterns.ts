import { LinkweaveError } from 'linkweave'

/** What `routesOf` takes in every framework. */
export interface RoutesOptions {
  /** Told of each route or mount that cannot be listed. Without it, `routesOf` throws. */
  readonly onUnseen?: (message: string) => void
}

/** What a walk over an app found. */
export interface Found {
  readonly routes: string[]
  readonly unseen: string[]
}

// Constraints such as :id(\d+) and :id{[0-9]+} may hold slashes and brackets of their own.
function stripConstraints(route: string): string {
  const start = /:(\w+)([({])/.exec(route)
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

const unescaped = (text: string): string => text.replace(/\\(.)/g, '$1')

// One param keeps the text round it. Several in one segment are listed as one bare param, which serves them all.
function toSegment(segment: string): string {
  const [found = '', mark, name] = /(?<!\\)([:*])"?(\w*)"?/.exec(segment) ?? []
  if (mark === '*') return `*${name || 'rest'}`
  if (!name) return unescaped(segment)
  const at = segment.indexOf(found)
  const [before, after] = [
    unescaped(segment.slice(0, at)),
    segment.slice(at + found.length).replace(/\?$/, ''),
  ]
  if (/(?<!\\)[:*?+({]/.test(after)) return `:${name}`
  const fitsColon = (before === '' || before === '@') && !/^[\w$]|\\/.test(after)
  return fitsColon ? `${before}:${name}${after}` : `${before}{${name}}${unescaped(after)}`
}

/** A framework's route as linkweave patterns: one, or more if it has optional params. */
function toPatterns(route: string): string[] {
  let patterns = ['']
  for (const segment of stripConstraints(route).split('/').filter(Boolean)) {
    const longer = patterns.map((pattern) => `${pattern}/${toSegment(segment)}`)
    patterns = /:\w+\?$/.test(segment) ? [...patterns, ...longer] : longer
    if (toSegment(segment).startsWith('*')) break
  }
  return patterns.map((pattern) => pattern || '/')
}

/** The distinct patterns of what was found, once all that was not found has been reported. */
export function finish({ routes, unseen }: Found, { onUnseen }: RoutesOptions): string[] {
  if (onUnseen) for (const message of unseen) onUnseen(message)
  else if (unseen.length > 0) {
    const list = unseen.map((message) => `\n- ${message}`).join('')
    throw new LinkweaveError(
      'unseen_routes',
      `routesOf() cannot list every route:${list}\nTo go on without them, pass "onUnseen".`,
    )
  }
  return [...new Set(routes.flatMap(toPatterns))]
}
