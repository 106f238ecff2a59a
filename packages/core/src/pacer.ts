const MAX_STRETCH_MS = 15

/** Returns a function to await between the steps of long work. Now and then it lets other requests be answered. */
export function pacer(): () => Promise<void> {
  let since = Date.now()
  return async () => {
    if (Math.abs(Date.now() - since) < MAX_STRETCH_MS) return
    await new Promise((resolve) => setTimeout(resolve))
    since = Date.now()
  }
}

/** Work that stops after each short step. */
export type Steps<Result> = Generator<undefined, Result>

/** Does all the steps, and lets other requests be answered in between. */
export async function finishPaced<Result>(steps: Steps<Result>, pace = pacer()): Promise<Result> {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
    await pace()
  }
}

/** Does all the steps at once. */
export function finishNow<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}
