const MAX_STRETCH_MS = 25

/** Returns a function to await between the steps of long work. Now and then it lets other requests be answered. */
export function pacer(): () => Promise<void> {
  let since = Date.now()
  return async () => {
    if (Math.abs(Date.now() - since) < MAX_STRETCH_MS) return
    await new Promise((resolve) => setTimeout(resolve))
    since = Date.now()
  }
}
