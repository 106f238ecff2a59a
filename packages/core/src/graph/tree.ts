import { PARAM, WILDCARD } from '../paths/address.js'
import { get, isEmpty, put, remove, type Table } from './table.js'

/** Page keys filed by segment, so that matching costs the same however many patterns there are. */
export interface Branch {
  next: Table<Branch> | undefined
  /** The pages that end here; several only where letter case is ignored. */
  keys: string[] | undefined
}

/** A tree with nothing in it. */
export const emptyBranch = (): Branch => ({ next: undefined, keys: undefined })

/** Files `key` under `segments` in a draft tree. */
export function addToTree(root: Branch, segments: readonly string[], key: string): void {
  let branch = root
  for (const segment of segments) {
    let child = get(branch.next, segment)
    if (!child) {
      child = emptyBranch()
      branch.next = put(branch.next, segment, child)
    }
    branch = child
  }
  if (!branch.keys?.includes(key)) branch.keys = [...(branch.keys ?? []), key]
}

/** Takes `key` out of a draft tree, with the branches that only it needed. */
export function removeFromTree(root: Branch, segments: readonly string[], key: string): void {
  const line = [root]
  for (const segment of segments) {
    const child = get(line.at(-1)?.next, segment)
    if (!child) return
    line.push(child)
  }
  let branch = line.pop() as Branch
  branch.keys = branch.keys?.filter((other) => other !== key)
  while (line.length > 0 && !branch.keys?.length && isEmpty(branch.next)) {
    branch = line.pop() as Branch
    remove(branch.next, segments[line.length] as string)
  }
}

/**
 * Offers `accept` each branch that matches `segments`, best first: a literal beats a param, and a
 * param a wildcard. Stops at, and returns, the first answer that is not undefined.
 */
export function findInTree<Found>(
  root: Branch,
  segments: readonly string[],
  accept: (branch: Branch) => Found | undefined,
): Found | undefined {
  const branches = [root]
  const depths = [0]
  const offer = (branch: Branch | undefined, depth: number): void => {
    if (!branch) return
    branches.push(branch)
    depths.push(depth)
  }
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    const depth = depths.pop() as number
    const segment = segments[depth]
    if (segment === undefined) {
      const found = accept(branch)
      if (found !== undefined) return found
    } else if (branch.next) {
      offer(get(branch.next, WILDCARD), segments.length)
      // Only validation asks about a pattern's own segments; one param cannot stand for a wildcard.
      if (segment !== WILDCARD) offer(get(branch.next, PARAM), depth + 1)
      if (segment[0] !== '{') offer(get(branch.next, segment), depth + 1)
    }
  }
  return undefined
}
