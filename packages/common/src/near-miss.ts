/** Whether at most `edits` insertions, deletions, replacements or swaps turn `a` into `b`. */
export function isWithin(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false
  let same = 0
  while (same < a.length && a[same] === b[same]) same++
  if (same === a.length || same === b.length) return true
  if (edits === 0) return false
  const skip = (inA: number, inB: number): boolean =>
    isWithin(a.slice(same + inA), b.slice(same + inB), edits - 1)
  return (
    skip(1, 1) ||
    skip(1, 0) ||
    skip(0, 1) ||
    (a[same] === b[same + 1] && a[same + 1] === b[same] && skip(2, 2))
  )
}

/** The name that `given` is most likely a misspelling of, if any is close. */
export function nearestName(given: string, names: readonly string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '')
  // In a short name, two edits make another word.
  const limit = given.length < 3 ? 0 : given.length < 6 ? 1 : 2
  for (let edits = 0; edits <= limit; edits++) {
    const near = names.find((name) => isWithin(plain(given), plain(name), edits))
    if (near !== undefined) return near
  }
  return undefined
}

/** What to say of an option that is none of `names`: its near miss, or else all of them. */
export function unknownOption(given: string, names: readonly string[]): string {
  const near = nearestName(given, names)
  const fix = near === undefined ? `Use one of: ${names.join(', ')}.` : `Did you mean "${near}"?`
  return `there is no option ${JSON.stringify(given.slice(0, 80))}. ${fix}`
}
