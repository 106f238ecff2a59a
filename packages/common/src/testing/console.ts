import { vi } from 'vitest'

/** The warnings that reach the console while `act` runs twice. */
export async function warningsOf(act: () => unknown): Promise<string[]> {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  try {
    await act()
    await act()
    return warn.mock.calls.map(([text]) => text)
  } finally {
    warn.mockRestore()
  }
}
