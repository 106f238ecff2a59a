// Whether one visitor passes the guards of a page.
import { guardCheckOf } from '../pages/guards.js'
import { inherits } from '../pages/inherits.js'
import type { GuardCheck, Page, Pages, Subject } from '../pages/types.js'
import { type FunctionCalls, PENDING } from './functions.js'

function isRefused(calls: FunctionCalls, subject: Subject): boolean {
  for (const guard of subject.guards) {
    const answer = calls.result('guard', subject, guard)
    if (answer === true) continue
    // The answer itself may be a user's record, so the message names only its type.
    if (answer && answer !== PENDING) {
      const fix = 'Only true shows a page, so compare it, or wrap it in Boolean().'
      calls.fail('guard', subject, `gave a value of type ${typeof answer}, which hides the page. ${fix}`)
    }
    return true
  }
  return false
}

/** Whether a page's own guards and every one above it say yes. Those above are asked first. */
export function passes(pages: Pages, calls: FunctionCalls, { subject, above }: GuardCheck): boolean {
  if (above.length === 0) return !isRefused(calls, subject)
  calls.failedChecks ??= new Map()
  const failed = calls.failedChecks
  return !(
    failed.get(subject.id) ??
    inherits(
      subject as Page,
      (child) =>
        guardCheckOf(pages, child).above.map((guarded) => guardCheckOf(pages, guarded).subject as Page),
      { get: ({ id }) => failed.get(id), set: ({ id }, answer) => void failed.set(id, answer) },
      (ancestor) => isRefused(calls, ancestor),
    )
  )
}
