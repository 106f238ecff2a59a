import { do_not_optimize as keep, measure } from 'mitata'

/** One line of the table. */
export interface Row {
  readonly work: string
  readonly result: string
  readonly target: string
  readonly holds: boolean
}

const ROUNDS = 5

/** The middle of some figures. */
export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] as number

/** Nanoseconds as text. */
function timeOf(nanoseconds: number): string {
  const [unit, size] = nanoseconds >= 1e6 ? ['ms', 1e6] : nanoseconds >= 1e3 ? ['µs', 1e3] : ['ns', 1]
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`
}

async function nanosecondsOf(work: () => unknown): Promise<number> {
  const first = work()
  const run = first instanceof Promise ? async () => keep(await work()) : () => keep(work())
  await first
  return (await measure(run, { min_cpu_time: 2e8, min_samples: 5, warmup_samples: 1 })).p50
}

/** The least speed, or the most time, that ours may have as a multiple of the other's. */
export type Target = { readonly faster: number } | { readonly atMost: number }

const shown = (ratio: number): string => Number(ratio.toPrecision(3)).toLocaleString('en')

/** The row for some rounds, each with our nanoseconds and the other's. */
export function rowOf(work: string, rounds: readonly (readonly [number, number])[], target: Target): Row {
  const [mine, theirs] = [median(rounds.map(([time]) => time)), median(rounds.map(([, time]) => time))]
  const times = `(${timeOf(mine)}, ${timeOf(theirs)})`
  if ('atMost' in target) {
    const ratio = mine / theirs
    const result = `${shown(ratio)}x the time ${times}`
    return { work, result, target: `at most ${target.atMost}x`, holds: ratio <= target.atMost }
  }
  const ratio = theirs / mine
  const result = `${shown(ratio)}x ${ratio > 1 ? 'faster' : 'its speed'} ${times}`
  return { work, result, target: `${target.faster}x or more`, holds: ratio >= target.faster }
}

/** Times ours and the other in turns, so that a busy moment costs both, and holds their ratio to a target. */
export async function compare(
  work: string,
  ours: () => unknown,
  other: () => unknown,
  target: Target,
): Promise<Row> {
  const rounds: [number, number][] = []
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await nanosecondsOf(ours), await nanosecondsOf(other)])
  return rowOf(work, rounds, target)
}
