import { PARAM, WILDCARD } from '@linkweave/url'
import { add, entriesOf, get, isEmpty, put, remove, type Table, valuesOf } from './table.js'

/** Page keys filed by segment, so that matching costs the same however many patterns there are. */
export interface Branch {
  /** Most children are one page with nothing below it, and are held as just its key. */
  next: Table<Branch | string> | undefined
  /** Kept apart from `next`, since every match asks for them. */
  param: Branch | undefined
  wildcard: Branch | undefined
  /** Of the params in `next` that have text round them, how long it is on each side; the most text first. */
  affixes: (readonly [before: number, after: number])[] | undefined
  /** The pages that end here; several only where letter case is ignored. */
  keys: string[] | undefined
  /** Under a language, this segment's slug. Under a language and a slug, the segment below that has it. */
  slugs: Table<string> | undefined
}

/** A tree with nothing in it. */
export const emptyBranch = (): Branch => ({
  next: undefined,
  param: undefined,
  wildcard: undefined,
  affixes: undefined,
  keys: undefined,
  slugs: undefined,
})

const asBranch = (child: Branch | string): Branch =>
  typeof child === 'string' ? Object.assign(emptyBranch(), { keys: [child] }) : child

/** The child for a segment of a key, to be read. */
export function childOf(branch: Branch | undefined, segment: string): Branch | undefined {
  if (segment === PARAM || segment === WILDCARD) return segment === PARAM ? branch?.param : branch?.wildcard
  const child = get(branch?.next, segment)
  return child === undefined ? undefined : asBranch(child)
}

/** The branch that a key's segments lead to, to be read. */
export function branchAt(root: Branch, segments: readonly string[]): Branch | undefined {
  return segments.reduce<Branch | undefined>(childOf, root)
}

/** The child for a segment in a draft tree, to be changed; made if it is new. */
export function openChild(branch: Branch, segment: string): Branch {
  const held =
    segment === PARAM ? branch.param : segment === WILDCARD ? branch.wildcard : get(branch.next, segment)
  if (typeof held === 'object') return held
  const child = held === undefined ? emptyBranch() : asBranch(held)
  setChild(branch, segment, child)
  return child
}

function setChild(branch: Branch, segment: string, child: Branch | undefined): void {
  if (segment === PARAM) branch.param = child
  else if (segment === WILDCARD) branch.wildcard = child
  else if (child) branch.next = put(branch.next, segment, child)
  else remove(branch.next, segment)
  if (child && segment !== PARAM && segment.includes(PARAM)) noteAffixes(branch, segment)
}

function noteAffixes(branch: Branch, segment: string): void {
  const before = segment.indexOf(PARAM)
  const after = segment.length - before - PARAM.length
  if (branch.affixes?.some((known) => known[0] === before && known[1] === after)) return
  branch.affixes = [...(branch.affixes ?? []), [before, after] as const].sort(
    (a, b) => b[0] + b[1] - a[0] - a[1] || b[0] - a[0],
  )
}

// Percent-encoding spells one character with several, and a cut must not fall among them.
const isInsideCharacter = (segment: string, at: number): boolean =>
  segment[at - 1] === '%' || segment[at - 2] === '%' || /^%[89AB]/.test(segment.slice(at, at + 2))

/** The children whose param has text round it that a segment has too, best first. One lookup for each length of text. */
export function affixedChildren(branch: Branch, segment: string): Branch[] {
  const { affixes = [], next } = branch
  // Only validation asks about a pattern's own segments. There a bare param stands for any.
  if (segment === PARAM)
    return entriesOf(next).flatMap(([key, child]) => (key.includes(PARAM) ? [asBranch(child)] : []))
  return affixes.flatMap(([before, after]) => {
    const end = segment.length - after
    if (end <= before || isInsideCharacter(segment, end)) return []
    return childOf(branch, segment.slice(0, before) + PARAM + segment.slice(end)) ?? []
  })
}

/** Adds a branch's children to `into`. */
export function collectChildren({ next, param, wildcard }: Branch, into: Branch[]): void {
  for (const child of valuesOf(next)) into.push(asBranch(child))
  if (param) into.push(param)
  if (wildcard) into.push(wildcard)
}

const isBare = ({ keys, next, param, wildcard }: Branch): boolean =>
  !keys?.length && !param && !wildcard && isEmpty(next)

/** Files `key` under `segments` in a draft tree. */
export function addToTree(root: Branch, segments: readonly string[], key: string): void {
  let branch = root
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index] as string
    if (index === segments.length - 1 && !segment.includes('{') && get(branch.next, segment) === undefined) {
      branch.next = add(branch.next, segment, key)
      return
    }
    branch = openChild(branch, segment)
  }
  if (!branch.keys) branch.keys = [key]
  else if (!branch.keys.includes(key)) branch.keys.push(key)
}

/** Takes `key` out of a draft tree, with the branches that only it needed. */
export function removeFromTree(root: Branch, segments: readonly string[], key: string): void {
  const line = [root]
  for (const segment of segments) line.push(openChild(line.at(-1) as Branch, segment))
  let branch = line.pop() as Branch
  branch.keys = branch.keys?.filter((other) => other !== key)
  while (line.length > 0 && isBare(branch)) {
    branch = line.pop() as Branch
    setChild(branch, segments[line.length] as string, undefined)
  }
}

/**
 * Offers `accept` each branch that matches `segments`, best first: a literal, a param with text
 * round it, a bare param, a wildcard. Stops at, and returns, the first answer that is not undefined.
 */
export function findInTree<Found>(
  root: Branch,
  segments: readonly string[],
  accept: (branch: Branch) => Found | undefined,
): Found | undefined {
  return findBelow(root, segments, 0, accept)
}

// It recurses once for each segment of a registered path, so never more than 64 deep.
function findBelow<Found>(
  branch: Branch,
  segments: readonly string[],
  depth: number,
  accept: (branch: Branch) => Found | undefined,
): Found | undefined {
  const segment = segments[depth]
  if (segment === undefined) return accept(branch)
  const literal = get(branch.next, segment)
  let found = literal === undefined ? undefined : findBelow(asBranch(literal), segments, depth + 1, accept)
  // Only validation asks about a pattern's own segments, and there one param cannot stand for a wildcard.
  if (found === undefined && segment !== WILDCARD) {
    if (branch.affixes)
      for (const child of affixedChildren(branch, segment))
        found ??= findBelow(child, segments, depth + 1, accept)
    if (branch.param) found ??= findBelow(branch.param, segments, depth + 1, accept)
  }
  return found ?? (branch.wildcard && accept(branch.wildcard))
}
