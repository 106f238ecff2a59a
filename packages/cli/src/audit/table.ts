import { withoutOrigin } from '@linkweave/url'
import { counted, printable } from '../failure.js'
import { type Audit, wasTried } from './judge.js'

/** What an audit tried and what it did not, as lines for a terminal. */
export function tableOf({ visitor, pages, patternsWithoutUrl, incomplete }: Audit, origin: string): string {
  const rows = [
    ['PAGE', 'EXPECTED', 'RESULT', ''],
    ...pages.map((row) => [
      row.url.startsWith(`${origin}/`) ? withoutOrigin(row.url) : row.url,
      row.expected,
      wasTried(row) ? row.result : 'untried',
      row.detail,
    ]),
  ]
  const widths = [0, 1, 2].map((at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0))
  const tried = pages.filter(wasTried).length
  const lines = [
    '',
    `Audit ${visitor === undefined ? 'signed out' : `as ${visitor}`}: tried ${tried} of ${counted(pages.length, 'URL')}.`,
    ...rows.map((row) =>
      row
        .map((cell, at) => cell.padEnd(Math.min(widths[at] ?? 0, 60)))
        .join('  ')
        .trimEnd(),
    ),
    ...(patternsWithoutUrl.length > 0 ? [`No URL to try for: ${patternsWithoutUrl.join(', ')}`] : []),
    ...incomplete.map((gap) => `incomplete: ${gap}`),
  ]
  return `${lines.map(printable).join('\n')}\n`
}
