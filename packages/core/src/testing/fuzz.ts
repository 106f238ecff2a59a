import fc from 'fast-check'
import { test } from 'vitest'

const seconds = Number(process.env.FUZZ_SECONDS ?? 0)

/** Text made of the pieces that a parser cares about, and of anything at all. */
export const soup = (...pieces) =>
  fc.string({
    unit: fc.oneof(
      { weight: 8, arbitrary: fc.constantFrom(...pieces, '\ud800') },
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
    maxLength: 24,
    size: 'max',
  })

/** A short seeded run; with FUZZ_SECONDS, a long one on a new seed. */
export function fuzz(name, arbitrary, check) {
  const run = seconds
    ? { numRuns: Number.POSITIVE_INFINITY, interruptAfterTimeLimit: seconds * 1000 }
    : { seed: 7, numRuns: 1500 }
  test(name, { timeout: (seconds + 60) * 1000 }, () =>
    fc.assert(
      fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
      run,
    ),
  )
}
