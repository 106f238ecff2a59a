import { type Html, html } from '@linkweave/html'
import { type Box, GAP, INDENT } from './layout.js'
import { icon, shorten, tag, tagWidth } from './marks.js'
import { type Page, printable } from './model.js'

/** What the reader of an inspector page has picked. */
export interface Picked {
  readonly chosen: Page | undefined
  readonly isLit: (box: Box) => boolean
}

const MAX_BADGES = 3

function branch({ x, y, height, parent }: Box): Html | undefined {
  if (!parent) return undefined
  const foot = parent.y + parent.height
  return html`<path class="branch" d="M${parent.x + INDENT / 2} ${foot}v${GAP / 2}H${x - INDENT / 2}V${y + height / 2}H${x}"/>`
}

function badgesOf({ rings }: Page): string[] {
  const numbers = rings.map(({ number }) => String(number))
  const kept = MAX_BADGES - 1
  return numbers.length > MAX_BADGES ? [...numbers.slice(0, kept), `+${numbers.length - kept}`] : numbers
}

function inside({ page, x, y, width }: Box): Html {
  const signs = (
    [page.issues.length > 0 && 'issue', page.hasGuard && 'guard', page.isHub && 'hub'] as const
  ).filter((name) => name !== false)
  let right = x + width - 4
  const badges = badgesOf(page)
    .reverse()
    .map((text) => {
      const badge = tag('badge', text, right, y + 18)
      right -= tagWidth(text) + 2
      return badge
    })
  const kind = page.kind === 'page' ? '' : `${page.kind}: `
  const path = shorten(page.path, 10, Math.max(12, right - x - 8 - kind.length * 5), 'end')
  const note = [
    page.title,
    page.path,
    ...page.rings.map(({ name }) => `ring: ${name}`),
    ...page.issues.map((issue) => issue.message),
  ]
  return html`<title>${note.map(printable).join('\n')}</title><text x="${x + 7}" y="${y + 15}">${shorten(page.title, 13, width - 8 - signs.length * 16)}</text><text class="small" x="${x + 7}" y="${y + 28}">${kind}${path}</text>${signs.map((name, index) => icon(name, x + width - 17 - index * 16, y + 4))}${badges.reverse()}`
}

function drawBox(box: Box, picked: Picked | undefined): Html {
  const { page, folded, x, y, width, height } = box
  const isChosen = folded === 0 && page === picked?.chosen
  const isLit = picked?.isLit(box)
  // Tab stops once in the tree, and the arrow keys go on from there.
  const isTabStop = picked?.chosen ? isChosen : !box.parent
  const pressable =
    picked && html` role="button" tabindex="${isTabStop ? 0 : -1}"${isChosen && html` aria-current="true"`}`
  const look = classes('box', folded > 0 && 'folded', isChosen && 'outlined', isLit && 'filled')
  const frame = html`<rect class="${look}" x="${x}" y="${y}" width="${width}" height="${height}" rx="5"/>`
  if (folded > 0)
    return html`<g data-more="${page.id}"${pressable}>${frame}<text x="${x + 7}" y="${y + 21}">${folded} more</text></g>\n`
  const state = classes(
    page.isHub && 'hub',
    page.hasGuard && 'guarded',
    page.issues.length > 0 && 'faulty',
    isChosen && 'chosen',
    isLit && 'lit',
  )
  return html`<g class="${state}" data-page="${page.id}"${pressable}>${frame}${inside(box)}</g>\n`
}

const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ')

/** The tree as SVG elements. With `picked`, its boxes can be pressed. */
export const drawTree = (boxes: readonly Box[], picked?: Picked): Html =>
  html`${boxes.map(branch)}${boxes.map((box) => drawBox(box, picked))}`
