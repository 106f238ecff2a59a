import { onTestFinished, vi } from 'vitest'

/** Resolves with `value` after `ms`. Unlike the `setTimeout` of node:timers/promises, it follows `fakeTime`. */
export const sleep = (ms, value?) => new Promise((done) => setTimeout(done, ms, value))

/** A page function that hangs. */
export const never = () => new Promise(() => {})

/**
 * Stops the clock of timeouts and deadlines until the test ends. On the real clock, a busy machine can use up a
 * short deadline. Gives a function that awaits a promise while the timers run in order.
 */
export function fakeTime() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
  onTestFinished(() => void vi.useRealTimers())
  return async (promise) => (await Promise.all([promise, vi.runAllTimersAsync()]))[0]
}

/** Stops `Date` until the test ends. Gives a function that moves it on by some milliseconds. */
export function fakeDate() {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  return (ms) => vi.setSystemTime(Date.now() + ms)
}
