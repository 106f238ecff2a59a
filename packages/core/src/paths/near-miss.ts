import { isWithin } from '@linkweave/common'

const MAX_DISTANCE = 2
const NEIGHBOURS = 4

interface Spelling {
  readonly text: string
  readonly path: string
}

const forwards = (path: string): string => path.toLowerCase()
const backwards = (path: string): string => path.toLowerCase().split('').reverse().join('')

function around(sorted: readonly Spelling[], text: string): Spelling[] {
  let low = 0
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1
    if ((sorted[middle] as Spelling).text < text) low = middle + 1
    else high = middle
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS)
}

/**
 * Makes a function that gives " Or did you mean …?" for a path close to one of `paths`, or else `''`.
 * A typo leaves the start or the end of a path intact, so only its neighbours in those two sort orders
 * are compared. Comparing all pairs would be quadratic.
 */
export function createSuggester(paths: readonly string[]): (path: string) => string {
  let indexes: { spell: typeof forwards; sorted: Spelling[] }[] | undefined
  return (path) => {
    indexes ??= [forwards, backwards].map((spell) => ({
      spell,
      sorted: paths
        .map((other) => ({ text: spell(other), path: other }))
        .sort((a, b) => (a.text < b.text ? -1 : a.text > b.text ? 1 : 0)),
    }))
    const candidates = indexes.flatMap(({ spell, sorted }) => around(sorted, spell(path)))
    // In a short path, two edits make another word.
    const limit = Math.min(MAX_DISTANCE, Math.floor(path.length / 4))
    for (let edits = 0; edits <= limit; edits++) {
      const near = candidates.find(
        (other) => other.path !== path && isWithin(forwards(path), forwards(other.path), edits),
      )
      if (near) return ` Or did you mean ${near.path}?`
    }
    return ''
  }
}
