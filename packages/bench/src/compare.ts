import { do_not_optimize as keep, measure } from 'mitata'

/** One line of the table. */
export interface Row {
  readonly work: string
  readonly result: string
  readonly target: string
  readonly holds: boolean
}

const ROUNDS = 3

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
  return (await measure(run, { min_cpu_time: 2e8, min_samples: 3, warmup_samples: 1 })).p50
}

/** Times ours and the other in turns, so that a busy moment costs both, and holds their ratio to a target. */
export async function compare(
  work: string,
  ours: () => unknown,
  other: () => unknown,
  target: { faster: number } | { atMost: number },
): Promise<Row> {
  const rounds: [number, number][] = []
  for (let round = 0; round < ROUNDS; round++)
    rounds.push([await nanosecondsOf(ours), await nanosecondsOf(other)])
  const [mine, theirs] = [median(rounds.map(([time]) => time)), median(rounds.map(([, time]) => time))]
  const times = `(${timeOf(mine)}, ${timeOf(theirs)})`
  const shown = (ratio: number): string => Number(ratio.toPrecision(3)).toLocaleString('en')
  return 'faster' in target
    ? {
        work,
        result: `${shown(theirs / mine)}x faster ${times}`,
        target: `${shown(target.faster)}x or more`,
        holds: theirs / mine >= target.faster,
      }
    : {
        work,
        result: `${shown(mine / theirs)}x the time ${times}`,
        target: `at most ${target.atMost}x`,
        holds: mine / theirs <= target.atMost,
      }
}

/** A function that gives each item in turn, for ever. */
export function cycle<Item>(items: readonly Item[]): () => Item {
  let index = 0
  return () => items[index++ % items.length] as Item
}
