import { type Html, html } from '@linkweave/html'
import type { Box } from './layout.js'
import { arrowhead, shorten, tag } from './marks.js'
import { printable } from './model.js'

const LANE = 5
const MAX_LANES = 7

/** The room beside a column for the arrows of this many pages. */
export const gutterFor = (sources: number): number => 20 + LANE * Math.min(MAX_LANES, Math.max(1, sources))

// An arrow keeps to the gutters, and changes column along the top row, so it never passes behind a box.
function route(from: Box, to: Box, top: number, lane: number): string {
  const [start, end] = [from.x + from.width, to.x + to.width]
  const aside = 14 + lane * LANE
  const across = start === end ? '' : `V${top + 30 - lane * LANE}H${end + aside}`
  return `M${start} ${from.y + 26}H${start + aside}${across}V${to.y + 12}H${end + 6}`
}

/** The cross-links from some boxes to any of `boxes`, with each `rel` at its arrow's head. */
export function drawArrows(boxes: readonly Box[], sources: readonly Box[]): Html {
  const boxOf = new Map(boxes.filter(({ folded }) => folded === 0).map((box) => [box.page, box]))
  const top = (boxes[0] as Box).y
  const arriving = new Map<Box, Set<string>>()
  const lines = sources.map((from, index) =>
    from.page.links.map(({ rel, to: page }) => {
      const to = boxOf.get(page)
      if (!to) return false
      arriving.set(to, (arriving.get(to) ?? new Set<string>()).add(rel))
      return html`<path class="cross" d="${route(from, to, top, index % MAX_LANES)}"><title>${printable(rel)}</title></path>`
    }),
  )
  const heads = [...arriving].map(([{ x, y, width }, rels]) => [
    arrowhead(x + width, y + 12),
    tag('rel', shorten([...rels].join(', '), 10, width - 12), x + width - 2, y - 9),
  ])
  return html`${lines}${heads}`
}
