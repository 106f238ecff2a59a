import { gateOf } from '../pages/guards.js'
import { inherits } from '../pages/inherits.js'
import type { Gate, Page, Pages } from '../pages/pages.js'
import type { FunctionCalls } from './functions.js'

function refuses(calls: FunctionCalls, page: Gate['page']): boolean {
  const guard = page.options?.visible
  return guard !== undefined && calls.result('guard', page, guard) !== true
}

/** Whether a gate's own guard and every one above it say yes. Those above are asked first. */
export function isOpen(pages: Pages, calls: FunctionCalls, { page, above }: Gate): boolean {
  if (above.length === 0) return !refuses(calls, page)
  calls.closedGates ??= new Map()
  const closed = calls.closedGates
  return !(
    closed.get(page.path) ??
    inherits(
      page as Page,
      (heir) => gateOf(pages, heir).above.map((guarded) => gateOf(pages, guarded).page as Page),
      { get: ({ path }) => closed.get(path), set: ({ path }, answer) => void closed.set(path, answer) },
      (ancestor) => refuses(calls, ancestor),
    )
  )
}
