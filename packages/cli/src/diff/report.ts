import { counted, printable } from '../failure.js'
import type { Change } from './changes.js'

/** A change, and whether it fails the diff or would but for `--allow`. */
export type Judged = Change & { readonly status: 'breaking' | 'allowed' | 'fine' }

/** What a diff found, as `--json` prints it. */
export interface Report {
  readonly breaking: number
  readonly changes: readonly Judged[]
  readonly unusedAllows: readonly string[]
}

const summaryOf = ({ changes, breaking }: Report): string =>
  `${counted(changes.length, 'change')}, ${breaking} breaking.`
const labelOf = ({ kind, status }: Judged): string =>
  kind.replace('_', ' ') + (status === 'fine' ? '' : ` (${status})`)

/** A report for a terminal. */
export function asText(report: Report): string {
  const lines = report.changes.map((change) =>
    printable(`${labelOf(change)}: ${change.path} ${change.message}`),
  )
  return `${[...lines, summaryOf(report)].join('\n')}\n`
}

// Only in a code span does GitHub leave markup, @names and bare URLs alone.
function code(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  const fence = '`'.repeat(longest + 1)
  return `${fence}${longest ? ` ${printable(text)} ` : printable(text)}${fence}`
}

// GitHub refuses a comment of more than 65,536 characters.
const MAX_MARKDOWN = 60_000

/** A report for a pull request, with what breaks first. */
export function asMarkdown(report: Report): string {
  const isBreaking = ({ status }: Judged): number => Number(status === 'breaking')
  let list = ''
  for (const [index, change] of report.changes.toSorted((a, b) => isBreaking(b) - isBreaking(a)).entries()) {
    const label = isBreaking(change) ? `**${labelOf(change)}**` : labelOf(change)
    const item = `- ${label}: ${code(`${change.path} ${change.message}`)}\n`
    if (list.length + item.length > MAX_MARKDOWN) {
      list += `- and ${report.changes.length - index} more, which \`--json\` lists\n`
      break
    }
    list += item
  }
  const unused = report.unusedAllows.map(
    (pattern) => `\n${code(`--allow ${pattern}`)} matches no breaking change.\n`,
  )
  return `### Navigation: ${summaryOf(report)}\n${list && `\n${list}`}${unused.join('')}`
}
