// Patterns, compiled for `href()`. A template is what `spellPath` made of its pattern once, with gaps for the params.
// Wherever a param's value could change more than its own gap, the URL is spelled in full instead.
import { foldCase, hasText, leadingPath, type Part, splitSuffix } from '@linkweave/url'
import { get } from '../graph/table.js'
import { type Branch, childOf } from '../graph/tree.js'
import { foreignParamProblem } from '../graph/warnings.js'
import { type Address, parseAddress } from '../paths/address.js'
import { leadsSomewhere } from './checked.js'
import type { Language } from './languages.js'
import type { Site } from './match.js'
import { hasMoves } from './moves.js'
import { branchesBelow, hasSlugs } from './slugs.js'
import { spellPath } from './spell.js'

/** One param of a template. */
export interface Gap {
  readonly part: Part
  /** The text up to the next param, or to the end of the path. */
  readonly after: string
  /** The branches where a page's own segment stands beside the param, and may have a slug. */
  readonly rivals: readonly Branch[] | undefined
}

/** A pattern in one language, from the language's prefix on. */
export interface Template {
  readonly address: Address
  /** The pattern's own query and fragment. */
  readonly suffix: string
  /** The text up to the first param; undefined for a pattern that is always spelled in full. */
  readonly start: string | undefined
  readonly gaps: readonly Gap[]
  /** Whether it leads to a page or a known route, whatever its params are. */
  readonly isKnown: boolean
  /** Whether it may be a former URL, which is written as the page's present one. */
  readonly mayHaveMoved: boolean
  /** What to report if a pattern without params is given some. */
  readonly problem: string | undefined
}

const GAP = '%00'

/** Whether a param's value is also the segment of a page beside it. */
export const isRival = (rivals: readonly Branch[], value: string): boolean =>
  rivals.some((branch) => childOf(branch, value) ?? childOf(branch, foldCase(value)))

// Whether the paths of two patterns may start alike.
function mayMeet(key: string, other: string): boolean {
  const [first, second] = [leadingPath(key, 1), leadingPath(other, 1)]
  return first === second || (first + second).includes('{')
}

// For each param its rivals, or undefined where slugs may depend on a value in some other way.
function rivalsOf(
  { graph, listings }: Site,
  { key, parts = [] }: Address,
): (Branch[] | undefined)[] | undefined {
  if (parts.length > 0 && listings.withSlugs.some((listing) => mayMeet(listing.key, key))) return undefined
  if (graph.hasCapitals && parts.length > 0 && !get(graph.nodes, key)) return undefined
  const all: (Branch[] | undefined)[] = []
  let branches = [graph.tree]
  for (const part of parts) {
    if (part.kind !== 'literal') {
      if (part.kind === 'wildcard' || hasText(part) || branches.some(({ affixes }) => affixes))
        return undefined
      const rivals = branches.filter(({ next }) => next)
      if (isRival(rivals, GAP)) return undefined
      all.push(rivals.length > 0 ? rivals : undefined)
    }
    branches = branchesBelow(branches, part.kind === 'literal' ? part.text : GAP)
  }
  return all
}

/** Compiles a pattern, or refuses it. */
export function compileTemplate(site: Site, language: Language | undefined, pattern: string): Template {
  const address = parseAddress('href', pattern)
  const { parts, path } = address
  const params = parts?.filter(({ kind }) => kind !== 'literal') ?? []
  const segments = parts?.map(({ kind, text, before, after }) =>
    kind === 'literal' ? text : before + GAP + after,
  )
  const sample = segments ? `/${segments.join('/')}` : path
  const mayHaveMoved = hasMoves(site) && !get(site.graph.nodes, address.key)?.declared
  const spelled = spellPath(site, language, '', sample)
  const [start, ...rest] = spelled.slice(site.settings.basePath.length).split(GAP)
  const rivals = language && hasSlugs(site) ? rivalsOf(site, address) : []
  return {
    address,
    suffix: splitSuffix(pattern)[1],
    isKnown: !site.settings.strict || leadsSomewhere(site, sample),
    mayHaveMoved,
    start: rivals && !mayHaveMoved && path !== '/' && rest.length === params.length ? start : undefined,
    gaps: params.map((part, index) => ({ part, after: rest[index] ?? '', rivals: rivals?.[index] })),
    problem: parts ? undefined : foreignParamProblem(pattern),
  }
}
