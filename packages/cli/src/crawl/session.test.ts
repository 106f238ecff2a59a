import { expect, test } from 'vitest'
import { examineSession } from './session.js'

test.each([
  [{ kind: 'unchecked', status: 403 }, true],
  [{ kind: 'unchecked', status: 429 }, false],
  [{ kind: 'late' }, false],
])('a stranger who meets %j proves the session: %s', async (miss, isProven) => {
  const url = 'http://localhost/desk'
  const askAgain = async (_url, as) => ({ url, miss: as === 'stranger' ? miss : undefined })
  expect((await examineSession(new Map(), [url], askAgain)).isProven).toBe(isProven)
})
