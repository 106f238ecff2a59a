// What a request selects, where its answer goes, and whether it needs a whole page.
import { all, one, urlOf } from './dom.js'
import { type Detail, methodOf, pathOf, sourceOf } from './htmx.js'

/** How an answer is going to be swapped in. */
export interface Placing {
  select?: string | undefined
  swap: string
  /** Whether the selection was the shell's, and does not apply. */
  isOutsideShell?: boolean
}

/** A swap that leaves the page, its title and its scroll position alone. */
export const NO_SWAP = 'none show:none ignoreTitle:true'

const holderOf = (source: Element, name: string): Element | null =>
  source.closest(`[hx-${name}],[data-hx-${name}]`)

const own = (element: Element | null, name: string): string | null | undefined =>
  element?.getAttribute(`hx-${name}`) ?? element?.getAttribute(`data-hx-${name}`)

/** An attribute as 2.x inherits it. */
export function inherited(source: Element, name: string): string | undefined {
  const holder = holderOf(source, name)
  const value = own(holder, name)
  const isWithheld = holder !== source && own(holder, 'disinherit')?.match(`\\*|hx-${name}`)
  return value && value !== 'unset' && !isWithheld ? value : undefined
}

/**
 * The selection and swap of a request. Those of a shell belong to its target, so a request that aims
 * elsewhere, or has a target and a swap of its own, does without. No attribute says that to both versions.
 */
export function placingOf(detail: Detail, target: Element | null | undefined): Placing {
  const { ctx, etc } = detail
  const source = sourceOf(detail)
  const select = ctx ? ctx.select : (etc?.select ?? inherited(source, 'select'))
  const swap = ctx?.swap ?? etc?.swapOverride ?? inherited(source, 'swap') ?? 'innerHTML'
  const shell = holderOf(source, 'select')
  const isOutsideShell =
    (shell === document.body || (shell !== source && own(shell, 'boost'))) &&
    select === own(shell, 'select') &&
    own(shell, 'target') &&
    (target !== one(own(shell, 'target') as string) ||
      (source !== shell && own(source, 'target') && /^inner/.test(own(source, 'swap') ?? '')))
  if (!isOutsideShell) return { select, swap }
  return {
    swap: source !== shell && holderOf(source, 'swap') === shell ? 'innerHTML' : swap,
    isOutsideShell: true,
  }
}

/** The elements that show whichever page is current. */
export const followers = (): HTMLElement[] => all('[data-lw-follow][id]')

/** Whether a request may change the path under some followers. `kept` is what it puts in the history. */
export function movesFollowers(detail: Detail, kept: unknown): boolean {
  if (!kept || `${kept}` === 'false' || !followers().length) return false
  const isOwnUrl = `${kept}` === 'true'
  // Where an unsafe request ends up is known only after its redirect.
  if (isOwnUrl && methodOf(detail) !== 'get') return true
  return urlOf(isOwnUrl ? pathOf(detail) : `${kept}`).pathname !== location.pathname
}
