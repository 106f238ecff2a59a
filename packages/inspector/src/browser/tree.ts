import { html } from '@linkweave/html'
import { drawArrows, gutterFor } from '../arrows.js'
import { fold, type Shown } from '../fold.js'
import { type Box, layOut } from '../layout.js'
import type { Model, Page, Ring } from '../model.js'
import { drawTree } from '../picture.js'
import { viewportOf } from './viewport.js'

/** The picture in the page. */
export interface Tree {
  choose(page: Page | undefined): void
  light(ring: Ring | undefined): void
  /** Draws more of a page's children. */
  unfold(page: Page): void
  zoom(how: string): void
}

const DRAWN_WHOLE = 150
const FOLDED = { budget: 50, perParent: 20 }
const MORE_AT_ONCE = 25
const MAX_WANTED = 300
const ZOOM_STEP = 1.3
const PAN_STEP = 80
const ZOOM_KEYS: Record<string, string> = { '+': 'in', '=': 'in', '-': 'out', '0': 'fit' }
const PAN_KEYS: Record<string, [number, number]> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
}

function stepFrom(boxes: readonly Box[], index: number, key: string): number | undefined {
  const box = boxes[index]
  const steps: Record<string, number> = {
    ArrowUp: index - 1,
    ArrowDown: index + 1,
    ArrowLeft: box?.parent ? boxes.indexOf(box.parent) : index,
    ArrowRight: boxes[index + 1]?.parent === box ? index + 1 : index,
    Home: 0,
    End: boxes.length - 1,
  }
  return steps[key]
}

// The pages where a ring's members go out of sight.
function hidersOf(members: readonly Page[], shown: Shown): Set<Page> {
  const passed = new Set(members.filter((page) => !shown.has(page)))
  const hiders = new Set<Page>()
  for (const { parent } of passed) if (parent) (shown.has(parent) ? hiders : passed).add(parent)
  return hiders
}

/** Draws a graph into an SVG element, and moves through it by keyboard. */
export function treeIn(svg: SVGSVGElement, { home, pages }: Model): Tree {
  const viewport = viewportOf(svg)
  const limits = pages.size > DRAWN_WHOLE ? FOLDED : { budget: DRAWN_WHOLE, perParent: DRAWN_WHOLE }
  const opened = new Map<Page, number>()
  let chosen: Page | undefined
  let members: readonly Page[] = []
  let boxes: readonly Box[] = []
  const elements = (): SVGElement[] => [...svg.querySelectorAll<SVGElement>('[role=button]')]

  function draw(): void {
    const focused = boxes[elements().indexOf(document.activeElement as SVGElement)]
    const targets = chosen?.links.map(({ to }) => to) ?? []
    const wanted = [members, targets].flatMap((some) => some.slice(0, MAX_WANTED))
    const shown = fold(home, { ...limits, opened, chosen, wanted })
    const layout = layOut(shown, svg.getBoundingClientRect(), gutterFor(1))
    boxes = layout.boxes
    const [lit, hiders] = [new Set(members), hidersOf(members, shown)]
    const isLit = ({ page, folded }: Box): boolean => (folded > 0 ? hiders : lit).has(page)
    const source = boxes.find(({ page }) => page === chosen)
    svg.innerHTML = String(
      html`${drawTree(boxes, { chosen, isLit })}${source && drawArrows(boxes, [source])}`,
    )
    viewport.hold(layout)
    if (source) viewport.reveal(source)
    if (focused) elements()[boxes.findIndex(({ page }) => page === focused.page)]?.focus()
  }

  function zoom(how: string): void {
    if (how === 'fit') viewport.fit()
    else viewport.zoom(how === 'in' ? ZOOM_STEP : 1 / ZOOM_STEP)
  }

  document.addEventListener('keydown', (event) => {
    const { key, target } = event
    if (event.ctrlKey || event.metaKey || event.altKey || target instanceof HTMLInputElement) return
    const index = elements().indexOf(target as SVGElement)
    const [how, shift, next] = [ZOOM_KEYS[key], event.shiftKey && PAN_KEYS[key], stepFrom(boxes, index, key)]
    if (how) zoom(how)
    else if (shift) viewport.pan(...shift)
    else if (index < 0) return
    else if (key === 'Enter' || key === ' ') target?.dispatchEvent(new MouseEvent('click', { bubbles: true }))
    else if (next === undefined) return
    else if (boxes[next]) {
      elements()[next]?.focus()
      viewport.reveal(boxes[next])
    }
    event.preventDefault()
  })
  new ResizeObserver(draw).observe(svg)

  return {
    choose(page) {
      chosen = page
      draw()
    },
    light(ring) {
      members = ring?.members ?? []
      viewport.fit()
      draw()
    },
    unfold(page) {
      const drawn = boxes.filter((box) => box.parent?.page === page && box.folded === 0).length
      opened.set(page, drawn + MORE_AT_ONCE)
    },
    zoom,
  }
}
