// What an app writes without linkweave, from the rows of one query.
import { safe } from '../signed-in/by-hand.js'
import type { Category } from './categories.js'

type Below = ReadonlyMap<number | null, readonly Category[]>

function menuList(below: Below, above: number | null, line: readonly Category[]): string {
  const rows = below.get(above)
  if (!rows) return ''
  let markup = '<ul class="lw-menu-list">'
  for (const row of rows) {
    const state = line.includes(row) ? ` lw-active" aria-current="${row === line[0] ? 'page' : 'true'}` : ''
    markup += `<li><a href="/categories/${row.id}" class="lw-menu-link${state}">${safe(row.name)}</a>${menuList(below, row.id, line)}</li>`
  }
  return `${markup}</ul>`
}

/** A category's `Link` header, and its menu in the markup of `linkweave/html`. */
export function navigationByHand(rows: readonly Category[], id: number): { header: string; menu: string } {
  const byId = new Map<number | null, Category>()
  const below = new Map<number | null, Category[]>()
  for (const row of rows) {
    byId.set(row.id, row)
    if (!below.get(row.above)?.push(row)) below.set(row.above, [row])
  }
  const line: Category[] = []
  for (let row = byId.get(id); row; row = byId.get(row.above)) line.push(row)
  const up = line[1]
  return {
    header: `<${up ? `/categories/${up.id}` : '/'}>; rel="up"; title="${up?.name ?? 'Home'}"`,
    menu: `<nav class="lw-menu" aria-label="Menu">${menuList(below, null, line)}</nav>`,
  }
}
