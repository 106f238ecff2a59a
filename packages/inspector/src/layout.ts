import type { Shown } from './fold.js'
import type { Page } from './model.js'

/** A width and a height, in the picture's units. */
export interface Size {
  readonly width: number
  readonly height: number
}

/** A rectangle, by its top left corner. */
export interface Rectangle extends Size {
  readonly x: number
  readonly y: number
}

/** A page, or the children of one that stay folded, with its place. */
export interface Box extends Rectangle {
  readonly page: Page
  /** More than 0 when the box stands for that many children of `page`. */
  readonly folded: number
  readonly parent: Box | undefined
}

/** Boxes in reading order, and the room that they take. */
export interface Layout extends Size {
  readonly boxes: readonly Box[]
}

interface Cell {
  readonly page: Page
  readonly folded: number
  readonly parent: Cell | undefined
  readonly column: number
  readonly row: number
  readonly indent: number
}

/** How far a child stands to the right of its parent. */
export const INDENT = 16
/** The room between a box and the one under it. */
export const GAP = 10
const BOX = { width: 150, height: 34 }
const ROW = BOX.height + GAP
const MARGIN = 12

// An indented outline. Children that would pass the last row go on in a new column, beside their elders.
function cellsOf(shown: Shown, rows: number): Cell[] {
  const cells: Cell[] = []
  const heights = new Map<Page, number>()
  const childrenOf = (page: Page): Page[] => page.children.filter((child) => shown.has(child))
  for (const [page, folded] of [...shown].reverse())
    heights.set(
      page,
      childrenOf(page).reduce((sum, child) => sum + (heights.get(child) ?? 0), folded > 0 ? 2 : 1),
    )

  function place(cell: Cell): { right: number; bottom: number } {
    cells.push(cell)
    let [right, bottom] = [cell.column, cell.row]
    if (cell.folded > 0) return { right, bottom }
    const top = cell.row + 1
    let next = { column: cell.column, row: top, indent: cell.indent + 1 }
    const below = childrenOf(cell.page).map((page) => ({ page, folded: 0, height: heights.get(page) ?? 1 }))
    const folded = shown.get(cell.page) ?? 0
    if (folded > 0) below.push({ page: cell.page, folded, height: 1 })
    for (const { height, ...child } of below) {
      if (next.row > top && next.row + height > rows) next = { column: right + 1, row: top, indent: 1 }
      const end = place({ ...child, ...next, parent: cell })
      next.row = end.bottom + 1
      right = Math.max(right, end.right)
      bottom = Math.max(bottom, end.bottom)
    }
    return { right, bottom }
  }

  const page = shown.keys().next().value as Page
  place({ page, folded: 0, parent: undefined, column: 0, row: 0, indent: 0 })
  return cells
}

// The boxes of a column end at one edge, which leaves a clear gutter from top to bottom for the arrows.
function measure(cells: readonly Cell[], gutter: number): Layout {
  const indents: number[] = []
  for (const { column, indent } of cells) indents[column] = Math.max(indents[column] ?? 0, indent)
  const edges = [MARGIN]
  for (const indent of indents) edges.push((edges.at(-1) as number) + indent * INDENT + BOX.width + gutter)
  const boxes = new Map<Cell | undefined, Box>()
  let height = 0
  for (const cell of cells) {
    const [x, y] = [(edges[cell.column] as number) + cell.indent * INDENT, MARGIN + cell.row * ROW]
    const width = (edges[cell.column + 1] as number) - gutter - x
    const { page, folded } = cell
    boxes.set(cell, { page, folded, parent: boxes.get(cell.parent), x, y, width, height: BOX.height })
    height = Math.max(height, y + BOX.height + MARGIN)
  }
  return { boxes: [...boxes.values()], width: edges.at(-1) as number, height }
}

/** Lays a tree out in the columns that let it be drawn largest in a window. */
export function layOut(shown: Shown, window: Size, gutter: number): Layout {
  const scaleOf = ({ width, height }: Size): number =>
    Math.min(1, window.width / width, window.height / height)
  let best = measure(cellsOf(shown, Number.POSITIVE_INFINITY), gutter)
  for (let rows = best.boxes.length; rows > 3; rows = Math.floor(rows * 0.92)) {
    const layout = measure(cellsOf(shown, rows), gutter)
    if (scaleOf(layout) > scaleOf(best)) best = layout
  }
  return best
}
