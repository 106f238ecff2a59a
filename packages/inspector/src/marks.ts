import { type Html, html } from '@linkweave/html'
import { printable } from './model.js'

/** About how wide a text is. No font is at hand, so characters past Latin ones count double. */
export const widthOf = (text: string, size: number): number =>
  Math.ceil((text.length + text.replace(/[ -\u2e7f]/g, '').length) * size * 0.56)

/** As much of a text as fits a width, from its start or from its end. */
export function shorten(text: string, size: number, width: number, keep: 'start' | 'end' = 'start'): string {
  if (widthOf(text, size) <= width) return printable(text)
  const all = [...printable(text)]
  const kept = keep === 'start' ? all.slice(0, width) : all.slice(-width)
  while (kept.length > 1 && widthOf(`${kept.join('')}…`, size) > width)
    kept.splice(keep === 'start' ? -1 : 0, 1)
  return keep === 'start' ? `${kept.join('')}…` : `…${kept.join('')}`
}

const ICONS = {
  hub: 'M6 0V12M0.8 3L11.2 9M0.8 9L11.2 3',
  guard: 'M2 5.5H10V11.5H2ZM3.5 5.5V3.5a2.5 2.5 0 0 1 5 0V5.5',
  issue: 'M6 0.5L12 11.5H0ZM6 4.5V8M6 9V10.3',
}

/** A sign 12 units square. */
export const icon = (name: keyof typeof ICONS, x: number, y: number): Html =>
  html`<path class="icon ${name}-icon" transform="translate(${x} ${y})" d="${ICONS[name]}"/>`

/** The width of a `tag`. */
export const tagWidth = (text: string): number => widthOf(text, 10) + 8

/** A ring's number or a link's `rel`, by its top right corner. */
export function tag(kind: 'badge' | 'rel', text: string, right: number, y: number): Html {
  const width = tagWidth(text)
  return html`<g class="${kind}"><rect x="${right - width}" y="${y}" width="${width}" height="13" rx="6.5"/><text x="${right - width / 2}" y="${y + 10}">${text}</text></g>`
}

/** The head of an arrow that points left, by its tip. */
export const arrowhead = (x: number, y: number): Html =>
  html`<path class="arrowhead" d="M${x} ${y}l8 -4.5v9z"/>`

const sample = (kind: string): Html =>
  html`<rect class="box ${kind}" x="2" y="2" width="24" height="12" rx="3"/>`

/** A mark, drawn 28 units by 16, and what it means. */
export type LegendEntry = readonly [mark: Html, meaning: string]

/** The marks of any picture. */
export const LEGEND: readonly LegendEntry[] = [
  [html`<path class="branch" d="M8 0V10H26"/>`, 'child'],
  [html`<path class="cross" d="M8 8H26"/>${arrowhead(2, 8)}`, 'cross-link'],
  [tag('badge', '1', 22, 1), 'in ring 1'],
  [icon('hub', 10, 2), 'hub'],
  [icon('guard', 10, 2), 'guarded'],
  [icon('issue', 10, 2), 'issue'],
  [sample('folded'), 'folded pages'],
]

/** The marks of what the reader has picked. */
export const PICKED_LEGEND: readonly LegendEntry[] = [
  [sample('outlined'), 'selected page'],
  [sample('filled'), 'in selected ring'],
]
