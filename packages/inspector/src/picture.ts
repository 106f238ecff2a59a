import { Graph, layout } from '@dagrejs/dagre'
import { type Html, html } from 'linkweave/html'
import { captionOf, type Page, printable } from './model.js'
import { PICTURE_CSS } from './styles.js'

interface Box {
  x: number
  y: number
  width: number
  height: number
}

/** How the picture is used. */
export interface PictureOptions {
  readonly chosen?: Page | undefined
  /** In a page, whose own styles apply, and where boxes can be pressed. */
  readonly isInteractive?: boolean
}

const MAX_CHARACTERS = 28
const moreId = (page: Page): string => `more ${page.id}`
const ringId = (name: string): string => `ring ${name}`

function shorten(text: string): string {
  const characters = [...printable(text)]
  return characters.length > MAX_CHARACTERS
    ? `${characters.slice(0, MAX_CHARACTERS - 1).join('')}…`
    : characters.join('')
}

const headingOf = ({ title, issues }: Page): string => `${issues.length > 0 ? '⚠ ' : ''}${shorten(title)}`

// No font is at hand to measure with. Characters past Latin ones count double, as most wide scripts need.
const widthOf = (text: string, size: number): number =>
  (text.length + text.replace(/[ -\u2e7f]/g, '').length) * size * 0.62

function place(shown: ReadonlyMap<Page, number>): {
  boxOf(id: string): Box
  rings: Set<string>
  size: Partial<Box>
} {
  const graph = new Graph({ compound: true })
  graph
    .setGraph({ rankdir: 'LR', nodesep: 8, ranksep: 48, edgesep: 26, marginx: 16, marginy: 16 })
    .setDefaultEdgeLabel(() => ({}))
  const rings = new Set<string>()
  // Backwards, since dagre stacks siblings from the bottom up.
  for (const [page, folded] of [...shown].reverse()) {
    graph.setNode(page.id, {
      width: 20 + Math.max(widthOf(headingOf(page), 13), widthOf(shorten(captionOf(page)), 11)),
      height: 38,
    })
    if (page.parent && shown.has(page.parent)) graph.setEdge(page.parent.id, page.id)
    if (folded > 0) graph.setNode(moreId(page), { width: 110, height: 26 }).setEdge(page.id, moreId(page))
    if (page.ring === undefined) continue
    rings.add(page.ring)
    graph.setNode(ringId(page.ring), {}).setParent(page.id, ringId(page.ring))
  }
  layout(graph)
  return { boxOf: (id) => graph.node(id), rings, size: graph.graph() }
}

const frame = ({ x, y, width, height }: Box, className = ''): Html =>
  html`<rect class="${className}" x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="6"/>`

function branch(from: Box, to: Box): Html {
  const [start, end] = [from.x + from.width / 2, to.x - to.width / 2]
  return html`<path d="M${start} ${from.y}C${(start + end) / 2} ${from.y} ${(start + end) / 2} ${to.y} ${end} ${to.y}"/>`
}

function crossLink(from: Box, to: Box, rel: string): Html {
  const [start, end] = [from.x + from.width / 2, to.x + to.width / 2]
  const bulge = Math.max(start, end) + 20
  return html`<path class="cross" d="M${start} ${from.y}C${bulge} ${from.y} ${bulge} ${to.y} ${end} ${to.y}"><title>${rel}</title></path>`
}

function pageBox(page: Page, box: Box, pressable: Html | false, isChosen: boolean): Html {
  const marks = [
    page.isHub && 'hub',
    page.hasGuard && 'guarded',
    page.issues.length > 0 && 'faulty',
    isChosen && 'chosen',
  ]
  const note = [page.title, page.path, ...page.issues.map((issue) => issue.message)].map(printable).join('\n')
  const left = box.x - box.width / 2 + 10
  return html`<g class="${marks.filter(Boolean).join(' ')}" data-page="${page.id}"${pressable}><title>${note}</title>${frame(box)}<text x="${left}" y="${box.y - 3}">${headingOf(page)}</text><text class="small" x="${left}" y="${box.y + 12}">${shorten(captionOf(page))}</text></g>\n`
}

/** Pages as SVG: the tree from left to right, rings as groups, and other links dashed. */
export function drawPicture(
  shown: ReadonlyMap<Page, number>,
  { chosen, isInteractive = false }: PictureOptions = {},
): Html {
  const { boxOf, rings, size } = place(shown)
  const pressable = isInteractive && html` role="button" tabindex="0"`
  const groups = [...rings].map((name) => {
    const box = boxOf(ringId(name))
    return html`${frame(box, 'ring')}<text class="small" x="${box.x - box.width / 2 + 8}" y="${box.y - box.height / 2 + 12}">${shorten(name)}</text>`
  })
  const lines = [...shown].map(([page, folded]) => [
    page.parent && shown.has(page.parent) && branch(boxOf(page.parent.id), boxOf(page.id)),
    folded > 0 && branch(boxOf(page.id), boxOf(moreId(page))),
    page.links.map(({ rel, to }) => shown.has(to) && crossLink(boxOf(page.id), boxOf(to.id), rel)),
  ])
  const boxes = [...shown].map(([page, folded]) => {
    const more = folded > 0 && boxOf(moreId(page))
    return [
      pageBox(page, boxOf(page.id), pressable, page === chosen),
      more &&
        html`<g class="more" data-more="${page.id}"${pressable}>${frame(more)}<text class="small" text-anchor="middle" x="${more.x}" y="${more.y + 4}">${folded} more</text></g>`,
    ]
  })
  const style = !isInteractive && html`<style>${PICTURE_CSS}</style>`
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${Math.ceil(size.width ?? 0)}" height="${Math.ceil(size.height ?? 0)}">${style}${groups}${lines}${boxes}</svg>`
}
