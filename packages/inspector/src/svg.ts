import { type Content, html } from '@linkweave/html'
import { drawArrows, gutterFor } from './arrows.js'
import { fold, type Shown } from './fold.js'
import { layOut } from './layout.js'
import { leftOutText } from './listed.js'
import { LEGEND, shorten, tag, widthOf } from './marks.js'
import type { Model, Ring } from './model.js'
import { drawTree } from './picture.js'
import { PICTURE_CSS } from './styles.js'

const BUDGET = 300
const WINDOW = { width: 1200, height: 750 }
const LINE = 20
const LEGEND_WIDTH = 720

const heading = (text: string): Content => html`<text x="12" y="14" font-weight="bold">${text}</text>`

function describeRing({ name, members }: Ring, shown: Shown): string {
  const folded = members.filter((page) => !shown.has(page)).length
  return `${name} (${members.length}${folded > 0 ? `, ${folded} folded` : ''})`
}

/** The tree as a file of its own, over a legend, every ring, and the cross-links of its pages in words. */
export function writeSvg({ home, pages, rings, leftOut }: Model): string {
  const shown = fold(home, { budget: BUDGET, perParent: pages.size > BUDGET ? 25 : BUDGET })
  const linking = [...shown.keys()].filter(({ links }) => links.length > 0)
  const { boxes, ...tree } = layOut(shown, WINDOW, gutterFor(linking.length))
  const width = Math.max(tree.width, LEGEND_WIDTH)
  const sources = boxes.filter(({ page, folded }) => folded === 0 && page.links.length > 0)

  let left = 12
  const legend = LEGEND.map(([mark, meaning]) => {
    const entry = html`<g transform="translate(${left})">${mark}<text x="32" y="12">${meaning}</text></g>`
    left += 42 + widthOf(meaning, 13)
    return entry
  })
  const words = (text: string): Content => html`<text x="44" y="12">${shorten(text, 13, width - 56)}</text>`
  const lines = [
    legend,
    ...(leftOut > 0 ? [heading(leftOutText(leftOut))] : []),
    rings.length > 0 && heading('Rings'),
    ...rings.map((ring) => [tag('badge', String(ring.number), 38, 1), words(describeRing(ring, shown))]),
    linking.length > 0 && heading('Cross-links'),
    ...linking.flatMap(({ path, links }) =>
      links.map(({ rel, to }) => words(`${path} → ${to.path} (${rel})`)),
    ),
  ]
  const key = lines.map(
    (line, index) => html`<g transform="translate(0 ${tree.height + (index + 0.5) * LINE})">${line}</g>\n`,
  )
  const height = tree.height + (lines.length + 1) * LINE
  return `${html`<svg xmlns="http://www.w3.org/2000/svg" class="drawing" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"><style>${PICTURE_CSS}</style>${drawTree(boxes)}${drawArrows(boxes, sources)}${key}</svg>`}\n`
}
